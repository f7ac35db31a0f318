// Each SIMD lane takes one panel, and expands the polynomials in powers of z, which runs from -1 to
// 1 across it. The coefficients show whether the speed is analytic for |z| <= 2. If so, Bernstein's
// ellipse theorem bounds the error of Gauss's rule, and nothing has to be estimated.

#include "measure/speed_panels.hpp"

#include <bezkit/detail/unroll.hpp>

#include <boost/math/quadrature/gauss.hpp>

#include "numeric/rounding.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "measure/speed_panels.cpp"
#include <hwy/foreach_target.h>

#include "numeric/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace bezkit::detail::HWY_NAMESPACE {
namespace {

/// `Rows` polynomials in z for each lane. `Terms` is their length, or std::dynamic_extent.
template <std::size_t Terms, std::size_t Rows>
class Expansion {
public:
    /// Σ terms[i] u^i (1 - u)^(size - 1 - i) at u = centre + half_width z, in the nested form.
    HWY_INLINE Expansion(std::span<const Point<Rows>> terms, Doubles centre, Doubles half_width)
        : size_(terms.size()) {
        if constexpr (!fixed) {
            storage_.resize(size_ * (Rows + 1) * max_lanes + max_lanes,
                            boost::container::default_init);
            shift_ = (0 - reinterpret_cast<std::uintptr_t>(storage_.data()) / sizeof(double)) %
                     max_lanes;
        }
        set(0, power, Set(tag, 1));
        for (std::size_t row = 0; row < Rows; ++row) set(0, row, Set(tag, terms[0][row]));
        for (std::size_t i = 1; i < size(); ++i) append(i, terms[i], centre, half_width);
    }

    HWY_INLINE std::size_t size() const { return fixed ? Terms : size_; }
    HWY_INLINE Doubles at(std::size_t k, std::size_t row) const {
        return LoadU(tag, &storage_[index(k, row)]);
    }

    /// The values at z and at -z, which share their even and odd parts.
    HWY_INLINE void evaluate(std::size_t row, Doubles z, Doubles& ahead, Doubles& behind) const {
        const Doubles square = Mul(z, z);
        const std::size_t pairs = size() / 2;
        Doubles even = size() % 2 == 1 ? at(size() - 1, row) : Zero(tag);
        Doubles odd = Zero(tag);
        for (std::size_t k = pairs; k-- > 0;) {
            even = MulAdd(even, square, at(2 * k, row));
            odd = k + 1 == pairs ? at(2 * k + 1, row) : MulAdd(odd, square, at(2 * k + 1, row));
        }
        ahead = MulAdd(odd, z, even);
        behind = NegMulAdd(odd, z, even);
    }

    /// How far the value can be from that at the centre, for |z| <= 2.
    HWY_INLINE Doubles reach(std::size_t row) const {
        Doubles sum = Zero(tag);
        for (std::size_t k = size() - 1; k > 0; --k)
            sum = Mul(Add(sum, Abs(at(k, row))), Set(tag, 2));
        return sum;
    }

private:
    static constexpr bool fixed = Terms != std::dynamic_extent;
    /// A last row holds u^i.
    static constexpr std::size_t power = Rows;

    HWY_INLINE std::size_t index(std::size_t k, std::size_t row) const {
        return (fixed ? 0 : shift_) + (k * (Rows + 1) + row) * max_lanes;
    }
    HWY_INLINE void set(std::size_t k, std::size_t row, Doubles value) {
        StoreU(value, tag, &storage_[index(k, row)]);
    }

    /// Multiplies by 1 - u, and adds `term` times u^i.
    HWY_INLINE void append(std::size_t i, const Point<Rows> term, Doubles centre,
                           Doubles half_width) {
        const Doubles rest = Sub(Set(tag, 1), centre);
        BEZKIT_UNROLL(3)
        for (std::size_t down = 0; down <= i; ++down) {
            const std::size_t k = i - down;
            Doubles of_power = k < i ? Mul(centre, at(k, power)) : Zero(tag);
            if (k > 0) of_power = MulAdd(half_width, at(k - 1, power), of_power);
            set(k, power, of_power);
            BEZKIT_UNROLL(3)
            for (std::size_t row = 0; row < Rows; ++row) {
                Doubles value = Mul(Set(tag, term[row]), of_power);
                if (k < i) value = MulAdd(rest, at(k, row), value);
                if (k > 0) value = NegMulAdd(half_width, at(k - 1, row), value);
                set(k, row, value);
            }
        }
    }

    std::size_t size_;
    /// From the storage's start to a vector boundary. Straddling cache lines would halve the speed.
    std::size_t shift_ = 0;
    std::conditional_t<fixed, std::array<double, (fixed ? Terms : 1) * (Rows + 1) * max_lanes>,
                       SmallVector<double, 32 * (Rows + 1) * max_lanes>>
        storage_;
};

/// The speed on one panel for each lane.
template <std::size_t Terms, bool Rational>
class PanelSpeed {
public:
    HWY_INLINE PanelSpeed(const Velocity& velocity, Doubles centre, Doubles half_width)
        : numerator_({velocity.numerator.data(), velocity.numerator.size()}, centre, half_width),
          weight_(weights_of(velocity), centre, half_width) {}

