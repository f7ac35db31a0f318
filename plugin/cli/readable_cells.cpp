#include "cli/readable_cells.hpp"

#include <bezkit/bounds.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <string>
#include <string_view>

#include "commands/report.hpp"
#include "text/escaping.hpp"

namespace bezkit::cli {
namespace {

using commands::Row;
using commands::Value;

/// What a file's 15 digits and the arithmetic after them leave, as a share of the model's size.
constexpr double rounding = 1e-13;

/// How a number is shown.
struct Precision {
    /// Below this it is 0.
    double noise = 0;
    /// If not 0, the length that it is a place on. It then shows that length's first four digits,
    /// however large it is itself, and has only three digits if it is tiny beside it.
    double detail = 0;
    int digits = 6;
};

std::string readable_number(double number, const Precision& precision) {
    const double size = std::abs(number);
    if (size <= precision.noise) return "0";
    const auto place = [](double of) { return std::floor(std::log10(of)); };
    double digits = precision.digits;
    // 1234567 is shorter than 1.23457e+06.
    if (size < 1e9) digits = std::max(digits, place(size + 0.5) + 1);
    if (precision.detail > 0) {
        const double above = place(size) - place(precision.detail);
        digits = above < -8 && size < 1 ? 3 : std::max(digits, above + 4);
    }
    return fmt::format("{:.{}g}", number, static_cast<int>(std::min(digits, 16.0)));
}

const Value* find_cell(const Row& row, std::string_view key) {
    const auto found = std::ranges::find(row, key, &Row::value_type::first);
    return found == row.end() ? nullptr : &found->second;
}

/// The share of its path's interval within which a row's t must be told from its neighbours'.
double crowding(const std::vector<Row>& rows, std::size_t i, double span) {
    double share = 1;
    const Value* path = find_cell(rows[i], "path");
    const Value* t = find_cell(rows[i], "t");
    for (const std::size_t k : {i - 1, i + 1}) {
        if (k >= rows.size() || path == nullptr || t == nullptr ||
            cell(rows[k], "path").integer() != path->integer())
            continue;
        const double apart = std::abs(cell(rows[k], "t").number() - t->number()) / span;
        if (apart > rounding) share = std::min(share, 300 * apart);
    }
    return share;
}

/// Tells by a number's key what kind of quantity it is, and so what is noise in it.
class RowJudge {
public:
    RowJudge(const std::vector<Row>& rows, std::size_t index, const Scales& scales)
        : row_(rows[index]),
          scales_(scales),
          closeness_(crowding(rows, index, scale_of("t", 0).span)) {}

    /// `item` is the number's place in the cell's outermost list.
    Precision precision(std::string_view key, std::size_t item) const {
        const auto is = [&](std::initializer_list<std::string_view> keys) {
            return std::ranges::count(keys, key) > 0;
        };
        if (key.ends_with("error") || key.ends_with("_ns") || is({"deviation", "difference"}))
            return {.digits = 3};
        const Scale& own = scale_of(key, item);
        if (key.ends_with("_t") || is({"t", "t_end", "interval"}))
            return {rounding * own.span * closeness_, own.span * closeness_};
        // A nearly straight place has its centre far away, and no more digits in it for that.
        if (key == "centre" && cell(row_, "curvature").is_defined())
            return {own.noise, std::max(own.size, 1 / cell(row_, "curvature").number())};
        if (key.ends_with("points") || is({"point", "centroid", "min", "max"}) ||
            (key == "derivatives" && item == 0))
            return {own.noise, own.size * closeness_};
        if (key == "derivatives")
            return {own.noise * std::pow(own.segments / own.span, static_cast<double>(item))};
        if (key == "area" && find_cell(row_, "face") == nullptr) return {own.noise * own.size / 64};
        if (key == "moments" && item == 2) {
            const std::vector<double> moments = cell(row_, key).numbers();
            return {turn_noise(own) * std::sqrt(moments[0]) * std::sqrt(moments[1])};
        }
        if (is({"tangent", "normal"})) return {turn_noise(own), 1};
        const Scale& other = scale_of(find_cell(row_, "other_t") != nullptr ? "other_t" : key, 1);
        const double apart = std::max(own.noise, other.noise);
        const double bend = std::max(bend_noise(own), bend_noise(other));
        if (is({"distance", "least", "greatest"})) return {apart};
        if (key == "gap") return {.noise = is_open_joint() ? 0 : apart, .digits = 4};
        if (key == "angle")
            return {.noise = std::max(turn_noise(own), turn_noise(other)), .digits = 4};
        if (key == "curvature_jump") return {.noise = bend, .digits = 4};
        // A curvature that has a centre was found to be more than rounding.
        if (key == "torsion" || (is({"curvature", "signed"}) && !cell(row_, "centre").is_defined()))
            return {bend};
        return {};
    }

private:
    static double turn_noise(const Scale& scale) {
        return scale.size > 0 ? std::min(scale.noise * scale.segments / scale.size, 1e-7) : 0;
    }

