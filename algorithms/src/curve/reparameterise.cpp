#include <bezkit/reparameterise.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace bezkit {
namespace {

using Weights = detail::SmallVector<double>;

template <std::size_t Dim>
Weights weights_times_powers(const Curve<Dim>& curve, double factor) {
    Weights weights;
    for (int i = 0; i <= curve.degree(); ++i) {
        weights.push_back(curve.weight(i) * std::pow(factor, i));
        if (!std::isnormal(weights.back())) {
            throw InvalidArgument(
                fmt::format("the factor {} takes weight {} out of a double's range", factor, i));
        }
    }
    return weights;
}

/// The slopes that level an edge of the upper (side 1) or lower (side -1) hull of (i, logs[i]).
void append_hull_slopes(const Weights& logs, double side, std::vector<double>& slopes) {
    const auto slope = [&](int i, int j) { return (logs[j] - logs[i]) / (j - i); };
    const int last = static_cast<int>(logs.size()) - 1;
    for (int i = 0; i < last;) {
        int next = i + 1;
        for (int j = i + 2; j <= last; ++j) {
            if (side * slope(i, j) >= side * slope(i, next)) next = j;
        }
        slopes.push_back(-slope(i, next));
        i = next;
    }
}

}  // namespace

template <std::size_t Dim>
Path<Dim> with_interval(const Path<Dim>& path, Interval interval) {
    const auto moved = [&](double t) { return interval.at(path.interval().fraction(t)); };
    return map_segments(path, [&](const Curve<Dim>& segment) {
        return with_interval(segment,
                             {moved(segment.interval().start), moved(segment.interval().end)});
    });
}

template <std::size_t Dim>
Reweighted<Dim> reweight(const Curve<Dim>& curve, double factor) {
    if (!(factor > 0)) throw InvalidArgument(fmt::format("the factor {} is not positive", factor));
    return {Curve<Dim>(curve.points(), weights_times_powers(curve, factor), curve.interval()),
            factor};
}

// With x = ln(factor), the logarithm of the ratio is convex and piecewise linear in x. It bends
// only where an edge of the hull of the weights' logarithms lies level, so one of those is least.
template <std::size_t Dim>
Reweighted<Dim> balance(const Curve<Dim>& curve) {
    Weights logs;
    for (const double weight : curve.weights()) logs.push_back(std::log(weight));
    const auto spread = [&](double x) {
        double low = HUGE_VAL;
        double high = -HUGE_VAL;
        for (int i = 0; i < static_cast<int>(logs.size()); ++i) {
            low = std::min(low, logs[i] + i * x);
            high = std::max(high, logs[i] + i * x);
        }
        return high - low;
    };
    std::vector<double> candidates{0};
    append_hull_slopes(logs, 1, candidates);
    append_hull_slopes(logs, -1, candidates);
    const double best =
        *std::min_element(candidates.begin(), candidates.end(),
                          [&](double a, double b) { return spread(a) < spread(b); });
    return reweight(curve, std::exp(best));
}

template <std::size_t Dim>
Reweighted<Dim> standardise(const Curve<Dim>& curve) {
    if (!curve.is_rational()) return {curve, 1};
    const double factor = std::pow(curve.weights().front() / curve.weights().back(),
                                   1.0 / static_cast<double>(curve.degree()));
    Weights weights = weights_times_powers(curve, factor);
    for (double& weight : weights) weight /= curve.weights().front();
    weights.back() = 1;
    return {Curve<Dim>(curve.points(), weights, curve.interval()), factor};
}

template <std::size_t Dim>
double weight_ratio(const Curve<Dim>& curve) {
    if (!curve.is_rational()) return 1;
    const auto [low, high] = std::minmax_element(curve.weights().begin(), curve.weights().end());
    return *high / *low;
}

template Path2 with_interval(const Path2&, Interval);
template Path3 with_interval(const Path3&, Interval);
template Reweighted<2> reweight(const Curve2&, double);
template Reweighted<3> reweight(const Curve3&, double);
template Reweighted<2> balance(const Curve2&);
template Reweighted<3> balance(const Curve3&);
template Reweighted<2> standardise(const Curve2&);
template Reweighted<3> standardise(const Curve3&);
template double weight_ratio(const Curve2&);
template double weight_ratio(const Curve3&);

}  // namespace bezkit
