// Extension. De Casteljau's algorithm at a parameter beyond the end gives the same curve over the
// stretch that follows. The stretch is doubled until it is long enough, and then cut to length. A
// rational curve goes on piece by piece, as its weights must stay positive, up to `most_pieces`.

#include <bezkit/curvature.hpp>
#include <bezkit/extend.hpp>
#include <bezkit/length.hpp>
#include <bezkit/reparameterise.hpp>
#include <bezkit/split.hpp>

#include <fmt/format.h>

#include <numbers>

#include "curve/weighted_point.hpp"
#include "numeric/rounding.hpp"

namespace bezkit {
namespace {

constexpr std::size_t most_pieces = 10'000;
constexpr double extension_tolerance = 1e-13;

template <std::size_t Dim>
using Pieces = std::vector<Curve<Dim>>;

/// The same curve from its end on, for `share` times its interval, if it has a Bézier form there
/// whose weights are of a kind.
template <std::size_t Dim>
std::optional<Curve<Dim>> beyond(const Curve<Dim>& curve, double share) {
    auto row = detail::weighted_points(curve);
    decltype(row) controls{row.back()};
    while (row.size() > 1) {
        for (std::size_t i = 0; i + 1 < row.size(); ++i) {
            const auto& [point, weight] = row[i + 1];
            const double sum = weight + share * (weight - row[i].weight);
            row[i] = {point + (share * row[i].weight / sum) * (point - row[i].point), sum};
        }
        row.pop_back();
        if (!(row.back().weight > 0) || !(norm(row.back().point) < 1e100)) return std::nullopt;
        controls.push_back(row.back());
    }
    const Curve<Dim> piece = detail::to_curve(controls, {0, share * curve.interval().length()});
    if (piece.is_rational() && weight_ratio(balance(piece).curve) > 2) return std::nullopt;
    return piece;
}

/// Whether it leaves along `tangent`, and nowhere turns back on the spot.
template <std::size_t Dim>
bool runs_onward(const Curve<Dim>& piece, Point<Dim> tangent) {
    constexpr int steps = 64;
    for (int i = 0; i <= steps; ++i) {
        const double t = piece.interval().at(static_cast<double>(i) / steps);
        const Point<Dim> velocity = derivatives(piece, t, 1)[1];
        if (!(dot(velocity, tangent) > 0)) return false;
        tangent = velocity;
    }
    return true;
}

template <std::size_t Dim>
std::optional<Pieces<Dim>> by_formula(Curve<Dim> last, Point<Dim> tangent, double length) {
    for (Pieces<Dim> pieces; pieces.size() < most_pieces;) {
        std::optional<Curve<Dim>> piece;
        double reached = 0;
        for (double share = 0x1p-10; reached < length && share < 1e30; share *= 2) {
            std::optional<Curve<Dim>> longer = beyond(last, share);
            if (!longer) break;
            piece = std::move(longer);
            reached = arc_length(*piece, extension_tolerance).length;
        }
        if (!piece || reached == 0) break;
        if (reached > length) {
            const double end = parameters_at_lengths(*piece, {length}, extension_tolerance)[0];
            if (end > 0) piece = trim(*piece, {0, end});
        }
        if (!runs_onward(*piece, tangent)) break;
        pieces.push_back(*piece);
        length -= reached;
        if (length <= extension_tolerance * reached) return pieces;
        last = standardise(*piece).curve;
        tangent = end_derivatives(last, End::end).first;
    }
    return std::nullopt;
}

/// Offsets from the start keep every digit, however large the radius is.
template <std::size_t Dim>
Pieces<Dim> on_circle(const Frame<Dim>& start, double length, double speed) {
    const double radius = 1 / *start.curvature;
    const double count = std::ceil(length / radius / (2 * std::numbers::pi / 3));
    if (count > most_pieces) {
        throw InvalidArgument(fmt::format("a length of {} would need over {} arcs of radius {:.3g}",
                                          length, most_pieces, radius));
    }
    const double half = length / radius / count / 2;
    const auto heading = [&](double angle) {
        return std::cos(angle) * *start.tangent + std::sin(angle) * *start.normal;
    };
    Pieces<Dim> pieces;
    for (int i = 0; i < count; ++i) {
        const Point<Dim> from = i == 0 ? start.point : pieces.back().end();
        pieces.push_back(
            Curve<Dim>({from, from + radius * std::tan(half) * heading(2 * i * half),
                        from + 2 * radius * std::sin(half) * heading((2 * i + 1) * half)},
                       {1, std::cos(half), 1}, {0, length / count / speed}));
    }
    return pieces;
}

/// What follows the end of `last`. Each piece's interval starts at 0.
template <std::size_t Dim>
Pieces<Dim> pieces_after(const Curve<Dim>& last, double length, Extension shape) {
    const Frame<Dim> end = frame(last, last.interval().end);
    if (!end.tangent) throw Undefined("it has no direction at its end, and cannot be extended");
    const double speed = extent(last) / last.interval().length();
    if (shape == Extension::smooth) {
        if (auto pieces = by_formula(last, *end.tangent, length)) return *pieces;
    }
    if (shape != Extension::line && end.normal) return on_circle(end, length, speed);
    return {Curve<Dim>({last.end(), last.end() + length * *end.tangent}, {}, {0, length / speed})};
}

}  // namespace

template <std::size_t Dim>
Path<Dim> extend(const Path<Dim>& path, End end, double length, Extension shape) {
    if (!(length > 0) || !std::isfinite(length))
        throw InvalidArgument(fmt::format("the length {} is not positive and finite", length));
    const bool forward = end == End::end;
    Pieces<Dim> added = pieces_after(
        forward ? path.segments().back() : reverse(path.segments().front()), length, shape);
    double near = forward ? path.interval().end : path.interval().start;
    const double sign = forward ? 1 : -1;
    for (Curve<Dim>& piece : added) {
        const double least = 4 * detail::epsilon * std::abs(near);
        const double far = near + sign * std::max(piece.interval().length(), least);
        piece = forward ? with_interval(piece, {near, far})
                        : with_interval(reverse(piece), {far, near});
        near = far;
    }
    if (!forward) std::reverse(added.begin(), added.end());
    added.insert(forward ? added.begin() : added.end(), path.segments().begin(),
                 path.segments().end());
    return Path<Dim>(std::move(added));
}

template Path2 extend(const Path2&, End, double, Extension);
template Path3 extend(const Path3&, End, double, Extension);

}  // namespace bezkit
