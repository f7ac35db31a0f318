#pragma once

#include <vector>

namespace bezkit {

/// C(n, k) by the recurrence, and 0 for k outside 0..n. Exact while it is below 2^53, which is up
/// to n = 56, and within an ulp above. Throws InvalidArgument unless n is from 0 to 1000.
double binomial(int n, int k);

/// The values at `u` of the degree + 1 Bernstein basis polynomials on [0, 1].
std::vector<double> bernstein_basis(int degree, double u);

}  // namespace bezkit
