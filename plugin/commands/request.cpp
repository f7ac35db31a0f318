#include "commands/request.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <numeric>

#include "commands/notation.hpp"
#include "document/path_errors.hpp"
#include "document/path_numbers.hpp"
#include "document/result_limits.hpp"

namespace bezkit::commands::detail {

Request::Request(const Command& command, const Document& input, const Arguments& arguments,
                 const Document* other)
    : document_(input),
      other_(other),
      given_(arguments),
      arguments_(checked(command.parameters, arguments, input.unit)) {
    const auto count = static_cast<long>(input.paths.size());
    if (command.takes == Takes::nothing || !has("path")) {
        selection_.resize(count);
        std::iota(selection_.begin(), selection_.end(), 0);
        return;
    }
    for (const Value& item : (*this)["path"].list()) {
        if (item.integer() < 0 || item.integer() >= count) {
            throw InvalidArgument(fmt::format(
                "--path: there is no path {}; the input has 0 to {}{}", item.integer(), count - 1,
                bezkit::detail::path_with_number_in_name(input, item.integer())));
        }
        selection_.push_back(item.integer());
    }
    // A path may be named any number of times.
    const auto segments = [](const auto& path) { return path.segments().size(); };
    double present = 0;
    for (const NamedPath& named : input.paths)
        present += static_cast<double>(std::visit(segments, named.path));
    bezkit::detail::segment_limit.check(total(segments), "name fewer paths", present);
}

Document Request::selected() const {
    if (!has("path")) return document_;
    Document result{{}, {}, document_.unit};
    std::map<std::size_t, std::size_t> places;
    for (const std::size_t index : selection_) {
        places.emplace(index, result.paths.size());
        result.paths.push_back(document_.paths[index]);
    }
    for (const Wire& wire : document_.wires) {
        // A wire that loses paths falls into stretches; a closed one's may run over its start.
        const auto kept = [&](const Wire::Step& step) { return places.contains(step.path); };
        std::vector<Wire::Step> steps = wire.steps;
        const auto lost = std::find_if_not(steps.begin(), steps.end(), kept);
        const bool closed = wire.closed && lost == steps.end();
        if (wire.closed) std::rotate(steps.begin(), lost, steps.end());
        for (std::size_t i = 0; i < steps.size(); ++i) {
            if (!kept(steps[i])) continue;
            if (i == 0 || !kept(steps[i - 1])) result.wires.push_back({{}, closed, wire.face});
            result.wires.back().steps.push_back({places[steps[i].path], steps[i].reversed});
        }
    }
    return result;
}

const Value& Request::operator[](std::string_view name) const {
    const auto found = arguments_.find(name);
    if (found == arguments_.end()) throw Error(fmt::format("no parameter '{}' is declared", name));
    return found->second;
}

std::string_view Request::typed(std::string_view name) const {
    const auto found = given_.find(name);
    const auto* text =
        found == given_.end() ? nullptr : std::get_if<std::string>(&found->second.data());
    return text != nullptr ? std::string_view(*text) : std::string_view();
}

Interval Request::interval(const std::string& name) const {
    const std::vector<double> ends = numbers(arguments_, name, 2, 2);
    if (ends[0] >= ends[1]) {
        throw InvalidArgument(fmt::format("--{}: {} is not below {}", name, ends[0], ends[1]));
    }
    return {ends[0], ends[1]};
}

std::string_view Request::one_of(std::initializer_list<std::string_view> names) const {
    const auto given = [this](std::string_view name) { return has(name); };
    if (std::count_if(names.begin(), names.end(), given) != 1) {
        throw InvalidArgument(
            fmt::format("give exactly one of --{}", fmt::join(names.begin(), names.end(), ", --")));
    }
    return *std::find_if(names.begin(), names.end(), given);
}

void Request::for_each(const std::function<void(std::size_t)>& work) const {
    for (const std::size_t index : selection_) {
        bezkit::detail::naming_the_path(document_, index, [&] { work(index); });
    }
}

Parameter chaining_gap_parameter() {
    return as_length({"gap", Type::number, "G",
                      "Ends this close meet; by default 0.001 mm, and less for tiny curves"});
}

double chaining_gap(const Request& request, double fallback) {
    const double gap = request.has("gap") ? request["gap"].number() : fallback;
    if (gap < 0) throw InvalidArgument("--gap: must not be negative");
    return gap;
}

Parameter relative_parameter() {
    return {"relative", Type::flag, "", "Parameters are fractions of each path's interval, 0 to 1"};
}

std::vector<double> parameters_in(const Request& request, const std::string& name,
                                  Interval interval) {
    const bool relative = request.has("relative");
    const Interval allowed = relative ? Interval{0, 1} : interval;
    std::vector<double> values = request[name].numbers();
    for (double& t : values) {
        // An end that was copied from a table may have lost its last digits.
        const double nearest = std::clamp(t, allowed.start, allowed.end);
        if (std::abs(t - nearest) > 1e-14 * std::abs(nearest)) {
            throw InvalidArgument(
                fmt::format("--{}: {} is outside the interval [{}, {}]{}", name, t, allowed.start,
                            allowed.end, relative ? "" : "; --relative takes fractions of it"));
        }
        t = relative ? interval.at(nearest) : nearest;
    }
    return values;
}

void add_derived(Result& result, const NamedPath& origin, AnyPath path) {
    result.document.paths.push_back(
        {std::move(path), origin.name, origin.source, origin.deviation, false, origin.part});
}

void check_report_size(double rows, double points_in_a_row, std::string_view remedy) {
    bezkit::detail::row_limit.check(rows, remedy);
    bezkit::detail::point_limit.check(rows * points_in_a_row, remedy);
}

void add_rows(Result& result, std::size_t path, std::vector<Row> rows) {
    check_report_size(static_cast<double>(result.rows.size() + rows.size()), 1, "take fewer paths");
    for (Row& row : rows) {
        row.reserve(row.size() + 1);
        row.emplace(row.begin(), "path", path);
        result.rows.push_back(std::move(row));
    }
}

}  // namespace bezkit::commands::detail
