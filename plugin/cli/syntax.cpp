#include "cli/syntax.hpp"

#include <bezkit/conversion.hpp>

#include <algorithm>

#include "commands/conversion_arguments.hpp"
#include "commands/operations.hpp"
#include "commands/output.hpp"
#include "files/format_lists.hpp"

namespace bezkit::cli {
namespace {

using commands::Command;
using commands::Gives;
using commands::Parameter;
using commands::Takes;
using commands::Type;

void append(std::vector<Parameter>& list, const std::vector<Parameter>& more) {
    list.insert(list.end(), more.begin(), more.end());
}

std::string files_of(const Command& command) {
    if (command.name == "convert") return "INPUT OUTPUT | INPUT... --out-dir DIR --to FORMAT";
    if (command.gives == Gives::file) return "INPUT OUTPUT";
    if (command.takes == Takes::paths_and_other) return "INPUT [OTHER]";
    if (command.takes == Takes::optional_paths) return "[INPUT]";
    return command.takes == Takes::nothing ? "" : "INPUT";
}

void add_format(std::vector<Parameter>& parameters) {
    const std::string endings = formats::detail::output_ending_names();
    const auto own = std::ranges::find(parameters, "to", &Parameter::name);
    if (own == parameters.end()) {
        parameters.push_back(
            {"to", Type::text, "FORMAT", "Of standard output: " + endings, "json"});
    } else {
        own->help += "; or a format for standard output";
    }
}

Syntax syntax_of(const Command& command) {
    Syntax syntax{command.name,
                  command.summary,
                  command.description,
                  command.example,
                  files_of(command),
                  command.parameters,
                  std::string(commands::detail::topic_of(command))};
    std::erase_if(syntax.parameters, [](const Parameter& own) { return own.name == "output"; });
    if (command.name == "convert") {
        append(syntax.parameters, commands::detail::file_conversion_parameters());
        append(syntax.parameters, job_parameters());
    } else {
        append(syntax.parameters, commands::detail::output_parameters(command));
    }
    const std::vector<Parameter> input = input_parameters();
    append(syntax.parameters, command.takes == Takes::nothing ? std::vector{input.front()} : input);
    if (command.gives != Gives::rows) {
        syntax.parameters.push_back(
            {"output", Type::text, "FILE", "Write this file, in the format of its ending"});
        if (command.gives == Gives::paths && command.name != "convert")
            add_format(syntax.parameters);
        if (command.gives == Gives::file) {
            syntax.parameters.push_back(
                {"to", Type::text, "FORMAT", "Of the OUTPUT -: svg or html", "svg"});
        }
        if (command.name != "convert" && command.takes != Takes::nothing)
            syntax.parameters.push_back(commands::detail::overwrite_parameter());
    }
    if (command.gives == Gives::rows || command.name == "convert") {
        syntax.parameters.push_back({"json", Type::flag, "", "Report as JSON"});
        syntax.parameters.push_back({"csv", Type::flag, "", "Report as CSV"});
    }
    if (command.gives == Gives::rows) syntax.parameters.push_back(digits_parameter());
    if (command.name == "check")
        syntax.parameters.push_back(
            {"all", Type::flag, "", "On a terminal, list every joint and not only the worst"});
    return syntax;
}

}  // namespace

std::string option_names(const Parameter& parameter) {
    const std::string& name = parameter.name;
    return (name == "output" ? "-o,--" : name == "command" ? "-c,--" : "--") + name;
}

Parameter digits_parameter() {
    return {"digits", Type::integer, "N", "Give numbers this many significant digits, 1 to 17"};
}

std::vector<Parameter> input_parameters() {
    std::vector<Parameter> all{
        {"unit", Type::text, "UNIT",
         "Of curve files, reports and lengths that name none: um, mm, cm, m, in, ft", "mm"},
        {"curve", Type::text, "POINTS",
         "Control points instead of INPUT; repeat it for more paths"},
        {"weights", Type::text, "W,...", "The weights of each --curve, in the same order"},
        {"values", Type::text, "Y,...", "An explicit curve (t, y(t)) on [0, 1] instead of INPUT"},
        commands::detail::salvage_parameter(),
        commands::detail::as_written_parameter(),
        {"read-tolerance", Type::number, "T", "For edges that have no exact Bézier form",
         default_tolerance, false, true},
    };
    append(all, commands::detail::picking_parameters());
    return all;
}

std::vector<Parameter> job_parameters() {
    return {
        {"out-dir", Type::text, "DIR", "Convert many files or folders into this folder"},
        {"to", Type::text, "FORMAT",
         formats::detail::output_ending_names() + ": their format, or that of the OUTPUT -"},
        {"jobs", Type::integer, "N", "How many files to convert at once", 1},
        {"skip-existing", Type::flag, "", "Leave outputs that exist, to resume a run"},
        commands::detail::overwrite_parameter(),
    };
}

std::vector<Syntax> syntaxes() {
    std::vector<Syntax> all;
    for (const Command& command : commands::table()) all.push_back(syntax_of(command));
    all.push_back(
        {"draw",
         "Start OCCT's DRAW with the plugin loaded",
         "Every command is there as bzCOMMAND, in the help group \"Bezier kit\". A script "
         "runs in batch mode, and a Tcl error in it gives status 1. The words after it are its "
         "argv, as in tclsh.",
         "bezkit draw data/tour.tcl",
         "[SCRIPT.tcl | -c SCRIPT] [ARGUMENT...]",
         {{"command", Type::text, "SCRIPT", "Run this Tcl in place of a file"}},
         all.back().topic});
    return all;
}

}  // namespace bezkit::cli
