#pragma once

#include "formats/iges/conics.hpp"
#include "source/reading.hpp"

namespace bezkit::formats::detail::iges {

/// Curve entities as IGES 5.3 defines them, in millimetres. What is wrong throws BadEntity. The
/// entities that are asked for must have no cycles.
class CurveReader {
public:
    CurveReader(const IgesFile& file, const Units& units, const Reading& reading)
        : file_(file), units_(units), reading_(reading) {}

    /// Whether it is a curve, and none that is or holds a curve on a surface.
    bool can_read(Index entity) const;

    /// Under its own matrix, and then under `outer`. It has no spans if it has no length.
    ParametricCurve curve(Index entity, const Affine& outer = {});

private:
    ParametricCurve unplaced(Index entity);
    ParametricCurve composite(Index entity, const Affine& matrix);
    ParametricCurve offset(Index entity);

    const IgesFile& file_;
    const Units& units_;
    const Reading& reading_;
    std::size_t pieces_ = 0;
};

/// Whether it is a point, or a list of points that are not joined.
bool is_points(const Entity& entity);

}  // namespace bezkit::formats::detail::iges
