#include "cli/terminal.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstring>
#include <utility>

#include "commands/report.hpp"
#include "system/programs.hpp"

namespace bezkit::cli {
namespace {

constexpr std::string_view erase_line = "\r\033[K";
bool bar_is_shown = false;

void write_to_error(std::string_view text) {
    std::fwrite(text.data(), 1, text.size(), stderr);
}

void remove_bar() {
    if (std::exchange(bar_is_shown, false)) write_to_error(erase_line);
}

}  // namespace

void print_result(std::string_view text) {
    remove_bar();
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() ||
        std::fflush(stdout) != 0) {
        throw FileError(fmt::format("standard output: {}", std::strerror(errno)));
    }
}

void print_notes(const std::vector<std::string>& notes) {
    remove_bar();
    for (const std::string& note : notes) write_to_error(note.ends_with('\n') ? note : note + '\n');
}

formats::Progress progress_bar() {
    if (!system::detail::standard_error_is_terminal()) return {};
    using namespace std::chrono_literals;
    using Clock = std::chrono::steady_clock;
    return [due = Clock::now() + 300ms](std::string_view stage, double fraction) mutable {
        if (Clock::now() < due) return;
        due = Clock::now() + 80ms;
        constexpr int width = 30;
        const double done = std::clamp(fraction, 0.0, 1.0);
        write_to_error(fmt::format("{}[{:<{}}] {:3.0f}% {:.40}", erase_line,
                                   std::string(std::lround(done * width), '#'), width, 100 * done,
                                   stage));
        bar_is_shown = true;
    };
}

ReportForm::ReportForm(commands::Arguments& options) {
    for (const char* flag : {"json", "csv"}) {
        if (options.erase(flag) == 0) continue;
        if (!flag_.empty()) throw InvalidArgument("give --json or --csv, not both");
        flag_ = flag;
    }
}

void ReportForm::print(const std::vector<commands::Row>& rows) const {
    using namespace commands::detail;
    (flag_ == "json" ? print_json : flag_ == "csv" ? print_csv : print_table)(rows, print_result);
}

}  // namespace bezkit::cli
