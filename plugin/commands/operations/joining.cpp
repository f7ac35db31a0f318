#include <bezkit/continuity.hpp>
#include <bezkit/detail/modest_join.hpp>
#include <bezkit/join.hpp>
#include <bezkit/joints.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "commands/notation.hpp"
#include "commands/operations.hpp"

namespace bezkit::commands::detail {
namespace {

/// The level that "require" names, such as G2 or C1.
struct Requirement {
    char letter;
    int order;

    bool is_met_by(const Continuity& found) const {
        return (letter == 'G' ? found.geometric : found.parametric) >= order;
    }
};

std::optional<Requirement> requirement(const Request& request) {
    if (!request.has("require")) return std::nullopt;
    const std::string& text = request["require"].text();
    if (text.size() < 2 || text.size() > 4 || text.find_first_of("GgCc") != 0 ||
        text.find_first_not_of("0123456789", 1) != std::string::npos) {
        throw InvalidArgument("--require: '" + text + "' is not a level such as G2 or C1");
    }
    return Requirement{static_cast<char>(std::toupper(text[0])), std::stoi(text.substr(1))};
}

Row joint_row(const Request& request, const Joint& joint) {
    const std::size_t from = request.selection()[joint.from.path];
    const std::size_t to = request.selection()[joint.to.path];
    const std::vector<NamedPath>& paths = request.document().paths;
    const bool plane = std::holds_alternative<Path2>(paths[from].path);
    const Continuity& found = joint.continuity;
    return {{"path", from},
            {"name", paths[from].name},
            {"t", joint.from.t},
            {"other_path", to},
            {"other_name", paths[to].name},
            {"other_t", joint.to.t},
            {"geometric", level_name('G', found.geometric)},
            {"parametric", level_name('C', found.parametric)},
            {"gap", found.gap},
            {"angle", found.angle},
            {"curvature_jump", found.curvature_jump},
            {"point", plane ? Value(with_dimension<2>(joint.point)) : Value(joint.point)}};
}

std::string count_by_level(const std::map<std::optional<int>, std::size_t>& counts,
                           std::size_t total) {
    std::vector<std::string> parts;
    parts.reserve(counts.size());
    for (const auto& [level, count] : counts) {
        parts.push_back(fmt::format("{} {}", count, level_name('G', level)));
    }
    if (total == 0)
        return "no joints: no path has several segments, and no ends meet within the gap";
    return fmt::format("{} joint{}: {}", total, total == 1 ? "" : "s", fmt::join(parts, ", "));
}

Result run_check(const Request& request) {
    const std::optional<Requirement> required = requirement(request);
    const int order =
        required ? std::max(required->order, request.integer("order")) : request.integer("order");
    const double gap = request.has("gap") ? request["gap"].number()
                                          : default_joint_tolerances(request.document()).gap;
    const JointTolerances tolerances{gap, request["angle"].number(), request["curvature"].number(),
                                     request["derivative"].number(), request["straight"].number()};
    const double corner = request.has("corner-angle") ? request["corner-angle"].number() : HUGE_VAL;
    Result result;
    std::map<std::optional<int>, std::size_t> counts;
    std::size_t corners = 0;
    std::size_t failures = 0;
    for (const Joint& joint : joints(request.selected(), order, tolerances)) {
        if (joint.continuity.geometric && joint.continuity.angle > corner) {
            ++corners;
            continue;
        }
        ++counts[joint.continuity.geometric];
        if (required && !required->is_met_by(joint.continuity)) ++failures;
        result.rows.push_back(joint_row(request, joint));
    }
    if (corners > 0) result.notes.push_back(fmt::format("corners left out: {}", corners));
    if (corners == 0 || !counts.empty())
        result.notes.push_back(count_by_level(counts, result.rows.size()));
    if (failures > 0) {
        result.notes.push_back(fmt::format("{} below the required {}", failures,
                                           level_name(required->letter, required->order)));
    }
    result.passed = failures == 0;
    return result;
}

/// Calls `work` with the two selected paths, both in space unless both are plane.
template <class Work>
void with_two_paths(const Request& request, const Work& work) {
    if (request.selection().size() != 2) {
        throw InvalidArgument(fmt::format("two paths are needed, not {}; --path A,B picks them",
                                          request.selection().size()));
    }
    const AnyPath& first = request.document().paths[request.selection()[0]].path;
    const AnyPath& second = request.document().paths[request.selection()[1]].path;
    if (std::holds_alternative<Path2>(first) && std::holds_alternative<Path2>(second)) {
        work(std::get<Path2>(first), std::get<Path2>(second));
    } else {
        work(in_space(first), in_space(second));
    }
}

/// Beside a handle that is little more than rounding, no result may pass `check`.
template <std::size_t Dim>
void warn_unless_smooth(Result& result, const Path<Dim>& neighbour, End end, const Curve<Dim>& made,
                        End own_end, int order) {
    const auto& segments = neighbour.segments();
    const Curve<Dim>& segment = end == End::start ? segments.front() : segments.back();
    const std::optional<int> level = continuity(segment, end, made, own_end, order).geometric;
    if (level == order) return;
    result.notes.push_back(fmt::format(
        "warning: the joint is only {}, because a handle beside it is too short for G{}",
        level_name('G', level), order));
}

bool is_parametric(const Request& request) {
    const std::string_view order = request.typed("order");
    if (request.has("parametric") && order.find_first_of("Gg") != std::string_view::npos) {
        throw InvalidArgument(
            fmt::format("--order: '{}' is geometric, so it cannot go with --parametric", order));
    }
    return request.has("parametric") || order.find_first_of("Cc") != std::string_view::npos;
}

Result run_match(const Request& request) {
    const bool parametric = is_parametric(request);
    Result result;
    with_two_paths(request, [&](const auto& first, const auto& second) {
        auto [path, moved] = match(first, second, request.integer("order"),
                                   parametric ? Smoothness::parametric : Smoothness::geometric);
        if (!parametric) {
            warn_unless_smooth(result, first, End::end, path.segments().front(), End::start,
                               request.integer("order"));
        }
        result.document.paths.push_back(request.document().paths[request.selection()[0]]);
        add_derived(result, request.document().paths[request.selection()[1]], std::move(path));
        result.rows.push_back({{"moved", moved}});
        result.notes.push_back(fmt::format("the second path moved by {:.6g} {} at most", moved,
                                           symbol(request.document().unit)));
        if (moved > bezkit::detail::modest_movement(first, second)) {
            result.notes.push_back(fmt::format(
                "warning: that is more than the size of its first segment; try a lower --order{}",
                request.has("parametric") ? ", or no --parametric"
                : parametric              ? ", or G in place of C"
                                          : ""));
        }
    });
    return result;
}

/// One value serves both ends.
std::array<double, 2> for_both_ends(const Request& request, const std::string& name) {
    const std::vector<double> values = numbers(request.arguments(), name, 1, 2);
    return {values.front(), values.back()};
}

End side(const Request& request, const std::string& name) {
    return choice(name, request[name].text(), {"start", "end"}) == 0 ? End::start : End::end;
}

Result run_blend(const Request& request) {
    const auto orders = for_both_ends(request, "order");
    const auto tensions = for_both_ends(request, "tension");
    const BlendEnd from{side(request, "from"), static_cast<int>(orders[0]), tensions[0]};
    const BlendEnd to{side(request, "to"), static_cast<int>(orders[1]), tensions[1]};
    Result result;
    with_two_paths(request, [&]<class AnyDim>(const AnyDim& first, const AnyDim& second) {
        const auto bridge = blend(first, from, second, to);
        if (const double detour = bezkit::detail::detour(bridge);
            detour > bezkit::detail::modest_detour) {
            result.notes.push_back(fmt::format(
                "warning: the blend is {:.3g} times as long as the gap; try a lower --order or "
                "--tension",
                detour));
        }
        warn_unless_smooth(result, first, from.side, bridge, End::start, from.order);
        warn_unless_smooth(result, second, to.side, bridge, End::end, to.order);
        result.document.paths.push_back({AnyDim(bridge), "blend", "blend"});
    });
    return result;
}

std::vector<Parameter> check_parameters() {
    const JointTolerances usual;
    return {
        with_notation(
            Notation::level,
            {"order", Type::integer, "N",
             "The highest order to examine, of both kinds: 2, G2 and C2 are the same", 3}),
        {"require", Type::text, "LEVEL",
         "Fail unless every joint has this level, such as G2 or C1"},
        {"corner-angle", Type::number, "RAD", "Leave out corners that turn by more than this"},
        as_length({"gap", Type::number, "G",
                   "The gap allowed for G0 (default: 0.001 mm, at most 0.1% of the model)"}),
        {"angle", Type::number, "RAD", "The angle allowed for G1", usual.angle},
        {"curvature", Type::number, "SHARE", "How far curvature vectors may differ",
         usual.curvature},
        {"derivative", Type::number, "SHARE", "How far other derivatives may differ",
         usual.derivative},
        {"straight", Type::number, "K", "Curvature times chord that counts as none",
         usual.straight},
    };
}

}  // namespace

std::vector<Command> joining_commands() {
    return {
        {.name = "check",
         .summary = "Give the continuity of every joint",
         .description = "Joints are those inside a path, between edges that follow one another in "
                        "a wire, and between loose paths whose ends meet, whichever way they run. "
                        "The geometric level does not depend on either side's parameter.",
         .gives = Gives::rows,
         .parameters = check_parameters(),
         .example = "bezkit check data/bracket.step --require G1 --corner-angle 0.1",
         .draw_example = "bzcheck c d",
         .implementation = run_check,
         .draw = {.unwrap = true}},
        {.name = "match",
         .summary = "Move the start of a path to continue another smoothly",
         .description = "Gives both paths. The fewest control points of the second move, and its "
                        "far end stays; it is elevated first if it must be.",
         .parameters = {with_notation(
                            Notation::level,
                            {"order", Type::integer, "K",
                             "The order of continuity: 2 or G2, or C2 for parametric", 2}),
                        {"parametric", Type::flag, "", "C^K instead of G^K"}},
         .positional = {"order"},
         .example =
             "bezkit match --curve \"0,0 1,2 3,2 4,0\" --curve \"4,0 6,-1 7,1 9,0\" --order 2",
         .draw_example = "bzmatch moved c d 2",
         .implementation = run_match,
         .draw = {.objects = 2}},
        {.name = "blend",
         .summary = "Bridge two paths smoothly",
         .description = "One polynomial segment, whose degree is the sum of both orders and 1.",
         .parameters = {with_notation(Notation::geometric_level,
                                      {"order", Type::integers, "K[,K]",
                                       "G^K at both ends, or at each, as 2 or G2", 2}),
                        {"tension", Type::numbers, "T[,T]",
                         "Above 1, follow the neighbours for longer", 1},
                        {"from", Type::text, "start|end", "Where to leave the first path", "end"},
                        {"to", Type::text, "start|end", "Where to join the second path", "start"}},
         .positional = {"order"},
         .example =
             "bezkit blend --curve \"0,0 1,2 3,2 4,0\" --curve \"7,-2 8,-2 9,-1 9,1\" --order 2",
         .draw_example = "bzblend bridge c d 2",
         .implementation = run_blend,
         .draw = {.objects = 2},
         .adds_to_input = true},
    };
}

}  // namespace bezkit::commands::detail
