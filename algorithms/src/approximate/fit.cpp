// Fitting points. They are cut at their corners into stretches, each stretch gets a guide curve and
// a spline of its own, and the splines are put end to end.

#include <bezkit/detail/gaps.hpp>
#include <bezkit/fit.hpp>
#include <bezkit/nearest.hpp>

#include <fmt/format.h>

#include <queue>

#include "approximate/corners.hpp"
#include "approximate/joint_search.hpp"
#include "approximate/tolerance.hpp"
#include "numeric/rounding.hpp"

namespace bezkit {
namespace {

using detail::Guide;
using detail::Points;
using detail::SplineFit;

/// Over this many times the scatter, noise turns a chord by far less than a corner does.
constexpr double reach_past_noise = 40;
/// As shares of the points' extent: the longest such chord, and the most scatter that is noise.
constexpr double longest_reach = 0.05;
constexpr double most_noise = 0.005;
/// Points this share of the tolerance apart are as good as repeated.
constexpr double as_good_as_repeated = 0.25;

void check_fit_options(const FitOptions& options) {
    if (options.degree < 1 || options.degree > max_fit_degree) {
        throw InvalidArgument(
            fmt::format("the degree {} is not from 1 to {}", options.degree, max_fit_degree));
    }
    if (options.corner_angle && !(*options.corner_angle >= 0))
        throw InvalidArgument("the corner angle must not be negative");
}

/// The points between one corner or end and the next.
template <std::size_t Dim>
struct Stretches {
    Stretches(const Points<Dim>& given, const FitOptions& options, std::optional<double> tolerance)
        : points(detail::without_repeats(given, options.closed)), closed(options.closed) {
        const double size = detail::extent_of(points);
        rounding = 64 * detail::epsilon * (norm(points.front()) + size);
        // Scatter beyond the tolerance is shape, which the fit must follow.
        const double scatter = detail::scatter_of(points);
        const bool is_noise = scatter < std::min(tolerance.value_or(size), most_noise * size);
        noise = is_noise ? scatter : 0;
        reach = std::max(reach_past_noise * noise, as_good_as_repeated * tolerance.value_or(0));
        reach = std::min(reach, longest_reach * size);
        corners = detail::find_corners(points, closed, reach, noise, options.corner_angle);
    }

    bool is_periodic() const { return closed && corners.empty(); }
    std::size_t count() const { return corners.size() + (closed && !corners.empty() ? 0 : 1); }

    /// A closed curve with corners starts at the first of them.
    Points<Dim> operator[](std::size_t k) const {
        const std::size_t last = points.size() - 1;
        const auto end = [&](std::size_t i) {
            if (closed && !corners.empty()) return i < count() ? corners[i] : corners[0] + last;
            return i == 0 ? 0 : i < count() ? corners[i - 1] : last;
        };
        Points<Dim> stretch;
        for (std::size_t i = end(k); i <= end(k + 1); ++i)
            stretch.push_back(points[i > last ? i - last : i]);
        return stretch;
    }

    Points<Dim> points;
    bool closed;
    double rounding;
    /// How far the points scatter, if that is within the tolerance.
    double noise;
    /// The distance over which directions are taken.
    double reach;
    std::vector<std::size_t> corners;
};

/// Puts the stretches' splines end to end.
template <std::size_t Dim>
class FittedPath {
public:
    void append(const SplineFit<Dim>& fit) {
        detail::append_segments(segments_, fit.path());
        for (const auto& sample : fit.samples()) {
            if (sample.is_given) misses_.push_back({sample.distance, sample.point});
        }
    }

    /// The misses are bounds, and the largest few of them are made exact.
    Fitted<Dim> finish() && {
        constexpr int most_made_exact = 16;
        Fitted<Dim> fitted{Path<Dim>(std::move(segments_)), 0};
        std::priority_queue misses(std::less<>(), std::move(misses_));
        for (int i = 0; !misses.empty() && misses.top().bound > fitted.deviation;
             ++i, misses.pop()) {
            const auto& [bound, point] = misses.top();
            const double exact = i < most_made_exact ? nearest(fitted.path, point).distance : bound;
            fitted.deviation = std::max(fitted.deviation, std::min(exact, bound));
        }
        return fitted;
    }

private:
    struct Miss {
        double bound;
        Point<Dim> point;

