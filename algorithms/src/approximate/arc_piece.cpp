// The shapes that join the two ends are tried from the simplest on. Samples choose among them, and
// the one that is taken is proven. Only the search for a biarc's joint iterates, a fixed number of
// times. A short enough stretch always holds: if no shape fits it, it has a cusp, and a line
// crosses that.

#include "approximate/arc_piece.hpp"

#include <bezkit/curvature.hpp>
#include <bezkit/nearest.hpp>
#include <bezkit/reparameterise.hpp>
#include <bezkit/split.hpp>

#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <array>
#include <cstdint>

#include "approximate/deviation.hpp"

namespace bezkit::detail {
namespace {

constexpr int sample_count = 20;
/// Each bow gets at least this much of the parameter that is left.
constexpr double least_share = 1e-7;

/// A turn back within this length is a cusp, however smooth it is on a still smaller scale.
double cusp_length(const CoverOptions& options) {
    return 1e-4 * std::min(options.tolerance, 1e-3 * options.modest_radius) +
           8 * options.negligible;
}

/// The tangent is zero where the source has none, and no arc leaves such a pose.
template <std::size_t Dim>
Pose<Dim> pose_at(const Path<Dim>& source, double t, const CoverOptions& options) {
    const auto tangent = [&](double at) {
        return frame(source, at).tangent.value_or(Point<Dim>{});
    };
    const Pose<Dim> pose{source(t), tangent(t)};
    const Interval whole = source.interval();
    if (t != whole.start && t != whole.end) return pose;
    // A handle that is all but retracted may point backwards. The tangent beyond that hook counts.
    double step = (t == whole.start ? 1 : -1) * source.segment_at(t).interval().length() / 2;
    for (int i = 0; i < 40 && distance(source(t + step), pose.point) > cusp_length(options); ++i) {
        step /= 2;
    }
    const Point<Dim> beyond = tangent(t + step);
    return dot(pose.tangent, beyond) > -0.25 ? pose : Pose<Dim>{pose.point, beyond};
}

template <std::size_t Dim>
class ArcFitter {
public:
    ArcFitter(const Path<Dim>& source, Interval range, const CoverOptions& options)
        : source_(source), range_(range), options_(options) {
        for (int i = 0; i < sample_count; ++i) {
            samples_[i] = source(range.at((i + 0.5) / sample_count));
        }
    }

    CoverPiece<Dim> fit(const Pose<Dim>& from, const Pose<Dim>& to) const {
        Bows<Dim> bows = single_bow(from, to);
        if (!holds(bows)) bows = line_and_arc(from, to);
        if (!holds(bows)) bows = best_biarc(from, to);
        if (!is_allowed(bows)) bows = biarc(from, to, 0.5);
        if (std::any_of(bows.begin(), bows.end(), [&](const auto& bow) { return is_huge(bow); })) {
            const Bows<Dim> straight = line_between_arcs(from, to, options_.modest_radius / 4);
            if (holds(straight) || !is_allowed(bows)) bows = straight;
        }
        return prove(bows);
    }

private:
    bool is_huge(const Bow<Dim>& bow) const {
        return bow.curvature() > 0 && bow.curvature() * options_.modest_radius < 1;
    }

    bool is_allowed(const Bows<Dim>& bows) const {
        return std::none_of(bows.begin(), bows.end(), [&](const Bow<Dim>& bow) {
            return is_huge(bow) && bow.bulge() < options_.tolerance / 2;
        });
    }

    bool holds(const Bows<Dim>& bows) const {
        return is_allowed(bows) && sampled_error(bows) <= options_.tolerance;
    }

    double sampled_error(const Bows<Dim>& bows) const {
        double error = 0;
        for (const Point<Dim>& sample : samples_) {
            double least = infinity;
            for (const Bow<Dim>& bow : bows) least = std::min(least, bow.distance_to(sample));
            error = std::max(error, least);
        }
        return error;
    }

    Bows<Dim> best_biarc(const Pose<Dim>& from, const Pose<Dim>& to) const {
        const auto error = [&](double share) {
            return std::min(sampled_error(biarc(from, to, share)), 1e100);
        };
        // Where there is room to spare, as on a circle, equal arcs are the plain choice.
        if (error(0.5) <= options_.tolerance / 2) return biarc(from, to, 0.5);
        std::uintmax_t steps = 12;
        const auto [share, least] =
            boost::math::tools::brent_find_minima(error, 0.02, 0.98, 8, steps);
        return biarc(from, to, least < error(0.5) ? share : 0.5);
    }

    /// Each bow stands for the source up to the place that is nearest to its end.
    CoverPiece<Dim> prove(const Bows<Dim>& bows) const {
        const double sampled = sampled_error(bows);
        if (!(sampled <= options_.tolerance)) return {range_, {}, sampled};
        CoverPiece<Dim> piece{range_, {}};
        double start = range_.start;
        for (const Bow<Dim>& bow : bows) {
            double end = range_.end;
            if (&bow != &bows.back()) {
                const Interval rest{start, end};
                end = std::clamp(nearest(trim(source_, rest), bow.end().point).t,
                                 rest.at(least_share), rest.at(1 - least_share));
                if (end == rest.start || end == rest.end) return {range_, {}, infinity};
            }
            const Fit<Dim> own{bow.curve(), {{start, 0}, {end, 1}}, sampled};
            piece.deviation =
                std::max(piece.deviation,
                         proven_deviation(source_, own, options_.negligible, options_.tolerance));
            piece.curves.push_back(with_interval(own.curve, own.range()));
            start = end;
        }
        return piece;
    }

    const Path<Dim>& source_;
    Interval range_;
    const CoverOptions& options_;
    std::array<Point<Dim>, sample_count> samples_;
};

}  // namespace

template <std::size_t Dim>
CoverPiece<Dim> arc_piece(const Path<Dim>& source, Interval range, const CoverOptions& options) {
    const Pose<Dim> from = pose_at(source, range.start, options);
    const Pose<Dim> to = pose_at(source, range.end, options);
    CoverPiece<Dim> piece = ArcFitter<Dim>(source, range, options).fit(from, to);
    if (piece.deviation <= options.tolerance ||
        distance(from.point, to.point) > cusp_length(options) ||
        extent(trim(source, range)) > cusp_length(options)) {
        return piece;
    }
    return {range,
            {Curve<Dim>({from.point, to.point}, {}, range)},
            chord_deviation(source, range, options.negligible)};
}

template CoverPiece<2> arc_piece(const Path2&, Interval, const CoverOptions&);
template CoverPiece<3> arc_piece(const Path3&, Interval, const CoverOptions&);

}  // namespace bezkit::detail
