#include "commands/output.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "commands/conversion_arguments.hpp"
#include "commands/notation.hpp"
#include "document/idle_options.hpp"
#include "files/convert.hpp"
#include "files/format_lists.hpp"
#include "files/output_ending.hpp"
#include "files/request_notes.hpp"

namespace bezkit::commands::detail {
namespace {

bool declares(const Command& command, std::string_view name) {
    return std::ranges::count(command.parameters, name, &Parameter::name) > 0;
}

std::vector<Parameter> all_output_parameters() {
    std::vector<Parameter> all{
        arcs_parameter(),
        as_length({"tolerance", Type::number, "T",
                   "How far arcs, or the curves of an output file, may deviate"})};
    for (Parameter& own : drawing_parameters()) all.push_back(std::move(own));
    return all;
}

bool names_drawing(const std::optional<std::string>& file) {
    const auto* format = file ? formats::detail::format_for_output(*file) : nullptr;
    return format != nullptr &&
           std::holds_alternative<formats::detail::DrawingFormat>(*format->write);
}

std::string note_on_arcs(const Summary& summary) {
    return fmt::format("as lines and arcs: largest deviation {:.3g} {}, all steps together",
                       summary.largest_deviation, symbol(summary.unit));
}

}  // namespace

std::vector<Parameter> output_parameters(const Command& command) {
    if (command.gives != Gives::paths) return {};
    std::vector<Parameter> all = all_output_parameters();
    std::erase_if(all, [&](const Parameter& own) { return declares(command, own.name); });
    return all;
}

Output::Output(const Command& command, Arguments& given, std::optional<std::string> file, Unit unit,
               double tolerance)
    : command_(command), file_(std::move(file)) {
    Arguments taken;
    for (const Parameter& own : output_parameters(command)) taken.insert(given.extract(own.name));
    arguments_ = given;
    if (command.gives != Gives::paths) return;

    const Arguments own = checked(all_output_parameters(), taken, unit);
    options_.drawing = drawing_options(own);
    options_.drawing.gap = tolerance;
    options_.curves.tolerance =
        taken.contains("tolerance") ? positive(own, "tolerance") : tolerance;
    options_.curves.arcs = own.at("arcs").flag();
    if (declares(command, "arcs")) {
        const ConversionOptions asked =
            conversion_options(checked(command.parameters, given, unit));
        is_arc_command_ = options_.curves.arcs = asked.arcs;
        if (asked.arcs) options_.curves = asked;
    }
    if (makes_arcs() || (file_ && taken.contains("tolerance")))
        reading_tolerance_ = options_.curves.tolerance / 4;
    share_tolerance(unit);

    if (!names_drawing(file_)) {
        idle_notes_ = formats::detail::idle_drawing_options(
            options_.drawing,
            "on this output; it is for " + formats::detail::drawing_format_names());
    }
    if (taken.contains("tolerance") && !file_ && !makes_arcs())
        idle_notes_.push_back(bezkit::detail::no_effect("tolerance", "without --arcs or -o"));
    if (is_arc_command_ && file_) {
        for (std::string& note : bezkit::detail::idle_curve_options(options_.curves, {}))
            idle_notes_.push_back(std::move(note));
    }
}

/// A command that approximates leaves half of its tolerance to the arcs that follow it, and half of
/// its own share to the reader.
void Output::share_tolerance(Unit unit) {
    const auto parameter = std::ranges::find(command_.parameters, "tolerance", &Parameter::name);
    if (parameter == command_.parameters.end() || is_arc_command_) return;
    const Value whole = checked(command_.parameters, arguments_, unit).at("tolerance");
    if (!whole.is_defined() || whole.number() <= 0) return;
    reading_tolerance_ = whole.number() / (makes_arcs() ? 4 : 2);
    if (!makes_arcs()) return;
    options_.curves.tolerance = whole.number();
    if (arguments_.contains("tolerance")) {
        arguments_["tolerance"] = whole.number() / 2;
    } else {
        parameter->fallback = parameter->fallback.number() / 2;
    }
}

Result Output::run(const Document& input, const Document* other) const {
    if (is_arc_command_ && file_) {
        // A drawing makes its arcs after the projection, and across joints.
        Arguments only_paths = arguments_;
        std::erase_if(only_paths, [](const auto& argument) { return argument.first != "path"; });
        return {commands::run(find("convert"), input, only_paths).document};
    }
    Result result = commands::run(command_, input, arguments_, other);
    if (makes_arcs() && !is_arc_command_ && !file_) {
        result.document = convert(std::move(result.document), options_.curves);
        result.notes.push_back(note_on_arcs(summarise(result.document)));
    }
    return result;
}

Summary Output::write(Result& result,
                      const std::optional<formats::detail::DrawingHints>& picked) const {
    Summary summary =
        formats::detail::write_result(std::move(result.document), file_.value(), options_, picked);
    if (makes_arcs()) result.notes.push_back(note_on_arcs(summary));
    return summary;
}

}  // namespace bezkit::commands::detail
