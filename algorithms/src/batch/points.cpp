#include <bezkit/batch.hpp>
#include <bezkit/detail/unroll.hpp>

#include "batch/columns.hpp"
#include "numeric/binomials.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "batch/points.cpp"
#include <hwy/foreach_target.h>

#include "batch/sweep-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace bezkit::detail::HWY_NAMESPACE {
namespace {

/// A polynomial curve up to degree 3, whose terms all fit in registers. Over half of the interval,
/// powers of v are as well conditioned at these degrees as the Bernstein basis is.
template <std::size_t Dim, std::size_t Degree>
class LowDegree {
public:
    static constexpr std::size_t outputs = Dim;
    static constexpr bool extrapolates = true;

    HWY_INLINE explicit LowDegree(const Curve<Dim>& curve) {
        std::array<Point<Dim>, Degree + 1> differences;
        std::copy_n(curve.points().begin(), Degree + 1, differences.begin());
        for (std::size_t i = 0; i <= Degree; ++i) {
            const double binomial = i == 0 || i == Degree ? 1 : Degree;
            terms_[0][i] = binomial * differences[0];
            terms_[1][i] = (i % 2 == 0 ? binomial : -binomial) * differences[Degree - i];
            for (std::size_t j = 0; j + i < Degree; ++j)
                differences[j] = differences[j + 1] - differences[j];
        }
    }

    template <End From, class Output>
    HWY_INLINE Flags from(Doubles v, const Output& put) const {
        const auto& terms = terms_[From == End::start ? 0 : 1];
        BEZKIT_UNROLL(3)
        for (std::size_t k = 0; k < Dim; ++k) {
            Doubles sum = Set(tag, terms[Degree][k]);
            BEZKIT_UNROLL(3)
            for (std::size_t i = Degree; i > 0; --i)
                sum = MulAdd(sum, v, Set(tag, terms[i - 1][k]));
            put(k, sum);
        }
        return no_lanes();
    }

private:
    std::array<std::array<Point<Dim>, Degree + 1>, 2> terms_;
};

/// A control point's offset from one end and its weight, each times its binomial.
template <std::size_t Dim>
struct Term {
    Point<Dim> offset;
    double weight;
};

/// Any curve, by Horner's rule in v / (1 - v). Dividing by the sum of the weights cancels the
/// rounding that all terms share, so it pays even for a polynomial curve.
template <std::size_t Dim>
class AnyDegree {
public:
    static constexpr std::size_t outputs = Dim;
    static constexpr bool extrapolates = false;
    static constexpr bool takes_pairs = true;

    HWY_INLINE explicit AnyDegree(const Curve<Dim>& curve)
        : degree_(curve.points().size() - 1), ends_{curve.start(), curve.end()} {
        const std::span<const double> binomial = binomials(degree_);
        for (std::size_t i = 0; i <= degree_; ++i) {
            const double weight = binomial[i] * curve.weight(i);
            terms_[0][i] = {weight * (curve.points()[i] - ends_[0]), weight};
            terms_[1][degree_ - i] = {weight * (curve.points()[i] - ends_[1]), weight};
        }
    }

    template <End From, class Output>
    HWY_INLINE Flags from(Doubles v, const Output& put) const {
        from_pair<From>(v, v, put, put);
        return no_lanes();
    }

    /// Two sums side by side hide each other's latency.
    template <End From, class Output>
    HWY_INLINE void from_pair(Doubles v, Doubles w, const Output& put_v,
                              const Output& put_w) const {
        constexpr std::size_t end = From == End::start ? 0 : 1;
        const Term<Dim>* term = &terms_[end][degree_];
        Doubles x0 = Set(tag, term->offset[0]), x1 = x0;
        Doubles y0 = Set(tag, term->offset[1]), y1 = y0;
        Doubles z0 = Set(tag, term->offset[Dim - 1]), z1 = z0;
        Doubles total0 = Set(tag, term->weight), total1 = total0;
        const Doubles ratio0 = Div(v, Sub(Set(tag, 1), v));
        const Doubles ratio1 = Div(w, Sub(Set(tag, 1), w));
        while (term != terms_[end].data()) {
            --term;
            step(*term, ratio0, x0, y0, z0, total0);
            step(*term, ratio1, x1, y1, z1, total1);
        }
        finish(ends_[end], x0, y0, z0, total0, put_v);
        finish(ends_[end], x1, y1, z1, total1, put_w);
    }

private:
    static HWY_INLINE void step(const Term<Dim>& term, Doubles ratio, Doubles& x, Doubles& y,
                                Doubles& z, Doubles& total) {
        x = MulAdd(x, ratio, Set(tag, term.offset[0]));
        y = MulAdd(y, ratio, Set(tag, term.offset[1]));
        z = MulAdd(z, ratio, Set(tag, term.offset[Dim - 1]));
        total = MulAdd(total, ratio, Set(tag, term.weight));
    }

