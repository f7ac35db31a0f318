#pragma once

#include <bezkit/commands.hpp>
#include <bezkit/formats.hpp>

namespace bezkit::cli {

/// To standard output. Throws FileError if it was not all written.
void print_result(std::string_view text);

/// To standard error, a line each, after removing any progress bar.
void print_notes(const std::vector<std::string>& notes);

/// Draws a bar on standard error once work has taken a while, and only if that is a terminal.
formats::Progress progress_bar();

/// The form of report that --json or --csv asks for.
class ReportForm {
public:
    /// Takes those flags out of the options.
    explicit ReportForm(commands::Arguments& options);

    /// The flag that was given, or nothing for a table.
    const std::string& flag() const { return flag_; }
    bool is_for_programs() const { return !flag_.empty(); }

    void print(const std::vector<commands::Row>& rows) const;

private:
    std::string flag_;
};

}  // namespace bezkit::cli
