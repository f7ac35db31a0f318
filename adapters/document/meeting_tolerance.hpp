#pragma once

#include <bezkit/document.hpp>

#include <algorithm>

namespace bezkit::detail {

/// How near curves in space must come to meet, since they do so only to the accuracy of their file.
inline double meeting_tolerance(const AnyPath& path, Unit unit) {
    const double size = std::visit([](const auto& own) { return extent(own); }, path);
    return 1e-6 * std::min(1 / millimetres(unit), size);
}

}  // namespace bezkit::detail
