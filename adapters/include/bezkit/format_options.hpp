#pragma once

#include <bezkit/conversion.hpp>

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The options of the functions in formats.hpp.

namespace bezkit::formats {

/// Told now and then what is being done, and how much of that is done, from 0 to 1.
using Progress = std::function<void(std::string_view stage, double fraction)>;

struct ReadOptions {
    /// The unit of the result and of `tolerance`, and of a curve file, a DXF or a table of points
    /// that names none.
    Unit unit = Unit::millimetre;
    /// For curves that have no exact Bézier form.
    double tolerance = default_tolerance;
    /// Take what can be read from a damaged file, and list the rest in the notes.
    bool salvage = false;
    Progress progress{};
    /// Take a STEP file's edges as the file has them, without OCCT's transfer and repair. That is
    /// much faster, and gives no faces. Any other file is read as usual, with a note.
    bool as_written = false;
};

/// The points p with dot(normal, p) = offset.
struct Plane {
    Point3 normal;
    double offset = 0;
};

/// How curves are laid on paper. Lengths are in the document's unit.
struct DrawingOptions {
    /// The direction towards the viewer. Without it, flat input is laid in its own plane.
    std::optional<Point3> view{};
    /// Ends closer than this are joined into one chain.
    double gap = default_tolerance;
    /// For curves that the format cannot hold exactly.
    double tolerance = default_tolerance;
    /// In DXF, write circular arcs as such and not as splines. `keep_analytic` sets it too.
    bool arcs = false;
    /// Fit lines and circular arcs to all else in the view. `ConversionOptions::arcs` sets it too.
    bool only_arcs = false;
    /// Draw each loop after all that lies within it.
    bool holes_first = false;
    /// The colour of the lines: #RGB, #RRGGBB or a basic name such as "red". Black if it is empty.
    std::string stroke{};
    /// Without it, the width suits the drawing's size in SVG, and is the default in DXF.
    std::optional<double> stroke_width{};
};

struct ConvertOptions {
    /// Its tolerance is not used: `curves.tolerance` covers every step together.
    ReadOptions read{};
    ConversionOptions curves{};
    DrawingOptions drawing{};
    /// Write a wireframe, even where the format could hold the faces.
    bool curves_only = false;
    /// Only these paths, counted from 0. This, `face` and `section` each give a wireframe.
    std::vector<std::size_t> paths{};
    /// Only the outline of this placed face, counted from 0, with its holes.
    std::optional<std::size_t> face{};
    /// Only the cut by this plane.
    std::optional<Plane> section{};
    /// Let the output replace an input that holds more than the output will.
    bool overwrite_inputs = false;
    /// In place of `face`: the largest flat face, and of equal ones that which faces up the most.
    bool largest_face = false;
};

}  // namespace bezkit::formats
