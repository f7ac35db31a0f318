#include <bezkit/conversion.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "document/arc_paths.hpp"
#include "document/path_errors.hpp"
#include "document/reduction_size.hpp"
#include "text/numbers.hpp"

namespace bezkit {
namespace {

using formats::detail::counted;

void apply_limits(NamedPath& named, const ConversionOptions& options) {
    std::visit(
        [&](auto& path) {
            auto reduced =
                reduce(path, options.limits, detail::tolerance_left(named, options.tolerance));
            path = std::move(reduced.path);
            named.deviation += reduced.deviation;
        },
        named.path);
}

void apply_arcs(NamedPath& named, const ConversionOptions& options) {
    auto [path, deviation] =
        detail::fitted_arcs(in_space(named.path), detail::tolerance_left(named, options.tolerance));
    const bool is_plane = std::holds_alternative<Path2>(named.path);
    named.path = is_plane ? AnyPath(transform(path, with_dimension<2, 3>)) : std::move(path);
    named.deviation += deviation;
}

}  // namespace

Document convert(Document document, const ConversionOptions& options) {
    detail::check_arc_options(options);
    const auto apply = options.arcs ? apply_arcs : apply_limits;
    detail::check_reduction(document, options.limits, options.tolerance);
    for (std::size_t i = 0; i < document.paths.size(); ++i) {
        detail::naming_the_path(document, i, [&] { apply(document.paths[i], options); });
    }
    return document;
}

Summary summarise(const Document& document) {
    Summary summary;
    summary.unit = document.unit;
    summary.degenerate_edges = document.degenerate_edges;
    summary.notes = document.notes;
    for (const NamedPath& named : document.paths) {
        ++summary.edges_by_source[named.source.empty() ? "bezier" : named.source];
        ++(named.deviation > 0 ? summary.approximate : summary.exact);
        summary.largest_deviation = std::max(summary.largest_deviation, named.deviation);
        std::visit(
            [&](const auto& path) {
                summary.segments += path.segments().size();
                summary.highest_degree = std::max(summary.highest_degree, path.degree());
            },
            named.path);
    }
    return summary;
}

std::string to_text(const Summary& summary) {
    std::string text = counted(summary.exact + summary.approximate, "edge");
    std::string_view separator = ": ";
    for (const auto& [source, count] : summary.edges_by_source) {
        text += fmt::format("{}{} {}", separator, count, source);
        separator = ", ";
    }
    text += fmt::format(
        "\n{}, highest degree {}\n{} exact, {} approximate, largest deviation {:.3g} {}\n",
        counted(summary.segments, "segment"), summary.highest_degree, summary.exact,
        summary.approximate, summary.largest_deviation, symbol(summary.unit));
    if (summary.degenerate_edges > 0) {
        text += fmt::format("{} without length, which give no curve\n",
                            counted(summary.degenerate_edges, "degenerate edge"));
    }
    for (const std::string& note : summary.notes) text += note + '\n';
    return text;
}

}  // namespace bezkit
