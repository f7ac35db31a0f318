// A piece of a curve can be replaced by its chord without passing over another curve, if the hull
// of its control points is clear of the others. So pieces are halved only while they are near
// another, and until they are flat, which each halving brings four times nearer. A crossing costs a
// few chords, and a curve that meets nothing one or two. Curves that coincide are cut at the same
// points, and then have the same chords without being flat.

#include "region/chords.hpp"

#include <bezkit/error.hpp>
#include <bezkit/nearest.hpp>

#include <fmt/format.h>

#include <deque>
#include <utility>

#include "curve/subdivision.hpp"
#include "measure/control_box.hpp"
#include "numeric/norms.hpp"
#include "region/box_hierarchy.hpp"

namespace bezkit::detail {
namespace {

/// A piece of a side, and the box along its chord that holds it.
struct Hull {
    Hull(Curve2 piece, std::size_t of_side, Interval part, int halvings)
        : curve(std::move(piece)), side(of_side), range(part), depth(halvings) {
        const Point2 chord = curve.end() - curve.start();
        const double length = norm(chord);
        along = length > 0 ? chord / length : Point2{1, 0};
        box = seen(curve);
        bulge = std::max(-box.min[1], box.max[1]) + std::max(-box.min[0], box.max[0] - length);
    }

    bool is_cut() const { return parts[0] != nullptr; }

    /// Along the chord and across it.
    Point2 place_of(const Point2& point) const {
        return {dot(along, point - curve.start()), cross(along, point - curve.start())};
    }

    Box2 seen(const Curve2& other) const {
        Box2 result{place_of(other.start()), place_of(other.start())};
        for (const Point2& point : other.points().subspan(1))
            result = unite(result, {place_of(point), place_of(point)});
        return result;
    }

    bool is_clear_of(const Hull& other, double margin) const {
        const Box2 its = seen(other.curve);
        return std::max({its.min[0] - box.max[0], box.min[0] - its.max[0], its.min[1] - box.max[1],
                         box.min[1] - its.max[1]}) > margin;
    }

    const Point2& tip(bool at_end) const { return at_end ? curve.end() : curve.start(); }

    /// Whether it stays on one side of a line through one of its ends, and its other end is clear.
    bool keeps_ahead(bool at_end, const Point2& across, double margin) const {
        const auto ahead = [&](const Point2& point) { return dot(point - tip(at_end), across); };
        return ahead(tip(!at_end)) > margin * norm(across) &&
               std::ranges::all_of(curve.points(), [&](Point2 p) { return ahead(p) >= 0; });
    }

    /// Then it cannot meet itself.
    bool runs_along_chord() const {
        for (int i = 0; i < curve.degree(); ++i) {
            const Point2 leg = curve.points()[i + 1] - curve.points()[i];
            if (dot(along, leg) < 0.5 * std::abs(cross(along, leg))) return false;
        }
        return true;
    }

    Curve2 curve;
    std::size_t side;
    Interval range;
    int depth;
    Point2 along{};
    Box2 box{};
    double bulge = 0;
    std::array<Hull*, 2> parts{};
};

/// Whether two curves are within `distance` of each other, point for point.
bool are_same_curve(const Curve2& a, const Curve2& b, double distance) {
    if (a.degree() != b.degree()) return false;
    const double size = extent(a);
    for (int i = 0; i <= a.degree(); ++i) {
        // Weights that differ by a geometric progression give the same shape.
        const auto ratio = [&](int k) { return a.weight(k) / b.weight(k); };
        const double progression = std::pow(ratio(a.degree()) / ratio(0), 1.0 * i / a.degree());
        if (norm(a.points()[i] - b.points()[i]) +
                size * std::abs(ratio(i) / ratio(0) / progression - 1) >
            distance)
            return false;
    }
    return true;
}

class ChordMaker {
public:
    ChordMaker(const std::vector<const Side*>& sides, double snap)
        : flat_(flat_share * snap), same_(snap / 16), margin_(3 * snap) {
        result_.errors.reserve(sides.size());
        for (const Side* side : sides) {
            add_simple_pieces(
                hulls_.emplace_back(side->curve, result_.errors.size(), Interval{}, 0));
            result_.errors.push_back(side->error);
        }
        std::vector<Box2> boxes;
        boxes.reserve(pieces_.size());
        for (const Hull* piece : pieces_)
            boxes.push_back(padded(control_box(piece->curve), margin_ + sides[piece->side]->error));
        BoxHierarchy(boxes).for_each_pair([&](std::size_t i, std::size_t j) {
            Hull& a = *pieces_[i];
            Hull& b = *pieces_[j];
            const double error = std::max(sides[a.side]->error, sides[b.side]->error);
            if (are_clear(a, b, margin_ + error)) return;
            for (const std::size_t side : {a.side, b.side})
                result_.errors[side] = std::max(result_.errors[side], error);
            refine(a, b);
        });
        keep_twins_alike();
        for (const Hull* piece : pieces_) collect(*piece);
    }

    Chords take() { return std::move(result_); }

private:
    bool is_flat(const Hull& hull) const { return hull.bulge <= flat_; }

