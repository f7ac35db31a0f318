#pragma once

#include <StepData_Protocol.hxx>
#include <StepData_StepModel.hxx>

#include "formats/step/step_file.hpp"

namespace bezkit::formats::detail::step {

/// Has OCCT build its entities from our parameters. Its own parser takes a quarter of its reading
/// time, is quadratic in the length of a list, and ends a text at a quote before a comma.
/// A reference to an entity that is not wanted is left out of a list, and elsewhere unset.
/// Returns them by index, null where not wanted. In `model` an entity's label is its index plus 1.
std::vector<Handle(Standard_Transient)> to_occt(const StepFile& file,
                                                const std::vector<bool>& wanted,
                                                const Handle(StepData_Protocol) & protocol,
                                                const Handle(StepData_StepModel) & model);

}  // namespace bezkit::formats::detail::step
