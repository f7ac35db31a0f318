#pragma once

#include "formats/iges/conics.hpp"

namespace bezkit::formats::detail::iges {

/// Type 130, from its basis and, if a function gives its distance, that function's curve. It keeps
/// the basis's parameter. One whose distance varies is approximated within `tolerance`.
ParametricCurve read_offset(const Parameters& own, const ParametricCurve& basis,
                            const ParametricCurve& law, double unit, double tolerance);

}  // namespace bezkit::formats::detail::iges
