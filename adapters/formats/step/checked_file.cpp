#include "formats/step/checked_file.hpp"

#include <fmt/format.h>

#include <utility>

#include "formats/step/inspection.hpp"
#include "formats/step/loose_curves.hpp"
#include "formats/step/splines.hpp"

namespace bezkit::formats::detail::step {

CheckedFile::CheckedFile(StepFile file, const Reading& reading,
                         void (*correct)(StepFile&, const UnitTable&))
    : file_(std::move(file)),
      reading_(reading),
      correct_(correct),
      unusable_(rewrite_splines(file_, reading.findings)),
      structure_(file_),
      broken_(inspect(file_, structure_, reading.findings)),
      part_files_(find_part_files(file_)) {
    find_units();
    find_assembly();
}

void CheckedFile::find_units() {
    units_ = std::make_unique<UnitTable>(file_, structure_, reading_.findings);
    curves_ = std::make_unique<CurveReader>(file_, unusable_, reading_);
    const Index size = file_.size();
    if (correct_) correct_(file_, *units_);
    if (file_.size() != size) structure_ = Structure(file_);
    broken_.resize(file_.size());
}

void CheckedFile::find_assembly() {
    for (int round = 0; round < most_rounds; ++round) {
        dropped_ = with_dependants(file_, structure_, broken_);
        assembly_ =
            std::make_unique<Assembly>(file_, structure_, dropped_, *units_, reading_.findings);
        if (!mark(assembly_->faults())) return;
    }
    throw Unreadable("it is too damaged to salvage");
}

bool CheckedFile::mark(const std::vector<Fault>& faults) {
    for (const Fault& fault : faults) {
        if (broken_[fault.entity]) continue;
        reading_.findings.damage(file_.describe(fault));
        broken_[fault.entity] = true;
    }
    return !faults.empty();
}

bool CheckedFile::leave_out(const std::vector<Fault>& faults) {
    if (!mark(faults)) return false;
    find_assembly();
    return true;
}

const ParametricCurve* CheckedFile::free_curve(Index entity, const Units& units) {
    const ParametricCurve& curve = curves_->curve(entity, units);
    if (curve.unbounded || curve.spans.empty()) {
        reading_.findings.note(fmt::format("left out {}: it has no {}", file_.describe(entity),
                                           curve.unbounded ? "ends" : "length"));
        return nullptr;
    }
    return &curve;
}

bool CheckedFile::adopt(const std::vector<bool>& taken) {
    if (std::exchange(has_adopted_, true)) return false;
    if (!adopt_loose_curves(file_, structure_, dropped_, taken, reading_.findings)) return false;
    structure_ = Structure(file_);
    find_units();
    find_assembly();
    return true;
}

}  // namespace bezkit::formats::detail::step
