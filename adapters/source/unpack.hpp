#pragma once

#include <array>
#include <map>
#include <string>
#include <string_view>

namespace bezkit::formats::detail {

/// The files of an archive, by their paths in it.
using Archive = std::map<std::string, std::string>;

/// How far a packed file may grow, over all its members and layers.
class UnpackingLimit {
public:
    explicit UnpackingLimit(std::size_t packed_size);

    /// Throws Unreadable once the limit is passed.
    void count(std::size_t bytes);

private:
    std::size_t allowed_;
    std::size_t used_ = 0;
};

struct Unpacked {
    Archive files;
    /// Why the data stop early or cannot be trusted. Empty if they are sound.
    std::string damage{};
};

/// What packed files are called, in lower case.
inline constexpr std::array<std::string_view, 9> packed_endings{
    ".gz", ".xz", ".bz2", ".zip", ".tar", ".tgz", ".txz", ".tbz", ".tbz2"};

bool is_gzip(std::string_view bytes);

/// One file, without a name.
Unpacked unpack_gzip(std::string_view bytes, UnpackingLimit& limit);

/// Zip, tar, bzip2 or xz.
bool is_archive(std::string_view bytes);

Unpacked unpack_archive(std::string_view bytes, UnpackingLimit& limit);

inline bool is_packed(std::string_view bytes) {
    return is_gzip(bytes) || is_archive(bytes);
}

/// Takes off one layer of any packing.
inline Unpacked unpack(std::string_view bytes, UnpackingLimit& limit) {
    return is_gzip(bytes) ? unpack_gzip(bytes, limit) : unpack_archive(bytes, limit);
}

}  // namespace bezkit::formats::detail
