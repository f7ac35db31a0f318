// The search for hits, by subdivision. Two pieces are halved until they are apart, or cross at such
// an angle that they meet once at most, or lie side by side. It ends because halving makes a piece
// straight or smaller than the tolerance, and at `max_steps` at the latest.

#include <bezkit/nearest.hpp>

#include "curve/point_and_derivatives.hpp"
#include "intersect/stages.hpp"
#include "numeric/rounding.hpp"

namespace bezkit::detail::intersection {
namespace {

/// The spread up to which Newton's method is tried, and up to which pieces count as straight.
constexpr double gentle = 0.5;
constexpr double straight = 0.05;
/// The least angle between two pieces' tangents for a crossing to be left to Newton's method.
constexpr double clear_angle = 0.01;
/// Hundreds of times what the hardest known pairs need.
constexpr long max_steps = 20'000'000;

double clamped(double u) {
    return std::clamp(u, 0.0, 1.0);
}

/// The place in the unit square where the lines a + (u - at[0]) da and b + (v - at[1]) db are
/// closest. `gap` is b - a.
Place closest_on_lines(Place at, const Point3& gap, const Point3& da, const Point3& db) {
    const Point3 normal = cross(da, db);
    const double u = clamped(at[0] + dot(cross(gap, db), normal) / dot(normal, normal));
    const double free_v = at[1] + dot((u - at[0]) * da - gap, db) / dot(db, db);
    const double v = clamped(free_v);
    if (v == free_v) return {u, v};
    return {clamped(at[0] + dot(gap + (v - at[1]) * db, da) / dot(da, da)), v};
}

struct Approach {
    Place fractions;
    /// The sine of the angle between the tangents there.
    double angle;
};

/// Where two crossing pieces are closest, unless Newton's method fails to settle.
std::optional<Approach> closest_approach(const Piece& a, const Piece& b, double angle) {
    const Point3 chord_a = a.curve.end() - a.curve.start();
    const Point3 chord_b = b.curve.end() - b.curve.start();
    Place at = closest_on_lines({}, b.curve.start() - a.curve.start(), chord_a, chord_b);
    const double settled = 1e-9 + 8 * epsilon / (angle * std::min(a.size, b.size));
    for (int iteration = 0; iteration < 8; ++iteration) {
        const PointAndDerivatives<3> on_a = point_and_derivatives(a.curve, at[0]);
        const PointAndDerivatives<3> on_b = point_and_derivatives(b.curve, at[1]);
        // Where a piece all but stops, its derivative is no guide.
        if (!(dot(on_a.first, a.direction) > 1e-3 * a.size)) break;
        if (!(dot(on_b.first, b.direction) > 1e-3 * b.size)) break;
        const Place next = closest_on_lines(at, on_b.point - on_a.point, on_a.first, on_b.first);
        if (std::abs(next[0] - at[0]) + std::abs(next[1] - at[1]) <= settled) {
            const Point3 normal = cross(on_a.first, on_b.first);
            return Approach{next, norm(normal) / (norm(on_a.first) * norm(on_b.first))};
        }
        at = next;
    }
    return {};
}

bool is_gentle(const Piece& piece) {
    return piece.spread <= gentle && piece.is_even && piece.size > 0;
}

/// Short enough, for its degree, that a few samples show all of its waves.
bool is_plain(const Piece& piece) {
    return piece.spread <= straight && piece.range.length() * piece.curve.degree() <= 6;
}

class Search {
public:
    Search(const Encounter& encounter, Hits& hits) : encounter_(encounter), hits_(hits) {}

    void between(const Piece& a, const Piece& b, int depth) {
        if (encounter_.with_itself && a.range.end == b.range.start && run_straight_on(a, b)) return;
        if (are_apart(a, b, encounter_.margin())) return;
        if (++steps_ > max_steps)
            throw NotConverged("the search for intersections reached its bound");
        if (settle(a, b)) return;
        if (need_to_halve(a) >= need_to_halve(b)) {
            for (const Piece& half : a.halves(depth / 2)) between(half, b, depth + 1);
        } else {
            for (const Piece& half : b.halves(depth / 2)) between(a, half, depth + 1);
        }
    }

    /// A piece that never turns back along its chord cannot meet itself.
    void within(const Piece& piece, int depth) {
        if (piece.spread < infinity || is_speck(piece)) return;
        const auto [left, right] = piece.halves(depth);
        within(left, depth + 1);
        within(right, depth + 1);
        between(left, right, 2 * depth);
    }

private:
    bool is_speck(const Piece& piece) const { return piece.size <= encounter_.tolerance / 4; }

    double need_to_halve(const Piece& piece) const {
        return is_speck(piece) ? 0 : piece.size * std::clamp(piece.spread, straight, 1.0);
    }

    /// Lists the pair's hits, if it is simple enough.
    bool settle(const Piece& a, const Piece& b) {
        if (is_gentle(a) && is_gentle(b)) {
            const double angle = norm(cross(a.direction, b.direction));
            const double least_angle = angle - (a.spread + b.spread);
            if (least_angle >= clear_angle) {
                if (const auto found = closest_approach(a, b, least_angle)) {
                    add_point(a, b, found->fractions, encounter_.margin() / found->angle);
                    return true;
                }
            } else if (is_plain(a) && is_plain(b) && !is_speck(a) && !is_speck(b)) {
                if (!find_stretches(encounter_, a, b, hits_)) add_ends(a, b);
                return true;
            }
        }
        const auto is_simple = [&](const Piece& p) { return is_speck(p) || is_gentle(p); };
        if (!(is_speck(a) && is_simple(b)) && !(is_speck(b) && is_simple(a))) return false;
        add_ends(a, b);
        return true;
    }

    /// For pieces that are closest at an end of one of them, or all but so.
    void add_ends(const Piece& a, const Piece& b) {
        const auto gap = [&](Place at) { return distance(a.curve(at[0]), b.curve(at[1])); };
        const std::array<Place, 4> places{{{0, nearest(b.curve, a.curve.start()).t},
                                           {1, nearest(b.curve, a.curve.end()).t},
                                           {nearest(a.curve, b.curve.start()).t, 0},
                                           {nearest(a.curve, b.curve.end()).t, 1}}};
        const Place best = *std::min_element(places.begin(), places.end(),
                                             [&](Place p, Place q) { return gap(p) < gap(q); });
        add_point(a, b, best, encounter_.margin());
    }

    void add_point(const Piece& a, const Piece& b, Place fractions, double reach) {
        const Point3 point = a.curve(fractions[0]);
        const double gap = distance(point, b.curve(fractions[1]));
        if (gap > encounter_.margin()) return;
        const Place place{a.range.at(fractions[0]), b.range.at(fractions[1])};
        hits_.push_back({place, place, {point, point}, gap, reach});
    }

    const Encounter& encounter_;
    Hits& hits_;
    long steps_ = 0;
};

}  // namespace

void find_hits(const Encounter& encounter, Pair segments, Hits& hits) {
    const auto piece = [&](std::size_t k) {
        const auto start = static_cast<double>(segments[k]);
        return Piece(encounter.paths[k].segment(segments[k]), {start, start + 1});
    };
    Search search(encounter, hits);
    if (encounter.with_itself && segments[0] == segments[1]) {
        search.within(piece(0), 0);
    } else {
        search.between(piece(0), piece(1), 0);
    }
}

}  // namespace bezkit::detail::intersection
