// A piece of a curve can be replaced by its chord without passing over another curve, if the hull
// of its control points is clear of the others. So pieces are halved only while they are near
// another, and until they are flat, which each halving brings four times nearer. A crossing costs a
// few chords, and a curve that meets nothing one or two.

#include "region/chords.hpp"

#include <bezkit/error.hpp>

#include <fmt/format.h>

#include <deque>

#include "curve/subdivision.hpp"
#include "measure/control_box.hpp"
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

    /// The box of another curve's control points, along this chord.
    Box2 seen(const Curve2& other) const {
        const auto place = [&](const Point2& point) {
            const Point2 offset = point - curve.start();
            return Point2{dot(along, offset), cross(along, offset)};
        };
        Box2 result{place(other.start()), place(other.start())};
        for (const Point2& point : other.points().subspan(1))
            result = unite(result, {place(point), place(point)});
        return result;
    }

    bool is_clear_of(const Hull& other, double margin) const {
        const Box2 its = seen(other.curve);
        return std::max({its.min[0] - box.max[0], box.min[0] - its.max[0], its.min[1] - box.max[1],
                         box.min[1] - its.max[1]}) > margin;
    }

    /// Whether a line through the joint with the next piece has the two on different sides.
    bool parts_from(const Hull& next, double margin) const {
        const Point2& joint = curve.end();
        if (joint != next.curve.start()) return false;
        const Point2 across = along + next.along;
        const auto ahead = [&](const Point2& point) { return dot(point - joint, across); };
        const double least = margin * norm(across);
        return ahead(curve.start()) < -least && ahead(next.curve.end()) > least &&
               std::ranges::all_of(curve.points(), [&](Point2 p) { return ahead(p) <= 0; }) &&
               std::ranges::all_of(next.curve.points(), [&](Point2 p) { return ahead(p) >= 0; });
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
    std::array<Hull*, 2> halves{};
};

class ChordMaker {
public:
    ChordMaker(const std::vector<const Side*>& sides, double snap)
        : flat_(flat_share * snap), margin_(3 * snap) {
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
        for (const Hull* piece : pieces_) collect(*piece);
    }

    Chords take() { return std::move(result_); }

private:
    bool is_flat(const Hull& hull) const { return hull.bulge <= flat_; }

    static bool are_clear(const Hull& a, const Hull& b, double margin) {
        return a.is_clear_of(b, margin) || b.is_clear_of(a, margin);
    }

    const std::array<Hull*, 2>& halves_of(Hull& hull) {
        if (hull.halves[0] != nullptr) return hull.halves;
        check_mesh_size(2 * hulls_.size());
        auto [left, right] = halve(hull.curve, hull.depth);
        const auto [start, end] = hull.range;
        const double middle = hull.range.at(0.5);
        hull.halves = {&hulls_.emplace_back(std::move(left), hull.side, Interval{start, middle},
                                            hull.depth + 1),
                       &hulls_.emplace_back(std::move(right), hull.side, Interval{middle, end},
                                            hull.depth + 1)};
        return hull.halves;
    }

    void add_simple_pieces(Hull& hull) {
        if (is_flat(hull) || hull.runs_along_chord()) {
            pieces_.push_back(&hull);
            return;
        }
        for (Hull* half : halves_of(hull)) add_simple_pieces(*half);
    }

    void refine(Hull& a, Hull& b) {
        if (is_flat(a) && is_flat(b)) return;
        if (a.parts_from(b, margin_) || b.parts_from(a, margin_)) return;
        Hull& other = a.bulge > b.bulge ? b : a;
        for (Hull* half : halves_of(a.bulge > b.bulge ? a : b)) {
            if (!are_clear(*half, other, margin_)) refine(*half, other);
        }
    }

    void collect(const Hull& hull) {
        if (hull.halves[0] == nullptr) {
            result_.chords.push_back(
                {hull.side, hull.range, hull.curve.start(), hull.curve.end(), is_flat(hull)});
            return;
        }
        for (const Hull* half : hull.halves) collect(*half);
    }

    double flat_;
    double margin_;
    std::deque<Hull> hulls_;
    std::vector<Hull*> pieces_;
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
