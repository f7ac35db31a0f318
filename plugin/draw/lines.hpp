#pragma once

#include <bezkit/detail/unbounded_line.hpp>

#include <optional>
#include <string>

namespace bezkit::draw {

struct Line : detail::UnboundedLine {
    /// Whether it is a 2D curve, and so has z = 0.
    bool is_plane = false;
};

/// The unbounded line or straight edge of that name. An edge has its curve's parameter.
std::optional<Line> line_named(const std::string& name);

}  // namespace bezkit::draw
