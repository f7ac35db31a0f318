// Least squares on the distances of samples across the spline (tangent distance minimisation: Wang,
// Pottmann and Liu, 2006). The samples are the given points and, where those are sparse, points of
// the guide, which keep the spline from wiggling. The unknowns are the moves of the control points,
// so rounding does not grow with the coordinates, and the normal equations are banded.

#include "approximate/spline_fit.hpp"

#include <bezkit/detail/gaps.hpp>

#include <numeric>

#include "approximate/spline_equations.hpp"
#include "curve/hull_bound.hpp"

namespace bezkit::detail {
namespace {

/// With less weight, a sample of the guide could not settle what the given points leave open.
constexpr double least_weight = 1e-5;
/// The share of its segment by which a sample should slide at most, for a gain of one tolerance.
constexpr double longest_slide = 0.05;

constexpr int most_slides = 4;

/// From a place on a segment to a point.
template <std::size_t Dim>
struct Offset {
    /// By de Casteljau's algorithm, whose last two points give the velocity too. An axis at a time
    /// keeps the work in registers.
    template <class Degree>
    [[gnu::always_inline]] Offset(const Point<Dim>& target, const Point<Dim>* controls,
                                  Degree degree, double u) {
        BEZKIT_UNROLL(3)
        for (std::size_t axis = 0; axis < Dim; ++axis) {
            std::array<double, most_in_a_span<Degree>> row{};
            for (std::size_t i = 0; i <= degree; ++i) row[i] = target[axis] - controls[i][axis];
            for (std::size_t last = degree; last > 1; --last) {
                for (std::size_t i = 0; i < last; ++i) row[i] += u * (row[i + 1] - row[i]);
            }
            const double leg = row[0] - row[1];
            const double miss = row[0] - u * leg;
            velocity[axis] = static_cast<double>(degree) * leg;
            miss_squared += miss * miss;
            speed_squared += velocity[axis] * velocity[axis];
            along += miss * velocity[axis];
        }
    }

    /// The Gauss-Newton step towards the point's foot.
    double shift() const { return along / speed_squared; }
    /// Whether that step would shorten the miss by more than a thousandth.
    bool is_oblique() const { return 500 * along * along > miss_squared * speed_squared; }

