#pragma once

#include "formats/step/curves.hpp"

namespace bezkit::formats::detail::step {

/// The part of its basis that a TRIMMED_CURVE keeps, with a parameter that starts at 0. Each end is
/// given by a parameter, a point or both, and `findings` is told where the two disagree.
ParametricCurve apply_trims(const StepFile& file, Index entity, const ParametricCurve& basis,
                            const Units& units, Findings& findings);

}  // namespace bezkit::formats::detail::step
