#pragma once

#include <bezkit/document.hpp>

#include <vector>

// The steps from a document to a drawing. All work in space; a projection lies at z = 0.

namespace bezkit::formats::detail {

class Vertices;

/// A stretch of one of the document's paths that is drawn without lifting the pen.
struct Stroke {
    Path3 path;
    /// An index into the document's paths.
    std::size_t origin;
    /// A bound on how far straightening, closing gaps and reducing have moved it.
    double moved = 0;
    /// The vertices at its start and its end.
    std::size_t from = 0;
    std::size_t to = 0;
};

/// Strokes that follow one another.
struct Chain {
    std::vector<Stroke> strokes;
    bool closed = false;
};

/// The path cut at its gaps wider than `slack`, without its segments that are points, and with
/// lines for what is straight, such as a circle seen edge-on. Nothing moves farther than 2 `slack`.
std::vector<Stroke> to_strokes(const Path3& path, std::size_t origin, double slack);

/// The curve with its first control point moved, which moves no other point farther.
Curve3 starting_at(const Curve3& curve, const Point3& start);

struct Overlaps {
    /// How many strokes were left out, and how many lost a part.
    std::size_t whole = 0;
    std::size_t partial = 0;
    /// False if there were so many that the search was cut short, and some parts come twice.
    bool complete = true;
};

/// Removes what a longer stroke draws as well, in either direction and in any parameterisation.
Overlaps remove_overlaps(std::vector<Stroke>& strokes, const Vertices& vertices);

/// Pairs loose ends within `gap`, the nearest first, by giving both the same vertex.
void join_loose_ends(std::vector<Stroke>& strokes, const Vertices& vertices, double gap);

/// Closed loops until no more can be made, outlines first, and the fewest open chains of the rest.
/// A chain has the direction of its earliest stroke, and chains are in the order of those.
std::vector<Chain> to_chains(std::vector<Stroke> strokes, const Vertices& vertices);

}  // namespace bezkit::formats::detail
