// B-splines to Bézier form by knot insertion: both ends of each span are inserted up to the degree,
// which takes a fixed number of steps.

#include <bezkit/bspline.hpp>
#include <bezkit/detail/gaps.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "curve/weighted_point.hpp"
#include "numeric/rounding.hpp"

namespace bezkit {
namespace {

constexpr double most_periods = 1000;

/// Knots and points by indices that, for a periodic spline, run on through every period.
/// Span s lies between knots s and s + 1, and is shaped by points s - degree to s.
template <std::size_t Dim>
class Spans {
public:
    explicit Spans(const BSpline<Dim>& spline)
        : spline_(spline), count_(static_cast<long>(spline.points.size())) {
        const int degree = spline.degree;
        if (degree < 0 || degree > max_degree) {
            throw InvalidCurve(fmt::format("degree {} is not from 0 to {}", degree, max_degree));
        }
        if (count_ <= (spline.periodic ? 0 : degree)) {
            throw InvalidCurve(fmt::format("{} points are too few for degree {}", count_, degree));
        }
        const std::size_t knots = count_ + 1 + (spline.periodic ? 0 : degree);
        if (spline.knots.size() != knots) {
            throw InvalidCurve(fmt::format("{} points of degree {} need {} knots, not {}", count_,
                                           degree, knots, spline.knots.size()));
        }
        const auto finite = [](double value) { return std::isfinite(value); };
        if (!std::all_of(spline.knots.begin(), spline.knots.end(), finite) ||
            !std::is_sorted(spline.knots.begin(), spline.knots.end()) || domain().length() <= 0) {
            throw InvalidCurve("the knots decrease, are not finite or span no interval");
        }
        const auto positive = [](double weight) { return weight > 0; };
        if (!spline.weights.empty() &&
            (spline.weights.size() != spline.points.size() ||
             !std::all_of(spline.weights.begin(), spline.weights.end(), positive))) {
            throw InvalidCurve("a rational spline needs one positive weight for each point");
        }
    }

    Interval domain() const {
        return {spline_.knots[spline_.periodic ? 0 : spline_.degree], spline_.knots[count_]};
    }

    double knot(long i) const {
        if (!spline_.periodic || (0 <= i && i <= count_)) return spline_.knots[i];
        const long periods = (i - wrap(i)) / count_;
        // Counting from the nearer seam keeps the copies of a multiple knot there equal.
        const double own = spline_.knots[wrap(i)];
        return periods > 0 ? domain().end + (own - domain().start) +
                                 static_cast<double>(periods - 1) * domain().length()
                           : own + static_cast<double>(periods) * domain().length();
    }

    /// The span that holds `t`, at a knot the later one.
    long find(double t) const {
        const double periods = std::floor(domain().fraction(t));
        long low = spline_.periodic ? (static_cast<long>(periods) - 1) * count_ : spline_.degree;
        long high = spline_.periodic ? low + 3 * count_ : count_;
        while (high - low > 1) {
            const long middle = low + (high - low) / 2;
            (knot(middle) <= t ? low : high) = middle;
        }
        return low;
    }

    /// Inserts both ends of `part`, which lies in `span`, until the points are its Bézier points.
    Curve<Dim> bezier(long span, Interval part) const {
        const int n = spline_.degree;
        detail::SmallVector<detail::WeightedPoint<Dim>> row;
        for (long i = span - n; i <= span; ++i) {
            const long own = spline_.periodic ? wrap(i + n) : i;
            row.push_back(
                {spline_.points[own], spline_.weights.empty() ? 1.0 : spline_.weights[own]});
        }
        for (int level = 1; level <= n; ++level) {
            for (int i = 0; i + level <= n; ++i) {
                const Interval knots{knot(span - n + i + level), knot(span + i + 1)};
                row[i] = mix(row[i], row[i + 1], knots.fraction(part.start));
            }
        }
        for (int level = 1; level <= n; ++level) {
            for (int i = n; i >= level; --i) {
                const Interval knots{part.start, knot(span + i - level + 1)};
                row[i] = mix(row[i - 1], row[i], knots.fraction(part.end));
            }
        }
        return detail::to_curve(row, part);
    }

private:
    long wrap(long i) const { return (i % count_ + count_) % count_; }

    const BSpline<Dim>& spline_;
    long count_;
};

}  // namespace

template <std::size_t Dim>
Path<Dim> to_path(const BSpline<Dim>& spline) {
    return to_path(spline, Spans<Dim>(spline).domain());
}

template <std::size_t Dim>
Path<Dim> to_path(const BSpline<Dim>& spline, Interval range) {
    const Spans<Dim> spans(spline);
    const Interval domain = spans.domain();
    const double reach = spline.periodic ? most_periods * domain.length() : 0;
    if (!(domain.start - reach <= range.start && range.start < range.end &&
          range.end <= domain.end + reach)) {
        throw InvalidArgument(fmt::format("[{}, {}] is empty or leaves the spline's [{}, {}]",
                                          range.start, range.end, domain.start, domain.end));
    }
    std::vector<Curve<Dim>> segments;
    int multiplicity = 0;
    double start = range.start;
    for (long span = spans.find(start); start < range.end; ++span) {
        const double end = std::min(spans.knot(span + 1), range.end);
        ++multiplicity;
        if (end <= start) continue;
        const Curve<Dim> segment = spans.bezier(span, {start, end});
        const bool joined = !segments.empty() && multiplicity <= spline.degree;
        // Two spans reach their common point by different roundings; a path holds it once.
        segments.push_back(joined ? detail::starting_at(segments.back().end(), segment) : segment);
        multiplicity = 0;
        start = end;
    }
    return Path<Dim>(std::move(segments));
}

template Path2 to_path(const BSpline<2>&);
template Path3 to_path(const BSpline<3>&);
template Path2 to_path(const BSpline<2>&, Interval);
template Path3 to_path(const BSpline<3>&, Interval);

}  // namespace bezkit
