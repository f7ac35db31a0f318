#include "text/suggestion.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstddef>
#include <map>

#include "text/ascii.hpp"

namespace bezkit::formats::detail {
namespace {

/// How many letters must be added, dropped, changed or swapped with their neighbours.
std::size_t slips_between(std::string_view a, std::string_view b) {
    std::vector cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                                   cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost.back().back();
}

std::string without_dashes_or_case(std::string_view word) {
    return to_upper(word.substr(std::min(word.find_first_not_of('-'), word.size())));
}

}  // namespace

std::string suggestion(std::string_view typed, const std::vector<std::string_view>& known) {
    constexpr std::size_t longest_word = 64;
    const std::string given = without_dashes_or_case(typed.substr(0, longest_word));
    std::map<std::size_t, std::vector<std::string_view>> near;
    for (const std::string_view word : known) {
        const std::string own = without_dashes_or_case(word);
        const std::size_t slips = slips_between(given, own);
        const bool is_part =
            std::min(given.size(), own.size()) >= 3 &&
            (own.starts_with(given) || own.ends_with('-' + given) || given.starts_with(own));
        // The start of a word ranks before one slip, and another part of it before two.
        const std::size_t part_rank = own.starts_with(given) ? 1 : 3;
        if (slips <= std::min<std::size_t>(given.size() / 3, 3) || is_part)
            near[is_part ? std::min(2 * slips, part_rank) : 2 * slips].push_back(word);
    }
    if (near.empty()) return {};
    std::vector<std::string_view>& best = near.begin()->second;
    best.resize(std::min<std::size_t>(best.size(), 3));
    return fmt::format("; did you mean '{}'?", fmt::join(best, "' or '"));
}

}  // namespace bezkit::formats::detail
