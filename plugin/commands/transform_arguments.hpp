#pragma once

#include <bezkit/commands.hpp>
#include <bezkit/detail/affine.hpp>

// The arguments of `transform`, which hosts also apply to whole models.

namespace bezkit::commands::detail {

std::vector<Parameter> transform_parameters();

/// From checked arguments.
bezkit::detail::Affine transform_map(const Arguments& arguments);

}  // namespace bezkit::commands::detail
