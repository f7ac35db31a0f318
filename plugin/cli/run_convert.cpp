#include <bezkit/conversion_jobs.hpp>

#include <fmt/format.h>

#include "cli/actions.hpp"
#include "cli/input.hpp"
#include "cli/terminal.hpp"
#include "commands/conversion_arguments.hpp"
#include "commands/report.hpp"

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
                    const formats::ConvertOptions& options, bool json) {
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
    if (json) print_result(commands::detail::to_json(rows));
    print_notes(report_lines(outcomes));
    print_notes(
        {fmt::format("{} converted, {} skipped, {} failed", counts[0], counts[1], counts[2])});
    return counts[2] == 0 ? done : file_failed;
}

/// A curve file on standard output, for a pipe.
Summary convert_to_pipe(const Input& input, const std::vector<std::string>& files,
                        const formats::ConvertOptions& options, Arguments given) {
    if (!take(given, commands::detail::file_conversion_parameters()).empty()) {
        throw InvalidArgument("--face, --section and the drawing options need an output file");
    }
    const Document document =
        input.typed() ? *input.typed() : input.read(files.front(), options.curves.tolerance / 2);
    const commands::Result result = commands::run(commands::find("convert"), document, given);
    print_result(formats::to_curve_file(result.document));
    return summarise(result.document);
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
    const Input input(given);
    const Unit unit = input.reading().unit;
    const bool json = take(given, "json").is_defined();
    Value output = take(given, "output");
    const Arguments job =
        commands::detail::checked(job_parameters(), take(given, job_parameters()), unit);
    std::vector<commands::Parameter> parameters = commands::detail::file_conversion_parameters();
    for (const auto& parameter : commands::find("convert").parameters)
        parameters.push_back(parameter);
    const formats::ConvertOptions options = commands::detail::file_conversion_options(
        commands::detail::checked(parameters, given, unit), input.reading());

    if (job.at("out-dir").is_defined() || job.at("to").is_defined()) {
        if (output.is_defined() || input.typed())
            throw InvalidArgument("--out-dir goes with neither -o nor --curve");
        return convert_many(files, job, options, json);
    }
    const std::size_t inputs = input.typed() ? 0 : 1;
    if (!output.is_defined() && files.size() == inputs + 1) {
        output = files.back();
        files.pop_back();
    }
    if (files.size() != inputs || !output.is_defined()) {
        throw InvalidArgument(
            "convert needs one input and one output, or for many inputs --out-dir and --to");
    }
    if (output.text() == "-") {
        print_notes({to_text(convert_to_pipe(input, files, options, given))});
        return done;
    }
    const Outcome outcome = convert_one(input, files, output.text(), job, options);
    if (json) print_result(commands::detail::to_json({outcome_row(outcome)}));
    print_notes(outcome.message.empty() ? std::vector{to_text(outcome.summary)}
                                        : report_lines({outcome}));
    return done;
}

}  // namespace bezkit::cli
