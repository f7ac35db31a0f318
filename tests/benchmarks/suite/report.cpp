#include "report.hpp"

#include <fmt/format.h>
#include <hwy/targets.h>
#include <nlohmann/json.hpp>

#include <optional>

namespace bezkit::bench {
namespace {

std::string simd_target() {
    return hwy::TargetName(hwy::SupportedAndGeneratedTargets().front());
}

std::optional<double> ratio(const Figures& figures, const std::string& peer) {
    if (!figures.contains(peer + "_ns") || !figures.contains("bezkit_ns")) return {};
    return figures.at(peer + "_ns") / figures.at("bezkit_ns");
}

std::string three_digits(double value) {
    return value < 100 ? fmt::format("{:.3g}", value) : fmt::format("{:.0f}", value);
}

std::string as_text(const std::string& key, double value) {
    if (key.ends_with("_error")) return value == 0 ? "0" : fmt::format("{:.0e}", value);
    if (!key.ends_with("_ns")) return three_digits(value);
    if (value < 1e3) return three_digits(value) + " ns";
    return value < 1e6 ? three_digits(value / 1e3) + " µs" : three_digits(value / 1e6) + " ms";
}

std::string table_row(const Result& result) {
    Figures rest = result.figures;
    const auto take = [&](const std::string& key) {
        const auto entry = rest.extract(key);
        return entry ? as_text(key, entry.mapped()) : "";
    };
    std::string row = fmt::format("| `{}` | {} |", result.name, take("bezkit_ns"));
    for (const std::string peer : {"occt", "lib2geom"}) {
        const std::optional<double> times = ratio(result.figures, peer);
        row +=
            fmt::format(" {} | {} |", take(peer + "_ns"), times ? three_digits(*times) + "×" : "");
    }
    for (const std::string side : {"bezkit", "occt", "lib2geom"}) {
        row += fmt::format(" {} |", take(side + "_error"));
    }
    std::string others;
    for (const auto& [key, value] : rest) {
        std::string label = key.ends_with("_ns") ? key.substr(0, key.size() - 3) : key;
        std::replace(label.begin(), label.end(), '_', ' ');
        others += fmt::format("{}{} {}", others.empty() ? "" : ", ", label, as_text(key, value));
    }
    return fmt::format("{} {} |\n", row, others);
}

}  // namespace

void print_json(const std::vector<Result>& results, std::ostream& out) {
    auto rows = nlohmann::ordered_json::array();
    for (const auto& [name, figures] : results) {
        nlohmann::ordered_json row{{"name", name}};
        for (const auto& [key, value] : figures) row[key] = value;
        if (const auto times = ratio(figures, "occt")) row["ratio"] = *times;
        if (const auto times = ratio(figures, "lib2geom")) row["lib2geom_ratio"] = *times;
        rows.push_back(row);
    }
    out << nlohmann::ordered_json{{"results", rows}, {"simd", simd_target()}}.dump(1) << '\n';
}

void print_table(const std::vector<Result>& results, std::ostream& out) {
    out << "| name | bezkit | OCCT | ratio | lib2geom | ratio | bezkit's error | OCCT's | "
           "lib2geom's | also |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|---|\n";
    for (const Result& result : results) out << table_row(result);
    out << "\nSIMD target: " << simd_target() << ".\n";
}

}  // namespace bezkit::bench
