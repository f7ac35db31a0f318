#include "commands/operations/distance.hpp"

#include <bezkit/distance.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <optional>
#include <string>
#include <vector>

#include "commands/notation.hpp"

namespace bezkit::commands::detail {
namespace {

/// Some paths of a document.
struct DistanceSide {
    const Document& document;
    std::vector<std::size_t> indices;

    bool is_plane() const {
        return std::all_of(indices.begin(), indices.end(), [&](std::size_t index) {
            return std::holds_alternative<Path2>(document.paths[index].path);
        });
    }

    template <std::size_t Dim>
    std::vector<Path<Dim>> paths() const {
        std::vector<Path<Dim>> result;
        result.reserve(indices.size());
        for (const std::size_t index : indices) {
            result.push_back(
                transform(in_space(document.paths[index].path), with_dimension<Dim, 3>));
        }
        return result;
    }
};

template <std::size_t Dim>
Result distances_in(const DistanceSide& first, const DistanceSide& second,
                    std::optional<double> tolerance) {
    const std::array sets{first.paths<Dim>(), second.paths<Dim>()};
    Result result;
    Row& row = result.rows.emplace_back();
    const auto add = [&](const std::string& key, const Separation<Dim>& found) {
        row.emplace_back(key, found.distance);
        row.emplace_back(key + "_error", found.error);
        row.emplace_back(key + "_paths", Value::List{first.indices[found.paths[0]],
                                                     second.indices[found.paths[1]]});
        row.emplace_back(key + "_t", Value::List{found.t[0], found.t[1]});
        row.emplace_back(key + "_points", Value::List{found.points[0], found.points[1]});
        if (tolerance && found.error > *tolerance) {
            result.notes.push_back(fmt::format(
                "Rounding or the limit on work keeps the error of the {} distance above the "
                "tolerance.",
                key));
        }
    };
    add("least", least_distance(sets[0], sets[1], tolerance));
    add("greatest", greatest_distance(sets[0], sets[1], tolerance));
    return result;
}

Result run_distance(const Request& request) {
    std::optional<double> tolerance;
    if (request.has("tolerance")) tolerance = request["tolerance"].number();
    const auto between = [&](const DistanceSide& first, const DistanceSide& second) {
        return first.is_plane() && second.is_plane() ? distances_in<2>(first, second, tolerance)
                                                     : distances_in<3>(first, second, tolerance);
    };
    const Document& document = request.document();
    const std::vector<std::size_t>& chosen = request.selection();
    if (request.other() != nullptr) {
        const Document other = in_unit(*request.other(), document.unit);
        std::vector<std::size_t> all(other.paths.size());
        std::iota(all.begin(), all.end(), std::size_t{0});
        return between({document, chosen}, {other, all});
    }
    if (chosen.size() < 2 || (chosen.size() > 2 && request.has("path"))) {
        throw InvalidArgument(fmt::format(
            "a distance needs a second input, or two paths of one input, not {}", chosen.size()));
    }
    Result result = between({document, {chosen[0]}}, {document, {chosen[1]}});
    if (chosen.size() > 2) {
        result.notes.push_back(
            fmt::format("Only paths 0 and 1 of the {} were measured.", chosen.size()));
    }
    return result;
}

}  // namespace

Command distance_command() {
    return {.name = "distance",
            .summary = "Give the least and the greatest distance",
            .description =
                "Between two inputs, or between the first two paths of one. The greatest is the "
                "Hausdorff distance: how far a point of either can be from the other. Each is "
                "attained at the places given, and its error is a bound.",
            .takes = Takes::paths_and_other,
            .gives = Gives::rows,
            .parameters = {as_length({"tolerance", Type::number, "D",
                                      "The error allowed (default: 1e-12 of the size)"})},
            .example = "bezkit distance --curve \"0,1 1,3 3,3 4,1\" --curve \"0,0 4,0\"",
            .draw_example = "bzdistance c d",
            .implementation = run_distance,
            .draw = {.unwrap = true}};
}

}  // namespace bezkit::commands::detail
