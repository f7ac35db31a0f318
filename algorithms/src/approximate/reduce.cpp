// Degree reduction, in one pass over the segments. One that is an elevated or a straight curve is
// replaced exactly. The others are gathered in smooth runs, and each run is covered with fitted
// pieces.

#include <bezkit/continuity.hpp>
#include <bezkit/reduce.hpp>
#include <bezkit/reparameterise.hpp>

#include <fmt/format.h>

#include "approximate/cover.hpp"
#include "approximate/deviation.hpp"
#include "approximate/lower_degree.hpp"
#include "approximate/tolerance.hpp"

namespace bezkit {
namespace {

template <std::size_t Dim>
class Reducer {
public:
    Reducer(const Limits& limits, double tolerance) : limits_(limits), tolerance_(tolerance) {}

    void add(const Curve<Dim>& segment) {
        if (is_within_limits(segment)) return keep(segment, 0);
        const double rounding = detail::proof_margin(segment);
        detail::check_tolerance(tolerance_, rounding);
        const double slack =
            std::min(tolerance_ - rounding, detail::as_good_as_exact * extent(segment) + rounding);
        const auto reported = [&](double found) {
            return found <= rounding ? 0 : found + rounding;
        };
        const auto lower = detail::lower_degree(segment, limits_.max_degree.value_or(3), slack);
        if (lower && is_within_limits(lower->curve)) {
            return keep(lower->curve, reported(lower->deviation));
        }
        const double bend = detail::chord_deviation(Path<Dim>(segment), segment.interval(), slack);
        if (bend <= slack) {
            return keep(Curve<Dim>({segment.start(), segment.end()}, {}, segment.interval()),
                        reported(bend));
        }
        if (!run_.empty() && !joins_smoothly(run_.back(), segment)) approximate_run();
        run_.push_back(segment);
    }

    Approximation<Dim> finish() {
        approximate_run();
        // Spare capacity would add up over the paths of a model.
        if (segments_.size() > 1000) segments_.shrink_to_fit();
        return {Path<Dim>(std::move(segments_)), deviation_};
    }

private:
    static bool joins_smoothly(const Curve<Dim>& first, const Curve<Dim>& second) {
        return first.end() == second.start() &&
               continuity(first, second, 1, {.angle = 1e-7}).geometric == 1;
    }

    bool is_within_limits(const Curve<Dim>& segment) const {
        return segment.degree() <= limits_.max_degree.value_or(max_degree) &&
               !(limits_.polynomial && segment.is_rational());
    }

    void keep(const Curve<Dim>& segment, double deviation) {
        approximate_run();
        segments_.push_back(segment);
        deviation_ = std::max(deviation_, deviation);
    }

    /// Segments that join smoothly are approximated as one, so a piece may reach across joints.
    void approximate_run() {
        if (run_.empty()) return;
        // Equal intervals and balanced weights spread the samples well, and keep the shape.
        const Path<Dim> source = balance(Path<Dim>::chain(run_));
        double rounding = 0;
        for (const Curve<Dim>& segment : run_)
            rounding = std::max(rounding, detail::proof_margin(segment));
        const int degree = std::min(limits_.max_degree.value_or(std::max(3, source.degree())),
                                    detail::highest_fitted_degree);
        const auto [path, deviation] = detail::cover(
            source, {degree, limits_.keep_tangents, tolerance_ - rounding, rounding / 2});
        double start = run_.front().interval().start;
        for (const Curve<Dim>& piece : path.segments()) {
            const std::size_t i = source.locate(piece.interval().end);
            const Reweighted<Dim> balanced = balance(run_[i]);
            const double end = balanced.to_original(
                run_[i].interval().at(piece.interval().end - static_cast<double>(i)));
            segments_.push_back(with_interval(piece, {start, end}));
            start = end;
        }
        deviation_ = std::max(deviation_, std::min(deviation + rounding, tolerance_));
        run_.clear();
    }

    Limits limits_;
    double tolerance_;
    std::vector<Curve<Dim>> run_;
    std::vector<Curve<Dim>> segments_;
    double deviation_ = 0;
};

}  // namespace

template <std::size_t Dim>
Approximation<Dim> reduce(const Path<Dim>& path, const Limits& limits, double tolerance) {
    if (limits.max_degree && *limits.max_degree < 1) {
        throw InvalidArgument(
            fmt::format("the highest degree is {}, but must be at least 1", *limits.max_degree));
    }
    detail::check_tolerance(tolerance);
    Reducer<Dim> reducer(limits, tolerance);
    for (const Curve<Dim>& segment : path.segments()) reducer.add(segment);
    return reducer.finish();
}

template Approximation<2> reduce(const Path2&, const Limits&, double);
template Approximation<3> reduce(const Path3&, const Limits&, double);

}  // namespace bezkit
