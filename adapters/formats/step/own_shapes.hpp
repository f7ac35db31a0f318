#pragma once

#include "formats/step/checked_file.hpp"
#include "formats/step/translation.hpp"

namespace bezkit::formats::detail::step {

/// The free curves of the file's products, as we read them.
struct FreeCurves {
    /// By each curve and point, and by each set that holds nothing else.
    std::map<Index, TopoDS_Shape> shapes;
    /// Those without ends or without length, which have been noted.
    std::vector<Index> empty;
    std::vector<Fault> faults;
};

FreeCurves read_free_curves(CheckedFile& checked, Findings& findings);

/// Places the instances that OCCT would misplace: those that are not plain. What they show is
/// transferred for that.
void place_instances(const StepFile& file, const Assembly& assembly, Translation& translation);

}  // namespace bezkit::formats::detail::step
