#pragma once

#include <bezkit/path.hpp>

#include <vector>

// De Casteljau's algorithm. Every part keeps its stretch of the parameter, so part(t) is whole(t),
// and neighbouring parts share their end point to the bit.

namespace bezkit {

template <class Part>
struct Halves {
    Part left;
    Part right;
};

/// Throws InvalidArgument unless `t` lies strictly inside the interval.
template <std::size_t Dim>
Halves<Curve<Dim>> split(const Curve<Dim>& curve, double t);
template <std::size_t Dim>
Halves<Path<Dim>> split(const Path<Dim>& path, double t);

/// The parts between several parameters, in order. The parameters may be unsorted or repeated.
template <std::size_t Dim>
std::vector<Curve<Dim>> split_at(const Curve<Dim>& curve, detail::List<double> parameters);
template <std::size_t Dim>
std::vector<Path<Dim>> split_at(const Path<Dim>& path, detail::List<double> parameters);

/// The part over `range`. Throws InvalidArgument if that is empty or leaves the interval.
template <std::size_t Dim>
Curve<Dim> trim(const Curve<Dim>& curve, Interval range);
template <std::size_t Dim>
Path<Dim> trim(const Path<Dim>& path, Interval range);

/// The same points run backwards, over the same interval.
template <std::size_t Dim>
Curve<Dim> reverse(const Curve<Dim>& curve);
template <std::size_t Dim>
Path<Dim> reverse(const Path<Dim>& path);

/// The whole triangle at `t`, a row as a curve: row 0 is `curve`, and each further row has one
/// point fewer, down to the point at `t`.
template <std::size_t Dim>
std::vector<Curve<Dim>> de_casteljau(const Curve<Dim>& curve, double t);

}  // namespace bezkit
