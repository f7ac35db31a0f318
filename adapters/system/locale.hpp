#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

// The system's character sets.

namespace bezkit::system::detail {

struct Converted {
    std::string utf8;
    /// How many bytes at the end could not be converted.
    std::size_t left;
};

/// By iconv's name for the encoding. Nothing if the system does not have it.
std::optional<Converted> convert_to_utf8(std::string_view bytes, const char* encoding);

/// Makes UTF-8 this thread's character set until the last copy of the result is destroyed.
[[nodiscard]] std::shared_ptr<void> use_utf8_locale();

/// The same for UTF-8 texts that differ only in case, in any script. ASCII is in lower case.
std::string folded_case(std::string_view utf8);

}  // namespace bezkit::system::detail
