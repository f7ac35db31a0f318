#pragma once

#include <StepData_StepModel.hxx>
#include <StepRepr_GlobalUnitAssignedContext.hxx>

#include <memory>
#include <optional>

// OCCT 7.6 keeps STEP's units and settings for the whole process, and 7.8 and later in each model.

namespace bezkit::formats::detail::step {

/// Makes the model follow the OcctSession's settings, among them the unit in which it is written.
void apply_settings(StepData_StepModel& model);

/// The context's unit of length in millimetres, if it has one.
std::optional<double> length_unit(const Handle(StepRepr_GlobalUnitAssignedContext) & context);

/// Puts back the process's units, where there are such, when the last copy is destroyed.
std::shared_ptr<void> save_process_units();

}  // namespace bezkit::formats::detail::step
