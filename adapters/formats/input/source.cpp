#include "formats/input/source.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstring>

#include "formats/input/content_kind.hpp"
#include "formats/input/limits.hpp"
#include "formats/input/text.hpp"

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

bool is_packed(std::string_view bytes) {
    return is_gzip(bytes) || is_archive(bytes);
}

bool is_readable(std::string_view bytes) try {
    return is_packed(bytes) ||
           kind_of(without_wide_encoding(std::string(bytes.substr(0, 1 << 16))));
} catch (const Unreadable&) {
    return false;
}

/// The files that we could read, less the part files that an assembly among them names.
std::vector<std::string> main_files(const Archive& archive) {
    std::vector<std::string> names;
    std::vector<std::string> assemblies;
    for (const auto& [name, content] : archive) {
        if (is_readable(content)) names.push_back(name);
        if (find_in_any_case(content, "DOCUMENT") != std::string::npos) assemblies.push_back(name);
    }
    std::erase_if(names, [&](const std::string& name) {
        const std::string quoted = to_upper(fs::path(name).filename().string()) + '\'';
        return std::any_of(assemblies.begin(), assemblies.end(), [&](const std::string& assembly) {
            const std::string_view text = archive.at(assembly);
            const std::string_view data =
                text.substr(std::min(text.size(), find_in_any_case(text, "ENDSEC")));
            return assembly != name && find_in_any_case(data, quoted) != std::string::npos;
        });
    });
    return names;
}

std::string choose_member(const Archive& archive) {
    std::vector<std::string> names = main_files(archive);
    if (names.empty())
        throw Unreadable("it is an archive without a STEP, IGES, BREP or curve file");
    const std::size_t count = names.size();
    if (count == 1) return names.front();
    names.resize(std::min<std::size_t>(count, 3));
    throw Unreadable(
        fmt::format("it is an archive of {} separate models ({}{}): unpack it and name one", count,
                    fmt::join(names, ", "), count > names.size() ? ", ..." : ""));
}

Source unpacked(Source source, Findings& findings) {
    UnpackingLimit limit(source.bytes.size());
    for (int depth = 1; is_packed(source.bytes); ++depth) {
        if (depth > limits::packing_depth) {
            throw Unreadable(fmt::format("it is packed more than {} times over, the limit",
                                         limits::packing_depth));
        }
        auto [files, damage] = is_gzip(source.bytes) ? unpack_gzip(source.bytes, limit)
                                                     : unpack_archive(source.bytes, limit);
        if (!damage.empty()) findings.damage(damage);
        if (files.size() == 1) {
            source.bytes = std::move(files.begin()->second);
            continue;
        }
        source.place.member = choose_member(files);
        source.bytes = files.at(source.place.member);
        source.place.archive = std::make_shared<const Archive>(std::move(files));
    }
    source.bytes = without_wide_encoding(std::move(source.bytes));
    return source;
}

/// Assemblies made on Windows spell their part files in any case.
std::optional<fs::path> find_on_disk(const fs::path& file) {
    std::error_code error;
    if (is_regular_file(file, error)) return file;
    const std::string wanted = to_upper(file.filename().string());
    for (const auto& entry :
         fs::directory_iterator(file.has_parent_path() ? file.parent_path() : ".", error)) {
        if (to_upper(entry.path().filename().string()) == wanted && entry.is_regular_file(error))
            return entry.path();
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
    if (const auto file = find_on_disk(place.file.parent_path() / relative)) return Place{*file};
    return std::nullopt;
}

}  // namespace

fs::path Place::identity() const {
    std::error_code error;
    return weakly_canonical(file, error) / member.relative_path();
}

Source load(const fs::path& file, Findings& findings) {
    if (file == "-") return unpacked({read_stream(stdin, 0), {}}, findings);
    return load(Place{file}, findings);
}

Source load(const Place& place, Findings& findings) {
    return unpacked(
        {place.archive ? place.archive->at(place.member) : read_bytes(place.file), place},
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
