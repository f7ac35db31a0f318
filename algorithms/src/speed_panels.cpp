// Each SIMD lane takes one panel, and expands the polynomials in powers of z, which runs from -1 to
// 1 across it. The coefficients show whether the speed is analytic for |z| <= 2. If so, Bernstein's
// ellipse theorem bounds the error of Gauss's rule, and nothing has to be estimated.

#include "speed_panels.hpp"

#include <boost/math/quadrature/gauss.hpp>

#include "rounding.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "speed_panels.cpp"
#include <hwy/foreach_target.h>

#include "simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace bezkit::detail::HWY_NAMESPACE {
namespace {

/// A polynomial in z for each lane. `Terms` is its length, or std::dynamic_extent.
template <std::size_t Terms>
class Series {
public:
    /// Σ term(i) u^i (1 - u)^(size - 1 - i) at u = centre + half_width z.
    template <class Term>
    HWY_INLINE Series(std::size_t size, const Term& term, Doubles centre, Doubles half_width)
        : Series(size) {
        Series power(size);
        power.set(0, Set(tag, 1));
        set(0, Set(tag, term(0)));
        for (std::size_t i = 1; i < this->size(); ++i) {
            power.multiply(i, centre, half_width);
            multiply(i, Sub(Set(tag, 1), centre), Neg(half_width));
            for (std::size_t k = 0; k <= i; ++k) set(k, MulAdd(Set(tag, term(i)), power[k], at(k)));
        }
    }

    HWY_INLINE std::size_t size() const { return values_.size() / max_lanes; }
    HWY_INLINE Doubles operator[](std::size_t k) const { return at(k); }

    HWY_INLINE Doubles operator()(Doubles z) const {
        Doubles sum = at(size() - 1);
        for (std::size_t k = size() - 1; k-- > 0;) sum = MulAdd(sum, z, at(k));
        return sum;
    }

    /// How far the value can be from that at the centre, for |z| <= 2.
    HWY_INLINE Doubles reach() const {
        Doubles sum = Zero(tag);
        for (std::size_t k = size() - 1; k > 0; --k) sum = Mul(Add(sum, Abs(at(k))), Set(tag, 2));
        return sum;
    }

private:
    static constexpr bool fixed = Terms != std::dynamic_extent;

    HWY_INLINE explicit Series([[maybe_unused]] std::size_t size) {
        if constexpr (!fixed) values_.resize(size * max_lanes, boost::container::default_init);
    }

    HWY_INLINE Doubles at(std::size_t k) const { return LoadU(tag, &values_[k * max_lanes]); }
    HWY_INLINE void set(std::size_t k, Doubles value) {
        StoreU(value, tag, &values_[k * max_lanes]);
    }

    /// Multiplies the first `used` terms by a + b z.
    HWY_INLINE void multiply(std::size_t used, Doubles a, Doubles b) {
        set(used, Mul(b, at(used - 1)));
        for (std::size_t k = used - 1; k > 0; --k) set(k, MulAdd(a, at(k), Mul(b, at(k - 1))));
        set(0, Mul(a, at(0)));
    }

    std::conditional_t<fixed, std::array<double, (fixed ? Terms : 1) * max_lanes>,
                       SmallVector<double, 32 * max_lanes>>
        values_;
};

/// The speed on one panel for each lane.
template <std::size_t Terms, bool Rational>
class PanelSpeed {
public:
    HWY_INLINE PanelSpeed(const Velocity& velocity, Doubles centre, Doubles half_width)
        : x_(expand(velocity, 0, centre, half_width)),
          y_(expand(velocity, 1, centre, half_width)),
          z_(expand(velocity, 2, centre, half_width)),
          w_(
              velocity.weights.size(),
              [&](std::size_t i) { return Rational ? velocity.weights[i] : 1; }, centre,
              half_width) {}

    HWY_INLINE Doubles operator()(Doubles z) const {
        const Doubles size = Sqrt(squared_norm(x_(z), y_(z), z_(z)));
        return Rational ? Div(size, Mul(w_(z), w_(z))) : size;
    }

