#pragma once

#include <bezkit/curve.hpp>

#include <optional>

namespace bezkit::detail {

template <std::size_t Dim>
struct Lowered {
    Curve<Dim> curve;
    double deviation;
};

/// Undoes degree elevation: the curve of the lowest degree, from 1 to `highest`, whose elevation is
/// `curve` within `tolerance`, if there is one.
template <std::size_t Dim>
std::optional<Lowered<Dim>> lower_degree(const Curve<Dim>& curve, int highest, double tolerance);

}  // namespace bezkit::detail
