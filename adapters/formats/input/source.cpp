#include "formats/input/source.hpp"

#include <fmt/core.h>

#include <cstdio>
#include <cstring>

#include "formats/input/limits.hpp"

namespace bezkit::formats::detail {
namespace {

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

std::string read_bytes(const std::filesystem::path& file) {
    if (file == "-") return read_stream(stdin, 0);
    std::error_code error;
    if (is_directory(file, error)) throw Unreadable("it is a folder, not a file");
    const auto close = [](std::FILE* stream) { std::fclose(stream); };
    const std::unique_ptr<std::FILE, decltype(close)> stream(std::fopen(file.c_str(), "rb"));
    if (!stream) throw Unreadable(fmt::format("cannot open it: {}", strerror(errno)));
    const std::uintmax_t size = file_size(file, error);
    return read_stream(stream.get(), error ? 0 : size);
}

}  // namespace

Source load(const std::filesystem::path& file) {
    return {read_bytes(file), file == "-" ? std::filesystem::path() : file};
}

}  // namespace bezkit::formats::detail
