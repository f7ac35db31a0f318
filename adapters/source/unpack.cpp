#include "source/unpack.hpp"

#define ZLIB_CONST
#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <memory>

#include "source/findings.hpp"
#include "source/limits.hpp"
#include "system/locale.hpp"

namespace bezkit::formats::detail {
namespace {

using namespace std::string_view_literals;
using Block = std::array<char, 1 << 16>;

/// False if the member is damaged.
bool read_member(archive* reader, std::string& content, UnpackingLimit& limit) {
    Block block;
    la_ssize_t count = 0;
    while ((count = archive_read_data(reader, block.data(), block.size())) > 0) {
        limit.count(count);
        content.append(block.data(), count);
    }
    return count == 0;
}

}  // namespace

UnpackingLimit::UnpackingLimit(std::size_t packed_size)
    : allowed_(std::clamp(packed_size * limits::packing_ratio, limits::bytes_at_any_ratio,
                          limits::bytes)) {}

void UnpackingLimit::count(std::size_t bytes) {
    used_ += bytes;
    if (used_ <= allowed_) return;
    throw Unreadable(fmt::format("it unpacks to more than {} MiB, the limit for a file of its size",
                                 allowed_ >> 20));
}

bool is_gzip(std::string_view bytes) {
    return bytes.starts_with("\x1F\x8B");
}

// With zlib, because libarchive does not look at gzip's checksum.
Unpacked unpack_gzip(std::string_view bytes, UnpackingLimit& limit) {
    z_stream stream{};
    constexpr int gzip_wrapper = 16;
    if (inflateInit2(&stream, MAX_WBITS + gzip_wrapper) != Z_OK) throw std::bad_alloc();
    const std::unique_ptr<z_stream, int (*)(z_stream*)> end(&stream, inflateEnd);
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream.avail_in = static_cast<uInt>(bytes.size());
    Unpacked result;
    std::string& content = result.files[""];
    Block block;
    int status = Z_OK;
    while (status == Z_OK) {
        stream.next_out = reinterpret_cast<Bytef*>(block.data());
        stream.avail_out = block.size();
        status = inflate(&stream, Z_NO_FLUSH);
        limit.count(block.size() - stream.avail_out);
        content.append(block.data(), block.size() - stream.avail_out);
        const bool another_follows = is_gzip(bytes.substr(bytes.size() - stream.avail_in));
        if (status == Z_STREAM_END && another_follows) status = inflateReset(&stream);
    }
    if (status == Z_BUF_ERROR) {
        result.damage = "its gzip data are cut off";
    } else if (status != Z_STREAM_END) {
        result.damage =
            fmt::format("its gzip data are damaged ({})", stream.msg ? stream.msg : zError(status));
    }
    return result;
}

bool is_archive(std::string_view bytes) {
    constexpr std::size_t tar_mark = 257;
    return bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6") ||
           bytes.starts_with(
               "\xFD"
               "7zXZ\0"sv) ||
           (bytes.starts_with("BZh") && bytes.substr(0, 10).ends_with("1AY&SY")) ||
           (bytes.size() > tar_mark && (bytes.substr(tar_mark).starts_with("ustar\0"sv) ||
                                        bytes.substr(tar_mark).starts_with("ustar  \0"sv)));
}

Unpacked unpack_archive(std::string_view bytes, UnpackingLimit& limit) {
    // libarchive gives names in the thread's locale, and none that the locale cannot spell.
    const auto locale = system::detail::use_utf8_locale();
    const std::unique_ptr<archive, int (*)(archive*)> owner(archive_read_new(), archive_read_free);
    archive* reader = owner.get();
    archive_read_support_filter_bzip2(reader);
    archive_read_support_filter_xz(reader);
    archive_read_support_format_zip(reader);
    archive_read_support_format_tar(reader);
    archive_read_support_format_raw(reader);
    Unpacked result;
    int status = archive_read_open_memory(reader, bytes.data(), bytes.size());
    archive_entry* entry = nullptr;
    while (status == ARCHIVE_OK || status == ARCHIVE_WARN) {
        status = archive_read_next_header(reader, &entry);
        if (status != ARCHIVE_OK && status != ARCHIVE_WARN) break;
        if (archive_entry_filetype(entry) != AE_IFREG) continue;
        if (archive_entry_is_encrypted(entry)) throw Unreadable("it is an archive with a password");
        const char* name = archive_entry_pathname(entry);
        std::string& content = result.files[name ? name : std::to_string(result.files.size())];
        content.clear();
        if (!read_member(reader, content, limit)) status = ARCHIVE_FATAL;
    }
    if (status != ARCHIVE_EOF) {
        const char* reason = archive_error_string(reader);
        result.damage = fmt::format("the archive is damaged or cut off ({})",
                                    reason ? reason : "no reason given");
    }
    return result;
}

}  // namespace bezkit::formats::detail
