#pragma once

#include <bezkit/fit.hpp>

#include <type_traits>

#include "approximate/point_list.hpp"
#include "numeric/band_matrix.hpp"

// The least-squares equations of a spline. `Degree` is std::size_t, or `Cubic` so that the compiler
// unrolls the loops of the usual case.

namespace bezkit::detail {

using Cubic = std::integral_constant<std::size_t, 3>;

/// The most control points that shape one span.
template <class Degree>
inline constexpr std::size_t most_in_a_span = (std::is_same_v<Degree, Cubic> ? 3 : max_fit_degree) +
                                              1;

/// The normal equations for the moves of a spline's control points. The ends of an open spline do
/// not move.
template <std::size_t Dim>
class SplineEquations {
public:
    /// A symmetric matrix, as the rows of its lower triangle.
    using Block = Point<Dim*(Dim + 1) / 2>;
    static constexpr std::size_t entry(std::size_t i, std::size_t j) {
        return i < j ? j * (j + 1) / 2 + i : i * (i + 1) / 2 + j;
    }

    SplineEquations(Points<Dim>& points, std::size_t degree, bool closed)
        : points_(points),
          closed_(closed),
          matrix_(points.size() * Dim, (degree + 1) * Dim - 1, closed),
          sides_(points.size() * Dim) {}

    /// In a closed spline, indices run on past the last point.
    const Point<Dim>& point(std::size_t index) const { return points_[wrap(index)]; }

    /// Adds the block and its mirror image. `row` is not less than `column`.
    void add(std::size_t row, std::size_t column, const Block& block) {
        if (is_fixed(row) || is_fixed(column)) return;
        add_one(wrap(row), wrap(column), block);
        if (closed_ && row != column) add_one(wrap(column), wrap(row), block);
    }

    void add(std::size_t row, const Point<Dim>& pull) {
        for (std::size_t i = 0; i < Dim; ++i) sides_[wrap(row) * Dim + i] += pull[i];
    }

    void move_points() {
        matrix_.factorise();
        const std::vector<double> moves = matrix_.solve(sides_);
        for (std::size_t i = 0; i < moves.size(); ++i) points_[i / Dim][i % Dim] += moves[i];
    }

private:
    std::size_t wrap(std::size_t i) const { return i < points_.size() ? i : i % points_.size(); }
    bool is_fixed(std::size_t i) const { return !closed_ && (i == 0 || i + 1 == points_.size()); }

    void add_one(std::size_t row, std::size_t column, const Block& block) {
        for (std::size_t i = 0; i < Dim; ++i) {
            for (std::size_t j = 0; j < Dim; ++j)
                matrix_.add(row * Dim + i, column * Dim + j, block[entry(i, j)]);
        }
    }

    Points<Dim>& points_;
    bool closed_;
    BandMatrix matrix_;
    std::vector<double> sides_;
};

/// Sums what the samples of one span add to the equations.
template <std::size_t Dim, class Degree>
class SpanSums {
public:
    /// `knots` has `degree` knots before the first span and after the last.
    SpanSums(SplineEquations<Dim>& equations, const std::vector<double>& knots, std::size_t span,
             Degree degree)
        : equations_(equations), knots_(&knots[span]), span_(span), degree_(degree) {
        for (std::size_t a = 0, k = 0; a <= degree_; ++a) {
            points_[a] = equations.point(span + a) - equations.point(span);
            pulls_[a] = {};
            for (std::size_t i = 1; i <= a; ++i)
                scales_[k++] = 1 / (knots_[degree_ + i] - knots_[degree_ + i - a]);
        }
        std::fill_n(blocks_.begin(), Equations::entry(degree_, degree_) + 1, Block{});
    }

    /// The miss at `t` counts with the weight `across`, but with `along` in the tangent's
    /// direction.
    void add(double t, const Point<Dim>& target, const Point<Dim>& tangent, double across,
             double along) {
        const std::array<double, most> basis = basis_at(t);
        Point<Dim> miss = target - equations_.point(span_);
        for (std::size_t a = 1; a <= degree_; ++a) miss -= basis[a] * points_[a];
        const Point<Dim> discount = (across - along) * tangent;
        const Point<Dim> pull = across * miss - dot(tangent, miss) * discount;
        Block metric;
        for (std::size_t i = 0; i < Dim; ++i) {
            for (std::size_t j = 0; j <= i; ++j)
                metric[Equations::entry(i, j)] = (i == j ? across : 0) - discount[i] * tangent[j];
        }
        for (std::size_t a = 0; a <= degree_; ++a) {
            pulls_[a] += basis[a] * pull;
            for (std::size_t b = 0; b <= a; ++b) {
                Block& block = blocks_[Equations::entry(a, b)];
                const double product = basis[a] * basis[b];
                for (std::size_t k = 0; k < block.coordinates.size(); ++k)
                    block[k] += product * metric[k];
            }
        }
    }

    void finish() {
        for (std::size_t a = 0; a <= degree_; ++a) {
            equations_.add(span_ + a, pulls_[a]);
            for (std::size_t b = 0; b <= a; ++b)
                equations_.add(span_ + a, span_ + b, blocks_[Equations::entry(a, b)]);
        }
    }

private:
    using Equations = SplineEquations<Dim>;
    using Block = typename Equations::Block;
    static constexpr std::size_t most = most_in_a_span<Degree>;

    /// The recurrence of Cox and de Boor.
    std::array<double, most> basis_at(double t) const {
        std::array<double, most> values{1};
        for (std::size_t level = 1; level <= degree_; ++level) {
            double carried = 0;
            for (std::size_t i = 1; i <= level; ++i) {
                const double share = values[i - 1] * scales_[Equations::entry(level - 1, i - 1)];
                values[i - 1] = carried + (knots_[degree_ + i] - t) * share;
                carried = (t - knots_[degree_ + i - level]) * share;
            }
            values[level] = carried;
        }
        return values;
    }

    Equations& equations_;
    const double* knots_;
    std::size_t span_;
    Degree degree_;
    /// From the first of them.
    std::array<Point<Dim>, most> points_;
    std::array<Point<Dim>, most> pulls_;
    std::array<double, most*(most - 1) / 2> scales_;
    std::array<Block, most*(most + 1) / 2> blocks_;
};

}  // namespace bezkit::detail
