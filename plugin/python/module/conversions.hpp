#pragma once

#include <optional>
#include <span>

#include "python/module/binding.hpp"

// The methods' arguments and results, by the shortest way. Errors begin with the argument's `name`.

namespace bezkit::python {

using Extents = std::span<const py::ssize_t>;

/// Whether an optional argument has a value other than None.
inline bool has_value(py::handle argument) {
    return argument && !argument.is_none();
}

/// The value of a float or an int. Anything else is for `array_argument`.
std::optional<double> plain_number(py::handle value);

double number_argument(py::handle value, const char* name);
int integer_argument(py::handle value, const char* name, int fallback);
Array array_argument(py::handle value, const char* name);

inline Extents extents_of(const py::array& array) {
    return {array.shape(), static_cast<std::size_t>(array.ndim())};
}

inline std::span<const double> numbers_in(const Array& array) {
    return {array.data(), static_cast<std::size_t>(array.size())};
}

/// Not yet filled, and in C's order unless there are `strides`.
py::array_t<double> new_array(Extents extents, const py::ssize_t* strides = nullptr);

template <std::size_t Dim>
py::array_t<double> to_array(const Point<Dim>& point) {
    constexpr py::ssize_t size = Dim;
    py::array_t<double> array = new_array({&size, 1});
    std::ranges::copy(point.coordinates, array.mutable_data());
    return array;
}

/// Room for a point at each place of an array, along a new last axis.
py::array_t<double> new_points(Extents places, std::size_t dimension);

/// A named tuple of bezkit/_results.py.
class ResultType {
public:
    ResultType() = default;
    explicit ResultType(const char* name);

    /// Without its `__new__`, which is Python code.
    py::object operator()(const py::tuple& fields) const;

private:
    /// Never released, since Python may end before static objects do.
    py::handle type_;
};

}  // namespace bezkit::python
