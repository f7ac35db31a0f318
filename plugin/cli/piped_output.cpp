#include "cli/piped_output.hpp"

#include <fmt/format.h>

#include "files/format_lists.hpp"
#include "files/output_ending.hpp"
#include "system/atomic_write.hpp"
#include "text/suggestion.hpp"

namespace bezkit::cli {

using formats::detail::dotted;

bool is_like_format(const std::string& word) {
    return !formats::detail::suggestion(word, formats::detail::output_endings()).empty();
}

void check_format(const std::string& word) {
    using namespace formats::detail;
    if (format_for_output(dotted(word)) != nullptr) return;
    throw InvalidArgument(fmt::format("--to: '{}' is not {}{}", word, output_ending_names(),
                                      suggestion(word, output_endings())));
}

std::optional<std::string> file_to_write(const commands::Value& output, const commands::Value& to) {
    using namespace formats::detail;
    const bool is_named = output.is_defined() && output.text() != "-";
    if (!to.is_defined()) return is_named ? std::optional(output.text()) : std::nullopt;
    check_format(to.text());
    const std::string ending = dotted(to.text());
    const Format* format = format_for_output(ending);
    if (!is_named) {
        if (format == format_for_output(".json")) return std::nullopt;
        return system::detail::standard_output_as(ending).string();
    }
    if (format != format_for_output(output.text())) {
        throw InvalidArgument(
            fmt::format("--to: {} is not the format of '{}'; a file's ending gives its format, and "
                        "--to that of -",
                        to.text(), output.text()));
    }
    return output.text();
}

std::string plot_to_write(const std::string& output, const commands::Value& to) {
    const std::string ending = to.is_defined() ? dotted(to.text()) : ".svg";
    if (ending != ".svg" && ending != ".html")
        throw InvalidArgument(fmt::format("--to: '{}' is not svg or html", to.text()));
    if (output == "-") return system::detail::standard_output_as(ending).string();
    if (to.is_defined() && !output.ends_with(ending))
        throw InvalidArgument(fmt::format("--to: {} is not the format of '{}'", to.text(), output));
    return output;
}

}  // namespace bezkit::cli
