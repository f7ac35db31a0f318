#pragma once

#include <bezkit/path.hpp>

#include <vector>

// Arc length and its inverse. A gap between two segments has no length. Tolerances are relative to
// the whole length, and one that is not positive throws InvalidArgument.

namespace bezkit {

inline constexpr double default_length_tolerance = 1e-10;

struct Length {
    double length;
    /// A bound on the distance from the true length. It is within the tolerance, unless that asks
    /// for less than the rounding of doubles.
    double error;
};

/// Throws NotConverged if weights crowd part of the curve into less than an ulp of the parameter.
template <std::size_t Dim>
Length arc_length(const Curve<Dim>& curve, double tolerance = default_length_tolerance);
template <std::size_t Dim>
Length arc_length(const Path<Dim>& path, double tolerance = default_length_tolerance);

/// The parameter at each of these lengths from the start. Throws InvalidArgument for one that is
/// negative or beyond the end.
template <std::size_t Dim>
std::vector<double> parameters_at_lengths(const Path<Dim>& path, detail::List<double> lengths,
                                          double tolerance = default_length_tolerance);

/// The most parts that a path is divided into.
inline constexpr int max_divisions = 10'000'000;

/// The `count` + 1 parameters that cut the path into parts of equal length, both ends included.
/// A path without length is divided evenly by parameter.
template <std::size_t Dim>
std::vector<double> divide(const Path<Dim>& path, int count,
                           double tolerance = default_length_tolerance);

/// The parameters at lengths 0, `spacing`, 2 `spacing` ... as far as the path goes. The end is
/// among them only if the spacing fits, within the tolerance.
template <std::size_t Dim>
std::vector<double> divide_by_spacing(const Path<Dim>& path, double spacing,
                                      double tolerance = default_length_tolerance);

template <std::size_t Dim>
std::vector<double> parameters_at_lengths(const Curve<Dim>& curve, detail::List<double> lengths,
                                          double tolerance = default_length_tolerance) {
    return parameters_at_lengths(Path<Dim>(curve), lengths, tolerance);
}

template <std::size_t Dim>
std::vector<double> divide(const Curve<Dim>& curve, int count,
                           double tolerance = default_length_tolerance) {
    return divide(Path<Dim>(curve), count, tolerance);
}

template <std::size_t Dim>
std::vector<double> divide_by_spacing(const Curve<Dim>& curve, double spacing,
                                      double tolerance = default_length_tolerance) {
    return divide_by_spacing(Path<Dim>(curve), spacing, tolerance);
}

}  // namespace bezkit
