#include <bezkit/plot.hpp>

#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/predicate.hpp>
#include <boost/algorithm/string/split.hpp>

#include <locale>
#include <utility>

#include "commands/conversion_arguments.hpp"
#include "commands/operations.hpp"
#include "document/idle_options.hpp"

namespace bezkit::commands::detail {
namespace {

std::optional<double> optional_number(const Request& request, std::string_view name) {
    return request.has(name) ? std::optional(request[name].number()) : std::nullopt;
}

plot::CombOptions comb_options(const Request& request, const std::string& prefix) {
    return {optional_number(request, prefix + "scale"), request[prefix + "density"].number()};
}

std::vector<Parameter> with_comb_parameters(const std::string& prefix,
                                            std::vector<Parameter> parameters) {
    parameters.push_back({prefix + "scale", Type::number, "S",
                          "A tooth's length over the curvature; by default it suits the curves"});
    parameters.push_back(
        {prefix + "density", Type::number, "D", "A factor on the number of teeth", 1.0});
    return parameters;
}

std::set<plot::Layer> parse_layers(const std::string& text) {
    std::vector<std::string> names;
    boost::split(names, text, boost::is_any_of(", "));
    std::set<plot::Layer> layers;
    for (const std::string& name : names) {
        if (!name.empty() && name != "curves") layers.insert(plot::parse_layer(name));
    }
    return layers;
}

Result write_plot(const Request& request) {
    const std::filesystem::path output = request["output"].text();
    plot::Options options{
        .at = optional_number(request, "at"),
        .relative = request.has("relative"),
        .comb = comb_options(request, "comb-"),
        .title = request.has("title") ? request["title"].text() : output.stem().string(),
        .path_numbers = request.selection()};
    if (request.has("layers")) options.layers = parse_layers(request["layers"].text());
    if (request.has("view")) options.view = parse_view(request["view"].text());
    Result result{.notes = plot::write(request.selected(), output, options)};
    using bezkit::detail::no_effect;
    if (options.relative && !options.at)
        result.notes.push_back(no_effect("relative", "without --at"));
    // A page has every layer, to be switched on.
    const bool lacks_combs = options.layers && !options.layers->contains(plot::Layer::combs) &&
                             boost::iends_with(output.string(), ".svg", std::locale::classic());
    for (const char* name : {"comb-scale", "comb-density"}) {
        if (lacks_combs && request.names(name))
            result.notes.push_back(no_effect(name, "on a figure without the layer combs"));
    }
    return result;
}

Result make_combs(const Request& request) {
    const Document paths = request.selected();
    Result result{plot::combs(paths, comb_options(request, ""))};
    result.notes = std::exchange(result.document.notes, {});
    if (request.has("polygons")) {
        std::ranges::move(plot::control_polygons(paths).paths,
                          std::back_inserter(result.document.paths));
    }
    return result;
}

Command plot_command() {
    return {
        .name = "plot",
        .summary = "Draw curves with their control polygons, curvature combs and joints",
        .description =
            "Writes a figure (.svg) or a page that works offline (.html). All combs share one "
            "scale, and joints are coloured by their level. Without --layers it shows the layers "
            "that stay readable, and says what it left out.",
        .gives = Gives::file,
        .parameters = with_comb_parameters(
            "comb-",
            {{"output", Type::text, "FILE", "The .svg or .html file to write", {}, true},
             {"layers", Type::text, "NAME,...",
              "What to draw: curves, polygons, weights, combs, joints, features, and with --at "
              "construction, circle, hodograph"},
             {"view", Type::text, "VIEW", view_help()},
             {"at", Type::number, "T",
              "Show the de Casteljau construction, the osculating circle and the hodograph here"},
             relative_parameter(),
             {"title", Type::text, "TEXT", "The heading; by default the output's name"}}),
        .positional = {"output"},
        .example = R"(bezkit plot --curve "0,0 1,2 3,2 4,0" --at 0.3 arch.svg)",
        .draw_example = "bzplot c arch.svg",
        .implementation = write_plot};
}

Command comb_command() {
    return {
        .name = "comb",
        .summary = "Make curvature combs, as paths of lines",
        .description =
            "Gives each tooth and the envelope through their tips, with the source \"comb\". Teeth "
            "stand at equal arc length and point away from the centre of curvature, on one scale "
            "for all paths. Straight paths have no comb.",
        .parameters =
            with_comb_parameters("", {{"polygons", Type::flag, "",
                                       "Add the control polygons, with the source \"polygon\""}}),
        .example = R"(bezkit comb --curve "0,0 1,2 3,2 4,0" --scale 2)",
        .draw_example = "bzcomb teeth c",
        .implementation = make_combs,
        .adds_to_input = true};
}

}  // namespace

std::vector<Command> plotting_commands() {
    return {plot_command(), comb_command()};
}

}  // namespace bezkit::commands::detail
