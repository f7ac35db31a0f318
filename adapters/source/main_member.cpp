#include "source/main_member.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "source/encoding.hpp"
#include "source/findings.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail {
namespace {

std::string bare_name(std::string_view path) {
    return to_upper(path.substr(path.find_last_of("/\\") + 1));
}

bool is_readable(std::string_view bytes, const KnownFormats& known) try {
    return is_packed(bytes) ||
           known.identify(without_wide_encoding(std::string(bytes.substr(0, 1 << 16))));
} catch (const Unreadable&) {
    return false;
}

std::set<std::string> named_parts(const Archive& archive, const KnownFormats& known) {
    std::set<std::string> parts;
    for (const auto& [assembly, content] : archive) {
        for (const ContentTest& test : known.tests) {
            if (!test.part_files) continue;
            for (const std::string& name : test.part_files(content)) {
                if (bare_name(name) != bare_name(assembly)) parts.insert(bare_name(name));
            }
        }
    }
    return parts;
}

}  // namespace

std::string main_member(const Archive& archive, const KnownFormats& known) {
    const std::set<std::string> parts = named_parts(archive, known);
    std::vector<std::string> names;
    for (const auto& [name, content] : archive) {
        if (is_readable(content, known) && !parts.contains(bare_name(name))) names.push_back(name);
    }
    if (names.empty()) throw Unreadable("it is an archive without a " + known.names + " file");
    const std::size_t count = names.size();
    if (count == 1) return names.front();
    names.resize(std::min<std::size_t>(count, 3));
    throw Unreadable(
        fmt::format("it is an archive of {} separate models ({}{}): unpack it and name one", count,
                    fmt::join(names, ", "), count > names.size() ? ", ..." : ""));
}

}  // namespace bezkit::formats::detail
