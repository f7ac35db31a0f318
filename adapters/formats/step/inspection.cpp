#include "formats/step/inspection.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace bezkit::formats::detail::step {
namespace {

void find_missing(const StepFile& file, std::vector<Fault>& faults) {
    for (Index entity = 0; entity < file.size(); ++entity) {
        std::size_t count = 0;
        std::string_view first;
        file[entity].for_each_reference([&](Value reference) {
            if (reference.target() == missing && count++ == 0) first = reference.text();
        });
        if (count == 1)
            faults.push_back(
                {entity, fmt::format("refers to {}, which is missing from the file", first)});
        if (count > 1)
            faults.push_back(
                {entity, fmt::format("refers to {} and {} more, which are missing from the file",
                                     first, count - 1)});
    }
}

/// OCCT would take the first three numbers, without a word.
void find_overlong_points(const StepFile& file, std::vector<Fault>& faults) {
    for (const char* type : {"CARTESIAN_POINT", "DIRECTION"}) {
        for (const Index entity : file.all(type)) {
            const std::size_t count = file[entity][0][1].size();
            if (count > 3)
                faults.push_back(
                    {entity,
                     fmt::format("has {} coordinates: is a decimal comma used for the point?",
                                 count)});
        }
    }
}

/// Follows the links by which one entity brings in whole copies of another.
std::vector<Fault> survey_placements(const StepFile& file, const Structure& structure) {
    std::vector<Graph::Link> links;
    for (const Index use : file.all("NEXT_ASSEMBLY_USAGE_OCCURRENCE")) {
        const Index assembly = file[use][0][3].target();
        const Index part = file[use][0][4].target();
        if (assembly != missing && part != missing) links.push_back({assembly, part});
    }
    for (const Index holder : file.all_like({"SHAPE_REPRESENTATION", "MAPPED_ITEM",
                                             "REPRESENTATION_MAP", "COMPOSITE_CURVE", "_SET"})) {
        for (const Index child : structure.references.children(holder))
            links.push_back({holder, child});
    }
    return Graph(file.size(), links).survey(Graph::Links::place).faults;
}

/// A line without ends, which some programs leave in a set as a construction aid, has no path.
void drop_unbounded_curves(const StepFile& file, const Structure& structure,
                           std::vector<bool>& broken, Findings& findings) {
    std::map<Index, int> other_uses;
    for (const Index set : file.all_like({"GEOMETRIC_SET", "GEOMETRIC_CURVE_SET"})) {
        if (!structure.shape[set]) continue;
        for (const Index element : structure.references.children(set)) {
            if (file[element].is("LINE") || file[element].is("PARABOLA") ||
                file[element].is("HYPERBOLA"))
                --other_uses[element];
        }
    }
    if (other_uses.empty()) return;
    for (Index user = 0; user < file.size(); ++user) {
        for (const Index used : structure.references.children(user)) {
            if (structure.shape[user] && other_uses.contains(used)) ++other_uses[used];
        }
    }
    for (const auto& [curve, uses] : other_uses) {
        if (uses > 0) continue;
        broken[curve] = true;
        findings.note(fmt::format("left out {}: it has no ends", file.describe(curve)));
    }
}

void note_unplaced_parts(const StepFile& file, Findings& findings) {
    if (!file.all("MAPPED_ITEM").empty()) return;
    std::vector<bool> placed(file.size());
    for (const Index placement : file.all("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")) {
        const Index use = file[placement][0][1].entity()[0][2].target();
        if (use != missing) placed[use] = true;
    }
    for (const Index use : file.all("NEXT_ASSEMBLY_USAGE_OCCURRENCE")) {
        if (!placed[use])
            findings.note(
                fmt::format("left out {}: nothing says where its part lies", file.describe(use)));
    }
}

}  // namespace

