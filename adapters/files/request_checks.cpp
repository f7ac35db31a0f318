#include "files/request_checks.hpp"

#include <fmt/format.h>

#include "document/arc_paths.hpp"
#include "drawing/colour.hpp"
#include "files/selection.hpp"

namespace bezkit::formats::detail {

void check_stroke(const DrawingOptions& options) {
    if (!options.stroke.empty()) parse_colour(options.stroke);
    // Beyond these, a width would be lost in a sheet's digits, or swamp them.
    if (const double width = options.stroke_width.value_or(1); !(width >= 1e-9 && width <= 1e9)) {
        throw InvalidArgument(
            fmt::format("--stroke-width: {} is not a positive length from 1e-9 to 1e9", width));
    }
}

void check_options(const ConvertOptions& options) {
    const double tolerance = options.curves.tolerance;
    if (!(tolerance > 0 && std::isfinite(tolerance))) {
        throw InvalidArgument(fmt::format("the tolerance {} is not a positive number", tolerance));
    }
    if (const int degree = options.curves.limits.max_degree.value_or(1); degree < 1) {
        throw InvalidArgument(fmt::format("the highest degree must be at least 1, not {}", degree));
    }
    bezkit::detail::check_arc_options(options.curves);
    check_stroke(options.drawing);
    if (options.face && options.largest_face)
        throw InvalidArgument("a face's number and the largest face cannot both be asked for");
    if (!options.section) return;
    if (options.read.as_written) {
        throw InvalidArgument("--section needs faces, and --as-written reads only edges");
    }
    if (picks_face(options)) throw InvalidArgument("a face and a section cannot both be asked for");
    const double length = norm(options.section->normal);
    if (!(length > 0) || !std::isfinite(length + options.section->offset)) {
        throw InvalidArgument("the plane of a section needs a finite normal that is not zero");
    }
}

void refuse_section(const ConvertOptions& options) {
    if (options.section) throw InvalidArgument("a section needs faces; the input has only curves");
}

}  // namespace bezkit::formats::detail
