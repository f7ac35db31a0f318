#include <bezkit/conversion_jobs.hpp>

#include <fmt/format.h>

#include "cli/actions.hpp"
#include "cli/input.hpp"
#include "cli/piped_output.hpp"
#include "cli/report_form.hpp"
#include "cli/terminal.hpp"
#include "commands/conversion_arguments.hpp"
#include "commands/report.hpp"
#include "document/idle_options.hpp"

namespace bezkit::cli {
namespace {

using commands::Arguments;
using commands::Row;
using commands::Value;
using formats::Outcome;

std::string name(Outcome::Status status) {
    constexpr std::array names{"converted", "skipped", "failed"};
    return names.at(static_cast<std::size_t>(status));
}

Row outcome_row(const Outcome& outcome) {
    Row row{{"input", outcome.input.string()},
            {"output", outcome.output.string()},
            {"status", name(outcome.status)},
            {"message", outcome.message}};
    if (outcome.status == Outcome::Status::converted) {
        const Row figures = commands::detail::to_row(outcome.summary);
        row.insert(row.end(), figures.begin(), figures.end());
    }
    return row;
}

std::vector<std::string> report_lines(const std::vector<Outcome>& outcomes) {
    std::vector<std::string> lines;
    for (const Outcome& outcome : outcomes) {
        const bool left = outcome.status != Outcome::Status::converted;
        lines.push_back(commands::detail::on_one_line(
            fmt::format("{:<9}  {}{}", name(outcome.status), outcome.input.string(),
                        left ? ": " + outcome.message : " -> " + outcome.output.string())));
        for (const std::string& note : outcome.summary.notes) lines.push_back("           " + note);
    }
    return lines;
}

Status convert_many(const std::vector<std::string>& files, const Arguments& job,
                    const formats::ConvertOptions& options, const ReportForm& form) {
    if (files.empty() || !job.at("out-dir").is_defined() || !job.at("to").is_defined()) {
        throw InvalidArgument("converting many files needs inputs, --out-dir and --to");
    }
    const auto outcomes = formats::convert_many(
        {files.begin(), files.end()},
        {job.at("out-dir").text(), job.at("to").text(), static_cast<int>(job.at("jobs").integer()),
         job.at("skip-existing").flag(), job.at("overwrite-inputs").flag(), options.read.progress},
        options);
    std::vector<Row> rows;
    std::array<std::size_t, 3> counts{};
    for (const Outcome& outcome : outcomes) {
        rows.push_back(outcome_row(outcome));
        ++counts.at(static_cast<std::size_t>(outcome.status));
    }
    if (form.is_for_programs()) form.print_for_programs(rows);
    print_notes(report_lines(outcomes));
    print_notes(
        {fmt::format("{} converted, {} skipped, {} failed", counts[0], counts[1], counts[2])});
    return counts[2] == 0 ? done : file_failed;
}

/// A curve file on standard output, for a pipe.
void convert_to_pipe(const Input& input, const std::vector<std::string>& files,
                     const formats::ConvertOptions& options, Arguments given) {
    const Arguments for_files = take(given, commands::detail::file_conversion_parameters());
    const Document document =
        std::move(input.read(files, options.curves.tolerance / 2).documents.front());
    const commands::Result result = commands::run(commands::find("convert"), document, given);
    print_result(formats::to_curve_file(result.document));
    Summary summary = summarise(result.document);
    for (const Value& note : commands::cell(result.rows.front(), "notes").list())
        summary.notes.push_back(note.text());
    for (const auto& [name, value] : for_files)
        summary.notes.push_back(detail::no_effect(name, "on a curve file on standard output"));
    print_notes({to_text(summary)});
}

/// The shell's own options that mean nothing for standard output.
void note_idle_on_pipe(const Arguments& job, const ReportForm& form, std::string_view reason,
                       std::vector<std::string>& notes) {
    for (const char* name : {"skip-existing", "overwrite-inputs"}) {
        if (job.contains(name)) notes.push_back(detail::no_effect(name, reason));
    }
    if (form.is_for_programs()) notes.push_back(detail::no_effect(form.flag(), reason));
}

Outcome convert_one(const Input& input, const std::vector<std::string>& files,
                    const std::string& output, const Arguments& job,
                    const formats::ConvertOptions& options) {
    Outcome outcome{input.typed() ? "--curve" : files.front(), output, Outcome::Status::converted};
    std::error_code ignored;
    if (job.at("skip-existing").flag() && std::filesystem::exists(output, ignored)) {
        outcome.status = Outcome::Status::skipped;
        outcome.message = "the output exists";
        return outcome;
    }
    if (std::filesystem::equivalent(outcome.input, output, ignored) &&
        !job.at("overwrite-inputs").flag()) {
        throw InvalidArgument(output + " is the input; --overwrite-inputs allows that");
    }
    outcome.summary = input.typed() ? formats::convert(*input.typed(), output, options)
                                    : formats::convert(outcome.input, output, options);
    return outcome;
}

}  // namespace

Status run_convert(Invocation invocation) {
    Arguments& given = invocation.options;
    std::vector<std::string>& files = invocation.files;
    const bool has_read_tolerance = given.contains("read-tolerance");
    const Input input(given);
    const Unit unit = input.reading().unit;
    const ReportForm form(given);
    Value output = take(given, "output");
    const Value to = take(given, "to-format");
    if (to.is_defined()) {
        check_format(to.text());
        given["to"] = to;
    }
    const Arguments given_job = take(given, job_parameters());
    const Arguments job = commands::detail::checked(job_parameters(), given_job, unit);
    std::vector<commands::Parameter> parameters = commands::detail::file_conversion_parameters();
    for (const auto& parameter : commands::find("convert").parameters)
        parameters.push_back(parameter);
    formats::ConvertOptions options = commands::detail::file_conversion_options(
        commands::detail::checked(parameters, given, unit), input.reading());
    options.face = input.options().face;
    options.largest_face = input.options().largest_face;
    options.section = input.options().section;
    options.overwrite_inputs = job.at("overwrite-inputs").flag();
    std::vector<std::string> idle =
        input.typed() ? input.idle_options() : std::vector<std::string>();
    const auto note_read_tolerance = [&] {
        if (!has_read_tolerance) return;
        idle.push_back(detail::no_effect("read-tolerance", "here: --tolerance covers every step"));
    };

    if (job.at("out-dir").is_defined()) {
        if (output.is_defined() || input.typed())
            throw InvalidArgument("--out-dir goes with neither -o nor --curve");
        note_read_tolerance();
        print_notes(idle);
        return convert_many(files, job, options, form);
    }
    const std::size_t inputs = input.typed() ? 0 : 1;
    if (!output.is_defined() && files.size() == inputs + 1) {
        output = files.back();
        files.pop_back();
    }
    if (files.size() != inputs || !output.is_defined()) {
        throw InvalidArgument(
            "convert needs one input and one output, which may be -, or for many inputs --out-dir "
            "and --to");
    }
    const bool to_pipe = output.text() == "-";
    // Of two inputs whose --out-dir was forgotten, the second must not be taken for the output.
    if (to.is_defined() && !to_pipe)
        throw InvalidArgument("--to: it needs - as the output, or for many inputs --out-dir");
    const std::optional<std::string> file = file_to_write(output, to);
    if (file || input.typed()) note_read_tolerance();
    if (given_job.contains("jobs"))
        idle.push_back(detail::no_effect("jobs", "on one file; it goes with --out-dir"));
    if (to_pipe) {
        options.read.progress = {};
        note_idle_on_pipe(given_job, form,
                          file ? "on standard output" : "on a curve file on standard output", idle);
    }
    if (!file) {
        convert_to_pipe(input, files, options, given);
        print_notes(idle);
        return done;
    }
    Outcome outcome = convert_one(input, files, *file, job, options);
    outcome.summary.notes.insert(outcome.summary.notes.end(), idle.begin(), idle.end());
    if (form.is_for_programs() && !to_pipe) form.print_for_programs({outcome_row(outcome)});
    print_notes(outcome.message.empty() ? std::vector{to_text(outcome.summary)}
                                        : report_lines({outcome}));
    return done;
}

}  // namespace bezkit::cli
