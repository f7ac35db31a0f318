// The offset O = C + d N of a cubic C turns back where 1 + d κ changes sign, which is at roots of a
// polynomial. Where it runs backwards it is never a boundary, and lines bridge it. Elsewhere cubics
// Q with its end points and tangents follow it, each as long as the proof allows.
//
// The proof: E = Q - C is a cubic, so |E|² and E · C' are polynomials, which their control values
// bound. They give the parts a and e of E across and along C. Q is then within hypot(a - d, e) of
// O, and where the curvature of O is at most k and k e <= 1/2, also within |a - d| + 0.54 k e². The
// first bound falls with the fourth power of a piece's length, so the steps do not stall.

#include "region/cubic_offset.hpp"

#include <bezkit/bernstein.hpp>
#include <bezkit/error.hpp>
#include <bezkit/roots.hpp>
#include <bezkit/split.hpp>

#include "curve/resolution.hpp"
#include "numeric/rounding.hpp"
#include "region/loop.hpp"

namespace bezkit::detail {
namespace {

/// Bounds are taken over this many equal parts of a piece.
constexpr std::size_t cell_count = 8;

using Cells = std::array<double, cell_count>;

/// The control values of a quadratic's part over `range`.
template <class Value>
std::array<Value, 3> quadratic_part(const std::array<Value, 3>& q, Interval range) {
    const auto blossom = [&](double u, double v) {
        return (1 - u) * (1 - v) * q[0] + (u * (1 - v) + v * (1 - u)) * q[1] + u * v * q[2];
    };
    return {blossom(range.start, range.start), blossom(range.start, range.end),
            blossom(range.end, range.end)};
}

/// The largest magnitude of a polynomial's control values over each of `Count` cells.
template <std::size_t Count, std::size_t Size>
void bound_cells(std::array<double, Size> values, double* bounds) {
    if constexpr (Count == 1) {
        *bounds = 0;
        for (const double value : values) *bounds = std::max(*bounds, std::abs(value));
    } else {
        std::array<double, Size> left{};
        for (std::size_t row = 0; row < Size; ++row) {
            left[row] = values[0];
            for (std::size_t i = 0; i + row + 1 < Size; ++i)
                values[i] = 0.5 * (values[i] + values[i + 1]);
        }
        bound_cells<Count / 2>(left, bounds);
        bound_cells<Count / 2>(values, bounds + Count / 2);
    }
}

class CubicOffset {
public:
    CubicOffset(const Curve2& cubic, double distance, double tolerance)
        : cubic_(cubic),
          distance_(distance),
          tolerance_(tolerance),
          rounding_(8 * (resolution(cubic) + epsilon * distance)) {
        const std::span<const Point2> p = cubic.points();
        const std::array legs{p[1] - p[0], p[2] - p[1], p[3] - p[2]};
        heading_ = legs;
        if (legs[0] == Point2{}) {
            heading_ = {2 * legs[1], legs[1] + 0.5 * legs[2], legs[2]};
            pace_ = {0, 3};
        } else if (legs[2] == Point2{}) {
            heading_ = {legs[0], 0.5 * legs[0] + legs[1], 2 * legs[1]};
            pace_ = {3, 0};
        }
        const double size = extent(cubic);
        for (Point2& vector : heading_) vector /= size;
        pace_ = {pace_.start * size, pace_.end * size};
        bend_ = {2 * cross(heading_[0], heading_[1]), cross(heading_[0], heading_[2]),
                 2 * cross(heading_[1], heading_[2])};
    }

    std::vector<OffsetPiece> pieces() {
        const std::vector<double> breaks = possible_cusps();
        const auto backwards = [&](std::size_t i) {
            const double t = (breaks[i] + breaks[i + 1]) / 2;
            const double speed = norm(heading_at(t));
            return pace_.at(t) * speed * speed * speed +
                       distance_ * quadratic_part(bend_, {t, t})[0] <
                   0;
        };
        for (std::size_t first = 0, i = 1; i < breaks.size(); ++i) {
            if (i + 1 < breaks.size() && backwards(i) == backwards(first)) continue;
            if (backwards(first)) {
                bridge({breaks[first], breaks[i]});
            } else {
                follow({breaks[first], breaks[i]});
            }
            first = i;
        }
        return std::move(pieces_);
    }

private:
    Point2 heading_at(double t) const { return quadratic_part(heading_, {t, t})[0]; }
    Point2 offset_at(double t) const { return cubic_(t) + distance_ * right_of(heading_at(t)); }