    Point<Dim> velocity;
    double miss_squared = 0;
    double speed_squared = 0;
    double along = 0;
};

std::vector<double> extended_knots(const std::vector<double>& joints, std::size_t degree,
                                   bool closed) {
    std::vector<double> knots(degree, joints.front());
    knots.insert(knots.end(), joints.begin(), joints.end());
    knots.insert(knots.end(), degree, joints.back());
    const std::size_t spans = joints.size() - 1;
    for (std::size_t i = 1; closed && i <= degree; ++i) {
        knots[degree - i] = knots[degree - i + spans] - joints.back();
        knots[degree + spans + i] = knots[degree + i] + joints.back();
    }
    return knots;
}

}  // namespace

template <std::size_t Dim>
SplineFit<Dim>::SplineFit(const Guide<Dim>& guide, int degree, const std::vector<double>& joints)
    : degree_(degree),
      knots_(extended_knots(joints, degree, guide.is_closed())),
      spline_{degree, {}, {}, guide.is_closed() ? joints : knots_, guide.is_closed()},
      spans_(joints.size() - 1) {
    // Each control point starts on the guide, at the mean of its knots.
    spline_.points.resize(span_count() + (spline_.periodic ? 0 : degree_));
    for (std::size_t i = 0; i < spline_.points.size(); ++i) {
        const double t = std::accumulate(&knots_[i + 1], &knots_[i + 1 + degree_], 0.0) / degree;
        spline_.points[i] = guide.at(t - guide.length() * std::floor(t / guide.length())).point;
    }
    if (!spline_.periodic) {
        spline_.points.front() = guide.samples().front().point;
        spline_.points.back() = guide.samples().back().point;
    }
    take_samples(guide);
}

template <std::size_t Dim>
void SplineFit<Dim>::take_samples(const Guide<Dim>& guide) {
    const auto samples_in_a_span = 0.5 + 1.5 * static_cast<double>(degree_);
    samples_.reserve(guide.samples().size() + span_count() * degree_);
    auto next = guide.samples().begin();
    for (std::size_t i = 0; i < span_count(); ++i) {
        const Interval range = span(i);
        double last = range.start;
        const auto fill_up_to = [&](double t) {
            const auto steps = static_cast<int>(samples_in_a_span * (t - last) / range.length());
            for (int k = 1; k <= steps; ++k)
                samples_.push_back({guide.at(last + (t - last) * k / (steps + 1)), i, false});
            last = t;
        };
        for (; next != guide.samples().end() && next->t <= range.end; ++next) {
            fill_up_to(next->t);
            samples_.push_back({*next, i, true});
            ++spans_[i].points;
        }
        const bool is_sparse = samples_in_a_span * (range.end - last) >= range.length() ||
                               (next != guide.samples().end() &&
                                samples_in_a_span * (next->t - last) >= range.length() * 2);
        fill_up_to(range.end);
        if (is_sparse) samples_.push_back({guide.at(range.end), i, false});
    }
}

template <std::size_t Dim>
template <class Degree>
void SplineFit<Dim>::solve(Degree degree, double tolerance, double sliding_cost) {
    SplineEquations<Dim> equations(spline_.points, degree, spline_.periodic);
    for (auto sample = samples_.begin(); sample != samples_.end();) {
        const std::size_t i = sample->span;
        const double sliding = std::clamp(tolerance / (longest_slide * span(i).length()),
                                          sliding_cost, 20 * sliding_cost);
        SpanSums<Dim, Degree> sums(equations, knots_, i, degree);
        for (; sample != samples_.end() && sample->span == i; ++sample) {
            const double across = std::max(tolerance / (tolerance + sample->slack), least_weight);
            const double along = std::min(across, sliding);
            sums.add(sample->t, sample->point, sample->tangent, sample->weight * across * across,
                     sample->weight * along * along);
        }
        sums.finish();
    }
    equations.move_points();
    path_ = to_path(spline_);
    if (spline_.periodic) path_ = starting_at(path_->end(), *path_);
}

template <std::size_t Dim>
template <class Degree>
double SplineFit<Dim>::slide(Degree degree, Sample& sample) const {
    const Curve<Dim>& segment = path_->segments()[sample.span];
    double u = segment.interval().fraction(sample.t);
    const Point<Dim>* controls = segment.points().data();
    Offset<Dim> best(sample.point, controls, degree, u);
    for (int step = 0; step < most_slides && best.is_oblique(); ++step) {
        const double next = std::clamp(u + best.shift(), 0.0, 1.0);
        const Offset<Dim> there(sample.point, controls, degree, next);
        if (!(there.miss_squared < best.miss_squared)) break;
        u = next;
        best = there;
    }
    sample.t = segment.interval().at(u);
    if (best.speed_squared > 0)
        sample.tangent = (1 / std::sqrt(best.speed_squared)) * best.velocity;
    return std::sqrt(best.miss_squared);
}

template <std::size_t Dim>
template <class Degree>
void SplineFit<Dim>::project(Degree degree, double tolerance) {
    for (Span& own : spans_) own.error = 0;
    excess_ = 0;
    for (Sample& sample : samples_) {
        double miss = slide(degree, sample);
        std::size_t& i = sample.span;
        const bool goes_on = sample.t == span(i).end && (spline_.periodic || i + 1 < span_count());
        if (goes_on || (sample.t == span(i).start && (spline_.periodic || i > 0))) {
            i = (goes_on ? i + 1 : i + span_count() - 1) % span_count();
            sample.t = span(i).at(goes_on ? 0 : 1);
            miss = slide(degree, sample);
        }
        sample.distance = miss;
        count_miss(i, miss, sample.slack, tolerance);
    }
}

// Sliding may leave the spline free to overshoot or double back between two samples. After one step
// its pace is still about even, and only those that slid apart need a look.
template <std::size_t Dim>
void SplineFit<Dim>::look_between_samples(double tolerance, bool is_first_step) {
    const double period = path_->interval().length();
    for (auto a = samples_.begin(), b = a + 1; b != samples_.end(); a = b++) {
        const Point<Dim> chord = b->point - a->point;
        double gap = b->t - a->t;
        if (spline_.periodic && 2 * std::abs(gap) > period)
            gap -= period * std::round(gap / period);
        if (is_first_step && (gap <= tolerance || gap * gap <= 4 * dot(chord, chord))) continue;
        // Noise alone can swap two points, if each is off by the tolerance.
        if (gap < 0) count_miss(a->span, norm(chord) / 3, 0, tolerance);
        // A polynomial cannot stray far in so small a part of its span.
        if (std::abs(gap) * static_cast<double>(8 * degree_) < span(a->span).length()) continue;
        const double slack = std::max(a->slack, b->slack);
        const double length = norm(chord);
        double reached = 0;
        for (const double share : {0.1, 0.3, 0.5, 0.7, 0.9}) {
            double t = a->t + share * gap;
            if (spline_.periodic) t -= period * std::floor(t / period);
            const std::size_t i = path_->locate(t);
            const Point<Dim> point = path_->segments()[i](t);
            count_miss(i, distance_to_segment(point, a->point, b->point), slack + length / 8,
                       tolerance);
            const double progress = length > 0 ? dot(point - a->point, chord) / length : 0;
            count_miss(i, std::max(reached - progress, progress - length) / 3, slack, tolerance);
            reached = std::max(reached, progress);
        }
    }
}

template <std::size_t Dim>
void SplineFit<Dim>::count_miss(std::size_t span, double miss, double slack, double tolerance) {
    spans_[span].error = std::max(spans_[span].error, miss / (tolerance + slack));
    excess_ = std::max(excess_, miss - slack);
}

template <std::size_t Dim>
void SplineFit<Dim>::step(double tolerance, double sliding_cost) {
    const bool is_first = !path_;
    const auto step_at = [&](auto degree) {
        solve(degree, tolerance, sliding_cost);
        project(degree, tolerance);
    };
    degree_ == Cubic() ? step_at(Cubic()) : step_at(degree_);
    look_between_samples(tolerance, is_first);
}

template <std::size_t Dim>
void SplineFit<Dim>::stress_the_worst() {
    for (Sample& sample : samples_)
        sample.weight *= 0.4 + 0.6 * sample.distance / (excess_ + sample.slack);
}

template class SplineFit<2>;
template class SplineFit<3>;

}  // namespace bezkit::detail
