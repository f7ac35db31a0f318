#include <bezkit/length.hpp>

#include <fmt/core.h>

#include "control_box.hpp"
#include "length_table.hpp"
#include "rounding.hpp"
#include "speed_panels.hpp"

namespace bezkit {
namespace detail {
namespace {

template <std::size_t Dim>
double polygon_length(std::span<const Point<Dim>> points) {
    double sum = 0;
    for (std::size_t i = 1; i < points.size(); ++i) sum += safe_norm(points[i] - points[i - 1]);
    return sum;
}

/// Divides panels until each is smooth, or adds no more than rounding does.
class Integral {
public:
    /// The velocity's unit is the length of the control polygon.
    Integral(const Velocity& velocity, double unit, Rule rule, std::vector<Stretch>* stretches)
        : velocity_(velocity), unit_(unit), rule_(rule), stretches_(stretches) {
        add({});
    }

    Length result() const { return {unit_ * length_.value(), unit_ * error_}; }

private:
    void add(Interval range) {
        const auto terms = static_cast<double>(velocity_.numerator.size());
        const double width = range.length() / Panels::count;
        if (width * terms > 1) {
            add({range.start, range.at(0.5)});
            add({range.at(0.5), range.end});
            return;
        }
        if (width < epsilon * range.end || width < 1e-60) {
            throw NotConverged("the length did not converge; balance the weights");
        }
        const Panels panels = integrate_panels(velocity_, range, rule_);
        const double negligible = epsilon * (1 + terms * width);
        for (std::size_t i = 0; i < Panels::count; ++i) {
            const double start = range.start + static_cast<double>(i) * width;
            if ((panels.smooth >> i & 1U) == 0 && !(panels.error[i] <= negligible)) {
                add({start, start + width});
                continue;
            }
            length_ += panels.length[i];
            error_ += panels.error[i];
            if (stretches_)
                stretches_->push_back({{start, start + width}, unit_ * panels.length[i]});
        }
    }

    const Velocity& velocity_;
    double unit_;
    Rule rule_;
    std::vector<Stretch>* stretches_;
    Sum length_;
    double error_ = 0;
};

}  // namespace

template <std::size_t Dim>
Length measure_length(const Curve<Dim>& curve, double tolerance, std::vector<Stretch>* stretches) {
    if (!(tolerance > 0)) {
        throw InvalidArgument(fmt::format("the tolerance {} is not positive", tolerance));
    }
    const double polygon = polygon_length(curve.points());
    if (polygon == infinity) throw Undefined("the length is too large for a double");
    if (polygon < std::numeric_limits<double>::min()) return {polygon, polygon};
    const double rounding = (curve.degree() + 4) * epsilon * polygon;
    // The length lies between the chord's and the polygon's, which settles straight segments.
    const double chord = safe_norm(curve.end() - curve.start());
    if (!stretches && polygon - chord <= rounding) {
        return {chord, std::abs(polygon - chord) + rounding};
    }
    const Rule rule = tolerance < 1e-10 ? Rule::fifteen_points : Rule::ten_points;
    const auto [length, error] =
        Integral(velocity_of(curve, polygon), polygon, rule, stretches).result();
    return {length, error + rounding};
}

template Length measure_length(const Curve2&, double, std::vector<Stretch>*);
template Length measure_length(const Curve3&, double, std::vector<Stretch>*);

}  // namespace detail

template <std::size_t Dim>
Length arc_length(const Curve<Dim>& curve, double tolerance) {
    return detail::measure_length(curve, tolerance);
}

template <std::size_t Dim>
Length arc_length(const Path<Dim>& path, double tolerance) {
    detail::Sum length;
    double error = 0;
    for (const Curve<Dim>& segment : path.segments()) {
        const Length part = arc_length(segment, tolerance);
        length += part.length;
        error += part.error;
    }
    return {length.value(), error};
}

template Length arc_length(const Curve2&, double);
template Length arc_length(const Curve3&, double);
template Length arc_length(const Path2&, double);
template Length arc_length(const Path3&, double);

}  // namespace bezkit