    /// With 0 and 1, the places where |d κ| is 1.
    std::vector<double> possible_cusps() const {
        std::vector<double> breaks{0};
        if (std::ranges::min(bend_) < 0 && !(limits_over({}).curvature < infinity)) {
            const Bernstein x({heading_[0][0], heading_[1][0], heading_[2][0]});
            const Bernstein y({heading_[0][1], heading_[1][1], heading_[2][1]});
            const Bernstein square = x * x + y * y;
            const Bernstein paced =
                square * Bernstein({pace_.start / distance_, pace_.end / distance_});
            const Bernstein bend(bend_);
            for (const double t : roots(paced * paced * square - bend * bend)) {
                if (t > breaks.back() + 1e-12 && t < 1 - 1e-12) breaks.push_back(t);
            }
        }
        breaks.push_back(1);
        return breaks;
    }

    /// Whether the tangent stays within the angle with this cosine of the one in the middle.
    bool turns_less(Interval range, double cosine) const {
        const Point2 middle = heading_at(range.at(0.5));
        return std::ranges::all_of(quadratic_part(heading_, range), [&](const Point2& vector) {
            return dot(vector, middle) > cosine * norm(vector) * norm(middle);
        });
    }

    /// Short chords lie on the curve's side of the offset, within the distance.
    void bridge(Interval range) {
        if (!turns_less(range, 0.9) && range.length() > 1e-14) {
            bridge({range.start, range.at(0.5)});
            bridge({range.at(0.5), range.end});
            return;
        }
        pieces_.push_back({line_between(offset_at(range.start), offset_at(range.end)), 0, true});
    }

    void follow(Interval range) {
        double step = range.length();
        for (double t = range.start; t < range.end;) {
            const double count = std::ceil((range.end - t) / step - 1e-9);
            const Interval part{t, count <= 1 ? range.end : t + (range.end - t) / count};
            if (!(part.length() > 4 * epsilon * t) || step < 1e-30)
                throw NotConverged("no cubic follows the offset within the tolerance");
            step = part.length() / 2;
            if (!turns_less(part, 0.7)) continue;
            OffsetPiece piece = fitted(part);
            const double factor = 0.93 * std::pow(tolerance_ / piece.error, 0.2);
            if (piece.error <= tolerance_) {
                pieces_.push_back(std::move(piece));
                t = part.end;
            }
            step = part.length() * std::clamp(factor, 0.3, 3.0);
        }
    }

    struct Limits {
        /// The least length of the heading in each cell.
        Cells heading;
        /// The greatest curvature of the offset. Infinite if it may have a cusp.
        double curvature;
    };

    Limits limits_over(Interval range) const {
        Limits limits{{}, 0};
        for (std::size_t i = 0; i < cell_count; ++i) {
            const auto place = static_cast<double>(i);
            const Interval cell{range.at(place / cell_count), range.at((place + 1) / cell_count)};
            const auto [a, b, c] = quadratic_part(heading_, cell);
            const Point2 along = a + c;
            const double least = std::min({dot(a, along), dot(b, along), dot(c, along)});
            const double length = limits.heading[i] = least > 0 ? least / norm(along) : 0;
            // The curvature is bend / room at most, and the offset's is κ / (1 + d κ).
            const double room =
                std::min(pace_.at(cell.start), pace_.at(cell.end)) * length * length * length;
            const auto [right, left] = std::ranges::minmax(quadratic_part(bend_, cell));
            if (left > 0)
                limits.curvature = std::max(limits.curvature, left / (room + distance_ * left));
            if (right < 0) {
                const double rest = room + distance_ * right;
                limits.curvature = std::max(limits.curvature, -right / std::max(rest, 0.0));
            }
        }
        return limits;
    }

