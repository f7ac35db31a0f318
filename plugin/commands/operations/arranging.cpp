#include <bezkit/conversion.hpp>
#include <bezkit/extend.hpp>
#include <bezkit/joints.hpp>

#include <fmt/format.h>

#include <array>

#include "commands/notation.hpp"
#include "commands/operations.hpp"
#include "commands/transform_arguments.hpp"
#include "document/loose_paths.hpp"
#include "document/transformed.hpp"
#include "text/numbers.hpp"

namespace bezkit::commands::detail {
namespace {

Result run_join(const Request& request) {
    const Document loose = request.selected();
    const double gap = chaining_gap(request, default_joint_tolerances(loose).gap);
    Result result{bezkit::detail::joined_paths(loose, gap)};
    const std::size_t closed = std::ranges::count_if(result.document.paths, &NamedPath::is_closed);
    result.notes.push_back(fmt::format("{} to {} closed and {} open, largest deviation {:.3g} {}",
                                       formats::detail::counted(loose.paths.size(), "path"), closed,
                                       result.document.paths.size() - closed,
                                       summarise(result.document).largest_deviation,
                                       symbol(loose.unit)));
    return result;
}

Extension extension_named(const std::string& name) {
    constexpr std::array shapes{Extension::smooth, Extension::arc, Extension::line};
    return shapes.at(choice("shape", name, {"smooth", "arc", "line"}));
}

Result run_extend(const Request& request) {
    const double length = request["by"].number();
    if (length <= 0) throw InvalidArgument("--by: must be positive; trim makes a path shorter");
    const std::string& side = request["side"].text();
    choice("side", side, {"start", "end", "both"});
    const Extension shape = extension_named(request["shape"].text());
    Result result;
    std::size_t closed = 0;
    request.for_each([&](std::size_t index) {
        NamedPath& named = result.document.paths.emplace_back(request.document().paths[index]);
        if (named.is_closed()) {
            ++closed;
            return;
        }
        std::visit(
            [&](auto& path) {
                if (side != "start") path = extend(path, End::end, length, shape);
                if (side != "end") path = extend(path, End::start, length, shape);
            },
            named.path);
        if (shape != Extension::smooth) named.source = "bezier";
    });
    if (closed > 0)
        result.notes.push_back(
            fmt::format("closed paths, which have no end to extend: {}", closed));
    return result;
}

Result run_transform(const Request& request) {
    Result result{
        bezkit::detail::transformed(request.selected(), transform_map(request.arguments()))};
    result.document.notes.clear();
    return result;
}

}  // namespace

std::vector<Command> arranging_commands() {
    return {
        {.name = "join",
         .summary = "Chain paths whose ends meet into one",
         .description = "Their order and direction do not matter. A gap is closed by moving the "
                        "start of the later path, which counts as deviation. Where more than two "
                        "ends meet, closed loops come first.",
         .parameters = {chaining_gap_parameter()},
         .example = "bezkit join --curve \"0,0 1,2 3,0\" --curve \"5,0 3,0\"",
         .draw_example = "bzjoin result c d",
         .implementation = run_join},
        {.name = "extend",
         .summary = "Continue each path smoothly by a length",
         .description =
             "The path itself and its parameters stay. By default it goes on as its last "
             "segment's formula does, so a line stays a line and a circle a circle.",
         .parameters = {as_length(
                            {"by", Type::number, "L", "The length to add at a side", {}, true}),
                        {"side", Type::text, "SIDE", "start, end or both", "end"},
                        {"shape", Type::text, "SHAPE", "smooth, arc (osculating) or line (tangent)",
                         "smooth"}},
         .positional = {"by"},
         .example = "bezkit extend --curve \"0,0 1,2 3,2 4,0\" --by 1.5 --side both",
         .draw_example = "bzextend longer c 1.5",
         .implementation = run_extend},
        {.name = "transform",
         .summary = "Mirror, scale, rotate and move, in this order",
         .description =
             "The result is exact. A whole model or shape keeps its solids where OCCT can.",
         .parameters = transform_parameters(),
         .example = "bezkit transform data/bracket.step --mirror x --scale 2 -o larger.step",
         .draw_example = "bztransform result c -rotate 90 -move {0 0 5}",
         .implementation = run_transform},
    };
}

}  // namespace bezkit::commands::detail
