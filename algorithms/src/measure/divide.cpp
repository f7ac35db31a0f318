// Parameters at given arc lengths. The panels of the length give a table, and Newton's method
// inverts the length within one panel. It ends because the length rises, so the panel brackets the
// answer.

#include <bezkit/length.hpp>

#include <fmt/format.h>
#include <boost/math/quadrature/gauss.hpp>

#include "curve/point_and_derivatives.hpp"
#include "measure/length_table.hpp"
#include "numeric/newton.hpp"
#include "numeric/norms.hpp"
#include "numeric/rounding.hpp"

namespace bezkit {
namespace {

/// The inverse of a path's arc length.
template <std::size_t Dim>
class Ruler {
public:
    Ruler(const Path<Dim>& path, double tolerance) : interval_(path.interval()) {
        detail::Sum length;
        double error = 0;
        std::vector<detail::Stretch> stretches;
        for (const Curve<Dim>& segment : path.segments()) {
            stretches.clear();
            error += detail::measure_length(segment, tolerance, &stretches).error;
            for (const detail::Stretch& stretch : stretches) {
                marks_.push_back({&segment, stretch, length.value()});
                length += stretch.length;
            }
        }
        length_ = length.value();
        slack_ = std::max(error, std::min(tolerance, default_length_tolerance) * length_);
    }

    double length() const { return length_; }
    /// How far beyond the end a length may lie, and still mean the end.
    double slack() const { return slack_; }

    double parameter_at(double length) const {
        if (length <= 0) return interval_.start;
        if (length >= length_) return interval_.end;
        const Mark& mark = *std::prev(std::partition_point(
            marks_.begin(), marks_.end(), [&](const Mark& m) { return m.before <= length; }));
        return mark.segment->interval().at(fraction_at(mark, length - mark.before));
    }

private:
    struct Mark {
        const Curve<Dim>* segment;
        detail::Stretch stretch;
        double before;
    };

    static double fraction_at(const Mark& mark, double length) {
        const Interval range = mark.stretch.range;
        if (length == 0) return range.start;
        const auto speed = [&](double u) {
            return detail::safe_norm(detail::point_and_derivatives(*mark.segment, u).first);
        };
        const auto excess = [&](double u) {
            using Gauss = boost::math::quadrature::gauss<double, 15>;
            return detail::ValueAndSlope{Gauss::integrate(speed, range.start, u) - length,
                                         speed(u)};
        };
        const double share = std::min(length / mark.stretch.length, 1.0);
        return detail::solve_rising(excess, range, range.at(share));
    }

    Interval interval_;
    std::vector<Mark> marks_;
    double length_;
    double slack_;
};

}  // namespace

template <std::size_t Dim>
std::vector<double> parameters_at_lengths(const Path<Dim>& path, detail::List<double> lengths,
                                          double tolerance) {
    const Ruler<Dim> ruler(path, tolerance);
    std::vector<double> parameters;
    for (const double length : lengths) {
        if (!(0 <= length && length <= ruler.length() + ruler.slack())) {
            throw InvalidArgument(
                fmt::format("the length {} is not from 0 to {}", length, ruler.length()));
        }
        parameters.push_back(ruler.parameter_at(length));
    }
    return parameters;
}

template <std::size_t Dim>
std::vector<double> divide(const Path<Dim>& path, int count, double tolerance) {
    if (count < 1 || count > max_divisions) {
        throw InvalidArgument(
            fmt::format("the count {} is not from 1 to {}", count, max_divisions));
    }
    const Ruler<Dim> ruler(path, tolerance);
    std::vector<double> parameters;
    for (int i = 0; i <= count; ++i) {
        const double share = static_cast<double>(i) / count;
        parameters.push_back(ruler.length() > 0 ? ruler.parameter_at(share * ruler.length())
                                                : path.interval().at(share));
    }
    return parameters;
}

template <std::size_t Dim>
std::vector<double> divide_by_spacing(const Path<Dim>& path, double spacing, double tolerance) {
    if (!(0 < spacing && spacing < detail::infinity)) {
        throw InvalidArgument(fmt::format("the spacing {} is not positive and finite", spacing));
    }
    const Ruler<Dim> ruler(path, tolerance);
    const double steps = std::floor((ruler.length() + ruler.slack()) / spacing);
    if (steps > max_divisions) {
        throw InvalidArgument(
            fmt::format("the spacing {} cuts the length {} into more than {} parts", spacing,
                        ruler.length(), max_divisions));
    }
    std::vector<double> parameters{path.interval().start};
    for (int i = 1; i <= static_cast<int>(steps); ++i) {
        const bool at_end = i * spacing >= ruler.length() - ruler.slack();
        parameters.push_back(at_end ? path.interval().end : ruler.parameter_at(i * spacing));
    }
    return parameters;
}

template std::vector<double> parameters_at_lengths(const Path2&, detail::List<double>, double);
template std::vector<double> parameters_at_lengths(const Path3&, detail::List<double>, double);
template std::vector<double> divide(const Path2&, int, double);
template std::vector<double> divide(const Path3&, int, double);
template std::vector<double> divide_by_spacing(const Path2&, double, double);
template std::vector<double> divide_by_spacing(const Path3&, double, double);

}  // namespace bezkit
