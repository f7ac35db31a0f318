#pragma once

#include <bezkit/path.hpp>

namespace bezkit::detail {

/// The greatest distance of a point of `path` from `cover`, which runs beside it and may go
/// farther.
double separation(const Path3& path, const Path3& cover);

}  // namespace bezkit::detail
