#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "formats/points/airfoil.hpp"
#include "formats/points/columns.hpp"
#include "formats/points/headings.hpp"
#include "formats/points/points.hpp"
#include "text/ascii.hpp"
#include "text/escaping.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail {
namespace points {
namespace {

using Polyline = std::vector<Point3>;

/// As the comma of "12,345" could.
bool groups_thousands(std::string_view number) {
    if (number.starts_with('-')) number.remove_prefix(1);
    const std::size_t comma = number.find(',');
    return comma >= 1 && comma <= 3 && number.size() == comma + 4 && number[0] != '0';
}

/// The label of a row that a spreadsheet adds under the data.
bool is_summary(std::string_view label) {
    constexpr std::array<std::string_view, 5> labels{"TOTAL", "TOTALS", "SUM", "AVERAGE", "MEAN"};
    return std::ranges::count(labels, to_upper(label.substr(0, label.find(':')))) > 0;
}

/// Reads the rows, and starts another polyline where the column "path" changes.
class Rows {
public:
    Rows(const Layout& layout, const Columns& columns) : layout_(layout), columns_(columns) {}

    /// Throws Unreadable with the cause.
    void add(const Line& line) {
        const Cells cells = cells_of(line.text, layout_.separator);
        if (count_numbers(cells) == 0)
            throw Unreadable(fmt::format("{} is not a point", excerpt(trimmed(line.text))));
        if (is_summary(cells[0])) {
            ++summaries;
            return;
        }
        if (cells.size() < columns_.least_width || cells.size() > columns_.most_width) {
            throw Unreadable(fmt::format("it has {}, and the table has {}",
                                         counted(cells.size(), "column"), columns_.most_width));
        }
        Point3 point{};
        for (std::size_t axis = 0; axis < 3; ++axis) {
            if (const auto column = columns_.axes.at(axis))
                point[axis] = coordinate(cells[*column], axis);
        }
        const std::string_view path =
            columns_.path && *columns_.path < cells.size() ? cells[*columns_.path] : "";
        if (polylines.empty() || path != path_) polylines.emplace_back();
        path_ = path;
        polylines.back().push_back(point);
    }

    /// Whether every comma in a number could also stand between thousands.
    bool has_doubtful_commas() const {
        return decimal_mark_ == ',' && could_group_ && layout_.separator != ';';
    }

    std::vector<Polyline> polylines;
    std::size_t summaries = 0;

private:
    double coordinate(std::string_view cell, std::size_t axis) {
        const std::optional<double> value = number_in(cell);
        if (!value) {
            const bool has_both = cell.find('.') != std::string_view::npos &&
                                  cell.find(',') != std::string_view::npos;
            throw Unreadable(fmt::format(
                "{} is {}", "xyz"[axis],
                cell.empty() ? "missing"
                             : excerpt(cell) + (has_both ? ", which has a thousands separator"
                                                         : ", which is not a finite number")));
        }
        // A comma at the end separates, and marks no decimals.
        if (const std::size_t mark = cell.find_first_of(".,"); mark < cell.size() - 1) {
            could_group_ = could_group_ && groups_thousands(cell);
            if (decimal_mark_ == 0) decimal_mark_ = cell[mark];
            if (decimal_mark_ != cell[mark]) {
                throw Unreadable(fmt::format(
                    "{} is {}, but the numbers before it have a decimal {}; one of the two marks "
                    "may separate thousands",
                    "xyz"[axis], excerpt(cell), decimal_mark_ == ',' ? "comma" : "point"));
            }
        }
        return *value;
    }

