#include <fmt/format.h>

#include <algorithm>

#include "formats/iges/curve_check.hpp"
#include "formats/iges/entity_types.hpp"
#include "formats/iges/iges.hpp"
#include "formats/iges/inspection.hpp"
#include "formats/iges/own_shapes.hpp"
#include "formats/iges/records.hpp"
#include "formats/iges/translation.hpp"
#include "model/repair.hpp"
#include "text/ascii.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail {
namespace iges {
namespace {

class IgesReader {
public:
    IgesReader(IgesFile file, const Reading& reading)
        : file_(std::move(file)),
          reading_(reading),
          units_(read_units(file_, reading.findings)),
          check_(file_, units_, reading),
          dropped_(file_.entities.size()) {}

    Model read() {
        leave_out(file_.malformed);
        // The file is loaded again whenever entities have been corrected or, in a salvage, left
        // out.
        for (int round = 0; round < 12; ++round) {
            Translation translation(file_, dropped_);
            const std::vector<Graph::Link> links = translation.links();
            if (leave_out(find_faults(translation, links))) continue;
            const Graph graph(size(), links);
            const std::vector<Index> roots = translation.roots();
            if (corrects(translation, graph, roots)) continue;
            note_unbounded(roots);
            const QuickRepair repair(tolerances(links));
            ShapeBuilder shapes(file_, graph, units_, matrices_, reading_, translation);
            translation.transfer(reading_.options.progress,
                                 [&](Index root) { return shapes.prepare(root); });
            if (leave_out(shapes.faults())) continue;
            audit(translation, shapes, graph, roots);
            Model model = empty_model();
            translation.add_to(model, reading_.need);
            model.file_unit = units_.length;
            list_not_carried(model);
            return model;
        }
        throw Unreadable("it is too damaged to salvage");
    }

private:
    Index size() const { return static_cast<Index>(file_.entities.size()); }
    Role role(Index entity) const {
        return dropped_[entity] ? Role::other : role_of(file_.entities[entity]);
    }
    bool is_composite(Index entity) const { return file_.entities[entity].fields[type] == 102; }
    bool has_curves(Index entity) const {
        return role(entity) == Role::curve || role(entity) == Role::surface ||
               role(entity) == Role::boundary || (is_composite(entity) && !dropped_[entity]);
    }
    bool is_geometric(Index entity) const {
        return !dropped_[entity] && is_geometry(file_.entities[entity]);
    }

    /// What groups share is repaired once for each, and the later repairs see the tolerances.
    QuickRepair::Tolerances tolerances(const std::vector<Graph::Link>& links) const {
        if (reading_.need == Need::whole_model) return QuickRepair::Tolerances::fit;
        std::vector<int> groups(size());
        for (const auto& [parent, child] : links) {
            const bool is_member = role(parent) == Role::group && is_geometric(child) &&
                                   role(child) != Role::ingredient;
            if (is_member && ++groups[child] > 1) return QuickRepair::Tolerances::fit;
        }
        return QuickRepair::Tolerances::leave;
    }

    /// Whether it has changed the file.
    bool corrects(const Translation& translation, const Graph& graph,
                  const std::vector<Index>& roots) {
        const std::size_t before = file_.texts.size() + matrices_.size();
        try {
            matrices_.merge(take_matrices(file_, graph, units_, reading_.findings));
        } catch (const BadEntity& error) {
            dropped_.resize(size());
            return leave_out({error.fault()});
        }
        if (file_.texts.size() + matrices_.size() == before)
            check_.run(translation, curves_for_occt(graph, roots));
        dropped_.resize(size());
        return file_.texts.size() + matrices_.size() != before;
    }

    /// All that the surfaces, boundaries and solids in use are made of.
    std::vector<bool> curves_for_occt(const Graph& graph, const std::vector<Index>& roots) const {
        const std::vector<bool> used = graph.reach(roots);
        std::vector<Index> seeds;
        for (Index entity = 0; entity < size(); ++entity) {
            if (used[entity] && (role(entity) == Role::surface || role(entity) == Role::boundary ||
                                 file_.entities[entity].fields[type] == 108))
                seeds.push_back(entity);
        }
        return graph.reach(std::move(seeds));
    }

    /// Whether OCCT has to load the file again.
    bool leave_out(const std::vector<Fault>& faults) {
        for (const Fault& fault : faults) {
            if (dropped_[fault.entity]) continue;
            const Entity& entity = file_.entities[fault.entity];
            if (is_geometry(entity) || entity.fields[type] == 0 ||
                entity.fields[type] != entity.fields[type_again]) {
                reading_.findings.damage(file_.describe(fault));
            } else {
                reading_.findings.flaw(file_.describe(fault) + "; it is not geometry");
            }
            dropped_[fault.entity] = true;
            // Our own reader passes over it too.
            file_.entities[fault.entity].fields = {};
        }
        return !faults.empty();
    }