std::vector<bool> inspect(const StepFile& file, const Structure& structure, Findings& findings) {
    std::vector<bool> broken(file.size());
    const auto report = [&](const Fault& fault, bool harms_shape) {
        if (harms_shape) return findings.damage(file.describe(fault));
        findings.flaw(file.describe(fault) + "; it is not geometry");
    };
    std::vector<Fault> fatal = file.malformed;
    fatal.insert(fatal.end(), structure.survey.faults.begin(), structure.survey.faults.end());
    find_overlong_points(file, fatal);
    for (Fault& fault : survey_placements(file, structure)) fatal.push_back(std::move(fault));
    for (const Fault& fault : fatal) {
        const bool has_no_type = file[fault.entity].size() == 0;
        if (!broken[fault.entity]) report(fault, structure.shape[fault.entity] || has_no_type);
        broken[fault.entity] = true;
    }
    // These stay: whether an entity can do without what it refers to is for `with_dependants`.
    std::vector<Fault> incomplete;
    find_missing(file, incomplete);
    for (const Fault& fault : incomplete)
        report(fault, structure.shape[fault.entity] && !is_label(file[fault.entity]));

    drop_unbounded_curves(file, structure, broken, findings);
    note_unplaced_parts(file, findings);
    return broken;
}

std::vector<std::string> list_unreached(const StepFile& file, const Structure& structure,
                                        const std::function<bool(Index)>& settled,
                                        const std::function<bool(Index)>& has_known_type) {
    std::vector<std::string> notes;
    for (const Index representation : file.all_like({"SHAPE_REPRESENTATION"})) {
        if (!structure.shape[representation]) continue;
        for (const Value member : members(file[representation])) {
            const Index item = member.target();
            if (item == missing || settled(item) || !structure.shape[item]) continue;
            const Value entity = file[item];
            const bool is_solid = entity.is_like("SOLID") || entity.is_like("CSG");
            if (!is_shape_item(entity) && !is_curve(entity) && !is_solid) continue;
            const std::string_view reason = is_shape_item(entity) && has_known_type(item)
                                                ? "it is not part of any product's shape"
                                            : is_curve(entity)
                                                ? "it is in no set of curves"
                                                : "OCCT cannot read this kind of shape";
            notes.push_back(fmt::format("left out {}: {}", file.describe(item), reason));
        }
    }
    return notes;
}

std::vector<std::string> list_not_carried(const StepFile& file) {
    std::vector<std::string> list;
    const auto add = [&](std::size_t count, std::string_view one, std::string_view several) {
        if (count > 0) list.push_back(fmt::format("{} {}", count, count == 1 ? one : several));
    };
    std::vector<Index> tolerances =
        file.all_like({"DIMENSIONAL_SIZE", "DIMENSIONAL_LOCATION", "ANGULAR_SIZE",
                       "ANGULAR_LOCATION", "_TOLERANCE"});
    std::erase_if(tolerances, [&](Index entity) {
        return file[entity].is("PLUS_MINUS_TOLERANCE") || file[entity].is_like("RELATIONSHIP");
    });
    add(tolerances.size() + file.all("DATUM").size(), "dimension, tolerance or datum (PMI)",
        "dimensions, tolerances and datums (PMI)");
    std::vector<Index> annotations = file.all_like({"ANNOTATION_"});
    std::erase_if(annotations, [&](Index entity) {
        return !file[entity].is_like("OCCURRENCE") || file[entity].is_like("RELATIONSHIP");
    });
    add(annotations.size(), "annotation (PMI)", "annotations (PMI)");
    add(file.all_like({"TESSELLATED_SOLID", "TESSELLATED_SHELL", "TESSELLATED_WIRE"}).size(),
        "tessellation", "tessellations");
    add(file.all_like({"CAMERA_MODEL"}).size(), "saved view", "saved views");
    add(file.all("CONSTRUCTIVE_GEOMETRY_REPRESENTATION").size(), "set of construction geometry",
        "sets of construction geometry");
    return list;
}

}  // namespace bezkit::formats::detail::step