    /// The speed at z plus that at -z.
    HWY_INLINE Doubles both_sides(Doubles z) const {
        Doubles ahead = Zero(tag);
        Doubles behind = ahead;
        Doubles a = ahead;
        Doubles b = ahead;
        BEZKIT_UNROLL(3)
        for (std::size_t axis = 0; axis < 3; ++axis) {
            numerator_.evaluate(axis, z, a, b);
            ahead = MulAdd(a, a, ahead);
            behind = MulAdd(b, b, behind);
        }
        if constexpr (!Rational) return Add(Sqrt(ahead), Sqrt(behind));
        weight_.evaluate(0, z, a, b);
        return Add(Div(Sqrt(ahead), Mul(a, a)), Div(Sqrt(behind), Mul(b, b)));
    }

    /// A bound on the speed for complex |z| <= 2, and whether it is analytic there: the weight
    /// stays near its value at the centre, and the numerator's square has no root.
    HWY_INLINE Doubles bound(Flags& analytic) const {
        const Expansion<Terms, 3>& h = numerator_;
        Doubles along = Zero(tag);
        for (std::size_t k = h.size() - 1; k > 0; --k) {
            along = Mul(Add(along, Abs(times_centre(k))), Set(tag, 2));
        }
        const Doubles change =
            Add(Add(along, along), squared_norm(h.reach(0), h.reach(1), h.reach(2)));
        const Doubles size = Sqrt(Add(times_centre(0), change));
        analytic = Lt(change, times_centre(0));
        if constexpr (!Rational) return size;
        const Flags steady = Lt(weight_.reach(0), Mul(Set(tag, 0.4), weight_.at(0, 0)));
        const Doubles lightest = Sub(weight_.at(0, 0), weight_.reach(0));
        analytic = And(analytic, steady);
        return IfThenElse(steady, Div(size, Mul(lightest, lightest)), Set(tag, infinity));
    }

private:
    static HWY_INLINE std::span<const Point<1>> weights_of(const Velocity& velocity) {
        static constexpr Point<1> one{1};
        if constexpr (!Rational) return {&one, 1};
        return {velocity.weights.data(), velocity.weights.size()};
    }

    /// The dot product of the numerator's terms 0 and k.
    HWY_INLINE Doubles times_centre(std::size_t k) const {
        const Expansion<Terms, 3>& h = numerator_;
        return MulAdd(h.at(0, 0), h.at(k, 0),
                      MulAdd(h.at(0, 1), h.at(k, 1), Mul(h.at(0, 2), h.at(k, 2))));
    }

    Expansion<Terms, 3> numerator_;
    Expansion<Rational ? Terms : 1, 1> weight_;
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
Panels integrate_as(const Velocity& velocity, const double* starts, std::size_t used, double width,
                    const Gauss& rule, double negligible) {
    const Doubles half_width = Set(tag, width / 2);
    Panels panels;
    panels.rough = 0;
    for (std::size_t first = 0; first < used; first += Lanes(tag)) {
        const PanelSpeed<Terms, Rational> speed(
            velocity, Add(LoadU(tag, starts + first), half_width), half_width);
        Flags analytic;
        const Doubles bound = speed.bound(analytic);
        // Elsewhere the integral and the sum both lie between zero and twice the bound.
        const Doubles factor = IfThenElse(analytic, Set(tag, rule.error_factor), Set(tag, 2));
        const Doubles error = Mul(half_width, Mul(factor, bound));
        StoreU(error, tag, &panels.error[first]);
        panels.rough |= bits_of(Not(Or(analytic, Le(error, Set(tag, negligible))))) << first;
        Doubles sum = Zero(tag);
        for (std::size_t i = 0; i < rule.nodes.size(); ++i) {
            const double weight = rule.nodes[i] == 0 ? rule.weights[i] / 2 : rule.weights[i];
            sum = MulAdd(Set(tag, weight), speed.both_sides(Set(tag, rule.nodes[i])), sum);
        }
        StoreU(Mul(half_width, sum), tag, &panels.length[first]);
    }
    return panels;
}

}  // namespace

Panels integrate(const Velocity& velocity, const double* starts, std::size_t used, double width,
                 Rule rule, double negligible) {
    constexpr std::size_t any = std::dynamic_extent;
    // Cubics and conics have three terms, and loops of a fixed length stay in registers.
    const bool three_terms = velocity.numerator.size() == 3;
    const auto kernel = velocity.weights.empty()
                            ? (three_terms ? integrate_as<3, false> : integrate_as<any, false>)
                            : (three_terms ? integrate_as<3, true> : integrate_as<any, true>);
    return kernel(velocity, starts, used, width, gauss(rule), negligible);
}

}  // namespace bezkit::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bezkit::detail {

HWY_EXPORT(integrate);

Panels integrate_panels(const Velocity& velocity, std::span<const double, Panels::count> starts,
                        std::size_t used, double width, Rule rule, double negligible) {
    return HWY_DYNAMIC_DISPATCH(integrate)(velocity, starts.data(), used, width, rule, negligible);
}

}  // namespace bezkit::detail
#endif
