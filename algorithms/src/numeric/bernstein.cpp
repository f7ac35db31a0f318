#include <bezkit/bernstein.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "numeric/bernstein_sum.hpp"

namespace bezkit {
namespace {

using Coefficients = detail::SmallVector<double, 16>;

void check_degree(long degree) {
    if (degree > Bernstein::max_degree) {
        throw InvalidCurve(fmt::format("a polynomial of degree {} is above the limit of {}", degree,
                                       Bernstein::max_degree));
    }
}

/// With the binomials multiplied in, a product is a convolution.
template <class Row>
Bernstein multiply(const Bernstein& a, const Bernstein& b, const Row& binomials) {
    const auto of_a = binomials(a.degree());
    const auto of_b = binomials(b.degree());
    const auto of_product = binomials(a.degree() + b.degree());
    Coefficients product(of_product.size());
    for (int k = 0; k <= a.degree() + b.degree(); ++k) {
        std::remove_cvref_t<decltype(of_a[0])> sum = 0;
        for (int i = std::max(0, k - b.degree()); i <= std::min(k, a.degree()); ++i) {
            sum += of_a[i] * of_b[k - i] * a[i] * b[k - i];
        }
        product[k] = static_cast<double>(sum / of_product[k]);
    }
    return Bernstein(product);
}

Bernstein add(const Bernstein& a, double factor, const Bernstein& b) {
    if (a.degree() < b.degree()) return add(elevate(a, b.degree() - a.degree()), factor, b);
    if (b.degree() < a.degree()) return add(a, factor, elevate(b, a.degree() - b.degree()));
    Coefficients sum(a.coefficients().size());
    for (std::size_t i = 0; i < sum.size(); ++i) sum[i] = a[i] + factor * b[i];
    return Bernstein(sum);
}

}  // namespace

Bernstein::Bernstein(detail::List<double> coefficients)
    : coefficients_(coefficients.begin(), coefficients.end()) {
    if (coefficients.empty()) throw InvalidCurve("a polynomial needs at least one coefficient");
    check_degree(degree());
    for (std::size_t i = 0; i < coefficients.size(); ++i) {
        if (!std::isfinite(coefficients[i])) {
            throw InvalidCurve(fmt::format("coefficient {} is not a finite number", i));
        }
    }
}

double Bernstein::operator()(double u) const {
    return detail::bernstein_sum(coefficients(), u);
}

Bernstein operator+(const Bernstein& a, const Bernstein& b) {
    return add(a, 1, b);
}

Bernstein operator-(const Bernstein& a, const Bernstein& b) {
    return add(a, -1, b);
}

Bernstein operator*(const Bernstein& a, const Bernstein& b) {
    constexpr int exact_in_double = 56;
    check_degree(a.degree() + b.degree());
    return a.degree() + b.degree() <= exact_in_double ? multiply(a, b, detail::binomials)
                                                      : multiply(a, b, detail::long_binomials);
}

Bernstein operator*(double factor, const Bernstein& a) {
    Coefficients scaled(a.coefficients().begin(), a.coefficients().end());
    for (double& coefficient : scaled) coefficient *= factor;
    return Bernstein(scaled);
}

Bernstein derivative(const Bernstein& polynomial) {
    const int n = polynomial.degree();
    Coefficients slopes(std::max(n, 1));
    for (int i = 0; i < n; ++i) slopes[i] = n * (polynomial[i + 1] - polynomial[i]);
    return Bernstein(slopes);
}

Bernstein elevate(const Bernstein& polynomial, int by) {
    if (by < 0) throw InvalidArgument(fmt::format("cannot elevate by {} degrees", by));
    check_degree(static_cast<long>(polynomial.degree()) + by);
    return by == 0 ? polynomial : polynomial * Bernstein(Coefficients(by + 1, 1.0));
}

std::pair<Bernstein, Bernstein> split(const Bernstein& polynomial, double u) {
    Coefficients right(polynomial.coefficients().begin(), polynomial.coefficients().end());
    Coefficients left(right.size());
    for (std::size_t row = 0; row < right.size(); ++row) {
        left[row] = right[0];
        for (std::size_t i = 0; i + row + 1 < right.size(); ++i) {
            right[i] = (1 - u) * right[i] + u * right[i + 1];
        }
    }
    return {Bernstein(left), Bernstein(right)};
}

Bernstein trim(const Bernstein& polynomial, Interval range) {
    if (!(0 <= range.start && range.start < range.end && range.end <= 1)) {
        throw InvalidArgument(
            fmt::format("[{}, {}] is not a part of [0, 1]", range.start, range.end));
    }
    const Bernstein head = range.end == 1 ? polynomial : split(polynomial, range.end).first;
    return range.start == 0 ? head : split(head, range.start / range.end).second;
}

}  // namespace bezkit
