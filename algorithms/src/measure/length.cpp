// Arc length by adaptive Gauss–Legendre quadrature. The interval is divided into panels until the
// speed is provably analytic around each, which bounds the error. It ends because the speed has
// finitely many singularities, and a narrow enough panel at one adds no more than rounding does.

#include <bezkit/length.hpp>

#include <fmt/format.h>

#include <bit>

#include "measure/length_table.hpp"
#include "measure/speed_panels.hpp"
#include "numeric/norms.hpp"
#include "numeric/rounding.hpp"

namespace bezkit {
namespace detail {
namespace {

/// Divides panels until each is smooth, or adds no more than rounding does. All panels of a round
/// have one width, a power of two.
class Integral {
public:
    /// The velocity's unit is the length of the control polygon.
    Integral(const Velocity& velocity, double unit, Rule rule, std::vector<Stretch>* stretches)
        : velocity_(velocity), unit_(unit), rule_(rule), stretches_(stretches) {
        divide_rough(std::bit_ceil(std::max(Panels::count, velocity.numerator.size())));
        while (true) {
            for (std::size_t first = 0; first < count_; first += Panels::count) add_from(first);
            if (rough_.empty()) return;
            divide_rough(parts_of_rough());
        }
    }

    Length result() const { return {unit_ * length_.value(), unit_ * error_}; }

private:
    /// A few panels are cut finer, since SIMD lanes would otherwise idle. The rule is the same on
    /// every processor, so that the error bound is too.
    std::size_t parts_of_rough() const { return rough_.size() <= 2 ? 4 : 2; }

    void divide_rough(std::size_t parts) {
        width_ /= static_cast<double>(parts);
        count_ = rough_.size() * parts;
        if (width_ < epsilon * rough_.back() || width_ < 1e-60 || count_ > max_panels) {
            throw NotConverged("the length did not converge; balance the weights");
        }
        starts_.resize(count_ + Panels::count, boost::container::default_init);
        double* next = starts_.data();
        for (const double start : rough_) {
            for (int i = 0; i < static_cast<int>(parts); ++i) *next++ = start + i * width_;
        }
        std::fill_n(next, Panels::count, 0.0);
        rough_.clear();
    }

    void add_from(std::size_t first) {
        const std::span<const double, Panels::count> starts(&starts_[first], Panels::count);
        const double negligible =
            epsilon * (1 + static_cast<double>(velocity_.numerator.size()) * width_);
        const std::size_t count = std::min(count_ - first, Panels::count);
        const Panels panels = integrate_panels(velocity_, starts, count, width_, rule_, negligible);
        const unsigned used = (1U << count) - 1;
        for (unsigned left = used & panels.rough; left != 0; left &= left - 1) {
            rough_.push_back(starts[std::countr_zero(left)]);
        }
        double sum = 0;
        for (unsigned left = used & ~panels.rough; left != 0; left &= left - 1) {
            const int i = std::countr_zero(left);
            sum += panels.length[i];
            error_ += panels.error[i];
            if (stretches_)
                stretches_->push_back({{starts[i], starts[i] + width_}, unit_ * panels.length[i]});
        }
        length_ += sum;
    }

    static constexpr std::size_t max_panels = 1'000'000;

    const Velocity& velocity_;
    double unit_;
    Rule rule_;
    std::vector<Stretch>* stretches_;

    SmallVector<double, 64> rough_{0.0};
    SmallVector<double, 128> starts_;
    std::size_t count_ = 0;
    double width_ = 1;

    Sum length_;
    double error_ = 0;
};

}  // namespace

template <std::size_t Dim>
Length measure_length(const Curve<Dim>& curve, double tolerance, std::vector<Stretch>* stretches) {
    if (!(tolerance > 0)) {
        throw InvalidArgument(fmt::format("the tolerance {} is not positive", tolerance));
    }
    const double polygon = detail::polygon_length(curve.points());
    if (polygon == infinity) throw Undefined("the length is too large for a double");
    if (polygon < std::numeric_limits<double>::min()) return {polygon, polygon};
    const double rounding = (curve.degree() + 8) * epsilon * polygon;
    // The length lies between the chord's and the polygon's, which settles straight segments.
    const double chord = safe_norm(curve.end() - curve.start());
    if (!stretches && polygon - chord <= rounding) {
        return {chord, std::abs(polygon - chord) + rounding};
    }
    const Rule rule = tolerance < 1e-10 ? Rule::fifteen_points : Rule::ten_points;
    const auto [length, error] =
        Integral(velocity_of(curve, polygon), polygon, rule, stretches).result();
    if (stretches)
        std::ranges::sort(*stretches, {}, [](const Stretch& one) { return one.range.start; });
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
