#pragma once

#include <StepData_StepModel.hxx>

#include <memory>

// OCCT 7.6 keeps STEP's units and settings for the whole process, and 7.8 and later in each model.

namespace bezkit::formats::detail::step {

/// Makes the model follow the OcctSession's settings, among them the unit in which it is written.
void apply_settings(StepData_StepModel& model);

/// Puts back the process's units, where there are such, when the last copy is destroyed.
std::shared_ptr<void> save_process_units();

}  // namespace bezkit::formats::detail::step
