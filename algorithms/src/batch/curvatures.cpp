#include <bezkit/batch.hpp>
#include <bezkit/curvature.hpp>

#include "batch/columns.hpp"
#include "curve/velocity.hpp"
#include "measure/control_box.hpp"
#include "numeric/rounding.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "batch/curvatures.cpp"
#include <hwy/foreach_target.h>

#include "batch/sweep-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace bezkit::detail::HWY_NAMESPACE {
namespace {

/// Below this speed, in sizes of the curve, rounding starts to show and `frame` takes over.
constexpr double least_speed = 1e-3;

/// Puts `factor` times (x, y, z) × (dx, dy, dz) / |(x, y, z)|³, which in space is a norm. Returns
/// the lanes that are too slow.
template <std::size_t Dim, class Output>
HWY_INLINE Flags put_curvature(Doubles x, Doubles y, Doubles z, Doubles dx, Doubles dy, Doubles dz,
                               Doubles factor, const Output& put) {
    const Doubles square = Dim == 2 ? MulAdd(x, x, Mul(y, y)) : squared_norm(x, y, z);
    const Doubles turn = MulSub(x, dy, Mul(y, dx));
    if constexpr (Dim == 2) {
        put(0, Div(Mul(factor, turn), Mul(square, Sqrt(square))));
    } else {
        const Doubles area =
            squared_norm(MulSub(y, dz, Mul(z, dy)), MulSub(z, dx, Mul(x, dz)), turn);
        put(0, Mul(Abs(factor), Sqrt(Div(area, Mul(square, Mul(square, square))))));
    }
    return Not(Gt(square, Set(tag, least_speed * least_speed)));
}

/// A polynomial cubic. Its velocity is a + b v + c v², from each end.
template <std::size_t Dim>
class Cubic {
public:
    static constexpr std::size_t outputs = 1;
    static constexpr bool extrapolates = true;

    HWY_INLINE Cubic(const Velocity& velocity, double unit) : scale_(1 / unit) {
        const Point3* h = velocity.numerator.data();
        const Point3 c = (h[0] - h[1]) + h[2];
        terms_ = {{{h[0], h[1] - 2 * h[0], c}, {h[2], h[1] - 2 * h[2], c}}};
    }

    template <End From, class Output>
    HWY_INLINE Flags from(Doubles v, const Output& put) const {
        const auto& [a, b, c] = terms_[From == End::start ? 0 : 1];
        const Doubles x = MulAdd(v, Set(tag, c[0]), Set(tag, b[0]));
        const Doubles y = MulAdd(v, Set(tag, c[1]), Set(tag, b[1]));
        const Doubles z = MulAdd(v, Set(tag, c[2]), Set(tag, b[2]));
        return put_curvature<Dim>(MulAdd(v, x, Set(tag, a[0])), MulAdd(v, y, Set(tag, a[1])),
                                  MulAdd(v, z, Set(tag, a[2])), MulAdd(v, Set(tag, c[0]), x),
                                  MulAdd(v, Set(tag, c[1]), y), MulAdd(v, Set(tag, c[2]), z),
                                  Set(tag, From == End::start ? scale_ : -scale_), put);
    }

private:
    std::array<std::array<Point3, 3>, 2> terms_;
    double scale_;
};

/// Any curve. Curvature does not depend on the parameter, so r = v / (1 - v) serves as one: the
/// velocity in r is the numerator's polynomial in r over a number, whose own slope drops out.
template <std::size_t Dim>
class AnyDegree {
public:
    static constexpr std::size_t outputs = 1;
    static constexpr bool extrapolates = false;

    HWY_INLINE AnyDegree(const Velocity& velocity, double unit)
        : velocity_(velocity), scale_(1 / unit) {}

