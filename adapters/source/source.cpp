#include "source/source.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstring>
#include <set>

#include "source/encoding.hpp"
#include "source/limits.hpp"
#include "source/main_member.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail {
namespace {

namespace fs = std::filesystem;

void check_size(std::size_t size) {
    if (size > limits::bytes) {
        throw Unreadable(fmt::format("it is larger than the limit of {} GiB", limits::bytes >> 30));
    }
}

std::string read_stream(std::FILE* stream, std::size_t expected_size) {
    check_size(expected_size);
    std::string bytes;
    bytes.reserve(expected_size);
    std::array<char, 1 << 16> block;
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), stream)) {
        check_size(bytes.size() + count);
        bytes.append(block.data(), count);
    }
    if (std::ferror(stream)) throw Unreadable(fmt::format("cannot read it: {}", strerror(errno)));
    return bytes;
}

std::string read_bytes(const fs::path& file) {
    std::error_code error;
    if (is_directory(file, error)) throw Unreadable("it is a folder, not a file");
    const auto close = [](std::FILE* stream) { std::fclose(stream); };
    const std::unique_ptr<std::FILE, decltype(close)> stream(std::fopen(file.c_str(), "rb"));
    if (!stream) throw Unreadable(fmt::format("cannot open it: {}", strerror(errno)));
    const std::uintmax_t size = file_size(file, error);
    return read_stream(stream.get(), error ? 0 : size);
}

Source unpacked(Source source, const KnownFormats& known, Findings& findings) {
    UnpackingLimit limit(source.bytes.size());
    for (int depth = 1; is_packed(source.bytes); ++depth) {
        if (depth > limits::packing_depth) {
            throw Unreadable(fmt::format("it is packed more than {} times over, the limit",
                                         limits::packing_depth));
        }
        auto [files, damage] = unpack(source.bytes, limit);
        if (!damage.empty()) findings.damage(damage);
        if (files.size() == 1) {
            source.bytes = std::move(files.begin()->second);
            continue;
        }
        source.place.member = main_member(files, known, limit, findings);
        source.bytes = files.at(source.place.member);
        source.place.archive = std::make_shared<const Archive>(std::move(files));
    }
    source.bytes = without_wide_encoding(std::move(source.bytes));
    return source;
}

/// Assemblies made on Windows spell their part files, and the folders on the way, in any case.
/// The exact spelling comes first.
std::optional<fs::path> find_on_disk(const fs::path& folder, const fs::path& relative) {
    std::error_code error;
    if (is_regular_file(folder / relative, error)) return folder / relative;
    if (relative.empty()) return std::nullopt;
    const fs::path first = *relative.begin();
    fs::path rest;
    for (auto step = std::next(relative.begin()); step != relative.end(); ++step) rest /= *step;
    std::set<fs::path> spellings;
    for (fs::directory_iterator entry(folder.empty() ? "." : folder, error), end; entry != end;
         entry.increment(error)) {
        const fs::path name = entry->path().filename();
        if (to_upper(name.string()) == to_upper(first.string())) spellings.insert(folder / name);
    }
    for (const fs::path& spelling : spellings) {
        if (rest.empty() && is_regular_file(spelling, error)) return spelling;
        if (auto found = rest.empty() ? std::nullopt : find_on_disk(spelling, rest)) return found;
    }
    return std::nullopt;
}

std::optional<Place> find_below(const Place& place, const fs::path& relative) {
    if (place.archive) {
        const std::string wanted = to_upper((place.member.parent_path() / relative).string());
        for (const auto& [name, content] : *place.archive) {
            if (to_upper(name) == wanted) return Place{place.file, place.archive, name};
        }
    }
    if (place.file.empty()) return std::nullopt;
    if (const auto file = find_on_disk(place.file.parent_path(), relative)) return Place{*file};
    return std::nullopt;
}

}  // namespace

fs::path Place::identity() const {
    std::error_code error;
    return weakly_canonical(file, error) / member.relative_path();
}

Source load(const fs::path& file, const KnownFormats& known, Findings& findings) {
    if (file == "-") return unpacked({read_stream(stdin, 0), {}}, known, findings);
    return load(Place{file}, known, findings);
}

Source load(const Place& place, const KnownFormats& known, Findings& findings) {
    return unpacked(
        {place.archive ? place.archive->at(place.member) : read_bytes(place.file), place}, known,
        findings);
}

std::optional<Place> find_beside(const Place& place, std::string name) {
    std::replace(name.begin(), name.end(), '\\', '/');
    const fs::path path = fs::path(name).lexically_normal();
    if (!path.has_filename()) return std::nullopt;
    if (path.is_relative() && *path.begin() != "..") {
        if (auto found = find_below(place, path)) return found;
    }
    return find_below(place, path.filename());
}

}  // namespace bezkit::formats::detail