    template <class Output>
    static HWY_INLINE void finish(const Point<Dim>& origin, Doubles x, Doubles y, Doubles z,
                                  Doubles total, const Output& put) {
        const Doubles scale = Div(Set(tag, 1), total);
        put(0, MulAdd(x, scale, Set(tag, origin[0])));
        put(1, MulAdd(y, scale, Set(tag, origin[1])));
        if constexpr (Dim == 3) put(2, MulAdd(z, scale, Set(tag, origin[2])));
    }

    std::size_t degree_;
    std::array<Point<Dim>, 2> ends_;
    /// In order from each end.
    std::array<std::array<Term<Dim>, max_degree + 1>, 2> terms_;
};

template <std::size_t Dim>
struct OnePoint {
    const Curve<Dim>& curve;

    std::array<double, Dim> operator()(double t) const { return curve(t).coordinates; }
};

template <class Kernel, std::size_t Dim>
void points_by(const Curve<Dim>& curve, std::span<const double> t, Columns<Dim> columns) {
    Sweep(Kernel(curve), OnePoint<Dim>{curve}, curve.interval())(t, columns);
}

template <std::size_t Dim>
void points(const Curve<Dim>& curve, std::span<const double> t, Columns<Dim> columns) {
    switch (curve.is_rational() ? 0 : curve.degree()) {
        case 1:
            return points_by<LowDegree<Dim, 1>>(curve, t, columns);
        case 2:
            return points_by<LowDegree<Dim, 2>>(curve, t, columns);
        case 3:
            return points_by<LowDegree<Dim, 3>>(curve, t, columns);
        default:
            return points_by<AnyDegree<Dim>>(curve, t, columns);
    }
}

}  // namespace

void plane_points(const Curve2& curve, std::span<const double> t, Columns<2> columns) {
    points(curve, t, columns);
}

void space_points(const Curve3& curve, std::span<const double> t, Columns<3> columns) {
    points(curve, t, columns);
}

}  // namespace bezkit::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bezkit {
namespace detail {
namespace {

HWY_EXPORT(plane_points);
HWY_EXPORT(space_points);

void points_of(const Curve2& curve, std::span<const double> t, std::array<double*, 2> columns) {
    HWY_DYNAMIC_DISPATCH(plane_points)(curve, t, columns);
}

void points_of(const Curve3& curve, std::span<const double> t, std::array<double*, 3> columns) {
    HWY_DYNAMIC_DISPATCH(space_points)(curve, t, columns);
}

/// Each run of parameters within one segment is a batch, unless it is too short to pay.
template <std::size_t Dim>
void points_of(const Path<Dim>& path, std::span<const double> t, std::array<double*, Dim> columns) {
    constexpr std::size_t least_batch = 8;
    while (!t.empty()) {
        const Curve<Dim>& segment = path.segment_at(t.front());
        const auto [start, end] = segment.interval();
        std::size_t count = 1;
        while (count < t.size() && start <= t[count] && t[count] < end) ++count;
        if (count >= least_batch) {
            points_of(segment, t.first(count), columns);
        } else {
            for (std::size_t i = 0; i < count; ++i) {
                const Point<Dim> point = segment(t[i]);
                for (std::size_t k = 0; k < Dim; ++k) columns[k][i] = point[k];
            }
        }
        t = t.subspan(count);
        for (double*& column : columns) column += count;
    }
}

}  // namespace
}  // namespace detail

void evaluate(const Curve2& curve, std::span<const double> t, std::span<double> x,
              std::span<double> y) {
    detail::points_of(curve, t, detail::columns_for(t, x, y));
}

void evaluate(const Curve3& curve, std::span<const double> t, std::span<double> x,
              std::span<double> y, std::span<double> z) {
    detail::points_of(curve, t, detail::columns_for(t, x, y, z));
}

void evaluate(const Path2& path, std::span<const double> t, std::span<double> x,
              std::span<double> y) {
    detail::points_of(path, t, detail::columns_for(t, x, y));
}

void evaluate(const Path3& path, std::span<const double> t, std::span<double> x,
              std::span<double> y, std::span<double> z) {
    detail::points_of(path, t, detail::columns_for(t, x, y, z));
}

}  // namespace bezkit
#endif
