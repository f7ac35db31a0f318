#pragma once

#include "formats/step/structure.hpp"

namespace bezkit::formats::detail::step {

/// What a representation's numbers mean.
struct Units {
    /// In millimetres and in radians.
    double length = 1;
    double angle = 1;
    /// How near two points may be and still be one, in millimetres.
    double uncertainty = 0.001;
    bool has_length = false;
    bool has_angle = false;
    /// Whether both are named, each as an SI unit or a multiple of one. OCCT reads only such.
    bool is_plain = false;
};

/// The units of each entity: those of the first representation that uses it. Where these name no
/// length, the file's is taken, and where they name no angle, the radian.
class UnitTable {
public:
    /// Tells `findings` of units that have no size, and of cones without a unit for their angle.
    UnitTable(const StepFile& file, const Structure& structure, Findings& findings);

    const Units& of(Index entity) const;

    /// Those of the first representation that holds geometry and names a length.
    const Units& main() const { return main_; }

    /// By the entity of each representation context.
    const std::map<Index, Units>& contexts() const { return contexts_; }

private:
    void assign_contexts(const Structure& structure);
    void check_cones(const StepFile& file, Findings& findings);

    std::map<Index, Units> contexts_;
    std::vector<Index> context_of_;
    Units main_;
};

}  // namespace bezkit::formats::detail::step
