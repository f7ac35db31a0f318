#pragma once

#include <bezkit/path.hpp>
#include <bezkit/unit.hpp>

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace bezkit {

namespace detail {
class Face;
}

using AnyPath = std::variant<Path2, Path3>;

/// A path with what is known of its origin. Text is UTF-8.
struct NamedPath {
    AnyPath path;
    /// "bracket/edge 7".
    std::string name{};
    /// The kind of curve that it came from: "line", "circle", "bspline", "offset" ...
    std::string source{};
    /// A bound on its distance from that curve: 0 if it is exact.
    double deviation = 0;
    /// Whether its origin says that it is closed; `is_closed` also looks at the ends.
    bool closed = false;
    /// The name of the part that it belongs to: "bracket".
    std::string part{};

    bool is_closed() const;
};

/// Paths that follow one another in a CAD model.
struct Wire {
    struct Step {
        /// An index into the document's paths.
        std::size_t path;
        /// Whether the wire runs against the path's own direction.
        bool reversed;
    };
    std::vector<Step> steps;
    bool closed = false;
    /// The placed face that it bounds, counted from 0.
    std::optional<std::size_t> face{};
};

/// What every reader gives, every command works on and every writer takes.
struct Document {
    std::vector<NamedPath> paths;
    std::vector<Wire> wires{};
    /// The unit of all coordinates and deviations.
    Unit unit = Unit::millimetre;
    /// Edges without length, such as the poles of a sphere. They give no path.
    std::size_t degenerate_edges = 0;
    /// What was left out and why, and flaws that did no harm: a sentence each, for the user.
    std::vector<std::string> notes{};
    /// Whether the paths were made from a model with faces. A wire with a face says so too.
    bool from_faces = false;
    /// Whether paths that make a closed loop go to CAD as one wire. Those of a drawing, of a table
    /// of points and of `join` do.
    bool loops_as_wires = false;
    /// The placed faces of the model that was read, by their numbers, for the command `faces`. One
    /// that was not picked is null. A command's result and a curve file have none.
    std::vector<std::shared_ptr<const detail::Face>> faces{};
};

/// The path in space; a plane one lies at z = 0.
Path3 in_space(const AnyPath& path);

/// The same curves, measured in another unit.
Document in_unit(Document document, Unit unit);

}  // namespace bezkit
