#include <fmt/format.h>

#include <algorithm>

#include "commands/notation.hpp"
#include "commands/request.hpp"
#include "text/suggestion.hpp"

namespace bezkit::commands::detail {
namespace {

/// Whole numbers stay within an int, so that no command has to check before it narrows one.
long whole(double number) {
    if (number != std::floor(number) || std::abs(number) > 1e9) {
        throw InvalidArgument(fmt::format("{} is not a whole number of at most a billion", number));
    }
    return static_cast<long>(number);
}

Value as_type(const Parameter& parameter, const Value& value, Unit unit) {
    const Type type = parameter.type;
    const auto* text = std::get_if<std::string>(&value.data());
    if (type == Type::flag) return value.flag();
    if (type == Type::text) return value.text();
    if (type == Type::number || type == Type::integer) {
        const double number =
            text != nullptr ? parse_argument(parameter, *text, unit).front() : value.number();
        return type == Type::number ? Value(number) : Value(whole(number));
    }
    std::vector<double> numbers;
    if (text != nullptr) {
        numbers = parse_argument(parameter, *text, unit);
    } else {
        numbers = std::holds_alternative<Value::List>(value.data()) ? value.numbers()
                                                                    : std::vector{value.number()};
    }
    if (numbers.empty()) throw InvalidArgument("the list is empty");
    Value::List list;
    for (const double number : numbers) {
        list.push_back(type == Type::numbers ? Value(number) : Value(whole(number)));
    }
    return list;
}

Value fallback(const Parameter& parameter, Unit unit) {
    if (parameter.required) throw InvalidArgument("this argument is required");
    if (parameter.type == Type::flag) return false;
    if (!parameter.fallback.is_defined()) return {};
    return parameter.is_length ? Value(parameter.fallback.number() / millimetres(unit))
                               : as_type(parameter, parameter.fallback, unit);
}

}  // namespace

Arguments checked(std::span<const Parameter> parameters, const Arguments& given, Unit unit) {
    Arguments result;
    for (const Parameter& parameter : parameters) {
        const auto found = given.find(parameter.name);
        try {
            result[parameter.name] = found == given.end() ? fallback(parameter, unit)
                                                          : as_type(parameter, found->second, unit);
        } catch (const InvalidArgument& error) {
            throw InvalidArgument(fmt::format("--{}: {}", parameter.name, error.what()));
        }
    }
    for (const auto& [name, value] : given) {
        if (result.contains(name)) continue;
        std::vector<std::string_view> names;
        names.reserve(parameters.size());
        for (const Parameter& parameter : parameters) names.emplace_back(parameter.name);
        throw InvalidArgument(fmt::format("--{}: no such argument{}", name,
                                          formats::detail::suggestion(name, names)));
    }
    return result;
}

bool is_given(const Value& argument) {
    const bool* flag = std::get_if<bool>(&argument.data());
    return flag != nullptr ? *flag : argument.is_defined();
}

std::vector<double> numbers(const Arguments& arguments, const std::string& name, std::size_t least,
                            std::size_t most) {
    std::vector<double> values = arguments.at(name).numbers();
    if (values.size() < least || values.size() > most) {
        throw InvalidArgument(fmt::format("--{}: needs {}{} numbers, not {}", name, least,
                                          most > least ? fmt::format(" or {}", most) : "",
                                          values.size()));
    }
    return values;
}

Point3 point_argument(const Arguments& arguments, const std::string& name) {
    const std::vector<double> given = numbers(arguments, name, 2, 3);
    return {given[0], given[1], given.size() == 3 ? given[2] : 0};
}

}  // namespace bezkit::commands::detail
