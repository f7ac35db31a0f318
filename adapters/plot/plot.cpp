#include <bezkit/plot.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <boost/algorithm/string/case_conv.hpp>

#include <algorithm>
#include <utility>

#include "plot/scene.hpp"
#include "system/atomic_write.hpp"
#include "text/suggestion.hpp"

namespace bezkit::plot {
namespace {

// In the order of the enumeration.
constexpr std::array<std::string_view, 8> layer_names{
    "polygons", "weights", "combs", "joints", "features", "construction", "circle", "hodograph"};

/// Adds lines through the points, with the name and the dimension of the path that they belong to.
void add_polyline(Document& document, const NamedPath& origin, const detail::Polyline& points,
                  const std::string& source) {
    std::vector<Curve3> lines;
    for (std::size_t i = 1; i < points.size(); ++i) {
        if (points[i - 1] != points[i]) lines.push_back(Curve3({points[i - 1], points[i]}));
    }
    if (lines.empty()) return;
    const Path3 path = Path3::chain(std::move(lines));
    const bool plane = std::holds_alternative<Path2>(origin.path);
    document.paths.push_back({.path = plane ? AnyPath(transform(path, with_dimension<2, 3>)) : path,
                              .name = origin.name,
                              .source = source,
                              .part = origin.part});
}

}  // namespace

Layer parse_layer(std::string_view name) {
    const auto* const found = std::ranges::find(layer_names, name);
    if (found == layer_names.end()) {
        std::vector<std::string_view> known{"curves"};
        known.insert(known.end(), layer_names.begin(), layer_names.end());
        throw InvalidArgument(fmt::format("the layer '{}' is not one of {}{}", name,
                                          fmt::join(known, ", "),
                                          formats::detail::suggestion(name, known)));
    }
    return static_cast<Layer>(found - layer_names.begin());
}

std::vector<std::string> write(const Document& document, const std::filesystem::path& file,
                               const Options& options) {
    const std::string name = boost::algorithm::to_lower_copy(file.filename().string());
    const bool figure = name.ends_with(".svg");
    if (!figure && !name.ends_with(".html") && !name.ends_with(".htm")) {
        throw InvalidArgument(
            fmt::format("{}: a plot's name ends in .svg or .html", file.string()));
    }
    const detail::Scene scene = detail::make_scene(document, options);
    system::detail::write_atomically(file, [&](std::ostream& out) {
        (figure ? detail::write_figure : detail::write_page)(scene, out);
    });
    const std::optional<std::string> left_out = figure ? scene.left_out() : std::nullopt;
    if (!left_out) return {};
    return {*left_out + "; ask for them with --layers, or pick fewer paths with --path"};
}

Document combs(const Document& document, const CombOptions& options) {
    const detail::Combs combs(document, options);
    Document result{.paths = {}, .unit = document.unit};
    for (std::size_t i = 0; i < document.paths.size(); ++i) {
        for (const auto& lines : {combs.teeth(i), combs.envelope(i)}) {
            for (const auto& line : lines) add_polyline(result, document.paths[i], line, "comb");
        }
    }
    result.notes.push_back(
        combs.curved_paths() > 0 ? combs.caption() : "every path is straight, so there is no comb");
    return result;
}

Document control_polygons(const Document& document) {
    Document result{.paths = {}, .unit = document.unit};
    for (const NamedPath& named : document.paths) {
        const Path3 path = in_space(named.path);
        detail::Polyline points;
        for (const Curve3& segment : path.segments()) {
            const bool joined = !points.empty() &&
                                distance(points.back(), segment.start()) <= 1e-9 * extent(segment);
            if (!joined) add_polyline(result, named, std::exchange(points, {}), "polygon");
            points.insert(points.end(), segment.points().begin() + (joined ? 1 : 0),
                          segment.points().end());
        }
        add_polyline(result, named, points, "polygon");
    }
    return result;
}

}  // namespace bezkit::plot
