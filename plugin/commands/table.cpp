#include <fmt/format.h>

#include "commands/notation.hpp"
#include "commands/operations.hpp"
#include "document/faces.hpp"
#include "occt/exceptions.hpp"

namespace bezkit::commands {
namespace {

struct Declared {
    std::vector<Command> commands;
    std::map<std::string, std::string_view> topics;
};

Declared declare_commands() {
    using namespace detail;
    constexpr std::pair<std::string_view, std::vector<Command> (*)()> groups[]{
        {"Converting", conversion_commands}, {"Editing", editing_commands},
        {"Fitting", fitting_commands},       {"Arranging", arranging_commands},
        {"Inspecting", inspection_commands}, {"Inspecting", face_commands},
        {"Measuring", measuring_commands},   {"Continuity", joining_commands},
        {"Regions", region_commands},        {"Plotting", plotting_commands},
        {"OpenCASCADE", comparison_commands}};
    const Parameter path = with_notation(
        Notation::ranges,
        {"path", Type::integers, "N,...",
         "Only these paths, as 0,3-7: the numbers that info lists, not those in their names"});
    Declared all;
    for (const auto& [topic, group] : groups) {
        for (Command& command : group()) {
            if (command.takes != Takes::nothing) command.parameters.push_back(path);
            all.topics[command.name] = topic;
            all.commands.push_back(std::move(command));
        }
    }
    return all;
}

const Declared& declared() {
    static const Declared all = declare_commands();
    return all;
}

/// A row's digits are those of the path, and would be taken for those of the edge behind it.
void note_approximations(const detail::Request& request, Result& result) {
    std::size_t count = 0;
    double deviation = 0;
    for (const std::size_t index : request.selection()) {
        const NamedPath& named = request.document().paths[index];
        if (named.source != "offset" && named.source != "curve-on-surface") continue;
        if (named.deviation > 0) ++count;
        deviation = std::max(deviation, named.deviation);
    }
    if (count == 0) return;
    result.notes.insert(result.notes.begin(),
                        fmt::format("approximate paths: {}, within {:.3g} {} of their edges", count,
                                    deviation, symbol(request.document().unit)));
}

}  // namespace

std::span<const Command> table() {
    return declared().commands;
}

std::string_view detail::topic_of(const Command& command) {
    return declared().topics.at(command.name);
}

const Command& find(std::string_view name) {
    for (const Command& command : table()) {
        if (command.name == name) return command;
    }
    throw InvalidArgument(fmt::format("there is no command '{}'", name));
}

Result run(const Command& command, const Document& input, const Arguments& arguments,
           const Document* other) {
    const bool needs_paths =
        command.takes == Takes::paths || command.takes == Takes::paths_and_other;
    if (needs_paths && input.paths.empty()) throw InvalidArgument("the input has no curves");
    if (other != nullptr && command.takes != Takes::paths_and_other) {
        throw InvalidArgument(command.name + " takes no second input");
    }
    if (other != nullptr && other->unit != input.unit) {
        const Document scaled = in_unit(*other, input.unit);
        return run(command, input, arguments, &scaled);
    }
    try {
        const detail::Request request(command, input, arguments, other);
        Result result = occt::detail::catching_occt_errors(
            command.name, [&] { return command.implementation(request); });
        result.document.unit = input.unit;
        result.document.faces.clear();
        result.document.from_faces = bezkit::detail::came_from_faces(input);
        if (input.loops_as_wires && !command.adds_to_input) result.document.loops_as_wires = true;
        if (command.gives == Gives::rows) note_approximations(request, result);
        return result;
    } catch (const std::logic_error& error) {
        throw Error(fmt::format("{}: internal error: {}", command.name, error.what()));
    }
}

std::string_view version() {
    return BEZKIT_VERSION;
}

}  // namespace bezkit::commands
