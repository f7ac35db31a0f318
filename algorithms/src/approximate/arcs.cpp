// Tangent arcs and lines, in one pass over the segments. A line or a circular arc is kept. The
// others are cut at their cusps and gathered in smooth runs, and `cover` gives each run the longest
// pieces that are proven to be within the tolerance. A piece has the source's points and tangents
// at its ends, so the result is tangent wherever the source is. Most pieces are biarcs, with the
// joint that fits best. Where a biarc would be nearly straight, the piece is a line with short arcs
// that turn it into those tangents. It ends because `cover` does, and a short enough piece always
// holds.

#include <bezkit/arcs.hpp>
#include <bezkit/continuity.hpp>
#include <bezkit/curvature.hpp>
#include <bezkit/detail/circular_arc.hpp>
#include <bezkit/features.hpp>
#include <bezkit/reparameterise.hpp>
#include <bezkit/split.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <numbers>
#include <vector>

#include "approximate/cover.hpp"
#include "approximate/deviation.hpp"
#include "approximate/lower_degree.hpp"
#include "approximate/run.hpp"
#include "approximate/tolerance.hpp"

namespace bezkit {
namespace {

/// A radius is modest up to this many times the size of the path.
constexpr double modest_radius_in_sizes = 20;

/// Cusps, and tips so sharp that no piece would reach across them.
template <std::size_t Dim>
std::vector<double> sharp_tips(const Curve<Dim>& segment, double tolerance) {
    std::vector<double> tips;
    for (const Feature<Dim>& feature : features(segment)) {
        const double share = segment.interval().fraction(feature.t);
        if (share < 1e-6 || share > 1 - 1e-6) continue;
        if (feature.kind == FeatureKind::cusp ||
            (feature.kind == FeatureKind::curvature_extremum &&
             curvature(segment, feature.t).value_or(detail::infinity) * tolerance > 100)) {
            tips.push_back(feature.t);
        }
    }
    return tips;
}

template <std::size_t Dim>
class ArcMaker {
public:
    ArcMaker(double tolerance, double size) : tolerance_(tolerance), size_(size) {}

    void add(const Curve<Dim>& segment) {
        if (keep_if_exact(segment, segment)) return;
        detail::check_tolerance(tolerance_, detail::proof_margin(segment));
        if (segment.degree() > max_degree - 2) {
            throw InvalidArgument(fmt::format("arcs can be proven up to degree {}, not {}",
                                              max_degree - 2, segment.degree()));
        }
        const Curve<Dim> even = balance(segment).curve;
        const std::vector<double> tips = sharp_tips(even, tolerance_);
        if (tips.empty()) return extend_run(even);
        for (const Curve<Dim>& part : split_at(even, tips)) {
            if (part.interval().start != even.interval().start) cover_run();
            if (!keep_if_exact(part, segment)) extend_run(part);
        }
    }

    Approximation<Dim> finish() {
        cover_run();
        return {detail::without_points(Path<Dim>(std::move(segments_))), deviation_};
    }

private:
    /// What is as good as exact depends on the `whole` segment of which this is a part.
    bool keep_if_exact(const Curve<Dim>& segment, const Curve<Dim>& whole) {
        const Curve<Dim> chord({segment.start(), segment.end()}, {}, segment.interval());
        if (segment.degree() <= 1) return keep(chord, 0);
        if (keep_if_circular(segment, 0)) return true;
        const double rounding = detail::proof_margin(whole);
        const double slack =
            std::min(tolerance_ - rounding, detail::as_good_as_exact * extent(whole) + rounding);
        const auto reported = [&](double off) { return off <= rounding ? 0 : off + rounding; };
        const double bend = detail::chord_deviation(Path<Dim>(segment), segment.interval(), slack);
        if (bend <= slack) return keep(chord, reported(bend));
        if (segment.degree() == 2 || !segment.is_rational()) return false;
        const auto lower = detail::lower_degree(segment, 2, slack);
        return lower && keep_if_circular(lower->curve, reported(lower->deviation));
    }

    bool keep_if_circular(const Curve<Dim>& segment, double deviation) {
        const auto arc = detail::as_circular_arc(Path3(transform(segment, with_dimension<3, Dim>)));
        if (!arc) return false;
        if (arc->sweep <= 2 * std::numbers::pi / 3 + 1e-6) return keep(segment, deviation);
        const auto [left, right] = split(standardise(segment).curve, segment.interval().at(0.5));
        return keep(left, deviation) && keep(right, deviation);
    }

    bool keep(const Curve<Dim>& segment, double deviation) {
        cover_run();
        segments_.push_back(segment);
        deviation_ = std::max(deviation_, deviation);
        return true;
    }

    void extend_run(const Curve<Dim>& segment) {
        if (!run_.empty() &&
            (distance(run_.back().end(), segment.start()) > detail::proof_margin(segment) / 4 ||
             continuity(run_.back(), segment, 1).geometric != 1)) {
            cover_run();
        }
        run_.push_back(segment);
    }

    void cover_run() {
        if (run_.empty()) return;
        double rounding = 0;
        for (const Curve<Dim>& segment : run_)
            rounding = std::max(rounding, detail::proof_margin(segment));
        const Path<Dim> source = detail::with_even_pace<Dim>(run_);
        const auto [path, deviation] = detail::cover(
            source, {2, true, tolerance_ - rounding, rounding / 2, modest_radius_in_sizes * size_});
        const auto own = [&](double t) { return detail::run_parameter<Dim>(run_, source, t); };
        for (const Curve<Dim>& piece : path.segments()) {
            segments_.push_back(
                with_interval(piece, {own(piece.interval().start), own(piece.interval().end)}));
        }
        if (deviation > rounding) {
            deviation_ = std::max(deviation_, std::min(deviation + rounding, tolerance_));
        }
        run_.clear();
    }

    double tolerance_;
    double size_;
    std::vector<Curve<Dim>> run_;
    std::vector<Curve<Dim>> segments_;
    double deviation_ = 0;
};

}  // namespace

template <std::size_t Dim>
Approximation<Dim> to_arcs(const Path<Dim>& path, double tolerance) {
    detail::check_tolerance(tolerance);
    ArcMaker<Dim> maker(tolerance, extent(path));
    const Path<Dim> source = detail::without_points(path);
    for (const Curve<Dim>& segment : source.segments()) maker.add(segment);
    return maker.finish();
}

template Approximation<2> to_arcs(const Path2&, double);
template Approximation<3> to_arcs(const Path3&, double);

}  // namespace bezkit
