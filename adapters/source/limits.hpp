#pragma once

#include <cstddef>

// Far above real use, and low enough that a hostile or broken file is refused quickly.

namespace bezkit::formats::detail::limits {

/// Of a file, and of all that an archive holds.
inline constexpr std::size_t bytes = std::size_t{2} << 30;
/// Unpacked bytes for each packed one, once they are more than `bytes_at_any_ratio`.
inline constexpr std::size_t packing_ratio = 200;
inline constexpr std::size_t bytes_at_any_ratio = std::size_t{64} << 20;
/// Archives within archives.
inline constexpr int packing_depth = 4;
/// Brackets within brackets, and part files that name part files.
inline constexpr int nesting = 64;
/// Entities, assemblies or shapes that are made of others.
inline constexpr int reference_depth = 256;
/// Of a spline in IGES or DXF. It is all that OCCT holds.
inline constexpr int spline_degree = 25;
/// In a curve file.
inline constexpr std::size_t segments = 10'000'000;
/// In a drawing or a table of points: segments, and elements or entities, each counted wherever it
/// is placed.
inline constexpr std::size_t drawn_items = 5'000'000;
/// Parts, faces and edges, each counted wherever it is placed or used.
inline constexpr std::size_t placed_items = 20'000'000;

/// Gaps between a spline's segments as shares of its size: rounding, and the most that is closed.
inline constexpr double rounding_gap = 1e-11;
inline constexpr double widest_gap = 1e-6;

}  // namespace bezkit::formats::detail::limits
