// Recursive descent. Draw::Atof cannot serve: it gives 0 for an unknown name, and runs any Tcl
// command that stands before a parenthesis.

#include "draw/expression.hpp"

#include <bezkit/error.hpp>

#include <fmt/format.h>

#include <array>
#include <cctype>
#include <charconv>
#include <cmath>
#include <string>
#include <utility>

#include "draw/variables.hpp"

namespace bezkit::draw {
namespace {

using Function = double (*)(double);

constexpr std::array<std::pair<std::string_view, Function>, 6> functions_of_one{{
    {"sqrt", [](double x) { return std::sqrt(x); }},
    {"sin", [](double x) { return std::sin(x); }},
    {"cos", [](double x) { return std::cos(x); }},
    {"tan", [](double x) { return std::tan(x); }},
    {"asin", [](double x) { return std::asin(x); }},
    {"acos", [](double x) { return std::acos(x); }},
}};

class ExpressionReader {
public:
    explicit ExpressionReader(std::string_view text) : rest_(text) {}

    double whole() {
        const double value = sum();
        if (!at_end()) refuse_rest();
        return value;
    }

private:
    /// Keeps the recursion within the stack.
    static constexpr int deepest = 200;

    static double finite(double value) {
        if (!std::isfinite(value)) throw InvalidArgument("it has no finite value");
        return value;
    }

    bool at_end() {
        while (!rest_.empty() && std::isspace(static_cast<unsigned char>(rest_.front())) != 0)
            rest_.remove_prefix(1);
        return rest_.empty();
    }

    [[noreturn]] void refuse_rest() {
        throw InvalidArgument(at_end() ? "it ends too soon"
                                       : fmt::format("'{}' is not expected", rest_));
    }

    bool take(char sign) {
        if (at_end() || rest_.front() != sign) return false;
        rest_.remove_prefix(1);
        return true;
    }

    double sum() {
        double value = product();
        for (bool adds = take('+'); adds || take('-'); adds = take('+'))
            value = finite(adds ? value + product() : value - product());
        return value;
    }

    double product() {
        double value = factor();
        for (bool times = take('*'); times || take('/'); times = take('*'))
            value = finite(times ? value * factor() : value / factor());
        return value;
    }

    double sum_up_to(char sign) {
        const double value = sum();
        if (!take(sign)) refuse_rest();
        return value;
    }

    double factor() {
        if (++depth_ > deepest) throw InvalidArgument("it is nested too deeply");
        const double value = take('-')   ? -factor()
                             : take('+') ? factor()
                             : take('(') ? sum_up_to(')')
                                         : number_or_name();
        --depth_;
        return finite(value);
    }

    double number_or_name() {
        if (const std::string name(leading_name(rest_)); !name.empty()) {
            rest_.remove_prefix(name.size());
            if (take('(')) return function_value(name);
            if (const auto number = number_named(name)) return *number;
            throw InvalidArgument(is_not(name, "a dset variable", {Kind::number, Kind::point}));
        }
        double value = 0;
        const auto read = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
        if (read.ec == std::errc::result_out_of_range) return HUGE_VAL;
        if (read.ec != std::errc()) refuse_rest();
        rest_.remove_prefix(read.ptr - rest_.data());
        return value;
    }

    double function_value(const std::string& name) {
        if (name == "atan2") {
            const double y = sum_up_to(',');
            return std::atan2(y, sum_up_to(')'));
        }
        for (const auto& [own, function] : functions_of_one) {
            if (own == name) return function(sum_up_to(')'));
        }
        throw InvalidArgument(
            fmt::format("'{}' is none of sqrt, sin, cos, tan, asin, acos and atan2", name));
    }

    std::string_view rest_;
    int depth_ = 0;
};

}  // namespace

double evaluate_expression(std::string_view text) {
    return ExpressionReader(text).whole();
}

bool is_expression(std::string_view text) {
    try {
        evaluate_expression(text);
        return true;
    } catch (const InvalidArgument&) {
        return false;
    }
}

}  // namespace bezkit::draw
