#pragma once

#include "formats/step/translation.hpp"

namespace bezkit::formats::detail::step {

/// OCCT reports success whatever it dropped, so its result is held against the file.
struct Audit {
    /// The entities to blame for curves that are not in the result.
    std::vector<Fault> losses;
    /// What else is not there, such as a solid that no product has.
    std::vector<std::string> notes;
    /// The entities that the result is made of.
    std::vector<bool> taken;
};

/// `known` has the faults of curves that were kept from OCCT, in case something needs them.
/// `empty` has the free curves that are known to give nothing.
Audit audit(const StepFile& file, const Structure& structure, const Translation& translation,
            const std::vector<Fault>& known, const std::vector<Index>& empty);

}  // namespace bezkit::formats::detail::step
