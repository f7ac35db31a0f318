// Hits of pieces that lie side by side. Both are graphs over their common direction, and the gap
// between them is a smooth function of that one coordinate, whatever their degrees and
// parameterisations. Its Chebyshev series bounds it far more tightly than any box, so tangencies of
// any order, overlaps and near misses all take a few steps. It ends because each step at least
// halves the range, down to the margin.

#include <numbers>

#include "curve/point_and_derivatives.hpp"
#include "intersect/stages.hpp"
#include "numeric/newton.hpp"

namespace bezkit::detail::intersection {
namespace {

constexpr std::size_t series_degree = 8;
using Samples = std::array<Point3, series_degree + 1>;

/// cos(i π / series_degree)
double cosine(std::size_t i) {
    static const auto table = [] {
        std::array<double, 2 * series_degree> values{};
        for (std::size_t k = 0; k < values.size(); ++k) {
            values[k] = std::cos(static_cast<double>(k) * std::numbers::pi / series_degree);
        }
        return values;
    }();
    return table[i % table.size()];
}

/// The gap over [-1, 1], from its values at the extrema of the last Chebyshev polynomial.
class Series {
public:
    explicit Series(const Samples& samples) {
        const auto share = [](std::size_t i) { return i == 0 || i == series_degree ? 0.5 : 1.0; };
        for (std::size_t k = 0; k <= series_degree; ++k) {
            for (std::size_t i = 0; i <= series_degree; ++i) {
                terms_[k] += 2.0 / series_degree * share(k) * share(i) * cosine(i * k) * samples[i];
            }
        }
    }

    double mean() const { return norm(terms_[0]); }
    /// How far the gap strays from its mean.
    double variation() const {
        return norm(terms_[1]) + rest([](Point3 term) { return norm(term); });
    }

    /// The part of [-1, 1] outside which the gap exceeds `margin`. It may be empty.
    Interval within(double margin) const {
        Interval range{-1, 1};
        for (const Point3& axis : {terms_[0], terms_[1]}) {
            const double length = norm(axis);
            if (length == 0) continue;
            const auto along = [&](const Point3& term) { return dot(term, axis) / length; };
            const double room = margin + rest([&](Point3 term) { return std::abs(along(term)); });
            const double offset = along(terms_[0]);
            const double slope = along(terms_[1]);
            if (std::abs(offset) > room + std::abs(slope)) return {1, -1};
            if (slope == 0) continue;
            range.start = std::max(range.start, -offset / slope - room / std::abs(slope));
            range.end = std::min(range.end, -offset / slope + room / std::abs(slope));
        }
        return range;
    }

private:
    /// A bound on all but the linear part. The last two terms stand in for those that are missing.
    template <class Size>
    double rest(const Size& size) const {
        double sum = 2 * (norm(terms_[series_degree - 1]) + norm(terms_[series_degree]));
        for (std::size_t k = 2; k <= series_degree; ++k) sum += size(terms_[k]);
        return sum;
    }

    Samples terms_{};
};

/// A piece as a function of the distance along `axis`.
class Graph {
public:
    Graph(const Piece& piece, const Point3& axis)
        : piece_(piece),
          axis_(axis),
          heights_{dot(piece.curve.start(), axis), dot(piece.curve.end(), axis)} {}

    Interval domain() const {
        return {std::min(heights_.start, heights_.end), std::max(heights_.start, heights_.end)};
    }

    double fraction_at(double height) const {
        const double guess = heights_.fraction(height);
        if (guess <= 0 || guess >= 1) return std::clamp(guess, 0.0, 1.0);
        const double sign = std::copysign(1.0, heights_.length());
        const auto excess = [&](double u) {
            const PointAndDerivatives<3> at = point_and_derivatives(piece_.curve, u);
            return ValueAndSlope{sign * (dot(at.point, axis_) - height),
                                 sign * dot(at.first, axis_)};
        };
        return solve_rising(excess, {}, guess);
    }

    Point3 point_at(double height) const { return piece_.curve(fraction_at(height)); }
    double parameter_at(double height) const { return piece_.range.at(fraction_at(height)); }

private:
    const Piece& piece_;
    Point3 axis_;
    Interval heights_;
};

class StretchSearch {
public:
    StretchSearch(const Encounter& encounter, const Piece& a, const Piece& b, Hits& hits)
        : a_(a, a.direction), b_(b, a.direction), margin_(encounter.margin()), hits_(hits) {}

    Interval common_domain() const {
        return {std::max(a_.domain().start, b_.domain().start),
                std::min(a_.domain().end, b_.domain().end)};
    }

    /// Each call at least halves the range, and none goes on below the margin.
    void visit(Interval range) {
        Samples gaps{};
        double least = HUGE_VAL;
        for (std::size_t i = 0; i < gaps.size(); ++i) {
            const double height = range.at((1 + cosine(i)) / 2);
            gaps[i] = b_.point_at(height) - a_.point_at(height);
            least = std::min(least, norm(gaps[i]));
        }
        const Series series(gaps);
        const bool is_level = series.variation() <= margin_ / 6 || range.length() <= margin_ / 6;
        if (series.mean() + (is_level ? 0 : series.variation()) <= margin_)
            return add(range, least);
        const Interval near = series.within(margin_);
        if (is_level || near.length() < 0) return;
        const Interval rest{range.at((1 + near.start) / 2), range.at((1 + near.end) / 2)};
        if (near.length() <= 1) return visit(rest);
        visit({rest.start, rest.at(0.5)});
        visit({rest.at(0.5), rest.end});
    }

private:
    void add(Interval range, double gap) {
        hits_.push_back({{a_.parameter_at(range.start), b_.parameter_at(range.start)},
                         {a_.parameter_at(range.end), b_.parameter_at(range.end)},
                         {a_.point_at(range.start), a_.point_at(range.end)},
                         gap,
                         margin_});
    }

    Graph a_;
    Graph b_;
    double margin_;
    Hits& hits_;
};

}  // namespace

bool find_stretches(const Encounter& encounter, const Piece& a, const Piece& b, Hits& hits) {
    StretchSearch search(encounter, a, b, hits);
    const Interval common = search.common_domain();
    if (common.length() <= encounter.noise) return false;
    search.visit(common);
    return true;
}

}  // namespace bezkit::detail::intersection
