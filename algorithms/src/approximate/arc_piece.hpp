#pragma once

#include "approximate/biarc.hpp"
#include "approximate/cover.hpp"

namespace bezkit::detail {

/// One to three lines and arcs for a stretch of the source, with its points and tangents at the
/// ends.
template <std::size_t Dim>
CoverPiece<Dim> arc_piece(const Path<Dim>& source, Interval range, const CoverOptions& options);

}  // namespace bezkit::detail
