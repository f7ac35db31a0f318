#include "cli/joint_overview.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <tuple>
#include <utility>

namespace bezkit::cli {
namespace {

/// Lower for a worse joint: the level, and then the figure that keeps it from the next level.
std::tuple<int, int, double> joint_rank(const commands::Row& row, bool parametric) {
    const auto level = [&](std::string_view key) {
        const std::string& name = cell(row, key).text();
        return name == "none" ? -1 : std::stoi(name.substr(1));
    };
    const int order = level("geometric");
    const commands::Value& fault = cell(row, order < 0    ? "gap"
                                             : order == 0 ? "angle"
                                                          : "curvature_jump");
    return {parametric ? level("parametric") : order, order,
            fault.is_defined() ? -fault.number() : -HUGE_VAL};
}

TextTable::Column paired(const TextTable& table, std::string key, const std::string& first,
                         const std::string& second, std::string_view between = ", ") {
    TextTable::Column pair{std::move(key), table.find(first)->cells};
    const std::vector<std::string>& others = table.find(second)->cells;
    for (std::size_t i = 0; i < others.size(); ++i) pair.cells[i].append(between).append(others[i]);
    return pair;
}

}  // namespace

void keep_worst_joints(std::vector<commands::Row>& rows, std::string_view required) {
    constexpr std::size_t shown = 10;
    const bool parametric = required.find_first_of("Cc") == 0;
    std::vector<std::pair<std::tuple<int, int, double>, std::size_t>> ranks;
    ranks.reserve(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i)
        ranks.emplace_back(joint_rank(rows[i], parametric), i);
    std::ranges::sort(ranks);
    std::vector<commands::Row> worst(std::min(shown, rows.size()));
    for (std::size_t i = 0; i < worst.size(); ++i) worst[i] = std::move(rows[ranks[i].second]);
    rows = std::move(worst);
}

TextTable joint_table(TextTable full, bool brief, std::size_t width) {
    shorten_names(full);
    TextTable table{
        {paired(full, "paths", "path", "other_path"), paired(full, "names", "name", "other_name"),
         paired(full, "t", "t", "other_t"), paired(full, "level", "geometric", "parametric", " "),
         *full.find("gap"), *full.find("angle"), *full.find("curvature_jump"), *full.find("point")},
        std::move(full.remarks)};
    if (!brief || fits(table, width)) return table;
    std::erase_if(table.columns, [](const TextTable::Column& own) { return own.key == "t"; });
    if (fits(table, width)) {
        table.remarks.emplace_back("--all adds the parameters");
        return table;
    }
    std::erase_if(table.columns, [](const TextTable::Column& own) { return own.key == "names"; });
    table.remarks = {"--all adds the paths' names and parameters"};
    // Any narrower, each joint would need a block of lines.
    if (constexpr std::size_t room_for_points = 60;
        width < room_for_points && !fits(table, width)) {
        table.columns.pop_back();
        table.remarks = {"--all adds the paths' names, parameters and points"};
    }
    return table;
}

}  // namespace bezkit::cli
