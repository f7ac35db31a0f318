#pragma once

#include <benchmark/benchmark.h>

#include <memory>

#include "families.hpp"
#include "harness.hpp"
#include "support/brute_force.hpp"
#include "support/exact.hpp"

// The operations, written once for every library. A library takes part with a class that holds its
// objects for one curve, built outside the timing, and has a method for each operation that it can
// do.

namespace bezkit::bench {

inline constexpr std::size_t batch_size = 1024;
inline constexpr double length_tolerance = 1e-9;

/// The parameters and outputs of batch work.
struct Batch {
    using Column = std::array<double, batch_size>;

    Batch() {
        for (std::size_t i = 0; i < batch_size; ++i)
            t[i] = static_cast<double>(i) / (batch_size - 1);
    }

    template <std::size_t Dim>
    void set(std::size_t i, const Point<Dim>& point) {
        for (std::size_t k = 0; k < Dim; ++k) out[k][i] = point[k];
    }

    alignas(64) Column t;
    alignas(64) std::array<Column, 3> out{};
};

inline Batch batch;

/// The parameters on both curves.
using Meetings = std::vector<std::array<double, 2>>;

/// One library on one family.
template <class Library, std::size_t Dim>
class Contest {
public:
    explicit Contest(const Family<Dim>& family)
        : family_(family), objects_(std::make_shared<std::vector<Library>>()) {
        objects_->reserve(family.cases.size());
        for (const Case<Dim>& one : family.cases) objects_->emplace_back(one.curve);
    }

    void add_rows() const {
        add_evaluation();
        add_editing();
        add_measuring();
        if constexpr (Dim == 2) {
            add_plane_only();
            add_intersections();
        }
    }

private:
    using One = const Case<Dim>&;

    /// Times `work(library, case)` on every case. Its error is the worst `error(result, case)` of
    /// the first cases, since the references are slow.
    template <class Work, class Error>
    void add(const std::string& operation, Work work, Error error, std::size_t items = 1) const {
        const std::span<const Case<Dim>> cases = family_.cases;
        const auto timed = items > 1 ? cases.first(32) : cases;
        const auto run = [=, objects = objects_] {
            for (std::size_t i = 0; i < timed.size(); ++i) {
                const auto result = work((*objects)[i], timed[i]);
                benchmark::DoNotOptimize(&result);
            }
        };
        const auto figures = [=, objects = objects_] {
            double worst = 0;
            for (std::size_t i = 0; i < std::min<std::size_t>(is_quick() ? 16 : 200, cases.size());
                 ++i) {
                worst = std::max<double>(worst, error(work((*objects)[i], cases[i]), cases[i]));
            }
            return Figures{{"error", worst}};
        };
        // OCCT's rounding at degree 25 keeps its integration going for a second.
        const bool slow = operation == "length" && family_.name == "25";
        add_side(operation + "/" + family_.name,
                 {Library::name, run, items * timed.size(), figures, false, slow});
    }

    static double miss(const Point<Dim>& point, One one, double t) {
        return distance(point, test::exact_point(one.curve, t)) / one.size;
    }

    void add_evaluation() const {
        const auto index = [](One one) { return static_cast<std::size_t>(one.t * batch_size); };
        add(
            "points", [](Library& curve, One) { return curve.points(batch), &batch; },
            [=](const Batch* result, One one) {
                double worst = 0;
                for (const std::size_t i : {index(one), batch_size - 2}) {
                    const Point3 point{result->out[0][i], result->out[1][i], result->out[2][i]};
                    worst = std::max(worst, miss(with_dimension<Dim>(point), one, result->t[i]));
                }
                return worst;
            },
            batch_size);
        add(
            "point", [](Library& curve, One one) { return curve.point(one.t); },
            [](const Point<Dim>& point, One one) { return miss(point, one, one.t); });
        if constexpr (Dim == 3) {
            add(
                "curvatures", [](Library& curve, One) { return curve.curvatures(batch), &batch; },
                [=](const Batch* result, One one) {
                    const auto d = test::exact_derivatives(one.curve, result->t[index(one)], 2);
                    const double truth = norm(cross(d[1], d[2])) / std::pow(norm(d[1]), 3);
                    return std::abs(result->out[0][index(one)] - truth) / (truth + 1 / one.size);
                },
                batch_size);
        }
    }

