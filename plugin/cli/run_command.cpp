#include <fmt/format.h>

#include "cli/actions.hpp"
#include "cli/input.hpp"
#include "cli/piped_output.hpp"
#include "cli/report_form.hpp"
#include "cli/terminal.hpp"
#include "commands/output.hpp"
#include "commands/request.hpp"
#include "commands/transform_arguments.hpp"
#include "document/idle_options.hpp"
#include "files/format_table.hpp"
#include "files/overwriting.hpp"
#include "files/transform_file.hpp"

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

/// The output is the last file, unless an option names it.
void name_the_plot(Invocation& invocation, Input& input, const Value& format) {
    commands::Arguments& options = invocation.options;
    if (!options.contains("output")) {
        if (invocation.files.size() < (input.typed() ? 1U : 2U))
            throw InvalidArgument(invocation.command + " needs an input and an output file");
        options["output"] = invocation.files.back();
        invocation.files.pop_back();
    }
    if (options["output"].text() == "-") {
        input.hide_progress();
        options.emplace("title", "");
    }
    options["output"] = plot_to_write(options["output"].text(), format);
}

/// Refuses an output that would replace one of the files with less than it holds.
void spare_inputs(const Command& command, const std::vector<std::string>& files,
                  const std::string& output, const Input& input, const Value& paths) {
    using formats::detail::Carried;
    formats::ConvertOptions options = input.options();
    if (paths.is_defined()) {
        for (const Value& path : paths.list()) options.paths.push_back(path.integer());
    }
    const bool edits = command.gives == Gives::paths && !command.adds_to_input;
    for (const std::string& file : files) {
        formats::detail::spare_input(file, output, edits ? Carried::paths : Carried::nothing,
                                     options);
    }
}

/// Whether the input's faces could reach the output.
bool takes_whole_model(const Invocation& invocation, const Input& input,
                       const std::string& output) {
    using namespace formats::detail;
    return !invocation.files.empty() && !invocation.options.contains("path") &&
           !picks_face_or_section(input.options()) &&
           std::holds_alternative<ModelFormat>(output_format(output));
}

}  // namespace

Status run_command(Invocation invocation) {
    const Command& command = commands::find(invocation.command);
    commands::Arguments& options = invocation.options;
    Input input(options);
    const bool has_read_tolerance =
        detail::is_chosen_length(input.reading().tolerance, input.reading().unit);
    const bool overwrite = take(options, "overwrite-inputs").is_defined();
    ReportForm form(options);
    const Value named = command.gives == Gives::paths ? take(options, "output") : Value();
    const Value format = take(options, "to-format");
    const std::optional<std::string> file =
        command.gives == Gives::file ? std::nullopt : file_to_write(named, format);
    const Value output = file;
    const bool prints_file = file && (!named.is_defined() || named.text() == "-");
    if (prints_file) input.hide_progress();
    if (command.gives == Gives::file) name_the_plot(invocation, input, format);
    check_file_count(command, invocation, input.typed().has_value());
    // Wrong usage is told before a large file is read.
    const bool writes_paths = file.has_value();
    const commands::detail::Output destination(command, options, file, input.reading().unit,
                                               input.reading().tolerance);
    const auto arguments =
        commands::detail::checked(command.parameters, options, input.reading().unit);
    const Value& target = command.gives == Gives::file ? arguments.at("output") : output;
    const bool writes_file = target.is_defined() && target.text() != "-";
    if (writes_file && command.name == "transform" && !destination.makes_arcs() &&
        takes_whole_model(invocation, input, target.text())) {
        formats::ReadOptions reading = input.reading();
        reading.tolerance = destination.tolerance();
        print_notes(formats::detail::transform_file(invocation.files[0], target.text(),
                                                    commands::detail::transform_map(arguments),
                                                    reading, overwrite));
        print_notes(destination.idle_notes());
        return done;
    }
    if (writes_file && !overwrite && !invocation.files.empty())
        spare_inputs(command, invocation.files, target.text(), input, arguments.at("path"));

    auto [documents, hints] = input.read(invocation.files, destination.reading_tolerance());
    if (documents.empty()) documents.push_back({{}, {}, input.reading().unit});
    commands::Result result =
        destination.run(documents[0], documents.size() > 1 ? &documents[1] : nullptr);
    if (command.gives == Gives::rows) form.measure(documents);
    documents.clear();

    if (command.gives == Gives::rows) {
        const bool is_empty = result.rows.empty() && result.notes.empty();
        form.print(result);
        if (form.flag() != "json" && is_empty) print_notes({"none found"});
    } else if (writes_paths) {
        const bool is_part =
            formats::detail::picks_face_or_section(input.options()) || options.contains("path");
        print_notes(destination.write(result, is_part ? std::optional(hints) : std::nullopt).notes);
    } else if (command.gives == Gives::paths) {
        print_result(formats::to_curve_file(result.document));
    }
    print_notes(result.notes);
    print_notes(destination.idle_notes());
    if (invocation.files.empty()) {
        print_notes(input.idle_options());
        if (has_read_tolerance && !writes_paths)
            print_notes({detail::no_effect("read-tolerance", "without an input file")});
    }
    if (overwrite && (!writes_file || prints_file))
        print_notes({detail::no_effect("overwrite-inputs", "on standard output")});
    return result.passed ? done : not_met;
}

}  // namespace bezkit::cli
