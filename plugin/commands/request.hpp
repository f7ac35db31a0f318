#pragma once

#include <bezkit/commands.hpp>

#include <functional>

namespace bezkit::commands::detail {

/// Checks the arguments against the parameters, reads text as their types and adds the fallbacks.
Arguments checked(std::span<const Parameter> parameters, const Arguments& given, Unit unit);

/// Whether a checked argument has a value, or a flag is set.
bool is_given(const Value& argument);

/// A list argument that must hold from `least` to `most` numbers.
std::vector<double> numbers(const Arguments& arguments, const std::string& name, std::size_t least,
                            std::size_t most);

/// A list argument of 2 or 3 numbers. z is 0 unless it is given.
Point3 point_argument(const Arguments& arguments, const std::string& name);

/// A command's input and its checked arguments.
class Request {
public:
    Request(const Command& command, const Document& input, const Arguments& arguments,
            const Document* other);

    const Document& document() const { return document_; }
    /// The second input, or null.
    const Document* other() const { return other_; }
    /// The paths that "path" picks, in its order, or else all.
    const std::vector<std::size_t>& selection() const { return selection_; }
    /// Those paths as a document of their own, with the wires among them.
    Document selected() const;

    const Arguments& arguments() const { return arguments_; }
    const Value& operator[](std::string_view name) const;
    bool has(std::string_view name) const { return is_given((*this)[name]); }
    /// Whether the caller named the argument, which `has` cannot tell of one with a fallback.
    bool names(std::string_view name) const { return given_.contains(name); }
    /// The argument as the caller wrote it. Empty if it was not given as text.
    std::string_view typed(std::string_view name) const;
    int integer(std::string_view name) const { return static_cast<int>((*this)[name].integer()); }
    /// A list argument of two ascending numbers.
    Interval interval(const std::string& name) const;
    /// Which of these arguments was given. Throws InvalidArgument unless exactly one was.
    std::string_view one_of(std::initializer_list<std::string_view> names) const;

    /// Calls `work` with each selected path's index. An error that it throws names the path.
    void for_each(const std::function<void(std::size_t)>& work) const;

    /// The sum of `count`, from a Path2 or Path3 to a number, over the selected paths.
    template <class Count>
    double total(const Count& count) const {
        double sum = 0;
        for_each([&](std::size_t index) {
            sum += static_cast<double>(std::visit(count, document_.paths[index].path));
        });
        return sum;
    }

private:
    const Document& document_;
    const Document* other_;
    const Arguments& given_;
    Arguments arguments_;
    std::vector<std::size_t> selection_;
};

/// The parameter "gap", for commands that chain paths whose ends meet.
Parameter chaining_gap_parameter();

/// Its value, or else `fallback`. Throws InvalidArgument if it is negative.
double chaining_gap(const Request& request, double fallback);

/// The flag "relative", for commands that take a path's parameters.
Parameter relative_parameter();

/// The parameters in the list argument `name`, which lie in `interval`, or with "relative" are
/// fractions of it.
std::vector<double> parameters_in(const Request& request, const std::string& name,
                                  Interval interval);

/// Adds a path made from `origin`, with its name, source and deviation.
void add_derived(Result& result, const NamedPath& origin, AnyPath path);

template <std::size_t Dim>
void add_derived(Result& result, const NamedPath& origin, std::vector<Path<Dim>> parts) {
    for (Path<Dim>& part : parts) add_derived(result, origin, std::move(part));
}

/// Throws InvalidArgument if a report of this many rows, with this many points in each, is past a
/// limit.
void check_report_size(double rows, double points_in_a_row, std::string_view remedy);

/// Adds the rows with "path" as their first key. Throws InvalidArgument past the limit for rows.
void add_rows(Result& result, std::size_t path, std::vector<Row> rows);

/// Runs `operation`, from a Path2 or Path3 to a path or a vector of them, on each selected path.
template <class Operation>
Result map_paths(const Request& request, const Operation& operation) {
    Result result;
    request.for_each([&](std::size_t index) {
        const NamedPath& named = request.document().paths[index];
        std::visit([&](const auto& path) { add_derived(result, named, operation(path)); },
                   named.path);
    });
    return result;
}

/// Runs `measure`, from a Path2 or Path3 to a vector of rows, on each selected path.
template <class Measure>
Result measure_paths(const Request& request, const Measure& measure) {
    Result result;
    request.for_each([&](std::size_t index) {
        add_rows(result, index, std::visit(measure, request.document().paths[index].path));
    });
    return result;
}

}  // namespace bezkit::commands::detail