    template <End From, class Output>
    HWY_INLINE Flags from(Doubles v, const Output& put) const {
        const Doubles s = Sub(Set(tag, 1), v);
        const Doubles r = Div(v, s);
        Doubles x = Zero(tag), y = x, z = x, dx = x, dy = x, dz = x;
        const std::size_t count = velocity_.numerator.size();
        for (std::size_t i = 0; i < count; ++i) {
            const Point3& term = velocity_.numerator[From == End::start ? count - 1 - i : i];
            dx = MulAdd(dx, r, x);
            dy = MulAdd(dy, r, y);
            dz = MulAdd(dz, r, z);
            x = MulAdd(x, r, Set(tag, term[0]));
            y = MulAdd(y, r, Set(tag, term[1]));
            z = MulAdd(z, r, Set(tag, term[2]));
        }
        const Doubles k =
            velocity_.weights.empty() ? power(s, count + 1) : over_weight_squared<From>(r);
        return put_curvature<Dim>(Mul(k, x), Mul(k, y), Mul(k, z), Mul(k, dx), Mul(k, dy),
                                  Mul(k, dz), Set(tag, From == End::start ? scale_ : -scale_), put);
    }

private:
    static HWY_INLINE Doubles power(Doubles base, std::size_t exponent) {
        Doubles result = Set(tag, 1);
        for (; exponent != 0; exponent /= 2, base = Mul(base, base)) {
            if (exponent % 2 == 1) result = Mul(result, base);
        }
        return result;
    }

    template <End From>
    HWY_INLINE Doubles over_weight_squared(Doubles r) const {
        const std::size_t count = velocity_.weights.size();
        Doubles w = Zero(tag);
        for (std::size_t i = 0; i < count; ++i) {
            w = MulAdd(w, r,
                       Set(tag, velocity_.weights[From == End::start ? count - 1 - i : i][0]));
        }
        return Div(Set(tag, 1), Mul(w, w));
    }

    const Velocity& velocity_;
    double scale_;
};

template <std::size_t Dim>
struct OneCurvature {
    const Curve<Dim>& curve;

    std::array<double, 1> operator()(double t) const {
        const Frame<Dim> at = frame(curve, t);
        return {(Dim == 2 ? at.signed_curvature : at.curvature).value_or(infinity)};
    }
};

template <std::size_t Dim>
void curvatures_of(const Curve<Dim>& curve, std::span<const double> t, double* result) {
    const Box<Dim> box = control_box(curve);
    const double unit = max_norm(box.max - box.min);
    if (unit == 0 || curve.degree() == 1) {
        std::fill_n(result, t.size(), unit == 0 ? HUGE_VAL : 0.0);
        return;
    }
    const Velocity velocity = velocity_of(curve, unit);
    const OneCurvature<Dim> scalar{curve};
    if (curve.degree() == 3 && !curve.is_rational()) {
        Sweep(Cubic<Dim>(velocity, unit), scalar, curve.interval())(t, {result});
    } else {
        Sweep(AnyDegree<Dim>(velocity, unit), scalar, curve.interval())(t, {result});
    }
}

}  // namespace

void plane_curvatures(const Curve2& curve, std::span<const double> t, double* result) {
    curvatures_of(curve, t, result);
}

void space_curvatures(const Curve3& curve, std::span<const double> t, double* result) {
    curvatures_of(curve, t, result);
}

}  // namespace bezkit::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bezkit {
namespace detail {

HWY_EXPORT(plane_curvatures);
HWY_EXPORT(space_curvatures);

}  // namespace detail

void curvatures(const Curve2& curve, std::span<const double> t, std::span<double> result) {
    using namespace detail;
    HWY_DYNAMIC_DISPATCH(plane_curvatures)(curve, t, columns_for(t, result)[0]);
}

void curvatures(const Curve3& curve, std::span<const double> t, std::span<double> result) {
    using namespace detail;
    HWY_DYNAMIC_DISPATCH(space_curvatures)(curve, t, columns_for(t, result)[0]);
}

}  // namespace bezkit
#endif
