#pragma once

#include <bezkit/detail/unroll.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

namespace bezkit {

/// A point or a vector, written `{x, y}` or `{x, y, z}`.
template <std::size_t Dim>
struct Point {
    std::array<double, Dim> coordinates;

    constexpr double& operator[](std::size_t axis) { return coordinates[axis]; }
    constexpr double operator[](std::size_t axis) const { return coordinates[axis]; }

    constexpr Point& operator+=(const Point& other) {
        BEZKIT_UNROLL(4)
        for (std::size_t k = 0; k < Dim; ++k) coordinates[k] += other[k];
        return *this;
    }
    constexpr Point& operator-=(const Point& other) {
        BEZKIT_UNROLL(4)
        for (std::size_t k = 0; k < Dim; ++k) coordinates[k] -= other[k];
        return *this;
    }
    constexpr Point& operator*=(double factor) {
        BEZKIT_UNROLL(4)
        for (std::size_t k = 0; k < Dim; ++k) coordinates[k] *= factor;
        return *this;
    }
    constexpr Point& operator/=(double divisor) {
        BEZKIT_UNROLL(4)
        for (std::size_t k = 0; k < Dim; ++k) coordinates[k] /= divisor;
        return *this;
    }

    friend constexpr Point operator+(Point a, const Point& b) { return a += b; }
    friend constexpr Point operator-(Point a, const Point& b) { return a -= b; }
    friend constexpr Point operator-(const Point& a) { return Point{} - a; }
    friend constexpr Point operator*(Point a, double factor) { return a *= factor; }
    friend constexpr Point operator*(double factor, Point a) { return a *= factor; }
    friend constexpr Point operator/(Point a, double divisor) { return a /= divisor; }
    friend constexpr bool operator==(const Point&, const Point&) = default;
};

using Point2 = Point<2>;
using Point3 = Point<3>;

template <std::size_t Dim>
constexpr double dot(const Point<Dim>& a, const Point<Dim>& b) {
    double sum = a[0] * b[0];
    BEZKIT_UNROLL(4)
    for (std::size_t k = 1; k < Dim; ++k) sum += a[k] * b[k];
    return sum;
}

/// The signed area of the parallelogram: positive when `b` lies to the left of `a`.
constexpr double cross(const Point2& a, const Point2& b) {
    return a[0] * b[1] - a[1] * b[0];
}

constexpr Point3 cross(const Point3& a, const Point3& b) {
    return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

template <std::size_t Dim>
double norm(const Point<Dim>& a) {
    return std::sqrt(dot(a, a));
}

template <std::size_t Dim>
double distance(const Point<Dim>& a, const Point<Dim>& b) {
    return norm(a - b);
}

/// The same point in another dimension: coordinates are dropped, or added as zeros.
template <std::size_t To, std::size_t From>
constexpr Point<To> with_dimension(const Point<From>& point) {
    Point<To> result{};
    for (std::size_t k = 0; k < std::min(To, From); ++k) result[k] = point[k];
    return result;
}

}  // namespace bezkit
