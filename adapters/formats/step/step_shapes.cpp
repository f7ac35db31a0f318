#include "formats/step/step_shapes.hpp"

#include <TopExp_Explorer.hxx>

#include <utility>

#include "formats/step/audit.hpp"
#include "formats/step/inspection.hpp"
#include "formats/step/loose_curves.hpp"
#include "formats/step/parser.hpp"
#include "formats/step/part_files.hpp"
#include "formats/step/splines.hpp"

namespace bezkit::formats::detail::step {
namespace {

/// A sound file takes one round. A salvage takes another whenever OCCT has found more to leave out.
constexpr int most_rounds = 12;

class ShapeReader {
public:
    ShapeReader(StepFile file, const Reading& reading)
        : file_(std::move(file)),
          reading_(reading),
          unusable_(rewrite_splines(file_, reading.findings)),
          structure_(file_),
          broken_(inspect(file_, structure_, reading.findings)),
          part_files_(find_part_files(file_)) {}

    std::vector<EmptyPart> add_to(Model& model) {
        for (int round = 0; round < most_rounds; ++round) {
            const std::vector<bool> dropped = with_dependants(file_, structure_, broken_);
            Translation translation(file_, structure_, wanted(dropped));
            if (leave_out(translation.misread())) continue;
            translation.transfer(reading_.options.progress, reading_.need);
            const Audit result = audit(file_, structure_, translation, unusable_);
            if (leave_out(result.losses) && round + 1 < most_rounds) continue;
            const bool is_bare = !TopExp_Explorer(translation.all_shapes(), TopAbs_EDGE).More() &&
                                 part_files_.empty();
            if ((is_bare || reading_.findings.has_damage()) && adopt(dropped, result.taken))
                continue;
            for (const std::string& note : result.notes) reading_.findings.note(note);
            return finish(translation, model);
        }
        throw Unreadable("it is too damaged to salvage");
    }

private:
    std::vector<bool> wanted(const std::vector<bool>& dropped) const {
        std::vector<bool> result(file_.size());
        for (Index entity = 0; entity < file_.size(); ++entity) {
            result[entity] = !dropped[entity] &&
                             (reading_.need == Need::whole_model || structure_.needed[entity]);
        }
        // With these OCCT would open the part files itself.
        for (const Index reference : file_.all("APPLIED_DOCUMENT_REFERENCE"))
            result[reference] = false;
        return result;
    }

    /// Whether there was anything to leave out.
    bool leave_out(const std::vector<Fault>& faults) {
        broken_.resize(file_.size());
        for (const Fault& fault : faults) {
            if (broken_[fault.entity]) continue;
            reading_.findings.damage(file_.describe(fault));
            broken_[fault.entity] = true;
        }
        return !faults.empty();
    }

    bool adopt(const std::vector<bool>& dropped, const std::vector<bool>& taken) {
        if (std::exchange(has_adopted_, true)) return false;
        if (!adopt_loose_curves(file_, structure_, dropped, taken, reading_.findings)) return false;
        structure_ = Structure(file_);
        return true;
    }

    std::vector<EmptyPart> finish(Translation& translation, Model& model) const {
        translation.add_to(model, reading_.need, reading_.findings);
        model.file_unit = translation.unit().value_or(1);
        if (!translation.unit() && !translation.all_shapes().IsNull())
            reading_.findings.flaw("it names no unit of length, so millimetres are taken");
        for (std::string& kind : list_not_carried(file_))
            model.not_carried.push_back(std::move(kind));
        std::vector<EmptyPart> empty;
        for (const auto& [product, names] : part_files_) {
            const TopoDS_Shape shape = translation.shape(product);
            if (is_label(file_[product]) && (shape.IsNull() || shape.NbChildren() == 0))
                empty.push_back({translation.label(product), names});
        }
        return empty;
    }

    StepFile file_;
    const Reading& reading_;
    std::vector<Fault> unusable_;
    Structure structure_;
    std::vector<bool> broken_;
    std::vector<PartFile> part_files_;
    bool has_adopted_ = false;
};

}  // namespace

std::vector<EmptyPart> add_shapes(std::string text, const Reading& reading, Model& model) {
    StepFile file = parse(text, reading.findings);
    std::string().swap(text);
    return ShapeReader(std::move(file), reading).add_to(model);
}

}  // namespace bezkit::formats::detail::step
