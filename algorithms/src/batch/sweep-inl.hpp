// The loop that all batch kernels share. Highway includes it once for each SIMD target.
//
// A kernel works from the nearer end of the curve, at a fraction v of at most 1/2 from it. That
// makes both ends exact, and keeps every digit far from the origin. It has
//     outputs             how many numbers it gives for a parameter,
//     extrapolates        whether it stays accurate outside the interval,
//     from<End>(v, put)   which calls put(k, values) for each output k, and returns the lanes
//                         that it cannot do,
// and with `takes_pairs` also from_pair<End>, for two vectors at once.

#if defined(BEZKIT_BATCH_SWEEP_INL_HPP) == defined(HWY_TARGET_TOGGLE)
#ifdef BEZKIT_BATCH_SWEEP_INL_HPP
#undef BEZKIT_BATCH_SWEEP_INL_HPP
#else
#define BEZKIT_BATCH_SWEEP_INL_HPP
#endif

#include <bezkit/evaluate.hpp>

#include <algorithm>

#include "numeric/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace bezkit::detail::HWY_NAMESPACE {

template <std::size_t Count>
using Columns = std::array<double*, Count>;

template <std::size_t Count>
struct Put {
    Columns<Count> columns;
    std::size_t at;

    HWY_INLINE void operator()(std::size_t k, Doubles values) const {
        StoreU(values, tag, columns[k] + at);
    }
};

/// Replaces only some of the lanes that are there.
template <std::size_t Count>
struct PutWhere {
    Put<Count> put;
    const Flags& lanes;

    HWY_INLINE void operator()(std::size_t k, Doubles values) const {
        put(k, IfThenElse(lanes, values, LoadU(tag, put.columns[k] + put.at)));
    }
};

/// `Scalar` gives the outputs for one parameter, and does the lanes that the kernel cannot.
template <class Kernel, class Scalar>
class Sweep {
public:
    static constexpr std::size_t outputs = Kernel::outputs;

    HWY_INLINE Sweep(const Kernel& kernel, const Scalar& scalar, Interval interval)
        : kernel_(kernel), scalar_(scalar), interval_(interval), scale_(1 / interval.length()) {}

    HWY_INLINE void operator()(std::span<const double> t, Columns<outputs> columns) const {
        const std::size_t whole = t.size() - t.size() % Lanes(tag);
        std::size_t i = 0;
        while (i < whole) {
            i = one_sided<End::start>(t.data(), i, whole, columns);
            i = one_sided<End::end>(t.data(), i, whole, columns);
            if (i == whole) break;
            mixed(t.data(), {columns, i});
            i += Lanes(tag);
        }
        if (whole < t.size()) remainder(t.subspan(whole), columns, whole);
    }

private:
    template <End From>
    HWY_INLINE Doubles fraction_from(Doubles t) const {
        return Mul(From == End::start ? Sub(t, Set(tag, interval_.start))
                                      : Sub(Set(tag, interval_.end), t),
                   Set(tag, scale_));
    }

    static HWY_INLINE Flags is_in_half(Doubles v) {
        const Flags near = Le(v, Set(tag, 0.5));
        return Kernel::extrapolates ? near : And(near, Ge(v, Zero(tag)));
    }

    /// Goes on while whole vectors are nearer to one end, as nearly all of a sorted list are.
    template <End From>
    HWY_INLINE std::size_t one_sided(const double* t, std::size_t i, std::size_t count,
                                     Columns<outputs> columns) const {
        if constexpr (requires { Kernel::takes_pairs; }) {
            for (; i + Lanes(tag) < count; i += 2 * Lanes(tag)) {
                const Doubles v = fraction_from<From>(LoadU(tag, t + i));
                const Doubles w = fraction_from<From>(LoadU(tag, t + i + Lanes(tag)));
                if (!AllTrue(tag, And(is_in_half(v), is_in_half(w)))) break;
                kernel_.template from_pair<From>(v, w, Put<outputs>{columns, i},
                                                 Put<outputs>{columns, i + Lanes(tag)});
            }
        }
        for (; i < count; i += Lanes(tag)) {
            const Doubles v = fraction_from<From>(LoadU(tag, t + i));
            if (!AllTrue(tag, is_in_half(v))) break;
            if (!AllFalse(tag, kernel_.template from<From>(v, Put<outputs>{columns, i}))) break;
        }
        return i;
    }

    HWY_INLINE void mixed(const double* t, Put<outputs> put) const {
        const Doubles from_start = fraction_from<End::start>(LoadU(tag, t + put.at));
        const Doubles from_end = fraction_from<End::end>(LoadU(tag, t + put.at));
        const Flags early = is_in_half(from_start);
        const Flags late = AndNot(
            early, Kernel::extrapolates ? Not(early)
                                        : And(Ge(from_end, Zero(tag)), Ge(from_start, Zero(tag))));
        const Flags done_late = AndNot(kernel_.template from<End::end>(from_end, put), late);
        const Flags done_early = AndNot(
            kernel_.template from<End::start>(from_start, PutWhere<outputs>{put, early}), early);
        for (unsigned left = bits_of(Not(Or(done_early, done_late))); left != 0; left &= left - 1) {
            const std::size_t i = put.at + static_cast<std::size_t>(std::countr_zero(left));
            const std::array<double, outputs> values = scalar_(t[i]);
            for (std::size_t k = 0; k < outputs; ++k) put.columns[k][i] = values[k];
        }
    }

    HWY_INLINE void remainder(std::span<const double> t, Columns<outputs> columns,
                              std::size_t at) const {
        std::array<std::array<double, max_lanes>, outputs + 1> padded;
        padded.back().fill(interval_.at(0.375));
        std::copy(t.begin(), t.end(), padded.back().begin());
        Put<outputs> put{{}, 0};
        for (std::size_t k = 0; k < outputs; ++k) put.columns[k] = padded[k].data();
        mixed(padded.back().data(), put);
        for (std::size_t k = 0; k < outputs; ++k)
            std::copy_n(padded[k].data(), t.size(), columns[k] + at);
    }

    const Kernel& kernel_;
    const Scalar& scalar_;
    Interval interval_;
    double scale_;
};

}  // namespace bezkit::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
