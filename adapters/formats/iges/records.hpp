#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "source/findings.hpp"

namespace bezkit::formats::detail::iges {

/// A line of an IGES file.
struct Record {
    /// What stands before the section's letter: 72 columns, in a well-formed file.
    std::string_view data;
    /// Its number within its section.
    int number;
    /// Its line in the file.
    std::uint32_t line;
    /// Whether a column is a UTF-8 character, as after an editor has saved the file, or a byte.
    bool wide;

    /// From 0. What lies beyond the end is left out.
    std::string_view columns(std::size_t first, std::size_t count) const;
};

struct Sections {
    std::vector<Record> global;
    std::vector<Record> directory;
    std::vector<Record> parameters;
};

/// Whether an early line ends in the section letter S or G and the number 1, about column 73.
bool has_first_record(std::string_view bytes);

/// Takes any line ends, or none, and blank lines. A stray line and a cut-off file are damage.
Sections split_sections(std::string_view text, Findings& findings);

/// A whole number between blanks. A blank field is 0.
std::optional<int> to_integer(std::string_view field);

/// How many bytes the first `count` UTF-8 characters take.
std::size_t bytes_of_characters(std::string_view text, std::size_t count);

}  // namespace bezkit::formats::detail::iges
