#pragma once

#include <bezkit/formats.hpp>

#include <map>
#include <memory>

namespace bezkit::formats::detail {

/// What is wrong with a file's content. `read_content` puts the file's name in front.
class Unreadable : public Error {
public:
    using Error::Error;
};

/// The files of an archive, by their paths in it.
using Archive = std::map<std::string, std::string>;

/// A file's content, unpacked and without a byte-order mark. UTF-16 and UTF-32 have become UTF-8.
struct Source {
    std::string bytes;
    /// Empty for standard input.
    std::filesystem::path file;
    /// The files that were packed with it, if any.
    std::shared_ptr<const Archive> archive{};
};

/// "-" is standard input. Throws Unreadable.
Source load(const std::filesystem::path& file);

}  // namespace bezkit::formats::detail
