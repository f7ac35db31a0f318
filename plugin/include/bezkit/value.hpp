#pragma once

#include <bezkit/point.hpp>

#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace bezkit::commands {

/// An argument of a command, or a cell of its report.
class Value {
public:
    using List = std::vector<Value>;
    /// std::monostate is "undefined": null in JSON, None in Python.
    using Variant = std::variant<std::monostate, bool, long, double, std::string, List>;

    Value() = default;
    Value(bool flag) : data_(flag) {}
    Value(std::integral auto integer) : data_(static_cast<long>(integer)) {}
    /// A number that is not finite is undefined.
    Value(double number) {
        if (std::isfinite(number)) data_ = number;
    }
    Value(std::string text) : data_(std::move(text)) {}
    Value(const char* text) : data_(std::string(text)) {}
    Value(List list) : data_(std::move(list)) {}

    template <std::size_t Dim>
    Value(const Point<Dim>& point)
        : data_(List(point.coordinates.begin(), point.coordinates.end())) {}
    template <class T>
    Value(const std::vector<T>& items) : data_(List(items.begin(), items.end())) {}
    template <class T>
    Value(const std::optional<T>& item) {
        if (item) *this = Value(*item);
    }

    const Variant& data() const { return data_; }
    bool is_defined() const { return data_.index() != 0; }

    /// Each throws InvalidArgument if the value is of another type. An integer is also a number.
    bool flag() const;
    long integer() const;
    double number() const;
    const std::string& text() const;
    const List& list() const;
    std::vector<double> numbers() const;

private:
    Variant data_;
};

/// One row of a report: keys and their values, in the order of its columns.
using Row = std::vector<std::pair<std::string, Value>>;

/// Throws InvalidArgument if the row has no such key.
const Value& cell(const Row& row, std::string_view key);

}  // namespace bezkit::commands
