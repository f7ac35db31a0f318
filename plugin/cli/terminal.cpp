#include "cli/terminal.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstring>
#include <utility>

#include "cli/folding.hpp"
#include "commands/report.hpp"
#include "system/terminal.hpp"
#include "text/ascii.hpp"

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
    const std::optional<std::size_t> width = system::detail::terminal_width(stderr);
    for (const std::string& note : notes) {
        if (!width) write_to_error(note.ends_with('\n') ? note : note + '\n');
        for (std::string_view rest = note; width && !rest.empty();) {
            const std::string_view line = formats::detail::take_line(rest);
            const std::size_t indent = std::min(line.find_first_not_of(' '), line.size());
            write_to_error(hanging(line.substr(0, indent), line.substr(indent), *width));
        }
    }
}

void print_error(const std::string& message) {
    remove_bar();
    write_to_error("bezkit: " + commands::detail::on_one_line(message) + '\n');
}

formats::Progress progress_bar() {
    const std::optional<std::size_t> columns = system::detail::terminal_width(stderr);
    if (!columns) return {};
    using namespace std::chrono_literals;
    using Clock = std::chrono::steady_clock;
    return [due = Clock::now() + 300ms, room = *columns - 1](std::string_view stage,
                                                             double fraction) mutable {
        if (Clock::now() < due) return;
        due = Clock::now() + 80ms;
        constexpr int width = 30;
        const double done = std::clamp(fraction, 0.0, 1.0);
        const std::string bar =
            fmt::format("[{:<{}}] {:3.0f}% {:.40}", std::string(std::lround(done * width), '#'),
                        width, 100 * done, stage);
        // A bar that wraps could not be erased.
        write_to_error(fmt::format("{}{:.{}}", erase_line, bar, room));
        bar_is_shown = true;
    };
}

}  // namespace bezkit::cli
