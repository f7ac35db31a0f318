#pragma once

#include <limits>

#include "join/continuation.hpp"

// Hermite interpolation of both neighbours' derivatives. That leaves the two end speeds free, and a
// search over a fixed number of grids takes those that bend the curve least.

namespace bezkit::detail {

/// The speeds at both ends, as base-2 logarithms of their ratios to the chord.
using Speeds = Point2;

/// In chords.
struct Bending {
    /// A cusp or a loop makes it large.
    double energy;
    double length;
};

template <std::size_t Dim>
class Bridge {
public:
    Bridge(const LocalDerivatives<Dim>& from, int from_order, const LocalDerivatives<Dim>& to,
           int to_order)
        : ends_{from, to},
          orders_{from_order, to_order},
          chord_(distance(from[0].value, to[0].value)) {
        if (chord_ <= 2 * (from[0].error + to[0].error)) {
            throw Undefined(
                "the two ends coincide, so there is nothing to blend; match makes them smooth");
        }
    }

    /// Each end follows its neighbour at a steady speed, which fixes `order` + 1 control points.
    /// They are relative to `origin`.
    Curve<Dim> curve(const Speeds& speeds, const Point<Dim>& origin = {}) const {
        const int degree = orders_[0] + orders_[1] + 1;
        std::vector<Point<Dim>> points(degree + 1);
        for (const int side : {0, 1}) {
            std::vector<double> travel(orders_[side] + 2);
            travel[1] = chord_ * std::exp2(speeds[side]);
            std::vector<Point<Dim>> terms(orders_[side] + 1);
            for (int k = 0; k <= orders_[side]; ++k) {
                terms[k] = composed_term(ends_[side], travel, k);
                points[side == 0 ? k : degree - k] = ends_[side][0].value - origin +
                                                     control_offset(
                                                         terms, degree, [](int) { return 1.0; }, k);
            }
        }
        return Curve<Dim>(points);
    }

    double chord() const { return chord_; }

    /// Of a fine polygon. No curvature counts as more than `tightest` over the chord.
    Bending bending(const Speeds& speeds,
                    double tightest = std::numeric_limits<double>::max()) const {
        constexpr int steps = 96;
        const Curve<Dim> shape = curve(speeds, ends_[0][0].value);
        double energy = 0;
        double length = 0;
        Point<Dim> previous = ends_[0].has(1) ? ends_[0][1].value : Point<Dim>{};
        double previous_step = 0;
        for (int i = 1; i <= steps + 1; ++i) {
            const bool past_end = i > steps;
            const Point<Dim> side =
                past_end ? Point<Dim>{} : shape(1.0 * i / steps) - shape((i - 1.0) / steps);
            const double step = norm(side) / chord_;
            if (past_end ? orders_[1] == 0 : step == 0) continue;
            const Point<Dim> direction = past_end ? -ends_[1][1].value : side / norm(side);
            if (i > 1 || orders_[0] > 0) {
                const Point<Dim> turn = direction - previous;
                energy +=
                    std::min(2 * dot(turn, turn) / (step + previous_step), tightest * norm(turn));
            }
            length += step;
            previous = direction;
            previous_step = step;
        }
        return {energy, length};
    }

    /// The energy times the square of the length, so that a wide detour does not pay. Ties go to
    /// the chord's speed.
    double cost(const Speeds& speeds) const {
        const auto [energy, length] = bending(speeds);
        return (energy + 1e-3) * length * length * (1 + 0.01 * dot(speeds, speeds));
    }

    /// A coarse grid finds the valley, and steps that halve find its floor.
    Speeds fairest_speeds() const {
        Speeds best{};
        double least = cost(best);
        const auto try_around = [&](Speeds centre, double step, int below, int above) {
            for (int i = -below; i <= above; ++i) {
                for (int j = -below; j <= above; ++j) {
                    const Speeds speeds = centre + step * Speeds{1.0 * i, 1.0 * j};
                    const double found = cost(speeds);
                    if (found >= least * (1 - 1e-9)) continue;
                    least = found;
                    best = speeds;
                }
            }
        };
        try_around(best, 1, 8, 2);
        for (int halvings = 1; halvings <= 8; ++halvings)
            try_around(best, std::ldexp(1.0, -halvings), 1, 1);
        return best;
    }

private:
    std::array<LocalDerivatives<Dim>, 2> ends_;
    std::array<int, 2> orders_;
    double chord_;
};

}  // namespace bezkit::detail
