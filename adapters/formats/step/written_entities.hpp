#pragma once

#include <StepData_StepModel.hxx>
#include <StepShape_FaceSurface.hxx>

// Changes to the entities that OCCT's writer has made, before they are printed.

namespace bezkit::formats::detail {

/// Rewrites the curves that OCCT writes against the standard, or would read back wrongly.
void correct_written_curves(const StepData_StepModel& entities);

/// Gives `face`, which is among the `entities`, the p-curves of another transfer of the same face.
void graft_pcurves(const StepShape_FaceSurface& donor, const StepShape_FaceSurface& face,
                   StepData_StepModel& entities);

}  // namespace bezkit::formats::detail
