#pragma once

#include "approximate/deviation.hpp"

namespace bezkit::detail {

/// Polynomial curves of `degree`, at least 2, that follow a stretch of the source from end to end.
/// That is one curve, unless quadratics must keep tangents that do not meet: then it is two.
/// Nothing is guaranteed about their distance; `proven_deviation` judges it.
template <std::size_t Dim>
std::vector<Fit<Dim>> fit_piece(const Path<Dim>& source, Interval range, int degree,
                                bool keep_tangents);

}  // namespace bezkit::detail
