#include "formats/step/audit.hpp"

#include <fmt/format.h>

#include <set>

#include "formats/step/curves.hpp"
#include "formats/step/inspection.hpp"

namespace bezkit::formats::detail::step {
namespace {

/// How an entity stands in the topology, as far as losing curves goes.
enum class Part : std::uint8_t { other, holder, solid, face, loop, edge, set, composite };

std::vector<Part> classify(const StepFile& file) {
    std::vector<Part> parts(file.size());
    const auto mark = [&](Part part, std::initializer_list<std::string_view> types) {
        for (const Index entity : file.all_like(types)) parts[entity] = part;
    };
    mark(Part::holder, {"_SHELL", "_BOUND", "ORIENTED_", "CONNECTED_", "COMPOSITE_CURVE_SEGMENT"});
    mark(Part::solid,
         {"_SOLID_BREP", "FACETED_BREP", "BREP_WITH_VOIDS", "_SURFACE_MODEL", "_WIREFRAME_MODEL"});
    mark(Part::face, {"ADVANCED_FACE", "FACE_SURFACE"});
    mark(Part::loop, {"EDGE_LOOP"});
    mark(Part::edge, {"EDGE_CURVE", "POLY_LOOP"});
    mark(Part::set, {"GEOMETRIC_SET", "GEOMETRIC_CURVE_SET"});
    mark(Part::other, {"REPRESENTATION_RELATIONSHIP", "SHAPE_REPRESENTATION", "TESSELLATED"});
    for (const Index curve : file.all("COMPOSITE_CURVE")) parts[curve] = Part::composite;
    return parts;
}

class Auditor {
public:
    Auditor(const StepFile& file, const Structure& structure, const Translation& translation,
            const std::vector<Fault>& known, const std::vector<Index>& empty)
        : file_(file),
          structure_(structure),
          translation_(translation),
          parts_(classify(file)),
          empty_(empty.begin(), empty.end()) {
        for (const auto& [entity, cause] : known) known_.emplace(entity, cause);
    }

    Audit run() {
        const std::vector<Index> items = tried_items();
        const auto is_inside = [&](Graph::Link link) {
            return parts_[link.parent] != Part::other && parts_[link.parent] != Part::edge &&
                   translation_.is_loaded(link.child);
        };
        const std::vector<bool> expected = structure_.references.reach(items, is_inside);
        present_ = structure_.references.reach(
            items, [&](Graph::Link link) { return is_inside(link) && !is_gone(link.parent); });
        for (const Index entity : structure_.survey.children_first) {
            if (expected[entity]) check(entity);
        }
        if (result_.losses.empty() && unexplained_)
            result_.losses.push_back({*unexplained_, "cannot be transferred by OCCT"});
        find_taken();
        const std::vector<std::string> unreached = list_unreached(
            file_, structure_,
            [&](Index item) {
                return !translation_.is_loaded(item) || translation_.was_tried(item) ||
                       result_.taken[item];
            },
            [&](Index item) { return !translation_.is_unknown(item); });
        result_.notes.insert(result_.notes.end(), unreached.begin(), unreached.end());
        return std::move(result_);
    }

private:
    std::vector<Index> tried_items() const {
        std::vector<Index> items;
        for (const Index representation : file_.all_like({"SHAPE_REPRESENTATION"})) {
            for (const Index item : structure_.references.children(representation)) {
                if (parts_[item] != Part::other && translation_.was_tried(item))
                    items.push_back(item);
            }
        }
        return items;
    }

    bool is_gone(Index entity) const {
        const Part part = parts_[entity];
        return part != Part::holder && part != Part::composite &&
               translation_.shape(entity).IsNull();
    }

