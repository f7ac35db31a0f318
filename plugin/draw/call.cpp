#include "draw/call.hpp"

#include <algorithm>
#include <utility>

#include "commands/request.hpp"
#include "draw/files.hpp"
#include "draw/names.hpp"
#include "draw/syntax.hpp"
#include "draw/values.hpp"
#include "text/suggestion.hpp"

namespace bezkit::draw {
namespace {

using commands::Command;
using commands::Gives;
using commands::Parameter;
using commands::Type;

/// Takes one word for the parameter, or for a list all up to the next option.
commands::Value take_value(const std::vector<Parameter>& parameters, const Parameter& parameter,
                           Words& words) {
    const bool is_list = parameter.type == Type::numbers || parameter.type == Type::integers;
    const Words taken =
        words.first(1 + (is_list ? before_options(parameters, words.subspan(1)).size() : 0));
    words = words.subspan(taken.size());
    return value_text(parameter, taken);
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

void take_host_options(const Command& command, const std::vector<Parameter>& parameters,
                       Call& call) {
    if (const auto given = call.arguments.find("tolerance"); given != call.arguments.end()) {
        const Parameter* own = parameter_named(command.parameters, "tolerance");
        if (own == nullptr || command.gives == Gives::paths) {
            call.tolerance =
                commands::detail::checked({parameter_named(parameters, "tolerance"), 1}, {*given},
                                          Unit::millimetre)
                    .at("tolerance")
                    .number();
            if (*call.tolerance <= 0) refuse(command, "-tolerance must be positive");
        }
        if (own == nullptr) call.arguments.erase(given);
    }
    if (auto other = call.arguments.extract("other")) call.others = {other.mapped().text()};
    call.as_list = call.arguments.erase("list") > 0;
}

[[noreturn]] void refuse_option(const Command& command, const std::vector<Parameter>& parameters,
                                const std::string& word) {
    std::vector<std::string> known;
    known.reserve(parameters.size());
    for (const Parameter& own : parameters) known.push_back('-' + own.name);
    refuse(command, "there is no option " + word +
                        formats::detail::suggestion(word, {known.begin(), known.end()}));
}

}  // namespace

Call parse_call(const Command& command, std::span<const std::string> words) {
    const std::vector<Parameter> parameters = parameters_of(command);
    Call call;
    take_names(command, parameters, words, call);
    take_output_file(command, call);
    for (const std::string& name : command.positional) {
        if (words.empty() || is_option(parameters, words.front())) break;
        call.arguments[name] = take_value(parameters, *parameter_named(parameters, name), words);
    }
    while (!words.empty()) {
        const std::string& word = words.front();
        if (!is_option(parameters, word))
            refuse(command, "'" + word + "' is not expected here, and names no curve or shape");
        const Parameter* parameter =
            parameter_named(parameters, word.substr(word.find_first_not_of('-')));
        if (parameter == nullptr) refuse_option(command, parameters, word);
        words = words.subspan(1);
        if (parameter->type != Type::flag && words.empty())
            refuse(command, word + " needs a value");
        call.arguments[parameter->name] =
            parameter->type == Type::flag ? true : take_value(parameters, *parameter, words);
    }
    take_host_options(command, parameters, call);
    return call;
}

}  // namespace bezkit::draw