        bool operator<(const Miss& other) const { return bound < other.bound; }
    };

    std::vector<Curve<Dim>> segments_;
    std::vector<Miss> misses_;
};

/// Gives `spare` more segments to the fits, one by one, where the error is expected to be largest.
template <std::size_t Dim>
std::vector<std::size_t> shared_out(const std::vector<SplineFit<Dim>>& fits, int degree,
                                    std::size_t spare) {
    std::vector<std::size_t> counts;
    std::priority_queue<std::pair<double, std::size_t>> errors;
    for (const SplineFit<Dim>& fit : fits) {
        errors.emplace(fit.excess(), counts.size());
        counts.push_back(fit.spans().size());
    }
    for (; spare > 0; --spare) {
        const auto [error, k] = errors.top();
        errors.pop();
        const double shrinking = 1 - 1 / static_cast<double>(++counts[k]);
        errors.emplace(error * std::pow(shrinking, degree + 1), k);
    }
    return counts;
}

}  // namespace

template <std::size_t Dim>
Fitted<Dim> fit(const std::vector<Point<Dim>>& points, double tolerance,
                const FitOptions& options) {
    check_fit_options(options);
    detail::check_tolerance(tolerance);
    const Stretches<Dim> stretches(points, options, tolerance);
    detail::check_tolerance(tolerance, stretches.rounding);
    FittedPath<Dim> path;
    for (std::size_t k = 0; k < stretches.count(); ++k) {
        const auto fit_past = [&](double reach, double noise) {
            return detail::fit_within(Guide<Dim>(stretches[k], stretches.is_periodic(), reach),
                                      options.degree, tolerance - stretches.rounding, noise);
        };
        std::optional<SplineFit<Dim>> found = fit_past(stretches.reach, stretches.noise);
        // A point taken for noise may lie too far out, but a guide through all can be followed.
        if (!found) found = fit_past(as_good_as_repeated * tolerance, 0);
        if (!found) {
            throw NotConverged(fmt::format("no spline of degree {} comes within {} of the points",
                                           options.degree, tolerance));
        }
        path.append(*found);
    }
    return std::move(path).finish();
}

template <std::size_t Dim>
Fitted<Dim> fit_segments(const std::vector<Point<Dim>>& points, int segments,
                         const FitOptions& options) {
    check_fit_options(options);
    if (segments < 1 || segments > max_fit_segments) {
        throw InvalidArgument(fmt::format("the number of segments, {}, is not from 1 to {}",
                                          segments, max_fit_segments));
    }
    const auto wanted = static_cast<std::size_t>(segments);
    Stretches<Dim> stretches(points, options, std::nullopt);
    if (stretches.count() > wanted) stretches.corners.clear();
    if (stretches.is_periodic() && wanted < detail::fewest_in_a_loop) stretches.corners = {0};
    const auto fit_stretch = [&](std::size_t k, std::size_t count) {
        return detail::fit_with(Guide<Dim>(stretches[k], stretches.is_periodic(), stretches.reach),
                                options.degree, count, stretches.rounding);
    };
    const std::size_t first_count = stretches.count() == 1 ? wanted : 1;
    std::vector<SplineFit<Dim>> fits;
    for (std::size_t k = 0; k < stretches.count(); ++k) fits.push_back(fit_stretch(k, first_count));
    // Half of what is left at a time, since the errors are only expected ones.
    for (std::size_t spare = wanted - first_count * fits.size(); spare > 0; spare /= 2) {
        const std::vector<std::size_t> counts = shared_out(fits, options.degree, spare - spare / 2);
        for (std::size_t k = 0; k < fits.size(); ++k) {
            if (counts[k] != fits[k].spans().size()) fits[k] = fit_stretch(k, counts[k]);
        }
    }
    FittedPath<Dim> path;
    for (const SplineFit<Dim>& fit : fits) path.append(fit);
    return std::move(path).finish();
}

template Fitted<2> fit(const std::vector<Point2>&, double, const FitOptions&);
template Fitted<3> fit(const std::vector<Point3>&, double, const FitOptions&);
template Fitted<2> fit_segments(const std::vector<Point2>&, int, const FitOptions&);
template Fitted<3> fit_segments(const std::vector<Point3>&, int, const FitOptions&);

}  // namespace bezkit