    /// A bound on the speed for complex |z| <= 2, and whether it is analytic there: the weight
    /// stays near its value at the centre, and the numerator's square has no root.
    HWY_INLINE Doubles bound(Flags& analytic) const {
        Doubles along = Zero(tag);
        for (std::size_t k = x_.size() - 1; k > 0; --k) {
            const Doubles product = MulAdd(x_[0], x_[k], MulAdd(y_[0], y_[k], Mul(z_[0], z_[k])));
            along = Mul(Add(along, Abs(product)), Set(tag, 2));
        }
        const Doubles change =
            Add(Add(along, along), squared_norm(x_.reach(), y_.reach(), z_.reach()));
        const Doubles at_centre = squared_norm(x_[0], y_[0], z_[0]);
        const Doubles size = Sqrt(Add(at_centre, change));
        analytic = Lt(change, at_centre);
        if constexpr (!Rational) return size;
        const Flags steady = Lt(w_.reach(), Mul(Set(tag, 0.4), w_[0]));
        const Doubles lightest = Sub(w_[0], w_.reach());
        analytic = And(analytic, steady);
        return IfThenElse(steady, Div(size, Mul(lightest, lightest)), Set(tag, infinity));
    }

private:
    static HWY_INLINE Series<Terms> expand(const Velocity& velocity, std::size_t axis,
                                           Doubles centre, Doubles half_width) {
        return {velocity.numerator.size(),
                [&](std::size_t i) { return velocity.numerator[i][axis]; }, centre, half_width};
    }

    Series<Terms> x_, y_, z_;
    Series<Rational ? Terms : 1> w_;
};

struct Gauss {
    /// The nodes from 0 up; the rule is symmetric.
    std::span<const double> nodes;
    std::span<const double> weights;
    /// (64 / 15) ρ^(2 - 2n) / (ρ² - 1) for n points, where ρ = 2 + √3 fits the disc |z| <= 2.
    double error_factor;
};

Gauss gauss(Rule rule) {
    using Ten = boost::math::quadrature::gauss<double, 10>;
    using Fifteen = boost::math::quadrature::gauss<double, 15>;
    return rule == Rule::ten_points ? Gauss{Ten::abscissa(), Ten::weights(), 1.68e-11}
                                    : Gauss{Fifteen::abscissa(), Fifteen::weights(), 3.2e-17};
}

template <std::size_t Terms, bool Rational>
Panels integrate_as(const Velocity& velocity, Interval range, const Gauss& rule) {
    const double width = range.length() / Panels::count;
    const Doubles half_width = Set(tag, width / 2);
    Panels panels{};
    for (std::size_t first = 0; first < Panels::count; first += Lanes(tag)) {
        const Doubles place = Iota(tag, static_cast<double>(first) + 0.5);
        const PanelSpeed<Terms, Rational> at(
            velocity, MulAdd(place, Set(tag, width), Set(tag, range.start)), half_width);
        Flags analytic;
        const Doubles bound = at.bound(analytic);
        Doubles sum = Zero(tag);
        for (std::size_t i = 0; i < rule.nodes.size(); ++i) {
            const Doubles z = Set(tag, rule.nodes[i]);
            const Doubles pair = rule.nodes[i] == 0 ? at(z) : Add(at(z), at(Neg(z)));
            sum = MulAdd(Set(tag, rule.weights[i]), pair, sum);
        }
        // Elsewhere the integral and the sum both lie between zero and twice the bound.
        const Doubles factor = IfThenElse(analytic, Set(tag, rule.error_factor), Set(tag, 2));
        StoreU(Mul(half_width, sum), tag, &panels.length[first]);
        StoreU(Mul(half_width, Mul(factor, bound)), tag, &panels.error[first]);
        panels.smooth |= bits_of(analytic) << first;
    }
    return panels;
}

}  // namespace

Panels integrate(const Velocity& velocity, Interval range, Rule rule) {
    constexpr std::size_t any = std::dynamic_extent;
    // Cubics and conics have three terms, and loops of a fixed length stay in registers.
    const bool three_terms = velocity.numerator.size() == 3;
    if (velocity.weights.empty()) {
        return three_terms ? integrate_as<3, false>(velocity, range, gauss(rule))
                           : integrate_as<any, false>(velocity, range, gauss(rule));
    }
    return three_terms ? integrate_as<3, true>(velocity, range, gauss(rule))
                       : integrate_as<any, true>(velocity, range, gauss(rule));
}

}  // namespace bezkit::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bezkit::detail {

HWY_EXPORT(integrate);

Panels integrate_panels(const Velocity& velocity, Interval range, Rule rule) {
    return HWY_DYNAMIC_DISPATCH(integrate)(velocity, range, rule);
}

}  // namespace bezkit::detail
#endif
