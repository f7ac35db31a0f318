#include <bezkit/batch.hpp>
#include <bezkit/bounds.hpp>
#include <bezkit/elevate.hpp>
#include <bezkit/evaluate.hpp>
#include <bezkit/hodograph.hpp>
#include <bezkit/intersect.hpp>
#include <bezkit/length.hpp>
#include <bezkit/nearest.hpp>
#include <bezkit/roots.hpp>
#include <bezkit/split.hpp>

#include <cstring>

#include "contest.hpp"

namespace bezkit::bench {
namespace {

template <std::size_t Dim>
class Bezkit {
public:
    static constexpr const char* name = "bezkit";

    explicit Bezkit(const Curve<Dim>& curve) : curve_(curve) {}

    static Point<Dim> middle(const Curve<Dim>& part) { return part(part.interval().at(0.5)); }
    static double parameter(Interval root) { return root.start; }

    void points(Batch& into) const {
        if constexpr (Dim == 2) {
            evaluate(curve_, into.t, into.out[0], into.out[1]);
        } else {
            evaluate(curve_, into.t, into.out[0], into.out[1], into.out[2]);
        }
    }
    Point<Dim> point(double t) const { return curve_(t); }
    void curvatures(Batch& into) const { bezkit::curvatures(curve_, into.t, into.out[0]); }
    Point<Dim> second_derivative(double t) const { return derivatives(curve_, t, 2)[2]; }

    Halves<Curve<Dim>> split(double t) const { return bezkit::split(curve_, t); }
    Curve<Dim> trim(double start, double end) const { return bezkit::trim(curve_, {start, end}); }
    Curve<Dim> reverse() const { return bezkit::reverse(curve_); }
    Curve<Dim> elevate() const { return bezkit::elevate(curve_); }

    double length(double /*about*/) const { return arc_length(curve_, length_tolerance).length; }
    double nearest(const Point<Dim>& target) const { return bezkit::nearest(curve_, target).t; }
    Box<Dim> bounds() const { return bezkit::bounds(curve_); }
    std::vector<Interval> roots() const { return bezkit::roots(curve_, 1); }
    Curve<Dim> hodograph() const { return bezkit::hodograph(curve_); }
    Meetings intersect(const Bezkit& other) const {
        return parameters(bezkit::intersect(curve_, other.curve_));
    }
    Meetings self_intersections() const { return parameters(bezkit::self_intersections(curve_)); }

private:
    static Meetings parameters(const std::vector<Intersection<Dim>>& found) {
        Meetings meetings;
        for (const Intersection<Dim>& one : found) meetings.push_back(one.t);
        return meetings;
    }

    Curve<Dim> curve_;
};

/// What writing the output costs alone. The C library's copy uses the widest stores there are.
void store_only() {
    for (Batch::Column& column : batch.out) std::memcpy(&column, &batch.t, sizeof column);
    benchmark::DoNotOptimize(batch);
}

const Group group(
    [] {
        add_contests<Bezkit<3>, 3>();
        add_contests<Bezkit<2>, 2>();
        add_side("points/3", {"store", store_only, batch_size});
    },
    0);

}  // namespace
}  // namespace bezkit::bench
