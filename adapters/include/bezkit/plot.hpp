#pragma once

#include <bezkit/document.hpp>

#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

// Pictures of what curves are judged by.

namespace bezkit::plot {

/// What is drawn beside the curves. The last three need a parameter, `Options::at`.
enum class Layer { polygons, weights, combs, joints, features, construction, circle, hodograph };

/// Takes a layer's name as it is spelt above. Throws InvalidArgument for anything else.
Layer parse_layer(std::string_view name);

/// Teeth stand at equal arc length and point away from the centre of curvature.
struct CombOptions {
    /// A tooth's length over the curvature, the same for all paths. By default it suits their size.
    std::optional<double> scale{};
    /// A factor on the number of teeth, from 0.01 to 100.
    double density = 1;
};

struct Options {
    /// By default, the layers that stay readable for these curves.
    std::optional<std::set<Layer>> layers{};
    /// The direction towards the viewer. By default flat curves are seen straight on, and others
    /// from above, the front and the right.
    std::optional<Point3> view{};
    /// The parameter of the de Casteljau construction, the osculating circle and the hodograph.
    std::optional<double> at{};
    /// Whether `at` is a fraction of each path's interval.
    bool relative = false;
    CombOptions comb{};
    std::string title{};
    /// What to number the paths, if they were picked from more. By default 0, 1, 2 ...
    std::vector<std::size_t> path_numbers{};
};

/// Writes an SVG figure or an HTML page that works offline, by the file's ending, and returns notes
/// on what is not shown. Throws InvalidArgument for another ending, and FileError.
std::vector<std::string> write(const Document& document, const std::filesystem::path& file,
                               const Options& options = {});

/// Each tooth and each stretch of the envelope as a path of lines, with the source "comb".
/// A note gives the scale.
Document combs(const Document& document, const CombOptions& options = {});

/// Each path's control polygon as a path of lines, with the source "polygon".
Document control_polygons(const Document& document);

}  // namespace bezkit::plot
