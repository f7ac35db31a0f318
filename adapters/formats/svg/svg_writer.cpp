#include <bezkit/bounds.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <ostream>
#include <set>

#include "drawing/svg_path.hpp"
#include "formats/svg/svg.hpp"
#include "text/escaping.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail {
namespace {

/// The sheet, in millimetres, with y down as SVG has it.
struct Sheet {
    double scale;
    /// What is subtracted from every point.
    Point2 shift{};
    Point2 corner{};
    Point2 size{1, 1};
    double pen = 0.1;
    int places = 6;

    Point2 operator()(const Point3& p) const { return Point2{p[0], -p[1]} * scale - shift; }
};

Sheet sheet_for(const Layout& layout, Unit unit, double tolerance) {
    Sheet sheet{millimetres(unit)};
    if (layout.chains.empty()) return sheet;
    Box2 box = bounds(transform(layout.chains[0].strokes[0].path, sheet));
    for (const Chain& chain : layout.chains) {
        for (const Stroke& stroke : chain.strokes) {
            box = unite(box, bounds(transform(stroke.path, sheet)));
        }
    }
    const auto [low, high] = box;
    const double size = distance(low, high);
    // Viewers compute in single precision, which blurs a small drawing far from the origin.
    if (norm(low) > 100 * size) sheet.shift = {low[0], high[1]};
    sheet.pen = std::pow(10, std::floor(std::log10(size / 300)));
    sheet.corner = low - sheet.shift - Point2{sheet.pen, sheet.pen} / 2;
    sheet.size = high - low + Point2{sheet.pen, sheet.pen};
    const double finest = std::min(tolerance * sheet.scale, sheet.pen);
    sheet.places = std::clamp(static_cast<int>(std::ceil(3 - std::log10(finest))), 3, 30);
    return sheet;
}

/// The parts that a chain runs through, or else the name of its first path.
std::string title_of(const Chain& chain, const Document& document) {
    std::string title;
    std::set<std::string_view> seen{""};
    for (const Stroke& stroke : chain.strokes) {
        const std::string& part = document.paths[stroke.origin].part;
        if (seen.insert(part).second) title += (title.empty() ? "" : ", ") + part;
    }
    return title.empty() ? document.paths[chain.strokes[0].origin].name : title;
}

void write_head(const Sheet& sheet, std::ostream& out) {
    const auto number = [&](double value) { return decimal(value, sheet.places); };
    out << fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="{2}mm" height="{3}mm" viewBox="{0} {1} {2} {3}">
<g fill="none" stroke="#000000" stroke-width="{4}" stroke-linecap="round" stroke-linejoin="round">
)",
                       number(sheet.corner[0]), number(sheet.corner[1]), number(sheet.size[0]),
                       number(sheet.size[1]), number(sheet.pen));
}

}  // namespace

DrawingReport write_svg(const Document& document, const DrawingOptions& options,
                        std::ostream& out) {
    // The sheet's last decimal is at most a thousandth of the tolerance.
    DrawingOptions unrounded = options;
    if (options.tolerance > 0) unrounded.tolerance *= 0.999;
    Layout layout = lay_out(document, unrounded, {.limits = {.max_degree = 3, .polynomial = true}});
    DrawingReport& report = layout.report;
    const Sheet sheet = sheet_for(layout, document.unit, options.tolerance);
    write_head(sheet, out);
    for (const Chain& chain : layout.chains) {
        out << "<path d=\"" << svg_move(sheet(chain.strokes[0].path.start()), sheet.places);
        for (const Stroke& stroke : chain.strokes) {
            out << svg_segments(transform(stroke.path, sheet), sheet.places);
        }
        out << (chain.closed ? " Z\"" : "\"");
        const std::string title = xml_escaped(title_of(chain, document));
        out << (title.empty() ? "/>\n" : "><title>" + title + "</title></path>\n");
    }
    out << "</g>\n</svg>\n";
    report.deviation += std::sqrt(0.5) * std::pow(10, -sheet.places) / sheet.scale;
    if (sheet.shift != Point2{}) {
        report.notes.push_back(fmt::format("far from the origin: moved by {},{} mm",
                                           decimal(-sheet.shift[0], sheet.places),
                                           decimal(sheet.shift[1], sheet.places)));
    }
    return std::move(report);
}

}  // namespace bezkit::formats::detail