    void check(Index entity) {
        switch (parts_[entity]) {
            case Part::edge:
                if ((!present_[entity] || is_gone(entity)) && !has_no_length(entity)) blame(entity);
                break;
            case Part::face:
                if (present_[entity] && is_gone(entity)) {
                    result_.notes.push_back(fmt::format(
                        "left out the face {}, which OCCT cannot make", file_.describe(entity)));
                }
                break;
            case Part::set:
                check_elements(entity);
                break;
            case Part::composite:
                check_segments(entity);
                break;
            default:
                break;
        }
    }

    /// From a vertex to itself, on a curve that is not closed.
    bool has_no_length(Index edge) const {
        return translation_.complaint(edge).starts_with("NULL EDGE");
    }

    void check_elements(Index set) {
        for (const Index element : structure_.references.children(set)) {
            if (!translation_.is_loaded(element) || empty_.contains(element) ||
                !translation_.shape(element).IsNull())
                continue;
            const Value entity = file_[element];
            if (is_curve(entity) || entity.is_like("SURFACE") ||
                (translation_.is_unknown(element) && !entity.is_like("POINT")))
                blame(element, true);
        }
    }

    void check_segments(Index composite) {
        for (const Index segment : structure_.references.children(composite)) {
            const Index parent = file_[segment][0][2].target();
            if (parent == missing) continue;
            const Index curve = curve_in_space(file_, parent);
            if (file_[curve].is("PCURVE") || !translation_.complaint(curve).empty())
                blame(parent, true);
        }
    }

    /// The innermost curve under `entity` of which something bad is known.
    std::optional<Fault> culprit(Index entity) const {
        if (const auto found = known_.find(entity); found != known_.end())
            return Fault{entity, found->second};
        if (translation_.is_unknown(entity))
            return Fault{entity, "is of a type that OCCT cannot read"};
        const Index curve = curve_in_space(file_, entity);
        for (const Index child :
             curve == entity ? structure_.references.children(entity) : std::span(&curve, 1)) {
            if (!translation_.is_loaded(child) ||
                !(is_curve(file_[child]) || translation_.is_unknown(child)))
                continue;
            if (std::optional<Fault> inner = culprit(child)) return inner;
        }
        const std::string complaint = translation_.complaint(entity);
        if (complaint.empty()) return std::nullopt;
        return Fault{entity, fmt::format("cannot be transferred by OCCT ({})", complaint)};
    }

    /// One bad edge takes its loop or its whole solid with it, so the others are not blamed.
    void blame(Index lost, bool stands_alone = false) {
        std::optional<Fault> fault = culprit(lost);
        if (!fault && stands_alone) fault = Fault{lost, "cannot be transferred by OCCT"};
        if (!fault && !unexplained_) unexplained_ = lost;
        if (fault && blamed_.insert(fault->entity).second)
            result_.losses.push_back(std::move(*fault));
    }

    void find_taken() {
        std::vector<Index> made;
        for (Index entity = 0; entity < file_.size(); ++entity) {
            if (!present_[entity] ||
                (parts_[entity] != Part::edge && parts_[entity] != Part::other &&
                 parts_[entity] != Part::composite))
                continue;
            if (!translation_.shape(entity).IsNull()) made.push_back(entity);
        }
        result_.taken = structure_.references.reach(std::move(made));
        for (const Index representation : file_.all_like({"SHAPE_REPRESENTATION"})) {
            if (translation_.was_tried(representation)) result_.taken[representation] = true;
        }
    }

    const StepFile& file_;
    const Structure& structure_;
    const Translation& translation_;
    std::vector<Part> parts_;
    std::set<Index> empty_;
    std::map<Index, std::string> known_;
    std::vector<bool> present_;
    std::set<Index> blamed_;
    std::optional<Index> unexplained_;
    Audit result_;
};

}  // namespace

Audit audit(const StepFile& file, const Structure& structure, const Translation& translation,
            const std::vector<Fault>& known, const std::vector<Index>& empty) {
    return Auditor(file, structure, translation, known, empty).run();
}

}  // namespace bezkit::formats::detail::step
