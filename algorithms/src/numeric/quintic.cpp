// Roots of a quintic, for the nearest point on a cubic or a conic. Each SIMD lane takes an eighth
// of [0, 1]. The signs of its Bernstein coefficients there show whether it holds a root, and
// Newton's method then runs in all lanes at once. After eight steps it gives up, and the caller
// uses the general method.

#include "numeric/quintic.hpp"

#include <bezkit/detail/unroll.hpp>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "numeric/quintic.cpp"
#include <hwy/foreach_target.h>

#include "numeric/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace bezkit::detail::HWY_NAMESPACE {
namespace {

constexpr std::size_t parts = 8;
constexpr double width = 1.0 / parts;
/// A value below this may have the wrong sign, and a slope below that gives an inaccurate root.
constexpr double least_value = 1e-12;
constexpr double least_slope = 0.02;

/// Six numbers for each lane.
class Row {
public:
    HWY_INLINE Doubles operator[](std::size_t k) const {
        return LoadU(tag, &values_[k * max_lanes]);
    }
    HWY_INLINE void set(std::size_t k, Doubles value) {
        StoreU(value, tag, &values_[k * max_lanes]);
    }

private:
    std::array<double, 6 * max_lanes> values_;
};

/// The coefficients of the powers of the distance from `start`.
HWY_INLINE Row shifted(const Quintic& polynomial, Doubles start) {
    const Doubles shift = Sub(start, Set(tag, 0.5));
    Row row;
    BEZKIT_UNROLL(6)
    for (std::size_t k = 0; k < 6; ++k) row.set(k, Set(tag, polynomial[k]));
    BEZKIT_UNROLL(5)
    for (std::size_t done = 0; done < 5; ++done) {
        BEZKIT_UNROLL(5)
        for (std::size_t k = 5; k > done; --k) row.set(k - 1, MulAdd(shift, row[k], row[k - 1]));
    }
    return row;
}

HWY_INLINE Row to_bernstein(Row row) {
    constexpr double w = width;
    constexpr std::array factors{
        1.0, w / 5, w * w / 10, w * w * w / 10, w * w * w * w / 5, w * w * w * w * w};
    BEZKIT_UNROLL(6)
    for (std::size_t k = 0; k < 6; ++k) row.set(k, Mul(row[k], Set(tag, factors[k])));
    BEZKIT_UNROLL(5)
    for (std::size_t done = 0; done < 5; ++done) {
        BEZKIT_UNROLL(5)
        for (std::size_t k = 5; k > done; --k) row.set(k, Add(row[k], row[k - 1]));
    }
    return row;
}

/// Whether every sign is certain, and changes once at most.
HWY_INLINE bool is_clear(const Row& bernstein) {
    Doubles least = Abs(bernstein[0]);
    Flags changed = no_lanes();
    Flags twice = changed;
    BEZKIT_UNROLL(5)
    for (std::size_t k = 1; k < 6; ++k) {
        const Flags changes = Lt(Mul(bernstein[k - 1], bernstein[k]), Zero(tag));
        twice = Or(twice, And(changed, changes));
        changed = Or(changed, changes);
        least = Min(least, Abs(bernstein[k]));
    }
    return AllTrue(tag, AndNot(twice, Gt(least, Set(tag, least_value))));
}

/// Moves `x` to the root, in the lanes that rise.
HWY_INLINE bool converge(const Row& powers, Flags rising, Doubles& x) {
    for (int iteration = 0; iteration < 8; ++iteration) {
        Doubles value = MulAdd(powers[5], x, powers[4]);
        Doubles slope = powers[5];
        BEZKIT_UNROLL(4)
        for (std::size_t k = 4; k > 0; --k) {
            slope = MulAdd(slope, x, value);
            value = MulAdd(value, x, powers[k - 1]);
        }
        const Doubles step = Div(value, slope);
        x = Min(Max(Sub(x, step), Zero(tag)), Set(tag, width));
        // Most need four steps, and a test that always passes is cheaper than a step saved.
        if (iteration >= 3 && AllFalse(tag, AndNot(Lt(Abs(step), Set(tag, 1e-9)), rising))) {
            return AllFalse(tag, AndNot(Gt(slope, Set(tag, least_slope)), rising));
        }
    }
    return false;
}

}  // namespace

bool rises_of(const Quintic& polynomial, Rises& rises) {
    for (std::size_t first = 0; first < parts; first += Lanes(tag)) {
        const Doubles start = Mul(Iota(tag, static_cast<double>(first)), Set(tag, width));
        const Row powers = shifted(polynomial, start);
        const Row signs = to_bernstein(powers);
        if (!is_clear(signs)) return false;
        if (first == 0) rises.starts_positive = GetLane(signs[0]) > 0;
        const Flags rising = And(Lt(signs[0], Zero(tag)), Gt(signs[5], Zero(tag)));
        if (AllFalse(tag, rising)) continue;
        Doubles x =
            IfThenElseZero(rising, Div(Mul(signs[0], Set(tag, width)), Sub(signs[0], signs[5])));
        if (!converge(powers, rising, x)) return false;
        std::array<double, max_lanes> roots;
        StoreU(Add(start, x), tag, roots.data());
        for (unsigned left = bits_of(rising); left != 0; left &= left - 1) {
            rises.at[rises.count++] = roots[std::countr_zero(left)];
        }
    }
    return true;
}

}  // namespace bezkit::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bezkit::detail {

HWY_EXPORT(rises_of);

bool find_rises(const Quintic& polynomial, Rises& rises) {
    return HWY_DYNAMIC_DISPATCH(rises_of)(polynomial, rises);
}

}  // namespace bezkit::detail
#endif
