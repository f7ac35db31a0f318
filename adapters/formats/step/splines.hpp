#pragma once

#include <bezkit/bspline.hpp>

#include "formats/step/step_file.hpp"
#include "source/findings.hpp"

namespace bezkit::formats::detail::step {

/// Rewrites each spline curve that OCCT would drop or distort as the same curve, over the same
/// parameter, in the one form that it reads well: Bézier and uniform curves, rational or not, and
/// inner knots of full multiplicity. Whatever uses the curve then finds the new form.
///
/// Returns the curves that have no such form, with the reason. That is harmless where nothing
/// depends on them, as with most p-curves.
std::vector<Fault> rewrite_splines(StepFile& file, Findings& findings);

/// A spline that `rewrite_splines` has passed, with its lengths times `unit`. Throws BadEntity.
BSpline<3> read_rewritten_spline(const StepFile& file, Index entity, double unit);

}  // namespace bezkit::formats::detail::step