    static double bend_noise(const Scale& scale) {
        return scale.size > 0 ? std::min(16 * turn_noise(scale) * scale.segments, 1e-7) / scale.size
                              : 0;
    }

    /// A gap that fails the check is shown, however small it is.
    bool is_open_joint() const {
        const Value* level = find_cell(row_, "geometric");
        return level != nullptr && level->text() == "none";
    }

    const Scale& scale_of(std::string_view key, std::size_t item) const {
        if (const Value* path = find_cell(row_, key == "other_t" ? "other_path" : "path"))
            return scales_.paths.front().at(path->integer());
        const Value* pair = find_cell(row_, key.starts_with("least")      ? "least_paths"
                                            : key.starts_with("greatest") ? "greatest_paths"
                                                                          : "paths");
        if (pair == nullptr) return scales_.whole;
        const bool is_second = item == 1 && key != "point";
        return (is_second ? scales_.paths.back() : scales_.paths.front())
            .at(pair->list().at(is_second ? 1 : 0).integer());
    }

    const Row& row_;
    const Scales& scales_;
    double closeness_;
};

/// `show` gives a number's text, from the number and its place in the outermost list.
template <class Show>
std::string cell_text(const Value& value, const Show& show, std::optional<std::size_t> item = {}) {
    if (const auto* number = std::get_if<double>(&value.data()))
        return show(*number + 0.0, item.value_or(0));
    const auto* list = std::get_if<Value::List>(&value.data());
    if (list == nullptr) return formats::detail::well_formed(commands::detail::to_cell(value));
    std::string text;
    for (std::size_t i = 0; i < list->size(); ++i)
        text.append(i > 0 ? ", " : "").append(cell_text((*list)[i], show, item.value_or(i)));
    return item ? '(' + text + ')' : text;
}

/// `noise` is what the box may have got from elsewhere. Its own coordinates add theirs.
Scale scale_of_box(const Box3& box, double noise) {
    double size = 0;
    double reach = 0;
    for (std::size_t k = 0; k < 3; ++k) {
        size = std::max(size, box.max[k] - box.min[k]);
        reach = std::max({reach, std::abs(box.min[k]), std::abs(box.max[k])});
    }
    const double own = 8 * std::numeric_limits<double>::epsilon() * reach;
    // A tiny path keeps its digits beside a large one, and far from the origin.
    return {size, std::min(std::clamp(noise, rounding * size, 1e-10 * size) + own, 1e-4 * size)};
}

}  // namespace

Scales::Scales(const std::vector<Document>& inputs) {
    std::optional<Box3> all;
    std::vector<Box3> boxes;
    for (const Document& input : inputs) {
        for (const NamedPath& named : input.paths) {
            const Box3& box = boxes.emplace_back(bounds(in_space(named.path)));
            all = all ? unite(*all, box) : box;
        }
    }
    if (all) whole = scale_of_box(*all, 0);
    auto box = boxes.begin();
    for (const Document& input : inputs) {
        std::vector<Scale>& scales = paths.emplace_back();
        for (const NamedPath& named : input.paths) {
            Scale& own = scales.emplace_back(scale_of_box(*box++, rounding * whole.size));
            std::visit(
                [&](const auto& path) {
                    own.span = path.interval().length();
                    own.segments = static_cast<double>(path.segments().size());
                },
                named.path);
        }
    }
}

TextTable readable_cells(const std::vector<Row>& rows, const Scales& scales,
                         std::optional<int> digits) {
    TextTable table;
    for (const std::string& key : commands::detail::columns_of(rows))
        table.columns.push_back({key, std::vector<std::string>(rows.size(), "-")});
    for (std::size_t i = 0; i < rows.size(); ++i) {
        std::optional<RowJudge> judge;
        if (!digits) judge.emplace(rows, i, scales);
        for (TextTable::Column& column : table.columns) {
            const Value* value = find_cell(rows[i], column.key);
            if (value == nullptr) continue;
            column.cells[i] = cell_text(*value, [&](double number, std::size_t item) {
                return digits ? fmt::format("{:.{}g}", number, *digits)
                              : readable_number(number, judge->precision(column.key, item));
            });
        }
    }
    return table;
}

}  // namespace bezkit::cli
