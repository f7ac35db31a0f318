#include "cli/input.hpp"

#include <bezkit/explicit.hpp>

#include <fmt/format.h>

#include "cli/terminal.hpp"
#include "commands/conversion_arguments.hpp"
#include "commands/request.hpp"
#include "commands/typed_text.hpp"
#include "document/idle_options.hpp"

namespace bezkit::cli {
namespace {

using commands::Value;
using commands::detail::parse_numbers;

template <class Work>
auto naming_the_option(std::string_view name, const Work& work) {
    try {
        return work();
    } catch (const InvalidArgument& error) {
        throw InvalidArgument(fmt::format("--{}: {}", name, error.what()));
    }
}

AnyPath typed_path(const std::string& text, const std::vector<double>& weights) {
    const auto typed = commands::detail::parse_points(text);
    const bool plane = typed.front().size() == 2;
    std::vector<Point3> points;
    points.reserve(typed.size());
    for (const auto& point : typed) points.push_back({point[0], point[1], plane ? 0 : point[2]});
    const Path3 path(Curve3(points, weights));
    return plane ? AnyPath(transform(path, with_dimension<2, 3>)) : AnyPath(path);
}

std::vector<NamedPath> typed_paths(const Value& curves, const Value& weights, const Value& values) {
    const std::size_t count = curves.is_defined() ? curves.list().size() : 0;
    if (weights.is_defined() && weights.list().size() != count) {
        throw InvalidArgument("--weights: give it once for each --curve, or not at all");
    }
    std::vector<NamedPath> paths;
    for (std::size_t i = 0; i < count; ++i) {
        const auto own = naming_the_option("weights", [&] {
            return weights.is_defined() ? parse_numbers(weights.list()[i].text())
                                        : std::vector<double>{};
        });
        AnyPath path =
            naming_the_option("curve", [&] { return typed_path(curves.list()[i].text(), own); });
        paths.push_back({std::move(path), fmt::format("curve {}", i), "bezier"});
    }
    if (values.is_defined()) {
        const Curve2 graph = naming_the_option(
            "values", [&] { return explicit_curve(Bernstein(parse_numbers(values.text()))); });
        paths.push_back({Path2(graph), "values", "bezier"});
    }
    return paths;
}

}  // namespace

Value take(commands::Arguments& options, const std::string& name) {
    auto node = options.extract(name);
    return node ? std::move(node.mapped()) : Value();
}

commands::Arguments take(commands::Arguments& options,
                         const std::vector<commands::Parameter>& parameters) {
    commands::Arguments taken;
    for (const commands::Parameter& parameter : parameters)
        taken.insert(options.extract(parameter.name));
    return taken;
}

Input::Input(commands::Arguments& options) {
    if (const Value unit = take(options, "unit"); unit.is_defined()) {
        options_.read.unit = naming_the_option("unit", [&] { return parse_unit(unit.text()); });
    }
    auto paths =
        typed_paths(take(options, "curve"), take(options, "weights"), take(options, "values"));
    if (!paths.empty()) typed_ = Document{std::move(paths), {}, options_.read.unit};

    const std::vector<commands::Parameter> parameters = input_parameters();
    const auto rest =
        commands::detail::checked(parameters, take(options, parameters), options_.read.unit);
    options_.read.salvage = rest.at("salvage").flag();
    options_.read.as_written = rest.at("as-written").flag();
    options_.read.tolerance = rest.at("read-tolerance").number();
    if (options_.read.tolerance <= 0) throw InvalidArgument("--read-tolerance: must be positive");
    options_.read.progress = progress_bar();
    commands::detail::set_picking(options_, rest);
}

std::vector<std::string> Input::idle_options() const {
    constexpr std::string_view reason = "without an input file";
    std::vector<std::string> notes;
    if (options_.read.salvage) notes.push_back(detail::no_effect("salvage", reason));
    if (options_.read.as_written) notes.push_back(detail::no_effect("as-written", reason));
    if (formats::detail::picks_face(options_)) notes.push_back(detail::no_effect("face", reason));
    if (options_.section) notes.push_back(detail::no_effect("section", reason));
    return notes;
}

formats::detail::PickedInputs Input::read(const std::vector<std::string>& files,
                                          double tolerance) const {
    formats::ConvertOptions options = options_;
    options.read.tolerance = std::min(options.read.tolerance, tolerance);
    std::vector<formats::detail::CommandInput> inputs(files.begin(), files.end());
    if (typed_) inputs.insert(inputs.begin(), *typed_);
    formats::detail::PickedInputs picked = formats::detail::read_picked(std::move(inputs), options);
    for (const Document& document : picked.documents) print_notes(document.notes);
    return picked;
}

}  // namespace bezkit::cli
