#include <bezkit/batch.hpp>

#include "batch/columns.hpp"
#include "binomials.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "batch/points.cpp"
#include <hwy/foreach_target.h>

#include "batch/sweep-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace bezkit::detail::HWY_NAMESPACE {
namespace {

/// A control point's offset from one end and its weight, each times its binomial.
template <std::size_t Dim>
struct Term {
    Point<Dim> offset;
    double weight;
};

/// A curve as seen from each end: that end, and the terms in order from it.
template <std::size_t Dim, std::size_t MaxDegree>
struct Terms {
    HWY_INLINE Terms(const Curve<Dim>& curve, std::size_t degree)
        : ends{curve.start(), curve.end()} {
        const std::span<const double> binomial = binomials(degree);
        for (std::size_t i = 0; i <= degree; ++i) {
            for (std::size_t end = 0; end < 2; ++end) {
                const std::size_t index = end == 0 ? i : degree - i;
                const double weight = binomial[i] * curve.weight(index);
                lists[end][i] = {weight * (curve.points()[index] - ends[end]), weight};
            }
        }
    }

    std::array<Point<Dim>, 2> ends;
    std::array<std::array<Term<Dim>, MaxDegree + 1>, 2> lists;
};

/// A polynomial curve of low degree, in the nested form. All of its terms fit in registers.
template <std::size_t Dim, std::size_t Degree>
class LowDegree {
public:
    static constexpr std::size_t outputs = Dim;
    static constexpr bool extrapolates = true;

    HWY_INLINE explicit LowDegree(const Curve<Dim>& curve) : terms_(curve, Degree) {}

    template <End From, class Output>
    HWY_INLINE Flags from(Doubles v, const Output& put) const {
        constexpr std::size_t end = From == End::start ? 0 : 1;
        const Doubles s = Sub(Set(tag, 1), v);
#pragma GCC unroll 3
        for (std::size_t k = 0; k < Dim; ++k) {
            const auto& list = terms_.lists[end];
            Doubles sum = Set(tag, list[1].offset[k]);
            if constexpr (Degree == 2) {
                sum = MulAdd(s, sum, Mul(v, Set(tag, list[2].offset[k])));
            } else if constexpr (Degree == 3) {
                sum = MulAdd(Mul(s, s), sum,
                             MulAdd(Mul(s, v), Set(tag, list[2].offset[k]),
                                    Mul(Mul(v, v), Set(tag, list[3].offset[k]))));
            }
            put(k, MulAdd(v, sum, Set(tag, terms_.ends[end][k])));
        }
        return no_lanes();
    }

private:
    Terms<Dim, Degree> terms_;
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
        : degree_(curve.points().size() - 1), terms_(curve, degree_) {}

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
        const Term<Dim>* term = &terms_.lists[end][degree_];
        Doubles x0 = Set(tag, term->offset[0]), x1 = x0;
        Doubles y0 = Set(tag, term->offset[1]), y1 = y0;
        Doubles z0 = Set(tag, term->offset[Dim - 1]), z1 = z0;
        Doubles total0 = Set(tag, term->weight), total1 = total0;
        const Doubles ratio0 = Div(v, Sub(Set(tag, 1), v));
        const Doubles ratio1 = Div(w, Sub(Set(tag, 1), w));
        while (term != terms_.lists[end].data()) {
            --term;
            step(*term, ratio0, x0, y0, z0, total0);
            step(*term, ratio1, x1, y1, z1, total1);
        }
        finish(terms_.ends[end], x0, y0, z0, total0, put_v);
        finish(terms_.ends[end], x1, y1, z1, total1, put_w);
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
    Terms<Dim, max_degree> terms_;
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
