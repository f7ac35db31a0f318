#include "draw/answer.hpp"

#include <Message.hxx>

#include "commands/conversion_arguments.hpp"
#include "commands/shapes.hpp"
#include "draw/objects.hpp"

namespace bezkit::draw {
namespace {

using commands::Command;
using commands::Result;
using commands::Row;
using commands::Value;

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
    for (const std::string& note : notes) Message::SendInfo() << note;
}

Value stored(const Command& command, const Call& call, Result result) {
    std::vector<NamedPath>& paths = result.document.paths;
    // Of a pair, one name takes the path that changed.
    if (command.draw.objects == 2 && call.results.size() == 1)
        paths.erase(paths.begin(), paths.end() - 1);
    double deviation = 0;
    for (NamedPath& path : paths) {
        if (call.tolerance)
            path = commands::detail::within_occt_limits(std::move(path), *call.tolerance);
        deviation = std::max(deviation, path.deviation);
    }
    store(call.results, paths);
    if (result.rows.empty()) tell(result.notes);
    Row row = result.rows.empty() ? Row{} : result.rows.front();
    std::erase_if(row, [](const auto& item) { return item.first == "deviation"; });
    row.emplace_back("deviation", deviation);
    return as_dict(row);
}

}  // namespace

Value answer(const Command& command, const Call& call) {
    const TopoDS_Shape shape =
        call.objects.size() == 1 ? shape_named(call.objects[0]) : TopoDS_Shape();
    if (command.name == "convert" && !shape.IsNull() && !call.arguments.contains("path")) {
        const auto [converted, summary] = commands::detail::convert_shape(shape, call.arguments);
        store(call.results.front(), converted);
        return as_dict(commands::detail::to_row(summary));
    }
    const double tolerance = call.tolerance.value_or(default_tolerance) / 2;
    Document input = read_objects(call.objects, tolerance);
    const Document other = read_objects(call.others, tolerance);
    if (command.name == "check" && call.objects.size() == 2 && input.paths.size() == 2) {
        join_nearest_ends(input);
    }
    tell(input.notes);
    Result result =
        commands::run(command, input, call.arguments, call.others.empty() ? nullptr : &other);
    if (!result.passed) throw Error(result.notes.empty() ? "not met" : result.notes.back());
    if (command.gives == commands::Gives::paths) return stored(command, call, std::move(result));
    // A count of one joint says nothing that its row does not.
    if (command.name != "check" || result.rows.size() != 1) tell(result.notes);
    return report(command, call, result.rows);
}

}  // namespace bezkit::draw
