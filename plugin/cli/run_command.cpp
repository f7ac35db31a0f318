#include <fmt/format.h>

#include "cli/actions.hpp"
#include "cli/input.hpp"
#include "cli/terminal.hpp"
#include "commands/report.hpp"
#include "commands/request.hpp"

namespace bezkit::cli {
namespace {

using commands::Command;
using commands::Gives;
using commands::Takes;
using commands::Value;

void check_file_count(const Command& command, const Invocation& invocation, bool typed) {
    const std::size_t count = invocation.files.size() + (typed ? 1 : 0);
    const bool optional = command.takes == Takes::nothing || command.takes == Takes::optional_paths;
    const std::size_t most =
        command.takes == Takes::paths_and_other ? 2 : command.takes != Takes::nothing;
    if (count == 0 && !optional) {
        throw InvalidArgument(fmt::format("{} needs an input: a file, - or --curve", command.name));
    }
    if (count > most) {
        throw InvalidArgument(fmt::format("'{}' is one input too many; see 'bezkit {} --help'",
                                          invocation.files.back(), command.name));
    }
}

/// A command that approximates leaves half of its tolerance to edges that the reader approximates.
double tolerance_for_reading(const Command& command, const commands::Arguments& arguments) {
    if (command.gives != Gives::paths || !arguments.contains("tolerance")) return HUGE_VAL;
    const double tolerance = arguments.at("tolerance").number();
    return tolerance > 0 ? tolerance / 2 : HUGE_VAL;
}

}  // namespace

Status run_command(Invocation invocation) {
    const Command& command = commands::find(invocation.command);
    commands::Arguments& options = invocation.options;
    const Input input(options);
    const bool json = take(options, "json").is_defined();
    const Value output = command.gives == Gives::paths ? take(options, "output") : Value();
    if (command.gives == Gives::file && !options.contains("output")) {
        if (invocation.files.size() < (input.typed() ? 1U : 2U)) {
            throw InvalidArgument(command.name + " needs an input and an output file");
        }
        options["output"] = invocation.files.back();
        invocation.files.pop_back();
    }
    check_file_count(command, invocation, input.typed().has_value());
    // Wrong usage is told before a large file is read.
    const auto arguments =
        commands::detail::checked(command.parameters, options, input.reading().unit);

    std::vector<Document> documents;
    if (input.typed()) documents.push_back(*input.typed());
    for (const std::string& file : invocation.files) {
        documents.push_back(input.read(file, tolerance_for_reading(command, arguments)));
    }
    if (documents.empty()) documents.push_back({{}, {}, input.reading().unit});
    const commands::Result result = commands::run(command, documents[0], options,
                                                  documents.size() > 1 ? &documents[1] : nullptr);

    if (command.gives == Gives::rows) {
        print_result(json ? commands::detail::to_json(result.rows)
                          : commands::detail::to_table(result.rows));
        if (!json && result.rows.empty() && result.notes.empty()) print_notes({"none found"});
    } else if (output.is_defined() && output.text() != "-") {
        const double tolerance = input.reading().tolerance;
        print_notes(formats::write(result.document, output.text(), {{}, tolerance, tolerance}));
    } else if (command.gives == Gives::paths) {
        print_result(formats::to_curve_file(result.document));
    }
    print_notes(result.notes);
    return result.passed ? done : not_met;
}

}  // namespace bezkit::cli
