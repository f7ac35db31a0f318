// Each shape is a polygon whose corners are rounded: an arc has two equal legs that meet at its
// corner. All are closed forms, and no centre is formed, so a flat arc keeps its digits.

#include "approximate/biarc.hpp"

#include <bezkit/detail/circular_arc.hpp>

#include <algorithm>
#include <cmath>

namespace bezkit::detail {
namespace {

/// Tangents that differ by less, in radians, are the same.
constexpr double same_direction = 1e-9;
/// An arc that turns by less could not be told from a line.
constexpr double least_turn = 5e-7;

template <std::size_t Dim>
Bows<Dim> if_usable(Bows<Dim> bows) {
    const auto usable = [](const Bow<Dim>& bow) { return bow.is_usable(); };
    return std::all_of(bows.begin(), bows.end(), usable) ? bows : Bows<Dim>{};
}

}  // namespace

template <std::size_t Dim>
Bow<Dim>::Bow(const Pose<Dim>& start, const Point<Dim>& end)
    : start_(start), end_{end, start.tangent}, chord_(distance(start.point, end)) {
    if (!(chord_ > 0)) return;
    const Point<Dim> along = (end - start.point) / chord_;
    cosine_ = dot(along, start.tangent);
    const Point<Dim> aside = along - cosine_ * start.tangent;
    const double sine = norm(aside);
    if (sine == 0) return;
    normal_ = aside / sine;
    curvature_ = 2 * sine / chord_;
    end_.tangent = 2 * cosine_ * along - start.tangent;
    end_.tangent /= norm(end_.tangent);
}

template <std::size_t Dim>
Bow<Dim> Bow<Dim>::line(const Point<Dim>& start, const Point<Dim>& end) {
    Bow result({start, (end - start) / distance(start, end)}, end);
    result.normal_ = {};
    result.curvature_ = 0;
    return result;
}

template <std::size_t Dim>
double Bow<Dim>::bulge() const {
    return curvature_ * chord_ * chord_ / (4 * (1 + cosine_));
}

template <std::size_t Dim>
double Bow<Dim>::distance_to(const Point<Dim>& point) const {
    const Point<Dim> offset = point - start_.point;
    const double x = dot(offset, start_.tangent);
    if (x < 0 || dot(point - end_.point, end_.tangent) > 0) {
        return std::min(norm(offset), distance(point, end_.point));
    }
    const double y = dot(offset, normal_);
    const Point<Dim> above = offset - x * start_.tangent - y * normal_;
    const double power = curvature_ * (x * x + y * y) - 2 * y;
    const double beside = power / (1 + std::sqrt(std::max(0.0, 1 + curvature_ * power)));
    return std::sqrt(beside * beside + dot(above, above));
}

template <std::size_t Dim>
Curve<Dim> Bow<Dim>::curve() const {
    if (curvature_ * chord_ > least_turn) {
        const Point<Dim> corner = start_.point + chord_ / (2 * cosine_) * start_.tangent;
        Curve<Dim> arc({start_.point, corner, end_.point}, {1, cosine_, 1});
        if (as_circular_arc(Path3(transform(arc, with_dimension<3, Dim>)))) return arc;
    }
    return Curve<Dim>({start_.point, end_.point});
}

template <std::size_t Dim>
Bows<Dim> single_bow(const Pose<Dim>& from, const Pose<Dim>& to) {
    const Bow<Dim> bow(from, to.point);
    if (distance(bow.end().tangent, to.tangent) > same_direction) return {};
    return if_usable<Dim>({bow});
}

// The corners lie as far apart as their legs are long together: a quadratic in that length.
template <std::size_t Dim>
Bows<Dim> biarc(const Pose<Dim>& from, const Pose<Dim>& to, double share) {
    const Point<Dim> chord = to.point - from.point;
    const Point<Dim> turn = to.tangent - from.tangent;
    const double ahead = dot(chord, from.tangent + (1 - share) * turn);
    const double spread = share * (1 - share) * dot(turn, turn) * dot(chord, chord);
    const double legs = dot(chord, chord) / (ahead + std::sqrt(ahead * ahead + spread));
    if (!std::isfinite(legs)) return {};
    const Point<Dim> joint = from.point + share * (chord - (1 - share) * legs * turn);
    const Bow<Dim> first(from, joint);
    const Bow<Dim> backwards({to.point, -to.tangent}, joint);
    return if_usable<Dim>({first, Bow<Dim>({joint, -backwards.end().tangent}, to.point)});
}

template <std::size_t Dim>
Bows<Dim> line_and_arc(const Pose<Dim>& from, const Pose<Dim>& to) {
    const Point<Dim> chord = to.point - from.point;
    const Point<Dim> turn = to.tangent - from.tangent;
    // How much longer the first leg is than the second.
    const double excess = -2 * dot(chord, turn) / dot(turn, turn);
    const double line_share = std::abs(excess) / norm(chord);
    if (!(0.02 < line_share && line_share < 1)) return {};
    const Point<Dim> joint =
        excess > 0 ? from.point + excess * from.tangent : to.point + excess * to.tangent;
    Bows<Dim> bows =
        excess > 0 ? single_bow({joint, from.tangent}, to) : single_bow(from, {joint, to.tangent});
    if (bows.empty()) return {};
    if (excess > 0) {
        bows.insert(bows.begin(), Bow<Dim>::line(from.point, joint));
    } else {
        bows.push_back(Bow<Dim>::line(joint, to.point));
    }
    return if_usable(bows);
}

template <std::size_t Dim>
Bows<Dim> line_between_arcs(const Pose<Dim>& from, const Pose<Dim>& to, double radius) {
    const Bow<Dim> chord = Bow<Dim>::line(from.point, to.point);
    const auto leg = [&](const Pose<Dim>& pose) {
        const double turn = distance(pose.tangent, chord.start().tangent);
        return turn > least_turn ? std::min(radius * turn / 2, chord.chord() / 8) : 0;
    };
    const double first = leg(from);
    const double last = leg(to);
    if (!chord.is_usable()) return {};
    const Bow<Dim> between =
        Bow<Dim>::line(from.point + first * from.tangent, to.point - last * to.tangent);
    const Point<Dim>& along = between.start().tangent;
    const Point<Dim> start = between.start().point + first * along;
    const Point<Dim> end = between.end().point - last * along;
    Bows<Dim> bows;
    if (first > 0) bows.emplace_back(from, start);
    bows.push_back(Bow<Dim>::line(start, end));
    if (last > 0) bows.emplace_back(Pose<Dim>{end, along}, to.point);
    return if_usable(bows);
}

template class Bow<2>;
template class Bow<3>;
template Bows<2> single_bow(const Pose<2>&, const Pose<2>&);
template Bows<3> single_bow(const Pose<3>&, const Pose<3>&);
template Bows<2> biarc(const Pose<2>&, const Pose<2>&, double);
template Bows<3> biarc(const Pose<3>&, const Pose<3>&, double);
template Bows<2> line_and_arc(const Pose<2>&, const Pose<2>&);
template Bows<3> line_and_arc(const Pose<3>&, const Pose<3>&);
template Bows<2> line_between_arcs(const Pose<2>&, const Pose<2>&, double);
template Bows<3> line_between_arcs(const Pose<3>&, const Pose<3>&, double);

}  // namespace bezkit::detail
