#pragma once

#include <memory>

#include "formats/step/assembly.hpp"
#include "formats/step/curves.hpp"
#include "formats/step/part_files.hpp"

namespace bezkit::formats::detail::step {

/// A STEP file with its faults reported, and what is sound in it ready to be read, by us or by
/// OCCT. Leaving entities out, which only a salvage does, starts the reading anew.
class CheckedFile {
public:
    /// `correct` may amend the entities, once their units are known.
    CheckedFile(StepFile file, const Reading& reading,
                void (*correct)(StepFile&, const UnitTable&) = nullptr);
    CheckedFile(const CheckedFile&) = delete;
    CheckedFile& operator=(const CheckedFile&) = delete;

    const StepFile& file() const { return file_; }
    const Structure& structure() const { return structure_; }
    const UnitTable& units() const { return *units_; }
    const Assembly& assembly() const { return *assembly_; }
    CurveReader& curves() { return *curves_; }

    /// The entities that are broken, and those that cannot do without them.
    const std::vector<bool>& dropped() const { return dropped_; }
    /// The splines that have no form which OCCT holds.
    const std::vector<Fault>& unusable() const { return unusable_; }
    const std::vector<PartFile>& part_files() const { return part_files_; }

    /// Reports the faults as damage, and says whether there were any.
    bool leave_out(const std::vector<Fault>& faults);

    /// A curve in a set. Null, after a note, if it has no ends or no length.
    const ParametricCurve* free_curve(Index entity, const Units& units);

    /// Once, gives a product to the sound shapes and curves that are not `taken`. False if there
    /// are none.
    bool adopt(const std::vector<bool>& taken);

private:
    bool mark(const std::vector<Fault>& faults);
    void find_units();
    void find_assembly();

    StepFile file_;
    const Reading& reading_;
    void (*correct_)(StepFile&, const UnitTable&);
    std::vector<Fault> unusable_;
    Structure structure_;
    std::vector<bool> broken_;
    std::vector<PartFile> part_files_;
    std::vector<bool> dropped_;
    std::unique_ptr<UnitTable> units_;
    std::unique_ptr<CurveReader> curves_;
    std::unique_ptr<Assembly> assembly_;
    bool has_adopted_ = false;
};

/// A sound file takes one round. A salvage takes another whenever more has to be left out.
inline constexpr int most_rounds = 12;

}  // namespace bezkit::formats::detail::step
