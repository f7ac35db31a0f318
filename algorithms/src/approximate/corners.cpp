// Each point gets its turn between two chords that reach past the noise. A corner makes the points
// around it turn too, so the sharpest are taken first, and rule out all that their chords span.

#include "approximate/corners.hpp"

#include <algorithm>

namespace bezkit::detail {
namespace {

constexpr double usual_corner_angle = 0.6;
/// A point whose neighbours turn by this share of its own turn, and are no corners, is in a bend.
constexpr double share_in_a_bend = 0.25;
/// A smaller turn is a corner too, if its neighbours turn by less than this share of it.
constexpr double share_beside_a_kink = 0.1;
constexpr double least_kink = 0.1;
/// Noise seldom moves the ends of a chord by more than this many times the scatter.
constexpr double turn_by_noise = 5;

template <std::size_t Dim>
class Turns {
public:
    /// The turn at a point, between the chords from `before` and to `after`. In a closed list these
    /// count on past its ends.
    struct Turn {
        long before;
        long after;
        double angle = 0;
        /// How much of the angle noise could explain.
        double doubt = 0;
        /// The change of the unit direction.
        Point<Dim> change{};
    };

    Turns(const Points<Dim>& points, bool closed, double reach, double noise)
        : count_(static_cast<long>(points.size()) - (closed ? 1 : 0)), turns_(count_) {
        const auto is_near = [&](long a, long b) {
            const Point<Dim> chord = points[wrap(a)] - points[wrap(b)];
            return dot(chord, chord) < reach * reach;
        };
        const long beyond = closed ? count_ : 0;
        for (long i = 0, after = 0; i < count_; turns_[i++].after = after) {
            after = std::max(after, i + 1);
            while (after < count_ + beyond && is_near(i, after)) ++after;
        }
        for (long i = count_ - 1, before = i; i >= 0; turns_[i--].before = before) {
            before = std::min(before, i - 1);
            while (before >= -beyond && is_near(i, before)) --before;
        }
        for (long i = 0; i < count_; ++i) {
            Turn& turn = turns_[i];
            if (turn.before < -beyond || turn.after >= count_ + beyond) {
                turn.before = turn.after = i;
                continue;
            }
            const Point<Dim> in = points[i] - points[wrap(turn.before)];
            const Point<Dim> out = points[wrap(turn.after)] - points[i];
            turn.change = out / norm(out) - in / norm(in);
            const double half_chord = norm(turn.change) / 2;
            turn.angle =
                2 * (half_chord < 1e-2 ? half_chord : std::asin(std::min(half_chord, 1.0)));
            turn.doubt = turn_by_noise * noise * (1 / norm(in) + 1 / norm(out));
        }
    }

    long count() const { return count_; }
    long wrap(long i) const { return i < 0 ? i + count_ : i < count_ ? i : i - count_; }
    const Turn& operator[](long i) const { return turns_[wrap(i)]; }

    bool stands_out(long i) const {
        const Turn& own = turns_[i];
        const auto [less, more] = std::minmax((*this)[own.before].angle, (*this)[own.after].angle);
        if (own.angle - own.doubt <= usual_corner_angle) {
            return has_turn(own.before) && has_turn(own.after) &&
                   own.angle - more > least_kink + own.doubt &&
                   more < share_beside_a_kink * own.angle + own.doubt;
        }
        const auto bends_alike = [&](long other) {
            return dot((*this)[other].change, own.change) > 0;
        };
        return more > usual_corner_angle || less < share_in_a_bend * own.angle ||
               !bends_alike(own.before) || !bends_alike(own.after);
    }

private:
    bool has_turn(long i) const { return (*this)[i].before != (*this)[i].after; }

    long count_;
    std::vector<Turn> turns_;
};

}  // namespace

// A fourth difference is sqrt(70) times the noise, and is blind to a cubic at even steps. Only its
// part across the curve counts, as steps need not be even.
template <std::size_t Dim>
double scatter_of(const Points<Dim>& points) {
    constexpr std::size_t most_samples = 200;
    std::vector<double> sizes;
    for (std::size_t i = 2; i + 2 < points.size(); i += 1 + points.size() / most_samples) {
        const auto offset = [&](std::size_t other) { return points[other] - points[i]; };
        Point<Dim> fourth = offset(i - 2) + offset(i + 2) - 4 * (offset(i - 1) + offset(i + 1));
        const Point<Dim> along = points[i + 2] - points[i - 2];
        if (const double square = dot(along, along); square > dot(fourth, fourth) / 4)
            fourth -= dot(fourth, along) / square * along;
        sizes.push_back(norm(fourth));
    }
    if (sizes.empty()) return extent_of(points);
    const auto median = sizes.begin() + static_cast<long>(sizes.size() / 2);
    std::nth_element(sizes.begin(), median, sizes.end());
    return *median / (0.67 * std::sqrt(70.0));
}

template <std::size_t Dim>
std::vector<std::size_t> find_corners(const Points<Dim>& points, bool closed, double reach,
                                      double noise, std::optional<double> angle) {
    const Turns<Dim> turns(points, closed, reach, noise);
    std::vector<long> sharp;
    for (long i = 0; i < turns.count(); ++i) {
        if (angle ? turns[i].angle - turns[i].doubt > *angle : turns.stands_out(i))
            sharp.push_back(i);
    }
    std::stable_sort(sharp.begin(), sharp.end(),
                     [&](long a, long b) { return turns[a].angle > turns[b].angle; });
    std::vector<bool> ruled_out(turns.count());
    std::vector<std::size_t> corners;
    for (const long i : sharp) {
        if (ruled_out[i]) continue;
        corners.push_back(i);
        for (long j = turns[i].before + 1; j < turns[i].after; ++j) ruled_out[turns.wrap(j)] = true;
    }
    std::sort(corners.begin(), corners.end());
    return corners;
}

template double scatter_of(const Points<2>&);
template double scatter_of(const Points<3>&);
template std::vector<std::size_t> find_corners(const Points<2>&, bool, double, double,
                                               std::optional<double>);
template std::vector<std::size_t> find_corners(const Points<3>&, bool, double, double,
                                               std::optional<double>);

}  // namespace bezkit::detail
