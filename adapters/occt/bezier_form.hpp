#pragma once

namespace bezkit::occt::detail {

/// The highest degree that OCCT's curves hold.
inline constexpr int highest_degree = 25;

}  // namespace bezkit::occt::detail
