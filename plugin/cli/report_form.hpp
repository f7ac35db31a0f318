#pragma once

#include <bezkit/commands.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "cli/readable_cells.hpp"

namespace bezkit::cli {

/// The form of report that --json, --csv, --digits and --all ask for, and that suits where standard
/// output goes.
class ReportForm {
public:
    /// Takes those out of the options.
    explicit ReportForm(commands::Arguments& options);

    /// --json or --csv, or nothing for a table.
    const std::string& flag() const { return flag_; }
    bool is_for_programs() const { return !flag_.empty(); }

    /// Keeps what a table needs of the inputs, so that they can be freed.
    void measure(const std::vector<Document>& inputs);

    /// Takes the result's rows, and its notes if they lead the report.
    void print(commands::Result& result) const;

    /// As JSON or CSV.
    void print_for_programs(std::vector<commands::Row> rows) const;

private:
    void print_joints(commands::Result& result, std::size_t width) const;

    std::string flag_;
    std::optional<int> digits_;
    bool all_joints_;
    std::string required_level_;
    /// Nothing unless a table goes to a terminal.
    std::optional<std::size_t> width_;
    Scales scales_;
};

}  // namespace bezkit::cli
