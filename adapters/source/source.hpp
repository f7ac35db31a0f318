#pragma once

#include <filesystem>
#include <memory>
#include <optional>

#include "source/content.hpp"
#include "source/findings.hpp"
#include "source/unpack.hpp"

namespace bezkit::formats::detail {

/// Where a file is, on disk or in an archive.
struct Place {
    /// Empty for standard input.
    std::filesystem::path file;
    /// The archive that `file` is, if it is one, and the member that is meant.
    std::shared_ptr<const Archive> archive{};
    std::filesystem::path member{};

    /// The same for every spelling of a path.
    std::filesystem::path identity() const;
};

/// A file's content, unpacked and without a byte-order mark. UTF-16 and UTF-32 have become UTF-8.
struct Source {
    std::string bytes;
    Place place;
};

/// "-" is standard input. Of an archive's files it takes the one that no other names.
/// Throws Unreadable.
Source load(const std::filesystem::path& file, const KnownFormats& known, Findings& findings);

Source load(const Place& place, const KnownFormats& known, Findings& findings);

/// The file that an assembly at `place` means by `name`. It lies in the assembly's folder or below,
/// or in the same archive: an assembly cannot make us read anything else.
std::optional<Place> find_beside(const Place& place, std::string name);

}  // namespace bezkit::formats::detail
