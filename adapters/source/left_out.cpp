#include "source/left_out.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "text/escaping.hpp"

namespace bezkit::formats::detail {
namespace {

// The words are the file's, which may have any number of them, of any length.
constexpr std::size_t kinds_listed = 30;
constexpr std::size_t longest_kind = 80;

}  // namespace

void LeftOut::report(const Document& document, Findings& findings) const {
    std::vector<std::string> items;
    std::size_t others = 0;
    for (const auto& [kind, count] : counts_) {
        if (items.size() < kinds_listed) {
            items.push_back(fmt::format("{} {}", count, whole_characters(kind, longest_kind)));
        } else {
            others += count;
        }
    }
    if (others > 0) items.push_back(fmt::format("{} of other kinds", others));
    const std::string list = fmt::to_string(fmt::join(items, ", "));
    if (!document.paths.empty()) {
        if (!list.empty()) findings.note("left out: " + list);
        return;
    }
    std::string cause = "it holds no curves" + (list.empty() ? "" : ", only " + list);
    for (const std::string& note : findings.notes()) {
        if (note.starts_with("not read")) throw Unreadable(cause.append("; ").append(note));
    }
    throw Unreadable(cause);
}

}  // namespace bezkit::formats::detail
