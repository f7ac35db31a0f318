#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace bezkit::formats::detail {

/// How surely bytes are in a format. Where several formats claim them, the surest wins.
enum class Match { none, possible, likely, certain };

/// What a format's files are. Where several lie together, the later kind is the one that is meant.
enum class FileKind { table, drawing, model };

/// What a format can tell from a file's bytes, before it reads them.
struct ContentTest {
    /// Looks at the first bytes only.
    Match (*match)(std::string_view bytes) = nullptr;
    /// For a format that is not always text.
    bool (*is_binary)(std::string_view bytes) = nullptr;
    /// For a format whose assemblies name other files. The bytes may be in any format.
    std::vector<std::string> (*part_files)(std::string_view bytes) = nullptr;
    /// For a format whose files start as unrelated ones do. Looks as far as it must.
    bool (*holds_curves)(std::string_view bytes) = nullptr;
    FileKind kind = FileKind::model;
};

/// The table of formats, as far as loading needs it.
struct KnownFormats {
    /// One for each row.
    std::vector<ContentTest> tests;
    /// Those that are read, as they stand in "a ... file".
    std::string names;

    /// The row of the bytes' format. The file's name is never asked.
    std::optional<std::size_t> identify(std::string_view bytes) const;

    /// What content of no known format is, for a message: "it is a web page (HTML), not ...".
    std::string describe_foreign(std::string_view bytes) const;
};

/// The first bytes after any blanks and comments.
std::string_view start_of_content(std::string_view bytes);

}  // namespace bezkit::formats::detail
