// The command gets the bounded paths together, and then each with the stretch of a line beside it.
// One stretch for all would be as long as the model, and cost a small path its digits.

#include "draw/intersection.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numeric>
#include <set>
#include <utility>

#include "commands/operations/intersecting.hpp"
#include "commands/request.hpp"
#include "commands/shapes.hpp"
#include "draw/lines.hpp"
#include "draw/objects.hpp"

namespace bezkit::draw {
namespace {

using commands::Row;
using commands::Value;
using Numbers = std::vector<std::size_t>;

/// One input. A line has a stand-in among the paths, which keeps their numbers.
struct Operands {
    Document document;
    std::map<std::size_t, Line> lines;

    Operands(std::span<const std::string> names, double tolerance) {
        for (const std::string& name : names) {
            if (const auto line = line_named(name)) {
                lines.emplace(document.paths.size(), *line);
                document.paths.push_back({Path3(Curve3({line->origin, line->origin})), name});
            } else {
                commands::detail::append(document, read_objects({&name, 1}, tolerance));
            }
        }
    }

    const Line* line(std::size_t number) const {
        const auto found = lines.find(number);
        return found == lines.end() ? nullptr : &found->second;
    }

    /// The bounded paths among these, whose numbers alone stay in `numbers`.
    Document bounded(Numbers& numbers) const {
        std::erase_if(numbers, [this](std::size_t number) { return lines.contains(number); });
        Document result;
        result.paths.reserve(numbers.size());
        for (const std::size_t number : numbers) result.paths.push_back(document.paths[number]);
        return result;
    }
};

Value pair_value(const auto& two) {
    return Value::List{two[0], two[1]};
}

/// Gathers the rows, with the paths' numbers and the lines' parameters.
class Meetings {
public:
    Meetings(const commands::Command& command, const commands::detail::Request& request,
             commands::Arguments arguments)
        : command_(command),
          arguments_(std::move(arguments)),
          skip_ends_(request.has("skip-ends")) {
        arguments_.erase("path");
        if (request.has("tolerance")) tolerance_ = request["tolerance"].number();
        if (tolerance_.value_or(0) < 0) throw InvalidArgument("--tolerance: must not be negative");
    }

    void add_bounded(const Operands& first, Numbers own, const Operands* second, Numbers others) {
        const Document paths = first.bounded(own);
        const Document more = (second != nullptr ? *second : first).bounded(others);
        if (own.empty() || others.empty()) return;
        commands::Result found =
            commands::run(command_, paths, arguments_, second != nullptr ? &more : nullptr);
        notes_ = std::move(found.notes);
        for (Row& row : found.rows) {
            const Value::List& places = commands::cell(row, "paths").list();
            const std::array numbers{own[places[0].integer()], others[places[1].integer()]};
            add_row(std::move(row), numbers, {0, 0});
        }
    }

    /// At least one of the two is a line.
    void add_pair(const Operands& first, std::size_t i, const Operands& second, std::size_t j) {
        const std::array lines{first.line(i), second.line(j)};
        if (lines[0] != nullptr && lines[1] != nullptr) {
            add_lines(*lines[0], *lines[1], {i, j});
            return;
        }
        std::array<Document, 2> pair{{{{first.document.paths[i]}}, {{second.document.paths[j]}}}};
        const std::size_t side = lines[0] != nullptr ? 0 : 1;
        const auto stretch = stretch_beside(
            *lines.at(side), in_space(pair.at(1 - side).paths[0].path), tolerance_.value_or(0));
        if (!stretch) return;
        pair.at(side).paths[0].path = lines.at(side)->is_plane
                                          ? AnyPath(transform(stretch->path, with_dimension<2, 3>))
                                          : stretch->path;
        std::array<double, 2> shifts{};
        shifts.at(side) = stretch->shift;
        commands::Result found = commands::run(command_, pair[0], arguments_, &pair[1]);
        if (notes_.empty()) notes_ = std::move(found.notes);
        for (Row& row : found.rows) add_row(std::move(row), {i, j}, shifts);
    }

    commands::Result result() && {
        commands::Result result{.notes = std::move(notes_)};
        result.rows.reserve(rows_.size());
        for (auto& [numbers, row] : rows_) result.rows.push_back(std::move(row));
        return result;
    }

private:
    using Pair = std::array<std::size_t, 2>;

    void add_row(Row row, Pair numbers, std::array<double, 2> shifts) {
        for (auto& [key, value] : row) {
            if (key == "paths") value = pair_value(numbers);
            if (key != "t" && key != "t_end") continue;
            const std::vector<double> t = value.numbers();
            value = Value::List{t[0] + shifts[0], t[1] + shifts[1]};
        }
        rows_.emplace(numbers, std::move(row));
    }

    void add_lines(const Line& a, const Line& b, Pair numbers) {
        const bool in_plane = a.is_plane && b.is_plane;
        // The command's default for paths of a millimetre or more.
        const double tolerance = tolerance_.value_or(in_plane ? 0 : 1e-6);
        const auto found = meeting_of(a, b, tolerance);
        if (!found) return;
        const auto is_end = [&](const Line& line, double t) {
            return std::min(t - line.range.start, line.range.end - t) <= 2 * tolerance;
        };
        const bool overlap = found->kind == Contact::overlap;
        if (skip_ends_ && !overlap && is_end(a, found->t[0]) && is_end(b, found->t[1])) return;
        const Value point = in_plane ? Value(with_dimension<2>(found->point)) : found->point;
        Row row{{"paths", pair_value(numbers)},
                {"t", pair_value(found->t)},
                {"point", std::isfinite(found->t[0]) ? point : Value()},
                {"kind", commands::detail::name_of(found->kind)}};
        if (overlap) row.emplace_back("t_end", pair_value(found->t_end));
        rows_.emplace(numbers, std::move(row));
    }

    const commands::Command& command_;
    commands::Arguments arguments_;
    bool skip_ends_;
    std::optional<double> tolerance_;
    std::vector<std::string> notes_;
    /// The rows of one pair come in the order of their parameters, and stay so.
    std::multimap<Pair, Row> rows_;
};

}  // namespace

std::optional<commands::Result> intersect_with_lines(const commands::Command& command,
                                                     const Call& call, double tolerance) {
    const auto is_line = [](const std::string& name) { return line_named(name).has_value(); };
    if (std::ranges::none_of(call.objects, is_line) && std::ranges::none_of(call.others, is_line))
        return std::nullopt;
    const Operands first(call.objects, tolerance);
    const Operands other(call.others, tolerance);
    const bool alone = call.others.empty();
    const Operands& second = alone ? first : other;
    const commands::detail::Request request(command, first.document, call.arguments, nullptr);
    const std::set<std::size_t> selection(request.selection().begin(), request.selection().end());
    const Numbers own(selection.begin(), selection.end());
    Numbers others = alone ? own : Numbers(other.document.paths.size());
    if (!alone) std::iota(others.begin(), others.end(), 0);

    Meetings meetings(command, request, call.arguments);
    meetings.add_bounded(first, own, alone ? nullptr : &other, others);
    Numbers other_lines = others;
    std::erase_if(other_lines, [&](std::size_t j) { return second.line(j) == nullptr; });
    for (const std::size_t i : own) {
        for (const std::size_t j : first.line(i) != nullptr ? others : other_lines) {
            if (!alone || i < j) meetings.add_pair(first, i, second, j);
        }
    }
    commands::Result result = std::move(meetings).result();
    result.notes.insert(result.notes.begin(), first.document.notes.begin(),
                        first.document.notes.end());
    return result;
}

}  // namespace bezkit::draw
