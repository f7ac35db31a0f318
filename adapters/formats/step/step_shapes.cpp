#include "formats/step/step_shapes.hpp"

#include <TopExp_Explorer.hxx>

#include "formats/step/audit.hpp"
#include "formats/step/corrections.hpp"
#include "formats/step/edge_check.hpp"
#include "formats/step/inspection.hpp"
#include "formats/step/own_shapes.hpp"
#include "formats/step/parser.hpp"

namespace bezkit::formats::detail::step {
namespace {

class ShapeReader {
public:
    ShapeReader(StepFile file, const Reading& reading)
        : checked_(std::move(file), reading, correct_for_occt),
          file_(checked_.file()),
          reading_(reading),
          edges_(checked_, reading) {}

    std::vector<EmptyPart> add_to(Model& model) {
        for (int round = 0; round < most_rounds; ++round) {
            const FreeCurves free = read_free_curves(checked_, reading_.findings);
            if (checked_.leave_out(free.faults)) continue;
            Translation translation(file_, checked_.structure(), checked_.units(), wanted());
            if (checked_.leave_out(misread(translation, free))) continue;
            transfer(translation, free);
            const bool is_last = round + 1 == most_rounds;
            if (edges_.finds_more(translation) && !is_last) continue;
            const Audit result =
                audit(file_, checked_.structure(), translation, checked_.unusable(), free.empty);
            if (checked_.leave_out(result.losses) && !is_last) continue;
            const bool is_bare = !TopExp_Explorer(translation.all_shapes(), TopAbs_EDGE).More() &&
                                 checked_.part_files().empty();
            if ((is_bare || reading_.findings.has_damage()) && checked_.adopt(result.taken))
                continue;
            for (const std::string& note : result.notes) reading_.findings.note(note);
            edges_.report(translation);
            return finish(translation, model);
        }
        throw Unreadable("it is too damaged to salvage");
    }

private:
    std::vector<bool> wanted() const {
        std::vector<bool> result(file_.size());
        for (Index entity = 0; entity < file_.size(); ++entity) {
            result[entity] = !checked_.dropped()[entity] && (reading_.need == Need::whole_model ||
                                                             checked_.structure().needed[entity]);
        }
        // With these OCCT would open the part files itself.
        for (const Index reference : file_.all("APPLIED_DOCUMENT_REFERENCE"))
            result[reference] = false;
        return result;
    }

    /// What OCCT makes of the entities that we have read ourselves does not matter.
    std::vector<Fault> misread(const Translation& translation, const FreeCurves& free) const {
        std::vector<Fault> faults = translation.misread();
        if (faults.empty()) return faults;
        std::vector<Index> curves;
        for (const auto& [entity, shape] : free.shapes) {
            if (is_curve(file_[entity])) curves.push_back(entity);
        }
        const std::vector<bool> is_ours = checked_.structure().references.reach(std::move(curves));
        std::erase_if(faults, [&](const Fault& fault) { return is_ours[fault.entity]; });
        return faults;
    }

    void transfer(Translation& translation, const FreeCurves& free) {
        translation.transfer(reading_.options.progress, reading_.need, [&] {
            for (const auto& [entity, shape] : free.shapes) translation.give_shape(entity, shape);
            edges_.prepare(translation);
            place_instances(file_, checked_.assembly(), translation);
        });
    }

    std::vector<EmptyPart> finish(Translation& translation, Model& model) const {
        translation.add_to(model, reading_.need, reading_.findings);
        const Units& units = checked_.units().main();
        model.file_unit = units.length;
        if (!units.has_length && !translation.all_shapes().IsNull())
            reading_.findings.flaw("it names no unit of length, so millimetres are taken");
        for (std::string& kind : list_not_carried(file_))
            model.not_carried.push_back(std::move(kind));
        std::vector<EmptyPart> empty;
        for (const auto& [product, names] : checked_.part_files()) {
            const TopoDS_Shape shape = translation.shape(product);
            if (is_label(file_[product]) && (shape.IsNull() || shape.NbChildren() == 0))
                empty.push_back({translation.label(product), names});
        }
        return empty;
    }

    CheckedFile checked_;
    const StepFile& file_;
    const Reading& reading_;
    EdgeCheck edges_;
};

}  // namespace

std::vector<EmptyPart> add_shapes(std::string text, const Reading& reading, Model& model) {
    StepFile file = parse(text, reading.findings);
    std::string().swap(text);
    return ShapeReader(std::move(file), reading).add_to(model);
}

}  // namespace bezkit::formats::detail::step
