#pragma once

#include <bezkit/detail/containers.hpp>
#include <bezkit/error.hpp>
#include <bezkit/interval.hpp>

#include <span>
#include <utility>

namespace bezkit {

/// A polynomial in the Bernstein basis of [0, 1]. No operation leaves that basis.
class Bernstein {
public:
    /// Products of curves' coordinates pass the curves' own limit, so this one is higher.
    static constexpr int max_degree = 8000;

    /// Throws InvalidCurve unless there are 1 to `max_degree` + 1 finite coefficients.
    explicit Bernstein(detail::List<double> coefficients);

    int degree() const { return static_cast<int>(coefficients_.size()) - 1; }
    std::span<const double> coefficients() const {
        return {coefficients_.data(), coefficients_.size()};
    }
    double operator[](std::size_t i) const { return coefficients_[i]; }

    double operator()(double u) const;

    friend bool operator==(const Bernstein&, const Bernstein&) = default;

private:
    detail::SmallVector<double, 16> coefficients_;
};

/// A sum has the higher of the two degrees, and a product their sum.
Bernstein operator+(const Bernstein& a, const Bernstein& b);
Bernstein operator-(const Bernstein& a, const Bernstein& b);
Bernstein operator*(const Bernstein& a, const Bernstein& b);
Bernstein operator*(double factor, const Bernstein& a);

/// One degree lower; a constant gives the constant 0.
Bernstein derivative(const Bernstein& polynomial);

/// The same polynomial, `by` degrees higher.
Bernstein elevate(const Bernstein& polynomial, int by = 1);

/// The parts before and after `u`, each stretched over [0, 1].
std::pair<Bernstein, Bernstein> split(const Bernstein& polynomial, double u);

/// The part over `range`, which lies within [0, 1], stretched over [0, 1].
Bernstein trim(const Bernstein& polynomial, Interval range);

}  // namespace bezkit
