#pragma once

#include <functional>
#include <map>

#include "source/reading.hpp"

namespace bezkit::formats::detail::step {

/// Finds and loads the part files that assemblies name, each once, and reports those that are
/// missing or are part of themselves.
class PartLoader {
public:
    /// Reads a file, whose bytes it may take, and gives a number by which its content is known from
    /// then on.
    using Read = std::function<std::size_t(Source&, Findings&)>;

    PartLoader(const Reading& reading, Read read) : reading_(reading), read_(std::move(read)) {}

    /// Has the file read. Meanwhile `read` may call `load_parts`.
    std::size_t open(Source& source, Findings& findings);

    /// For each part of the file being read, given by the names that its file may have: that
    /// file's number, or nothing if it gave none.
    std::vector<std::optional<std::size_t>> load_parts(
        const std::vector<std::vector<std::string>>& parts, Findings& findings);

    bool is_in_main_file() const { return open_files_.size() == 1; }

private:
    bool load_one(const std::vector<std::string>& names, std::optional<std::size_t>& content,
                  Findings& findings);
    bool read_part(const Place& place, const std::string& name, Findings& findings);
    void check_nesting(const Place& place) const;

    const Reading& reading_;
    Read read_;
    std::vector<Place> open_files_;
    std::map<std::filesystem::path, std::optional<std::size_t>> contents_;
};

}  // namespace bezkit::formats::detail::step