    static bool are_clear(const Hull& a, const Hull& b, double margin) {
        return a.is_clear_of(b, margin) || b.is_clear_of(a, margin);
    }

    /// Whether they have an end in common, and lie on different sides of a line through it.
    bool part_at_a_joint(const Hull& a, const Hull& b) const {
        for (const bool a_end : {true, false}) {
            for (const bool b_end : {false, true}) {
                if (max_norm(a.tip(a_end) - b.tip(b_end)) > same_) continue;
                const Point2 across = (a_end ? -a.along : a.along) - (b_end ? -b.along : b.along);
                return a.keeps_ahead(a_end, across, margin_) &&
                       b.keeps_ahead(b_end, -across, margin_);
            }
        }
        return false;
    }

    bool are_twins(const Hull& a, const Hull& b) const {
        const bool opposed = dot(a.along, b.along) < 0;
        return max_norm(a.tip(false) - b.tip(opposed)) <= same_ &&
               max_norm(a.tip(true) - b.tip(!opposed)) <= same_ &&
               are_same_curve(a.curve, opposed ? reverse(b.curve) : b.curve, same_);
    }

    /// Cuts a piece where another, which runs along with it, ends on it.
    bool cut_at_end_of(Hull& hull, const Hull& other) {
        if (std::abs(cross(hull.along, other.along)) > 0.2) return false;
        for (const bool at_end : {false, true}) {
            const Point2 place = hull.place_of(other.tip(at_end));
            if (place[0] < margin_ || place[0] > hull.box.max[0] - margin_ ||
                place[1] < hull.box.min[1] - same_ || place[1] > hull.box.max[1] + same_)
                continue;
            const Nearest<2> foot = nearest(hull.curve, other.tip(at_end));
            if (foot.distance > same_ || foot.t == 0 || foot.t == 1) continue;
            cut(hull, foot.t);
            return true;
        }
        return false;
    }

    void cut(Hull& hull, double fraction) {
        check_mesh_size(2 * hulls_.size());
        if (hull.depth >= max_halvings)
            throw NotConverged("a curve does not flatten, as happens if its weights are far apart");
        auto [left, right] = split(hull.curve, fraction);
        const auto add = [&](Curve2& part, Interval range) {
            CurveAccess::interval(part) = {};
            return &hulls_.emplace_back(std::move(part), hull.side, range, hull.depth + 1);
        };
        const double middle = hull.range.at(fraction);
        hull.parts = {add(left, {hull.range.start, middle}), add(right, {middle, hull.range.end})};
    }

    void add_simple_pieces(Hull& hull) {
        if (is_flat(hull) || hull.runs_along_chord()) {
            pieces_.push_back(&hull);
            return;
        }
        cut(hull, 0.5);
        for (Hull* part : hull.parts) add_simple_pieces(*part);
    }

    void refine(Hull& a, Hull& b) {
        if ((is_flat(a) && is_flat(b)) || part_at_a_joint(a, b)) return;
        Hull& fatter = a.bulge > b.bulge ? a : b;
        Hull& thinner = a.bulge > b.bulge ? b : a;
        if (!a.is_cut() && !b.is_cut()) {
            if (are_twins(a, b)) {
                twins_.emplace_back(&a, &b);
                return;
            }
            // Thousands of short curves may end on one, and would each take a level of the tree.
            if (fatter.depth % 4 == 3 || !cut_at_end_of(fatter, thinner)) cut(fatter, 0.5);
        }
        const Hull& whole = fatter.is_cut() ? fatter : thinner;
        Hull& other = fatter.is_cut() ? thinner : fatter;
        for (Hull* part : whole.parts) {
            if (!are_clear(*part, other, margin_)) refine(*part, other);
        }
    }

    /// A third curve may have cut only one of two.
    void keep_twins_alike() {
        for (std::size_t before = 0; before != hulls_.size();) {
            before = hulls_.size();
            for (const auto& [a, b] : std::exchange(twins_, {})) refine(*a, *b);
        }
    }

    void collect(const Hull& hull) {
        if (!hull.is_cut()) {
            result_.chords.push_back(
                {hull.side, hull.range, hull.curve.start(), hull.curve.end(), is_flat(hull)});
            return;
        }
        for (const Hull* part : hull.parts) collect(*part);
    }

    double flat_;
    double same_;
    double margin_;
    std::deque<Hull> hulls_;
    std::vector<Hull*> pieces_;
    std::vector<std::pair<Hull*, Hull*>> twins_;
    Chords result_;
};

}  // namespace

void check_mesh_size(std::size_t edges) {
    if (edges <= max_mesh_edges) return;
    throw InvalidArgument(
        fmt::format("the curves cross or coincide in so many places that they need more than {} "
                    "million chords; simplify them, take fewer, or allow a larger tolerance",
                    max_mesh_edges / 1'000'000));
}

Chords chords_of(const std::vector<const Side*>& sides, double snap) {
    return ChordMaker(sides, snap).take();
}

}  // namespace bezkit::detail