    /// Least squares for the two handles. An error along the curve counts as little as the proof
    /// lets it, which leaves the freedom to be right across it.
    OffsetPiece fitted(Interval range) const {
        const Limits limits = limits_over(range);
        const Point2 start = offset_at(range.start);
        const Point2 end = offset_at(range.end);
        const std::array<Point2, 3> heading = quadratic_part(heading_, range);
        const Point2 first = heading[0] / norm(heading[0]);
        const Point2 last = heading[2] / norm(heading[2]);
        const double chord = distance(start, end);
        const double slip = std::max(
            tolerance_,
            std::min(std::sqrt(tolerance_ / (limits.curvature + 2 / distance_)), chord / 50));
        double aa = 0;
        double ab = 0;
        double bb = 0;
        Point2 right_side{};
        for (const double u : {0.15, 0.38, 0.62, 0.85}) {
            const double s = 1 - u;
            const Point2 normal = right_of(heading_at(range.at(u)));
            const Point2 miss = cubic_(range.at(u)) - start + distance_ * normal -
                                u * u * (3 * s + u) * (end - start);
            for (const Point2& axis : {normal, tolerance_ / slip * Point2{-normal[1], normal[0]}}) {
                const double a = 3 * s * s * u * dot(first, axis);
                const double b = -3 * s * u * u * dot(last, axis);
                aa += a * a;
                ab += a * b;
                bb += b * b;
                right_side += dot(miss, axis) * Point2{a, b};
            }
        }
        // At a cusp the handle would be 0, and have no direction.
        const auto handle = [&](double numerator) {
            const double length = numerator / (aa * bb - ab * ab);
            const double least = std::min(tolerance_, chord) / 8;
            return length > least ? std::min(length, chord) : least;
        };
        Curve2 curve({start, start + handle(bb * right_side[0] - ab * right_side[1]) * first,
                      end - handle(aa * right_side[1] - ab * right_side[0]) * last, end});
        const double error = proven_error(curve, range, limits);
        return {std::move(curve), error + rounding_, false};
    }

    double proven_error(const Curve2& curve, Interval range, const Limits& limits) const {
        const Curve2 source = trim(cubic_, range);
        const std::span<const Point2> q = curve.points();
        std::array<Point2, 4> e{};
        for (std::size_t i = 0; i < 4; ++i) e[i] = q[i] - source.points()[i];
        const auto ee = [&](std::size_t i, std::size_t j) {
            return dot(e[i], e[j]) - distance_ * distance_;
        };
        const std::array<Point2, 3> heading = quadratic_part(heading_, range);
        const auto eh = [&](std::size_t i, std::size_t j) { return dot(e[i], heading[j]); };
        Cells excess{};
        bound_cells<cell_count>(std::array{ee(0, 0), ee(0, 1), 0.4 * ee(0, 2) + 0.6 * ee(1, 1),
                                           0.1 * ee(0, 3) + 0.9 * ee(1, 2),
                                           0.4 * ee(1, 3) + 0.6 * ee(2, 2), ee(2, 3), ee(3, 3)},
                                excess.data());
        Cells slips{};
        bound_cells<cell_count>(std::array{eh(0, 0), 0.4 * eh(0, 1) + 0.6 * eh(1, 0),
                                           0.1 * eh(0, 2) + 0.6 * eh(1, 1) + 0.3 * eh(2, 0),
                                           0.3 * eh(1, 2) + 0.6 * eh(2, 1) + 0.1 * eh(3, 0),
                                           0.6 * eh(2, 2) + 0.4 * eh(3, 1), eh(3, 2)},
                                slips.data());
        // Only then can no point of Q slip past an end of the piece.
        const bool advances = dot(q[2] - q[1], heading[0]) > 0 && dot(q[2] - q[1], heading[2]) > 0;
        double error = 0;
        for (std::size_t i = 0; i < cell_count; ++i) {
            const double slip = slips[i] / limits.heading[i];
            const double lost = excess[i] + slip * slip;
            if (!(lost < distance_ * distance_)) return infinity;
            const double across = lost / (distance_ + std::sqrt(distance_ * distance_ - lost));
            double bound = std::sqrt(across * across + slip * slip);
            if (advances && limits.curvature * slip <= 0.5)
                bound = std::min(bound, across + 0.54 * limits.curvature * slip * slip);
            error = std::max(error, bound);
        }
        return error;
    }

    const Curve2& cubic_;
    double distance_;
    double tolerance_;
    double rounding_;
    /// C' is pace times heading. The pace is linear, and takes the zero at a retracted handle.
    Interval pace_{3, 3};
    std::array<Point2, 3> heading_{};
    /// heading × heading', so that κ = bend / (pace |heading|³).
    std::array<double, 3> bend_{};
    std::vector<OffsetPiece> pieces_;
};

}  // namespace

std::vector<OffsetPiece> offset_of_cubic(const Curve2& cubic, double distance, double tolerance) {
    return CubicOffset(cubic, distance, tolerance).pieces();
}

}  // namespace bezkit::detail
