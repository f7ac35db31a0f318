#include <bezkit/error.hpp>
#include <bezkit/value.hpp>

namespace bezkit::commands {
namespace {

template <class T>
const T& as(const Value::Variant& data, const char* expected) {
    if (const T* value = std::get_if<T>(&data)) return *value;
    throw InvalidArgument(std::string("the value is not ") + expected);
}

}  // namespace

bool Value::flag() const {
    return as<bool>(data_, "true or false");
}

long Value::integer() const {
    return as<long>(data_, "a whole number");
}

double Value::number() const {
    if (std::holds_alternative<long>(data_)) return static_cast<double>(integer());
    return as<double>(data_, "a finite number");
}

const std::string& Value::text() const {
    return as<std::string>(data_, "text");
}

const Value::List& Value::list() const {
    return as<List>(data_, "a list");
}

std::vector<double> Value::numbers() const {
    std::vector<double> result;
    for (const Value& item : list()) result.push_back(item.number());
    return result;
}

const Value& cell(const Row& row, std::string_view key) {
    for (const auto& [own, value] : row) {
        if (own == key) return value;
    }
    throw InvalidArgument("the row has no key '" + std::string(key) + "'");
}

}  // namespace bezkit::commands
