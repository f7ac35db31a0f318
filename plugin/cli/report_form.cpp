#include "cli/report_form.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <utility>

#include "cli/folding.hpp"
#include "cli/input.hpp"
#include "cli/joint_overview.hpp"
#include "cli/terminal.hpp"
#include "commands/report.hpp"
#include "commands/request.hpp"
#include "document/path_numbers.hpp"
#include "system/terminal.hpp"
#include "text/numbers.hpp"

namespace bezkit::cli {
namespace {

using commands::Row;
using commands::Value;

Value rounded(const Value& value, int digits) {
    if (const auto* number = std::get_if<double>(&value.data()))
        return formats::detail::to_number(fmt::format("{:.{}g}", *number, digits))
            .value_or(*number);
    if (!std::holds_alternative<Value::List>(value.data())) return value;
    Value::List list = value.list();
    for (Value& item : list) item = rounded(item, digits);
    return list;
}

std::vector<Row> rows_of(const TextTable& table) {
    std::vector<Row> rows(table.columns.front().cells.size());
    for (const auto& [key, cells] : table.columns) {
        for (std::size_t i = 0; i < rows.size(); ++i) rows[i].emplace_back(key, cells[i]);
    }
    return rows;
}

/// Where a name has a number that is not its path's, says which of the two counts.
void explain_numbers(const std::vector<Row>& rows, TextTable& table) {
    if (table.find("name") == nullptr && table.find("names") == nullptr) return;
    for (auto row = rows.rbegin(); row != rows.rend(); ++row) {
        const long path = cell(*row, "path").integer();
        const std::optional<long> named = detail::number_in_name(cell(*row, "name").text());
        if (!named || *named == path) continue;
        table.remarks.push_back(fmt::format(
            "--path takes a path's number, such as {}, and not the {} in its name", path, *named));
        return;
    }
}

}  // namespace

ReportForm::ReportForm(commands::Arguments& options) : all_joints_(options.erase("all") > 0) {
    for (const char* flag : {"json", "csv"}) {
        if (options.erase(flag) == 0) continue;
        if (!flag_.empty()) throw InvalidArgument("give --json or --csv, not both");
        flag_ = flag;
    }
    const std::vector parameters{digits_parameter()};
    const Value digits =
        commands::detail::checked(parameters, take(options, parameters), Unit::millimetre)
            .at("digits");
    if (digits.is_defined()) {
        digits_ = static_cast<int>(digits.integer());
        if (*digits_ < 1 || *digits_ > 17) throw InvalidArgument("--digits: must be from 1 to 17");
    }
    if (options.contains("require")) required_level_ = options.at("require").text();
    if (flag_.empty()) width_ = system::detail::terminal_width(stdout);
}

void ReportForm::measure(const std::vector<Document>& inputs) {
    if (width_ && !digits_) scales_ = Scales(inputs);
}

void ReportForm::print(commands::Result& result) const {
    if (is_for_programs()) return print_for_programs(std::move(result.rows));
    const std::vector<Row>& rows = result.rows;
    if (rows.empty() || (!width_ && !digits_))
        return commands::detail::print_table(rows, print_result);
    if (!width_)
        return commands::detail::print_table(rows_of(readable_cells(rows, scales_, digits_)),
                                             print_result);
    if (std::ranges::count(rows.front(), "geometric", &Row::value_type::first) > 0)
        return print_joints(result, *width_);
    TextTable table = readable_cells(rows, scales_, digits_);
    // A comparison is read down its columns, which blocks would not allow.
    if (table.find("operation") != nullptr)
        table.repeated = table.find("degree") != nullptr ? 2 : 1;
    explain_numbers(rows, table);
    print_fitted(std::move(table), *width_);
}

void ReportForm::print_for_programs(std::vector<Row> rows) const {
    if (digits_) {
        for (Row& row : rows) {
            for (auto& item : row) item.second = rounded(item.second, *digits_);
        }
    }
    (flag_ == "json" ? commands::detail::print_json : commands::detail::print_csv)(rows,
                                                                                   print_result);
}

void ReportForm::print_joints(commands::Result& result, std::size_t width) const {
    std::vector<Row>& rows = result.rows;
    const std::size_t count = rows.size();
    if (!all_joints_) keep_worst_joints(rows, required_level_);
    std::string lead;
    for (const std::string& note : std::exchange(result.notes, {}))
        lead += hanging("", note, width);
    lead += '\n';
    if (rows.size() < count)
        lead += hanging("", fmt::format("the {} worst; --all lists all {}:", rows.size(), count),
                        width);
    print_result(lead);
    TextTable table = joint_table(readable_cells(rows, scales_, digits_), !all_joints_, width);
    explain_numbers(rows, table);
    if (rows.size() < count && cell(rows.back(), "geometric").text() == "G0")
        table.remarks.emplace_back(
            "angles are in radians; --corner-angle leaves out deliberate corners");
    print_fitted(std::move(table), width);
}

}  // namespace bezkit::cli
