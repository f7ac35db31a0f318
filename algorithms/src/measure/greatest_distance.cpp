// The Hausdorff distance, by branch and bound. Nearest points give distances that are attained. A
// piece of one set is bounded from above against the one part of the other that is nearest to its
// middle, by their difference under a map that follows the nearest points: see
// curve/difference.hpp. The square of that difference has constant control values where the
// distance is constant, so coincident and parallel curves need few pieces. The piece with the
// highest bound is cut, where that part ends or else in half. It ends when no bound is above the
// goal, or the work is spent.

#include <bezkit/split.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <queue>
#include <utility>

#include "curve/difference.hpp"
#include "measure/quadratic_values.hpp"
#include "measure/set_pair.hpp"
#include "numeric/rounding.hpp"

namespace bezkit::detail {
namespace {

/// Every point of a curve's chord is as near to the curve as the curve stays to the chord.
template <std::size_t Dim>
double bound_by_chord(const Curve<Dim>& own, const Curve<Dim>& other) {
    return reach_from_segment(own, other.start(), other.end()) +
           reach_from_segment(other, other.start(), other.end());
}

template <std::size_t Dim>
class GreatestSearch {
public:
    explicit GreatestSearch(SetPair<Dim> sets) : sets_(std::move(sets)) {}

    Separation<Dim> find() {
        for (const std::size_t stride : seed_strides) {
            for (const int side : {0, 1}) offer_ends(side, stride);
        }
        for (const int side : {0, 1}) {
            for (std::size_t i = 0; i < sets_.count(side); ++i) {
                examine({infinity, side, i, {0, 1}, {}});
            }
        }
        while (!open_.empty() && open_.top().bound > enough() && sets_.has_work_left()) {
            const Piece piece = open_.top();
            open_.pop();
            const std::array ends{piece.range.start, piece.cuts[0], piece.cuts[1], piece.range.end};
            for (std::size_t i = 0; i < 3; ++i) {
                if (ends[i] == ends[i + 1]) continue;
                examine({piece.bound, piece.side, piece.part, {ends[i], ends[i + 1]}, {}});
            }
        }
        polish();
        const double left_open = open_.empty() ? 0 : open_.top().bound;
        return sets_.result(best_, std::max({best_.distance, settled_, left_open}));
    }

private:
    struct Piece {
        double bound;
        int side;
        std::size_t part;
        Interval range;
        /// Where to cut it, ascending. They may be equal, or ends of the range.
        std::array<double, 2> cuts;

        bool operator<(const Piece& other) const { return bound < other.bound; }
    };

    double enough() const { return best_.distance + sets_.goal(); }

    void offer_ends(int side, std::size_t stride) {
        for (std::size_t i = 0; i < sets_.count(side); i += stride) {
            for (const double u : {0.0, 1.0}) {
                if (i == 0 || distance(sets_.part(side, i)(u), last_feet_[side]) > best_.distance)
                    offer(side, {i, u});
            }
        }
    }

    /// Gives the nearest place of the other side.
    PartPlace offer(int side, PartPlace place) {
        const PlacePair pair = sets_.with_nearest(side, place);
        if (pair.distance > best_.distance) {
            best_ = pair;
            best_side_ = side;
        }
        const PartPlace foot = pair.places[1 - side];
        last_feet_[side] = sets_.part(1 - side, foot.part)(foot.u);
        return foot;
    }

    /// The piece comes with the bound of the piece that it was cut from.
    void examine(Piece piece) {
        const Curve<Dim> own = trim(sets_.part(piece.side, piece.part), piece.range);
        sets_.spend(500 + own.degree() * own.degree());
        const auto settles = [&](double bound, bool is_last = false) {
            piece.bound = std::min(piece.bound, bound);
            if (piece.bound > enough() && !is_last) return false;
            settled_ = std::max(settled_, piece.bound);
            return true;
        };
        const auto reach_from_last_foot = [&] {
            return reach_from_segment(own, last_feet_[piece.side], last_feet_[piece.side]);
        };
        if (settles(reach_from_last_foot())) return;
        const double middle = piece.range.at(0.5);
        const Curve<Dim>& other =
            sets_.part(1 - piece.side, offer(piece.side, {piece.part, middle}).part);
        if (settles(reach_from_last_foot()) || settles(bound_by_chord(own, other)) ||
            settles(bound_against(own, other),
                    middle == piece.range.start || middle == piece.range.end)) {
            return;
        }
        piece.cuts = cuts(own, other);
        open_.push(piece);
    }

    double bound_against(const Curve<Dim>& own, const Curve<Dim>& other) {
        const double n = own.degree();
        const double m = other.degree();
        sets_.spend(2000 + 50 * m * m);
        std::array<double, 6> feet{};
        for (int i = 0; i < 6; ++i) feet[i] = nearest(other, own(own.interval().at(i / 5.0))).t;
        if (n + m > max_degree) {
            const auto [start, end] = std::minmax(feet.front(), feet.back());
            return start < end ? bound_by_chord(own, trim(other, {start, end})) : infinity;
        }
        const Curve<Dim> difference = mapped_difference(own, other, interpolating_map(feet));
        sets_.spend(difference.degree() * (difference.degree() + m * m));
        const auto squares = squared_distances(difference);
        return std::sqrt(std::max(0.0, *std::max_element(squares.begin(), squares.end())));
    }

    /// What reaches past an end of `other` belongs with another part.
    std::array<double, 2> cuts(const Curve<Dim>& own, const Curve<Dim>& other) const {
        const auto cut_near = [&](double end) {
            const Nearest<Dim> foot = nearest(other, own(end));
            const bool is_past = (foot.t == 0 || foot.t == 1) && foot.distance > enough();
            return is_past ? nearest(own, foot.point).t : end;
        };
        const Interval range = own.interval();
        const std::array found{cut_near(range.start), cut_near(range.end)};
        const double middle = range.at(0.5);
        if (found[0] > middle || found[1] < middle || Interval{found[0], found[1]} == range) {
            return {middle, middle};
        }
        return found;
    }

    /// At a smooth maximum the distance is right long before its place is.
    void polish() {
        const int side = best_side_;
        const double least = best_.distance - sets_.rounding() / 8;
        for (int step = 0; step < 4; ++step) {
            const auto [own, u] = best_.places[side];
            const auto [other, v] = best_.places[1 - side];
            const double next =
                towards_stationary(sets_.part(side, own), u, sets_.part(1 - side, other), v);
            const PlacePair pair = sets_.with_nearest(side, {own, next});
            if (pair.distance < least) return;
            best_ = pair;
        }
    }

    SetPair<Dim> sets_;
    PlacePair best_{{}, -1};
    int best_side_ = 0;
    /// For each side, the point of the other that was last found nearest. It spares most searches.
    std::array<Point<Dim>, 2> last_feet_{};
    std::priority_queue<Piece> open_;
    /// The highest bound of a piece that needs no more work.
    double settled_ = 0;
};

}  // namespace

template <std::size_t Dim>
Separation<Dim> search_greatest(SetPair<Dim> sets) {
    return GreatestSearch<Dim>(std::move(sets)).find();
}

template Separation<2> search_greatest(SetPair<2>);
template Separation<3> search_greatest(SetPair<3>);

}  // namespace bezkit::detail
