#pragma once

#include <bezkit/detail/parametric_curve.hpp>

#include <unordered_map>

#include "formats/step/attributes.hpp"
#include "formats/step/units.hpp"
#include "source/reading.hpp"

namespace bezkit::formats::detail::step {

namespace parametric = bezkit::detail::parametric;
using parametric::ParametricCurve;

/// A curve that is given only on a surface. We evaluate no surfaces, and leave it to OCCT.
class NeedsSurface : public BadEntity {
public:
    using BadEntity::BadEntity;
};

/// An edge between its vertices, in the direction of its curve.
struct Edge {
    ParametricCurve curve;
    Index first_vertex;
    Index last_vertex;
    /// Whether the edge runs as its curve does.
    bool same_sense;
    /// How far a vertex lies from its end of the curve, at most.
    double vertex_gap;
};

/// Curve entities as ISO 10303-42 defines them, in millimetres. What is wrong throws BadEntity.
/// The file must have had its splines rewritten, and the entities that are asked for no cycles.
class CurveReader {
public:
    CurveReader(const StepFile& file, const std::vector<Fault>& unusable, const Reading& reading);

    const ParametricCurve& curve(Index entity, const Units& units);

    /// Of an EDGE_CURVE. Its curve has no spans if it has no length.
    Edge edge(Index entity, const Units& units);

private:
    ParametricCurve read(Index entity, const Units& units);
    ParametricCurve line(Index entity, const Units& units) const;
    ParametricCurve conic(Index entity, const Units& units) const;
    ParametricCurve polyline(Index entity, const Units& units) const;
    ParametricCurve composite(Index entity, const Units& units);
    ParametricCurve offset(Index entity, const Units& units);
    ParametricCurve trimmed(Index entity, const Units& units);
    void count_segments(Index entity, const ParametricCurve& curve);

    const StepFile& file_;
    const Reading& reading_;
    std::map<Index, std::string> unusable_;
    std::unordered_map<const Units*, std::unordered_map<Index, ParametricCurve>> read_;
    std::size_t segments_ = 0;
};

/// The curve in space of a surface curve, and any other curve itself.
Index curve_in_space(const StepFile& file, Index curve);

/// Whether the entity is a COMPOSITE_CURVE or one of its kinds.
bool is_composite(Value entity);

}  // namespace bezkit::formats::detail::step
