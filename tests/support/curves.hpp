#pragma once

#include <bezkit/path.hpp>

#include <ostream>
#include <random>

namespace bezkit {

template <std::size_t Dim>
std::ostream& operator<<(std::ostream& out, const Point<Dim>& point) {
    for (std::size_t k = 0; k < Dim; ++k) out << (k == 0 ? '(' : ' ') << point[k];
    return out << ')';
}

}  // namespace bezkit

namespace bezkit::test {

/// Seeded numbers and curves, the same on every platform.
class Random {
public:
    explicit Random(unsigned seed) : engine_(seed) {}

    double uniform(double low = 0, double high = 1) {
        return low + (high - low) * std::ldexp(static_cast<double>(engine_() >> 11), -53);
    }

    /// In the cube from -100 to 100.
    template <std::size_t Dim>
    Point<Dim> point() {
        Point<Dim> result{};
        for (double& value : result.coordinates) value = uniform(-100, 100);
        return result;
    }

    /// A rational curve's weights are from 0.25 to 4.
    template <std::size_t Dim>
    Curve<Dim> curve(int degree, bool rational = false, Interval interval = {}) {
        std::vector<Point<Dim>> points;
        std::vector<double> weights;
        for (int i = 0; i <= degree; ++i) {
            points.push_back(point<Dim>());
            if (rational) weights.push_back(std::exp2(uniform(-2, 2)));
        }
        return Curve<Dim>(points, weights, interval);
    }

private:
    std::mt19937_64 engine_;
};

/// A size and a place at which a result must hold as well as at the origin.
struct Placement {
    double scale;
    double shift;

    template <std::size_t Dim>
    Point<Dim> operator()(Point<Dim> point) const {
        for (double& value : point.coordinates) value = value * scale + shift;
        return point;
    }
};

inline constexpr std::array<Placement, 4> placements{{{1, 0}, {1e-3, 0}, {1e5, 0}, {1, 1e6}}};

}  // namespace bezkit::test
