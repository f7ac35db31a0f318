// Around a tangency the distance is too flat to show where the meeting is. The difference of the
// tangents has a simple root there, or if the curvatures are equal too, the difference of those.

#include <boost/math/tools/toms748_solve.hpp>

#include "intersect/stages.hpp"
#include "numeric/rounding.hpp"

namespace bezkit::detail::intersection {
namespace {

/// Within the tolerance, a tangency of curves that bend differently shows a small angle.
bool is_tangent(const Encounter& encounter, const Difference& change) {
    if (change.size == 0) return false;
    const double blur = std::sqrt(2 * encounter.tolerance * norm(change.curvature));
    const double allowed = 4 * encounter.tolerance / change.size + blur;
    // Beyond this, a wide tolerance or a cusp's curvature would make a tangency of any corner.
    constexpr double widest = 0.01;
    return norm(change.tangent) <= std::min(allowed, widest);
}

/// A place that may stand for its group.
struct Candidate {
    Meeting meeting;
    /// The angle of a tangency, or the gap of a crossing.
    double flaw;

    bool operator<(const Candidate& other) const {
        if (meeting.kind != other.meeting.kind) return meeting.kind == Contact::tangent;
        return flaw < other.flaw;
    }
};

/// At a joint, a tangency on either side counts.
Candidate candidate_at(const Encounter& encounter, Place place, const Point3& point) {
    for (std::size_t k = 0; k < 2; ++k) {
        place[k] =
            encounter.paths[k].unwrapped(encounter.paths[k].snapped(place[k], encounter.noise));
    }
    Candidate best{{Contact::crossing, place, place, point}, infinity};
    for (const Pose& first : encounter.paths[0].poses(place[0])) {
        for (const Pose& second : encounter.paths[1].poses(place[1])) {
            const Difference change(first, second);
            const bool tangent = is_tangent(encounter, change);
            const Contact kind = tangent ? Contact::tangent : Contact::crossing;
            best = std::min(
                best, {{kind, place, place, point}, norm(tangent ? change.tangent : change.point)});
        }
    }
    return best;
}

/// The run around a tangency, in which the paths cannot be told apart, by the first one's
/// parameter.
class Blur {
public:
    Blur(const Encounter& encounter, const Run& run)
        : encounter_(encounter),
          range_{run.front().from[0], run.back().to[0]},
          other_range_{std::min(run.front().from[1], run.back().to[1]),
                       std::max(run.front().from[1], run.back().to[1])} {}

    Candidate best() const {
        const Sample sample = at(centre());
        return candidate_at(encounter_, sample.place, sample.point);
    }

private:
    struct Sample {
        Place place;
        Point3 point;
        Difference change;
    };

    Sample at(double s) const {
        const auto& [first, second] = encounter_.paths;
        const Pose pose = first.pose(s, s == range_.end ? Side::before : Side::after);
        const double t = project(second, other_range_, pose.point);
        const Side side = t == other_range_.end ? Side::before : Side::after;
        return {{s, t}, pose.point, Difference(pose, second.pose(t, side))};
    }

    /// Where `measure` of the difference changes its sign, if it does.
    template <class Measure>
    std::optional<double> root(const Measure& measure) const {
        const auto function = [&](double s) { return measure(at(s).change); };
        const double at_start = function(range_.start);
        const double at_end = function(range_.end);
        if (!(at_start * at_end < 0)) return {};
        // The method halves its bracket at least every fourth step, so these suffice for any
        // double.
        std::uintmax_t steps = 300;
        const auto is_narrow = [](double a, double b) {
            return b - a <= epsilon * std::max(b, 1.0);
        };
        const auto [low, high] = boost::math::tools::toms748_solve(
            function, range_.start, range_.end, at_start, at_end, is_narrow, steps);
        return (low + high) / 2;
    }

    /// Where a vector of the difference turns round, if the paths are tangent there.
    std::optional<double> reversal(Point3 Difference::*vector) const {
        const Point3 swing = at(range_.end).change.*vector - at(range_.start).change.*vector;
        const auto s = root([&](const Difference& change) { return dot(change.*vector, swing); });
        return s && is_tangency(*s, infinity) ? s : std::nullopt;
    }

    bool is_tangency(double s, double angle) const {
        const Difference change = at(s).change;
        return norm(change.point) <= encounter_.tolerance && norm(change.tangent) <= angle &&
               is_tangent(encounter_, change);
    }

    /// A joint or an end where the tangents agree to rounding. The run may lie on one side of it.
    std::optional<double> tangent_joint() const {
        std::vector<double> joints = encounter_.paths[0].breaks(range_);
        for (const double t : encounter_.paths[1].breaks(other_range_)) {
            const Side side = t == other_range_.end ? Side::before : Side::after;
            joints.push_back(
                project(encounter_.paths[0], range_, encounter_.paths[1].pose(t, side).point));
        }
        for (const double s : joints) {
            if (is_tangency(s, 4 * encounter_.noise / at(s).change.size)) return s;
        }
        return {};
    }

    double closest() const {
        const auto gap = [&](double s) { return norm(at(s).change.point); };
        const auto slope = [](const Difference& change) {
            return dot(change.point, change.tangent);
        };
        const double end = gap(range_.start) <= gap(range_.end) ? range_.start : range_.end;
        const double inner = root(slope).value_or(end);
        return gap(inner) <= gap(end) ? inner : end;
    }

    double centre() const {
        if (const auto s = tangent_joint()) return *s;
        if (const auto s = reversal(&Difference::tangent)) return *s;
        if (const auto s = reversal(&Difference::curvature)) return *s;
        return closest();
    }

    const Encounter& encounter_;
    Interval range_;
    Interval other_range_;
};

}  // namespace

Difference::Difference(const Pose& first, const Pose& second)
    : point(second.point - first.point),
      tangent(std::copysign(1.0, dot(first.tangent, second.tangent)) * second.tangent -
              first.tangent),
      curvature(second.curvature - first.curvature),
      size(first.tangent == Point3{} || second.tangent == Point3{}
               ? 0
               : std::min(first.size, second.size)) {}

Meeting as_point(const Encounter& encounter, const Group& group) {
    Candidate best{{Contact::crossing, {}, {}, {}}, infinity};
    for (const Run& run : group.runs) best = std::min(best, Blur(encounter, run).best());
    const auto closest = std::min_element(group.points.begin(), group.points.end(),
                                          [](const Hit& a, const Hit& b) { return a.gap < b.gap; });
    if (closest != group.points.end()) {
        best = std::min(best, candidate_at(encounter, closest->from, closest->ends[0]));
    }
    return best.meeting;
}

}  // namespace bezkit::detail::intersection
