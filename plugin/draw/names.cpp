#include "draw/names.hpp"

#include <algorithm>

#include "draw/files.hpp"
#include "draw/values.hpp"
#include "draw/variables.hpp"

namespace bezkit::draw {
namespace {

using commands::Command;
using commands::Gives;
using commands::Parameter;
using commands::Takes;
using commands::Type;

bool is_point(const std::string& word) {
    return !point_named(word).empty();
}

const Parameter* first_positional(const Command& command) {
    return command.positional.empty() ? nullptr
                                      : parameter_named(command.parameters, command.positional[0]);
}

/// Whether the first of these words, which follow the objects, is a name that no value can be.
bool starts_with_stray(const Command& command, Words rest) {
    const Parameter* next = first_positional(command);
    if (rest.empty()) return false;
    const std::string& word = rest.front();
    if (word.empty() || (leading_name(word) != word && !is_file(word))) return false;
    if (next == nullptr) return true;
    if (next->type != Type::text) return !number_named(word) && !is_value(*next, word);
    return next->name == "axis" ? word.size() > 1 : rest.size() > command.positional.size();
}

/// `may_be_value` if the word stands where the command's first value could.
[[noreturn]] void refuse_object(const Command& command, const std::string& word,
                                bool may_be_value) {
    const Parameter* next = may_be_value ? first_positional(command) : nullptr;
    if (is_file(word)) refuse(command, "'" + word + "' is a file; read it with bzconvert first");
    if (next == nullptr || next->type == Type::text)
        refuse(command, is_not(word, "a curve or a shape", {Kind::object}));
    const std::string reason =
        takes_point(*next) ? is_not(word, "a curve or a shape, nor a point",
                                    {Kind::object, Kind::point, Kind::number})
                           : is_not(word, "a curve or a shape", {Kind::object, Kind::number});
    refuse(command, reason + "; as a value of " + objection(*next, word).value_or(next->name));
}

/// The objects of a command that takes a fixed number. A result's name may be an object already,
/// so they are counted from the last object.
Words counted_objects(const Command& command, Words plain) {
    const std::size_t count = command.draw.objects;
    const std::size_t end = plain.rend() - std::find_if(plain.rbegin(), plain.rend(), is_object);
    std::size_t strays = 0;
    while (starts_with_stray(command, plain.subspan(end + strays))) ++strays;
    if (strays > 0) {
        // Before the only object stand the names of results, which need not exist.
        const std::size_t at = count == 1 ? end + strays - 1 : end;
        refuse_object(command, plain[at], at + 1 == plain.size() && at >= count);
    }
    if (end < count) refuse(command, "a curve or a shape is missing");
    return plain.subspan(end - count, count);
}

/// The objects of a command that takes any number.
Words listed_objects(const Command& command, Words plain, bool has_point_option) {
    std::size_t count = std::ranges::find_if_not(plain, is_object) - plain.begin();
    // A vertex is a shape, but as the last word it is the point that the command needs.
    const Parameter* next = first_positional(command);
    if (count > 1 && count == plain.size() && next != nullptr && takes_point(*next) &&
        !has_point_option && is_point(plain.back())) {
        --count;
    }
    if (count == 0 && (command.takes == Takes::paths || command.takes == Takes::paths_and_other)) {
        if (plain.empty()) refuse(command, "a curve or a shape is missing");
        refuse_object(command, plain.front(), false);
    }
    if (command.takes != Takes::nothing && starts_with_stray(command, plain.subspan(count)))
        refuse_object(command, plain[count], true);
    return plain.first(count);
}

}  // namespace

void take_names(const Command& command, const std::vector<Parameter>& parameters, Words& words,
                Call& call) {
    Words plain = before_options(parameters, words);
    if (command.gives == Gives::paths) {
        if (plain.empty()) refuse(command, "the result has no name");
        plain = plain.subspan(1);
    }
    if (command.name == "convert" && plain.size() == 1 && !is_object(plain.front()) &&
        names_input_file(plain.front())) {
        call.results = {words.front()};
        call.input_file = plain.front();
        words = words.subspan(2);
        return;
    }
    // A vertex among curves is a shape without edges, as it is for any command.
    call.of_points = (command.name == "fit" || command.name == "interpolate") &&
                     std::ranges::any_of(plain, is_point) &&
                     std::ranges::none_of(plain, [](const std::string& word) {
                         return is_object(word) && !is_point(word);
                     });
    const bool has_point_option = std::ranges::any_of(
        words, [](const std::string& word) { return word == "-point" || word == "--point"; });
    const Words objects = call.of_points ? plain
                          : command.draw.objects > 0
                              ? counted_objects(command, plain)
                              : listed_objects(command, plain, has_point_option);
    const auto first = static_cast<std::size_t>(objects.data() - words.data());
    const Words results = words.first(first);
    call.results.assign(results.begin(), results.end());
    call.objects.assign(objects.begin(), objects.end());
    words = words.subspan(first + objects.size());
}

}  // namespace bezkit::draw