    std::vector<Fault> find_faults(const Translation& translation,
                                   std::vector<Graph::Link> links) const {
        std::erase_if(links, [&](Graph::Link link) {
            return !is_geometric(link.parent) || !is_geometric(link.child);
        });
        std::vector<Fault> faults = Graph(size(), links).survey(Graph::Links::refer).faults;
        std::erase_if(links, [&](Graph::Link link) {
            return role(link.parent) != Role::group && role(link.parent) != Role::curve;
        });
        if (faults.empty()) faults = Graph(size(), links).survey(Graph::Links::place).faults;
        for (Index entity = 0; entity < size(); ++entity) {
            if (!is_geometric(entity)) continue;
            const std::string misreading = translation.misreading(entity);
            if (translation.points_nowhere(entity)) {
                faults.push_back(
                    {entity, fmt::format("refers to D{}, which is missing from the file",
                                         stray_pointer(file_, entity))});
            } else if (!misreading.empty()) {
                faults.push_back({entity, "is malformed: " + misreading});
            }
        }
        return faults;
    }

    void note_unbounded(const std::vector<Index>& roots) const {
        for (const Index root : roots) {
            const auto& fields = file_.entities[root].fields;
            if (fields[type] != 110 || fields[form] == 0) continue;
            reading_.findings.note(fmt::format(
                "{} is unbounded, and is taken between its two points", file_.describe(root)));
        }
    }

    /// OCCT reports success whatever it dropped, so its result is held against the file.
    void audit(const Translation& translation, const ShapeBuilder& shapes, const Graph& graph,
               const std::vector<Index>& roots) const {
        const std::vector<bool> used = graph.reach(roots);
        const auto is_member = [&](Graph::Link link) { return role(link.parent) == Role::group; };
        const std::vector<bool> free = graph.reach(roots, is_member);
        // OCCT keeps no result for the pieces of a composite curve, only their failures.
        const std::vector<bool> recorded = graph.reach(
            roots, [&](Graph::Link link) { return is_member(link) && !is_composite(link.parent); });
        for (Index entity = 0; entity < size(); ++entity) {
            if (!used[entity] || !has_curves(entity) || translation.has_shape(entity) ||
                shapes.is_settled(entity))
                continue;
            if (!recorded[entity] && translation.complaint(entity).empty()) continue;
            report_loss(translation, entity, free[entity] || role(entity) == Role::boundary);
        }
        note_hidden(graph, used);
    }

    /// A face's boundary is given twice, in space and on the surface, and OCCT needs only one.
    void report_loss(const Translation& translation, Index entity, bool is_needed) const {
        if (translation.is_point_like(entity)) {
            return reading_.findings.note(
                fmt::format("left out {}: it has no length", file_.describe(entity)));
        }
        const std::string what = file_.describe({entity, cause_of_loss(translation, entity)});
        if (is_needed) return reading_.findings.damage(what);
        reading_.findings.note(what + "; its face is bounded without it");
    }

    std::string cause_of_loss(const Translation& translation, Index entity) const {
        const Entity& lost = file_.entities[entity];
        if (lost.fields[type] == 126 && lost.parameters.size() > 2) {
            const int degree = to_integer(file_.texts.data() + lost.parameters[2].text).value_or(0);
            if (degree < 1 || degree > 25)
                return fmt::format("has degree {}, and OCCT holds only 1 to 25", degree);
        }
        const std::string complaint = translation.complaint(entity);
        return "cannot be transferred by OCCT" + (complaint.empty() ? "" : " (" + complaint + ")");
    }

    /// OCCT starts from no curve that something refers to, even where it does not read that thing.
    void note_hidden(const Graph& graph, const std::vector<bool>& used) const {
        for (Index entity = 0; entity < size(); ++entity) {
            if (role(entity) == Role::unsupported) {
                reading_.findings.note(fmt::format("left out {}: OCCT does not read this type",
                                                   file_.describe(entity)));
            }
            if (role(entity) != Role::other || file_.entities[entity].fields[type] == 410) continue;
            for (const Index child : graph.children(entity)) {
                if (used[child] || !is_geometric(child) || role(child) == Role::ingredient)
                    continue;
                reading_.findings.note(
                    fmt::format("left out {}: it belongs to {}, which OCCT does not read",
                                file_.describe(child), file_.describe(entity)));
            }
        }
    }

    void list_not_carried(Model& model) const {
        const auto count =
            std::count_if(file_.entities.begin(), file_.entities.end(), [](const Entity& entity) {
                return entity.fields[subordinate] % 2 == 0 && entity.fields[type] >= 200 &&
                       role_of(entity) == Role::annotation;
            });
        if (count > 0)
            model.not_carried.push_back(counted(count, "annotation") + " (dimensions and notes)");
    }

    IgesFile file_;
    const Reading& reading_;
    Units units_;
    CurveCheck check_;
    /// Those that are taken from the file, by the entity that they place.
    std::map<Index, Affine> matrices_;
    std::vector<bool> dropped_;
};

}  // namespace
}  // namespace iges

Match match_iges(std::string_view bytes) {
    const std::string_view start = start_of_content(bytes);
    const bool is_markup =
        start.starts_with('<') && find_in_any_case(start, "HTML") != std::string_view::npos;
    return !is_markup && iges::has_first_record(bytes) ? Match::likely : Match::none;
}

Model read_iges(Source source, const Reading& reading) {
    iges::IgesFile file = iges::parse(source.bytes, reading.findings);
    std::string().swap(source.bytes);
    if (file.entities.empty()) return empty_model();
    iges::inspect(file, reading.findings);
    OcctSession session(OcctSession::Translator::iges);
    if (reading.need == Need::curves) skip_regularity(session);
    return iges::IgesReader(std::move(file), reading).read();
}

}  // namespace bezkit::formats::detail
