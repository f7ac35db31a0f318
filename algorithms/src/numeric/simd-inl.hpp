// The vector types of the SIMD kernels. Highway includes this file once for each target.

#if defined(BEZKIT_SIMD_INL_HPP) == defined(HWY_TARGET_TOGGLE)
#ifdef BEZKIT_SIMD_INL_HPP
#undef BEZKIT_SIMD_INL_HPP
#else
#define BEZKIT_SIMD_INL_HPP
#endif

#include <hwy/highway.h>

#include <array>
#include <bit>
#include <cstdint>

HWY_BEFORE_NAMESPACE();
namespace bezkit::detail::HWY_NAMESPACE {

using namespace hwy::HWY_NAMESPACE;

using Tag = CappedTag<double, 8>;
using Doubles = Vec<Tag>;
using Flags = Mask<Tag>;
inline constexpr Tag tag;
inline constexpr std::size_t max_lanes = MaxLanes(tag);

/// Bit i is lane i's flag.
HWY_INLINE unsigned bits_of(Flags flags) {
    std::array<std::uint8_t, 8> bytes{};
    StoreMaskBits(tag, flags, bytes.data());
    return bytes[0];
}

HWY_INLINE Flags no_lanes() {
    return MaskFromVec(Zero(tag));
}

HWY_INLINE Doubles squared_norm(Doubles x, Doubles y, Doubles z) {
    return MulAdd(x, x, MulAdd(y, y, Mul(z, z)));
}

}  // namespace bezkit::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
