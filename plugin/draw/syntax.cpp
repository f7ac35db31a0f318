#include "draw/syntax.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

#include "commands/conversion_arguments.hpp"
#include "commands/output.hpp"
#include "commands/report.hpp"
#include "draw/expression.hpp"

namespace bezkit::draw {
namespace {

using commands::Command;
using commands::Gives;
using commands::Parameter;
using commands::Takes;
using commands::Type;

std::string usage(const Command& command) {
    std::string text = "bz" + command.name;
    if (command.gives == Gives::paths) text += command.draw.objects == 1 ? " RESULT..." : " RESULT";
    if (command.takes != Takes::nothing) {
        constexpr std::array objects{" OBJECT...", " OBJECT", " FIRST SECOND"};
        text += objects.at(command.draw.objects);
    }
    for (const std::string& name : command.positional) {
        const Parameter& parameter = *parameter_named(command.parameters, name);
        text +=
            parameter.required ? ' ' + parameter.placeholder : " [" + parameter.placeholder + ']';
    }
    return text + " [options]";
}

}  // namespace

const Parameter* parameter_named(const std::vector<Parameter>& parameters, std::string_view name) {
    const auto found = std::find_if(parameters.begin(), parameters.end(),
                                    [&](const Parameter& own) { return own.name == name; });
    return found == parameters.end() ? nullptr : &*found;
}

std::vector<Parameter> parameters_of(const Command& command) {
    std::vector<Parameter> all =
        command.name == "convert" ? commands::detail::file_parameters() : command.parameters;
    if (parameter_named(all, "tolerance") == nullptr) {
        all.push_back({.name = "tolerance",
                       .type = Type::number,
                       .placeholder = "T",
                       .help = "Approximate what has no exact form, or none in OCCT",
                       .is_length = true});
    }
    for (Parameter& own : commands::detail::output_parameters(command)) {
        if (parameter_named(all, own.name) == nullptr) all.push_back(std::move(own));
    }
    if (command.takes == Takes::paths_and_other) {
        all.push_back({"other", Type::text, "OBJECT", "The second input"});
    }
    if (command.draw.unwrap) all.push_back({"list", Type::flag, "", "Give a list even of one row"});
    return all;
}

void refuse(const Command& command, const std::string& reason) {
    throw InvalidArgument(reason + "; usage: " + usage(command));
}

bool is_option(const std::vector<Parameter>& parameters, const std::string& word) {
    const std::size_t letter = word.find_first_not_of('-');
    if ((letter != 1 && letter != 2) || std::isalpha(static_cast<unsigned char>(word[letter])) == 0)
        return false;
    return letter == 2 || parameter_named(parameters, word.substr(1)) != nullptr ||
           (word.find_first_of("+*/(, ") == std::string::npos && !is_expression(word));
}

Words before_options(const std::vector<Parameter>& parameters, Words words) {
    return {words.begin(), std::ranges::find_if(words, [&](const std::string& word) {
                return is_option(parameters, word);
            })};
}

std::string help_text(const Command& command) {
    std::string text = usage(command) + '\n' +
                       commands::detail::wrapped(command.summary + ". " + command.description) +
                       '\n';
    if (command.gives == Gives::paths) {
        text +=
            "A RESULT with the ending of an output format, such as out.step, is written as a "
            "file.\n";
    }
    if (command.name == "convert") text += "One file may stand in place of the objects.\n";
    for (const Parameter& parameter : parameters_of(command)) {
        text += fmt::format("  -{:<22} {}\n", parameter.name + ' ' + parameter.placeholder,
                            commands::detail::help_line(parameter));
    }
    return text + "Example: " + command.draw_example;
}

}  // namespace bezkit::draw
