#pragma once

#include <bezkit/path.hpp>

namespace bezkit::test {

/// The largest distance from dense samples of either path to the other path, by brute force.
template <std::size_t Dim>
double sampled_distance(const Path<Dim>& a, const Path<Dim>& b);

}  // namespace bezkit::test
