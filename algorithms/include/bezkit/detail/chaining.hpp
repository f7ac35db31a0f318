#pragma once

#include <bezkit/path.hpp>

#include <span>
#include <vector>

// Loose paths, in any order and direction, as chains in which no stretch comes twice. All is in
// space; plane paths lie at z = 0.

namespace bezkit::detail {

/// A stretch of an input path that has no gap, and so is drawn without lifting the pen.
struct Stroke {
    Path3 path;
    /// The index of that path.
    std::size_t origin;
    /// A bound on how far straightening, closing gaps and reducing have moved it.
    double moved = 0;
    /// The vertices at its start and its end.
    std::size_t from = 0;
    std::size_t to = 0;
    /// Whether it runs against that path.
    bool reversed = false;
    /// How far from it, before it was moved, lies what it stands for: the curve that its path
    /// approximates, and the strokes that `chain` has left out in its favour.
    double deviation = 0;
};

/// Strokes that follow one another.
struct Chain {
    std::vector<Stroke> strokes;
    bool closed = false;
};

/// The strokes' segments in turn.
Path3 path_of(std::span<const Stroke> strokes);

/// The path cut at its gaps wider than `slack`, without its segments that are points, and with
/// lines for what is straight, such as a circle seen edge-on. Nothing moves farther than 2 `slack`.
std::vector<Stroke> to_strokes(const Path3& path, std::size_t origin, double slack);

struct Overlaps {
    /// How many strokes were left out, and how many lost a part.
    std::size_t whole = 0;
    std::size_t partial = 0;
    /// False if there were so many that the search was cut short, and some parts come twice.
    bool complete = true;
};

struct Chaining {
    std::vector<Chain> chains;
    /// How many input paths were left out because they are only points.
    std::size_t points;
    Overlaps overlaps;
};

/// Chains the strokes of `paths` input paths. What is within `tolerance` is the same point or
/// curve, and loose ends within `gap` follow one another, though nothing is moved yet.
Chaining chain(std::vector<Stroke> strokes, std::size_t paths, double tolerance, double gap);

/// The same without cutting or leaving out any stroke. One that repeats another is a chain by
/// itself.
std::vector<Chain> chain_whole(std::vector<Stroke> strokes, double gap);

/// A gap wider than `slack` gets a line, whose length is added to `bridges`. A narrower one is
/// closed by moving a stroke's start if `move_starts` is set, and otherwise stays.
void close_gaps(Chain& chain, double slack, bool move_starts, std::vector<double>& bridges);

/// Closes every gap by moving a stroke's start.
void close_gaps_by_moving(Chain& chain);

}  // namespace bezkit::detail