    const Layout& layout_;
    const Columns& columns_;
    std::string_view path_;
    char decimal_mark_ = 0;
    bool could_group_ = true;
};

bool counts_its_rows(const Polyline& rows) {
    for (std::size_t i = 1; i < rows.size(); ++i) {
        if (rows[i][0] != rows[i - 1][0] + 1) return false;
    }
    return rows.size() > 3 && (rows[0][0] == 0 || rows[0][0] == 1);
}

/// What a table without a header may mean otherwise.
void note_doubts(const Polyline& rows, const Line& first, const Columns& columns,
                 Findings& findings) {
    if (columns.axes[2] && counts_its_rows(rows))
        findings.note(
            "its first column counts the rows, but is taken as x; a header such as n,x,y would say "
            "otherwise");
    const auto has_fraction = [](const Point3& point) { return point[0] != std::floor(point[0]); };
    if ((first.text == "0,1" || first.text == "0,1,2") && std::ranges::any_of(rows, has_fraction))
        findings.note(fmt::format(
            "its first row, {}, is taken as a point, but may number the columns", first.text));
}

template <std::size_t Dim>
Path<Dim> to_path(const Polyline& points) {
    std::vector<Curve<Dim>> segments;
    segments.reserve(points.size() - 1);
    for (std::size_t i = 1; i < points.size(); ++i) {
        const auto end = static_cast<double>(i);
        segments.push_back(
            Curve<Dim>({with_dimension<Dim>(points[i - 1]), with_dimension<Dim>(points[i])}, {},
                       {end - 1, end}));
    }
    return Path<Dim>(std::move(segments));
}

Document to_document(std::vector<Polyline> polylines, const Columns& columns,
                     const Reading& reading) {
    const std::optional<Unit> unit = unit_named(columns.unit);
    Document document{{}, {}, unit.value_or(reading.options.unit)};
    if (!unit && !columns.unit.empty())
        reading.findings.note(fmt::format("its unit {} is not known, so it is taken as {}",
                                          columns.unit, symbol(document.unit)));
    std::size_t repeats = 0;
    std::size_t lone = 0;
    for (Polyline& points : polylines) {
        repeats += points.size();
        points.erase(std::unique(points.begin(), points.end()), points.end());
        repeats -= points.size();
        if (points.size() < 2) {
            ++lone;
            continue;
        }
        document.paths.push_back(
            {columns.axes[2] ? AnyPath(to_path<3>(points)) : AnyPath(to_path<2>(points)),
             columns.title.empty() ? "points" : columns.title, "points", 0,
             points.front() == points.back()});
    }
    if (document.paths.empty())
        throw Unreadable("it holds no curve, as that needs two different points");
    if (repeats > 0)
        reading.findings.note(
            fmt::format("points that repeat the one before them, and count once: {}", repeats));
    if (lone > 0)
        reading.findings.note(fmt::format("left out {} of a single point", counted(lone, "path")));
    return document;
}

}  // namespace
}  // namespace points

Match match_points(std::string_view bytes) {
    std::string_view start = bytes.substr(0, 1 << 16);
    if (start.size() < bytes.size()) start = start.substr(0, start.find_last_of("\r\n"));
    if (trimmed(start).find('\0') != std::string_view::npos ||
        trimmed(start).find_first_of("<{") == 0)
        return Match::none;
    return points::layout_of(points::lines_of(start)).is_table ? Match::possible : Match::none;
}

Document read_points(Source source, const Reading& reading) {
    using namespace points;
    const std::string text = std::move(source.bytes);
    const std::vector<Line> lines = lines_of(text);
    const Layout layout = layout_of(lines);
    const Columns columns = find_columns(lines, layout);
    Rows rows(layout, columns);
    for (const Line& line : std::span(lines).subspan(columns.first_row)) {
        try {
            if (!line.is_comment) rows.add(line);
        } catch (const Unreadable& cause) {
            reading.findings.damage(fmt::format("line {}: {}", line.number, cause.what()));
        }
    }
    if (rows.summaries > 0)
        reading.findings.note(fmt::format("left out {} of totals", counted(rows.summaries, "row")));
    if (rows.has_doubtful_commas())
        reading.findings.note(
            "its commas are taken as decimal commas, though they could separate thousands");
    const Line& first = lines[columns.first_row];
    if (rows.polylines.size() == 1 && !columns.axes[2])
        unfold_airfoil(rows.polylines[0], first.number, reading.findings);
    if (rows.polylines.size() == 1 && !columns.are_named)
        note_doubts(rows.polylines[0], first, columns, reading.findings);
    return to_document(std::move(rows.polylines), columns, reading);
}

}  // namespace bezkit::formats::detail
