#include "differential/shape_polynomials.hpp"

#include "curve/inexact_coordinates.hpp"
#include "curve/resolution.hpp"

namespace bezkit::detail {
namespace {

/// Files keep about twelve digits, so lines and circles are only nearly straight and round.
constexpr double as_good_as_straight = 1e-10;
constexpr double as_good_as_constant = 1e-8;

using Vector = std::vector<Inexact>;
/// A polynomial and its first three derivatives.
using Derivatives = std::vector<Inexact>;

Inexact dot(const Vector& a, const Vector& b) {
    Inexact sum = a[0] * b[0];
    for (std::size_t k = 1; k < a.size(); ++k) sum = sum + a[k] * b[k];
    return sum;
}

/// The curve in homogeneous coordinates: A for each axis, then w.
class Lifted {
public:
    Lifted(const std::vector<Derivatives>& whole, Interval part) : rows_(whole) {
        for (Derivatives& row : rows_) {
            for (Inexact& polynomial : row) polynomial = trim(polynomial, part);
        }
    }

    bool is_rational() const { return w(0).value.degree() > 0; }
    const Inexact& w(int order) const { return rows_.back()[order]; }

    /// A^(k) w - A w^(k): the velocity for k = 1, and its derivative for k = 2.
    Vector velocity(int k) const {
        Vector result;
        for (std::size_t axis = 0; axis + 1 < rows_.size(); ++axis) {
            const Derivatives& a = rows_[axis];
            result.push_back(is_rational() ? a[k] * w(0) - a[0] * w(k) : a[k]);
        }
        return result;
    }

    /// det(H, H', H^(k)) over each pair of axes and w: the bend for k = 2, its derivative for k
    /// = 3.
    Vector bend(int k) const {
        Vector result;
        for (std::size_t i = 0; i + 1 < rows_.size(); ++i) {
            for (std::size_t j = i + 1; j + 1 < rows_.size(); ++j) {
                const auto minor = [&](int p, int q) {
                    return rows_[i][p] * rows_[j][q] - rows_[i][q] * rows_[j][p];
                };
                result.push_back(is_rational()
                                     ? w(0) * minor(1, k) + w(1) * minor(k, 0) + w(k) * minor(0, 1)
                                     : minor(1, k));
            }
        }
        return result;
    }

private:
    std::vector<Derivatives> rows_;
};

bool cancels(const Bernstein& difference, const Bernstein& term) {
    const auto largest = [](const Bernstein& polynomial) {
        double result = 0;
        for (const double value : polynomial.coefficients())
            result = std::max(result, std::abs(value));
        return result;
    };
    return largest(difference) <= as_good_as_constant * largest(term);
}

/// The curvature is |B| w³ / |V|³. Its derivative is multiplied by |B| in space, to lose the root.
std::optional<Inexact> curvature_slope(const Lifted& curve, const Vector& velocity,
                                       const Vector& bend) {
    const Vector bend_slope = curve.bend(3);
    const bool plane = bend.size() == 1;
    const Inexact size = plane ? bend[0] : dot(bend, bend);
    const Inexact growth = plane ? bend_slope[0] : dot(bend, bend_slope);
    const Inexact squared_speed = dot(velocity, velocity);
    const Inexact speeding = 3 * (size * dot(velocity, curve.velocity(2)));
    const Inexact slope = curve.is_rational()
                              ? (growth * curve.w(0) + 3 * (size * curve.w(1))) * squared_speed -
                                    speeding * curve.w(0)
                              : growth * squared_speed - speeding;
    // The slope over this scale is about the relative change of the curvature along the curve.
    const Inexact scale = size * squared_speed;
    if (slope.is_noise() || cancels(slope.value, curve.w(0).value[0] * scale.value))
        return std::nullopt;
    return slope;
}

/// The homogeneous coordinates and their derivatives, from the start and in extents.
template <std::size_t Dim>
std::vector<Derivatives> lift(const Curve<Dim>& curve) {
    const double size = extent(curve);
    std::vector<Derivatives> whole;
    for (std::size_t axis = 0; axis <= Dim; ++axis) {
        Derivatives row{axis < Dim ? numerator(curve, axis, curve.start()[axis], size)
                                   : denominator(curve)};
        // Any coordinate may carry the rounding of the largest.
        if (axis < Dim)
            row[0].error = row[0].error + (resolution(curve) / size / 2) * denominator(curve).value;
        for (int order = 1; order <= 3; ++order) row.push_back(derivative(row.back()));
        whole.push_back(std::move(row));
    }
    return whole;
}

}  // namespace

template <std::size_t Dim>
bool is_straight(const Curve<Dim>& curve) {
    const auto offset = [&](const Point<Dim>& point) {
        return with_dimension<3>(point - curve.start());
    };
    Point3 line{};
    for (const Point<Dim>& point : curve.points()) {
        if (norm(offset(point)) > norm(line)) line = offset(point);
    }
    const double allowed = (as_good_as_straight * norm(line) + 2 * resolution(curve)) * norm(line);
    return std::all_of(curve.points().begin(), curve.points().end(), [&](const Point<Dim>& point) {
        return norm(cross(offset(point), line)) <= allowed;
    });
}

template <std::size_t Dim>
std::vector<ShapePolynomials> shape_polynomials(const Curve<Dim>& curve, std::vector<double> cuts) {
    if (extent(curve) <= 2 * resolution(curve)) return {};
    const std::vector<Derivatives> whole = lift(curve);
    const bool straight = is_straight(curve);
    const int count = std::clamp(curve.degree() / 3, 1, 16);
    cuts.reserve(cuts.size() + count + 1);
    for (int i = 0; i <= count; ++i) cuts.push_back(1.0 * i / count);
    std::sort(cuts.begin(), cuts.end());
    cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
    std::vector<ShapePolynomials> stretches;
    for (std::size_t i = 1; i < cuts.size(); ++i) {
        const Interval part{cuts[i - 1], cuts[i]};
        const Lifted lifted(whole, part);
        const Vector velocity = lifted.velocity(1);
        ShapePolynomials found{{curve.interval().at(part.start), curve.interval().at(part.end)},
                               velocity,
                               dot(velocity, lifted.velocity(2)),
                               {},
                               {}};
        if (!straight) {
            found.bend = lifted.bend(2);
            found.curvature_slope = curvature_slope(lifted, found.velocity, found.bend);
        }
        stretches.push_back(std::move(found));
    }
    return stretches;
}

template std::vector<ShapePolynomials> shape_polynomials(const Curve2&, std::vector<double>);
template std::vector<ShapePolynomials> shape_polynomials(const Curve3&, std::vector<double>);
template bool is_straight(const Curve2&);
template bool is_straight(const Curve3&);

}  // namespace bezkit::detail
