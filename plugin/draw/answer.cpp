#include "draw/answer.hpp"

#include <Message.hxx>

#include "commands/output.hpp"
#include "commands/shapes.hpp"
#include "draw/conversion.hpp"
#include "draw/files.hpp"
#include "draw/intersection.hpp"
#include "draw/objects.hpp"
#include "files/format_lists.hpp"

namespace bezkit::draw {
namespace {

using commands::Command;
using commands::Result;
using commands::Row;
using commands::Value;
using commands::detail::Output;

Value as_dict(const Row& row) {
    Value::List items;
    for (const auto& [key, value] : row) items.insert(items.end(), {key, value});
    return items;
}

Value unwrapped(const Value& list) {
    return list.list().size() == 1 ? list.list().front() : list;
}

Value report(const Command& command, const Call& call, const std::vector<Row>& rows) {
    const std::string& key = command.draw.only_key;
    Value::List items;
    for (const Row& row : rows) {
        items.push_back(key.empty() ? as_dict(row) : unwrapped(commands::cell(row, key)));
    }
    return command.draw.unwrap && !call.as_list ? unwrapped(items) : items;
}

/// Two curves that are named together are meant to meet, so their nearest ends make a joint
/// however far apart they are.
void join_nearest_ends(Document& document) {
    const Path3 a = in_space(document.paths[0].path);
    const Path3 b = in_space(document.paths[1].path);
    double least = HUGE_VAL;
    for (const bool a_reversed : {false, true}) {
        for (const bool b_reversed : {false, true}) {
            const double gap =
                distance(a_reversed ? a.start() : a.end(), b_reversed ? b.end() : b.start());
            if (gap >= least) continue;
            least = gap;
            document.wires = {{{{0, a_reversed}, {1, b_reversed}}}};
        }
    }
}

void tell(const std::vector<std::string>& notes) {
    for (const std::string& note : notes) Message::SendInfo() << with_draw_options(note);
}

/// The summary of a conversion, with the notes that it lacks.
Row with_notes(Row summary, const std::vector<std::string>& more) {
    for (auto& [key, value] : summary) {
        if (key != "notes") continue;
        Value::List notes;
        for (const Value& note : value.list()) notes.emplace_back(with_draw_options(note.text()));
        for (const std::string& note : more) notes.emplace_back(with_draw_options(note));
        value = notes;
    }
    return summary;
}

Value stored(const Command& command, const Call& call, const Output& output, Result result,
             const std::vector<std::string>& idle) {
    std::vector<NamedPath>& paths = result.document.paths;
    // Of a pair, one name takes the path that changed.
    if (command.draw.objects == 2 && call.results.size() == 1)
        paths.erase(paths.begin(), paths.end() - 1);
    double deviation = 0;
    for (NamedPath& path : paths) {
        if (call.tolerance && !call.output_file)
            path = commands::detail::within_occt_limits(std::move(path), *call.tolerance);
        deviation = std::max(deviation, path.deviation);
    }
    if (call.output_file) {
        const Summary written = output.write(result);
        tell(written.notes);
        if (output.makes_arcs()) deviation = written.largest_deviation;
    } else {
        store(call.results, paths);
    }
    if (result.rows.empty()) tell(result.notes);
    Row row = result.rows.empty() ? Row{} : with_notes(result.rows.front(), idle);
    std::erase_if(row, [](const auto& item) { return item.first == "deviation"; });
    row.emplace_back("deviation", deviation);
    return as_dict(row);
}

}  // namespace

std::string with_draw_options(std::string message) {
    for (auto at = message.find(" --"); at != std::string::npos; at = message.find(" --", at + 1)) {
        message.erase(at + 1, 1);
    }
    return message;
}

Value answer(const Command& command, Call call) {
    for (const std::string& name : call.results) {
        if (!has_file_ending(name)) continue;
        tell({name + " names a variable, not a file; a file's ending is " +
              formats::detail::output_ending_names()});
    }
    std::vector<std::string> idle;
    if (command.name == "convert") {
        idle = take_file_options(call);
        if (const auto summary = convert_whole(call)) return as_dict(with_notes(*summary, idle));
    }
    const Output output(command, call.arguments, call.output_file, Unit::millimetre,
                        call.tolerance.value_or(default_tolerance));
    tell(output.idle_notes());
    if (std::vector<std::string> notes; command.name == "transform" && !output.makes_arcs()) {
        const bool is_done = transform_whole(call, notes);
        tell(notes);
        if (is_done) return as_dict({{"deviation", 0.0}});
    }
    const double tolerance =
        std::min(call.tolerance.value_or(default_tolerance) / 2, output.reading_tolerance());
    if (command.name == "intersect") {
        if (const auto found = intersect_with_lines(command, call, tolerance)) {
            tell(found->notes);
            return report(command, call, found->rows);
        }
    }
    Document input =
        call.of_points ? read_points(call.objects) : read_objects(call.objects, tolerance);
    const Document other = read_objects(call.others, tolerance);
    if (command.name == "check" && call.objects.size() == 2 && input.paths.size() == 2) {
        join_nearest_ends(input);
    }
    tell(input.notes);
    Result result = output.run(input, call.others.empty() ? nullptr : &other);
    if (!result.passed) throw Error(result.notes.empty() ? "not met" : result.notes.back());
    if (command.gives == commands::Gives::paths)
        return stored(command, call, output, std::move(result), idle);
    // A count of one joint says nothing that its row does not.
    if (command.name != "check" || result.rows.size() != 1) tell(result.notes);
    return report(command, call, result.rows);
}

}  // namespace bezkit::draw
