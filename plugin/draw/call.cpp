#include "draw/call.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "commands/conversion_arguments.hpp"
#include "commands/output.hpp"
#include "commands/report.hpp"
#include "commands/typed_text.hpp"
#include "draw/files.hpp"
#include "draw/objects.hpp"

namespace bezkit::draw {
namespace {

using commands::Command;
using commands::Gives;
using commands::Parameter;
using commands::Takes;
using commands::Type;
using Words = std::vector<std::string>;

const Parameter* find(const std::vector<Parameter>& parameters, std::string_view name) {
    const auto found = std::find_if(parameters.begin(), parameters.end(),
                                    [&](const Parameter& own) { return own.name == name; });
    return found == parameters.end() ? nullptr : &*found;
}

/// The command's own parameters, and those that DRAW adds.
std::vector<Parameter> parameters_of(const Command& command) {
    std::vector<Parameter> all =
        command.name == "convert" ? commands::detail::file_parameters() : command.parameters;
    if (find(all, "tolerance") == nullptr) {
        all.push_back({"tolerance", Type::number, "T",
                       "Approximate what has no exact form, or none in OCCT"});
    }
    for (Parameter& own : commands::detail::output_parameters(command)) {
        if (find(all, own.name) == nullptr) all.push_back(std::move(own));
    }
    if (command.takes == Takes::paths_and_other) {
        all.push_back({"other", Type::text, "OBJECT", "The second input"});
    }
    if (command.draw.unwrap) all.push_back({"list", Type::flag, "", "Give a list even of one row"});
    return all;
}

std::string usage(const Command& command) {
    std::string text = "bz" + command.name;
    if (command.gives == Gives::paths) text += command.draw.objects == 1 ? " RESULT..." : " RESULT";
    if (command.takes != Takes::nothing) {
        constexpr std::array objects{" OBJECT...", " OBJECT", " FIRST SECOND"};
        text += objects.at(command.draw.objects);
    }
    for (const std::string& name : command.positional) {
        const Parameter& parameter = *find(command.parameters, name);
        text +=
            parameter.required ? ' ' + parameter.placeholder : " [" + parameter.placeholder + ']';
    }
    return text + " [options]";
}

[[noreturn]] void refuse(const Command& command, const std::string& reason) {
    throw InvalidArgument(reason + "; usage: " + usage(command));
}

bool is_option(const std::string& word) {
    const std::size_t letter = word.find_first_not_of('-');
    return (letter == 1 || letter == 2) &&
           std::isalpha(static_cast<unsigned char>(word[letter])) != 0;
}

bool is_list(const Parameter& parameter) {
    return parameter.type == Type::numbers || parameter.type == Type::integers;
}

/// Takes one word for the parameter, or for a list all up to the next option.
commands::Value take_value(const Parameter& parameter, std::span<const std::string>& words) {
    const bool may_be_number = parameter.type != Type::text || parameter.name == "face";
    Words taken;
    do {
        const auto number = may_be_number ? number_named(words.front()) : std::nullopt;
        taken.push_back(number ? fmt::to_string(*number) : words.front());
        words = words.subspan(1);
    } while (is_list(parameter) && !words.empty() && !is_option(words.front()));
    return fmt::to_string(fmt::join(taken, " "));
}

/// Takes the names of results and objects from the front of `words`.
void take_names(const Command& command, std::span<const std::string>& words, Call& call) {
    const auto plain_end = std::find_if(words.begin(), words.end(), is_option);
    auto first = words.begin();
    if (command.gives == Gives::paths) {
        if (first == plain_end) refuse(command, "the result has no name");
        ++first;
    }
    if (command.name == "convert" && plain_end - first == 1 && !is_object(*first) &&
        names_input_file(*first)) {
        call.results = {words.front()};
        call.input_file = *first;
        words = words.subspan(2);
        return;
    }
    auto last = std::find_if_not(first, plain_end, is_object);
    if (const auto count = static_cast<std::ptrdiff_t>(command.draw.objects); count > 0) {
        // A result's name may be an object already, so these are counted from the last object.
        last =
            std::find_if(std::reverse_iterator(plain_end), std::reverse_iterator(first), is_object)
                .base();
        if (last - first < count) refuse(command, "a curve or a shape is missing");
        first = last - count;
    }
    if (first == last &&
        (command.takes == Takes::paths || command.takes == Takes::paths_and_other)) {
        refuse(command, first == plain_end ? "a curve or a shape is missing"
                                           : "'" + *first + "' is not a curve or a shape");
    }
    call.results.assign(words.begin(), first);
    call.objects.assign(first, last);
    words = {last, words.end()};
}

void take_output_file(const Command& command, Call& call) {
    // The shell's order of two files serves too, if the first exists and the second does not.
    if (call.input_file && is_file(call.results.front()) && !is_file(*call.input_file) &&
        (names_output_file(call.results.front()) || has_file_ending(call.results.front()))) {
        call.output_file = std::exchange(call.input_file, call.results.front());
    } else if (std::ranges::none_of(call.results, names_output_file)) {
        return;
    } else if (call.results.size() > 1) {
        refuse(command, "a file takes all results, so it must be the only name for them");
    } else {
        call.output_file = call.results.front();
    }
    call.results.clear();
}

void take_host_options(const Command& command, Call& call) {
    if (const auto given = call.arguments.find("tolerance"); given != call.arguments.end()) {
        const Parameter* own = find(command.parameters, "tolerance");
        if (own == nullptr || command.gives == Gives::paths) {
            call.tolerance = commands::detail::parse_number(given->second.text());
            if (*call.tolerance <= 0) refuse(command, "-tolerance must be positive");
        }
        if (own == nullptr) call.arguments.erase(given);
    }
    if (auto other = call.arguments.extract("other")) call.others = {other.mapped().text()};
    call.as_list = call.arguments.erase("list") > 0;
}

}  // namespace

Call parse_call(const Command& command, std::span<const std::string> words) {
    const std::vector<Parameter> parameters = parameters_of(command);
    Call call;
    take_names(command, words, call);
    take_output_file(command, call);
    for (const std::string& name : command.positional) {
        if (words.empty() || is_option(words.front())) break;
        call.arguments[name] = take_value(*find(parameters, name), words);
    }
    while (!words.empty()) {
        const std::string& word = words.front();
        if (!is_option(word))
            refuse(command, "'" + word + "' is not expected here, and names no curve or shape");
        const Parameter* parameter = find(parameters, word.substr(word.find_first_not_of('-')));
        if (parameter == nullptr) refuse(command, "there is no option " + word);
        words = words.subspan(1);
        if (parameter->type != Type::flag && words.empty())
            refuse(command, word + " needs a value");
        call.arguments[parameter->name] =
            parameter->type == Type::flag ? true : take_value(*parameter, words);
    }
    take_host_options(command, call);
    return call;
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