    void add_editing() const {
        add(
            "split", [](Library& curve, One one) { return curve.split(one.t); },
            [](const auto& halves, One one) {
                const auto& [left, right] = halves;
                return std::max(miss(Library::middle(left), one, one.t / 2),
                                miss(Library::middle(right), one, (1 + one.t) / 2));
            });
        // OCCT holds no degree above 25.
        if (family_.cases.front().curve.degree() == 25) return;
        add(
            "elevate", [](Library& curve, One) { return curve.elevate(); },
            [](const auto& higher, One one) { return miss(Library::middle(higher), one, 0.5); });
    }

    void add_measuring() const {
        add(
            "length", [](Library& curve, One one) { return curve.length(one.length); },
            [](double length, One one) {
                return std::abs(length / test::brute_force_length(one.curve) - 1);
            });
        add(
            "nearest", [](Library& curve, One one) { return curve.nearest(one.target); },
            [](double t, One one) {
                const double found = distance(test::exact_point(one.curve, t), one.target);
                return (found - test::brute_force_distance(one.curve, one.target)) / one.size;
            });
        add(
            "bounds", [](Library& curve, One) { return curve.bounds(); },
            [](const Box<Dim>& box, One one) {
                const long double low = box.min[0] - test::brute_force_least(one.curve, 0, 1);
                const long double high = box.max[1] + test::brute_force_least(one.curve, 1, -1);
                return std::max(std::abs(low), std::abs(high)) / one.size;
            });
    }

    /// Each curve is tried against the next. The error is how far apart the two points are.
    void add_intersections() const {
        const auto partner = [first = family_.cases.data()](One one) { return (&one - first) ^ 1; };
        const auto apart = [](const auto& meetings, const Curve2& first, const Curve2& second) {
            double worst = 0;
            for (const auto [s, t] : meetings) {
                worst = std::max(
                    worst, distance(test::exact_point(first, s), test::exact_point(second, t)));
            }
            return worst;
        };
        add(
            "intersect",
            [=, objects = objects_](Library& curve, One one) {
                return curve.intersect((*objects)[partner(one)]);
            },
            [=, &cases = family_.cases](const Meetings& meetings, One one) {
                return apart(meetings, one.curve, cases[partner(one)].curve) / one.size;
            });
        add(
            "self-intersect", [](Library& curve, One) { return curve.self_intersections(); },
            [=](const Meetings& meetings, One one) {
                return apart(meetings, one.curve, one.curve) / one.size;
            });
    }

    /// The rest of what lib2geom does.
    void add_plane_only() const {
        add(
            "derivatives", [](Library& curve, One one) { return curve.second_derivative(one.t); },
            [](const Point2& second, One one) {
                const Point2 truth = test::exact_derivatives(one.curve, one.t, 2)[2];
                return distance(second, truth) / norm(truth);
            });
        add(
            "trim", [](Library& curve, One one) { return curve.trim(one.t / 2, one.t); },
            [](const auto& part, One one) {
                return miss(Library::middle(part), one, 0.75 * one.t);
            });
        add(
            "reverse", [](Library& curve, One) { return curve.reverse(); },
            [](const auto& back, One one) { return miss(Library::middle(back), one, 0.5); });
        if constexpr (requires(Library curve) { curve.roots(); }) {
            add(
                "hodograph", [](Library& curve, One) { return curve.hodograph(); },
                [](const auto& slope, One one) {
                    const Point2 truth = test::exact_derivatives(one.curve, 0.5, 1)[1];
                    return distance(Library::middle(slope), truth) / one.size;
                });
            add(
                "roots", [](Library& curve, One) { return curve.roots(); },
                [](const auto& roots, One one) {
                    double worst = 0;
                    for (const auto& root : roots) {
                        const Point2 point = test::exact_point(one.curve, Library::parameter(root));
                        worst = std::max(worst, std::abs(point[1]) / one.size);
                    }
                    return worst;
                });
        }
    }

    const Family<Dim>& family_;
    std::shared_ptr<std::vector<Library>> objects_;
};

template <class Library, std::size_t Dim>
void add_contests() {
    for (const Family<Dim>& family : families<Dim>()) Contest<Library, Dim>(family).add_rows();
}

}  // namespace bezkit::bench
