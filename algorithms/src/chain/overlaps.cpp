// Removes duplicate stretches. Two strokes can only begin or cease to overlap where one of them
// ends. So each stroke is cut at the vertices that lie on it, and a piece is compared with those
// between the same two vertices. Each stroke is visited once, and the cuts have a budget that is
// linear in the strokes.

#include <bezkit/nearest.hpp>
#include <bezkit/split.hpp>

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "chain/separation.hpp"
#include "chain/steps.hpp"

namespace bezkit::detail {
namespace {

struct Cut {
    double t;
    std::size_t vertex;
};

struct Piece {
    const Stroke* stroke;
    Cut from;
    Cut to;

    Path3 path() const { return trim(stroke->path, {from.t, to.t}); }
};

Piece whole(const Stroke& stroke) {
    const auto [start, end] = stroke.path.interval();
    return {&stroke, {start, stroke.from}, {end, stroke.to}};
}

/// The logarithm of a rough length, rounded so that congruent strokes tie.
long length_class(const Path3& path) {
    double length = 0;
    for (const Curve3& segment : path.segments()) {
        const int steps = 4 * segment.degree() - 3;
        const auto at = [&](double i) { return segment(segment.interval().at(i / steps)); };
        for (int i = 0; i < steps; ++i) length += distance(at(i), at(i + 1));
    }
    return length > 0 ? std::lround(0x1p20 * std::log2(length)) : std::numeric_limits<long>::min();
}

std::vector<std::size_t> longest_first(const std::vector<Stroke>& strokes) {
    std::vector<long> classes;
    classes.reserve(strokes.size());
    for (const Stroke& stroke : strokes) classes.push_back(length_class(stroke.path));
    std::vector<std::size_t> order(strokes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{}, [&](std::size_t i) { return classes[i]; });
    return order;
}

/// The vertices that the stroke passes between its ends, in order.
std::vector<Cut> vertices_on(const Stroke& stroke, const Vertices& vertices) {
    std::vector<Cut> cuts;
    const auto [start, end] = stroke.path.interval();
    for (const Curve3& segment : stroke.path.segments()) {
        for (const std::size_t vertex : vertices.near(segment)) {
            if (vertex == stroke.from || vertex == stroke.to) continue;
            const auto foot = nearest(segment, vertices[vertex]);
            if (foot.distance <= vertices.tolerance() && start < foot.t && foot.t < end) {
                cuts.push_back({foot.t, vertex});
            }
        }
    }
    std::ranges::stable_sort(cuts, {}, &Cut::t);
    const auto same = [](const Cut& a, const Cut& b) { return a.vertex == b.vertex || a.t == b.t; };
    cuts.erase(std::unique(cuts.begin(), cuts.end(), same), cuts.end());
    return cuts;
}

/// Whether samples of `path` lie on `other`, in its order. Both are walked once.
bool follows(const Path3& path, const Path3& other, double tolerance) {
    auto current = other.segments().begin();
    for (const Curve3& segment : path.segments()) {
        const int samples = 2 * std::max(segment.degree(), current->degree()) + 1;
        for (int i = 0; i < samples; ++i) {
            const Point3 point = segment(segment.interval().at(static_cast<double>(i) / samples));
            if (point == path.start()) continue;
            while (nearest(*current, point).distance > tolerance) {
                if (++current == other.segments().end()) return false;
            }
        }
    }
    return true;
}

/// The pieces that are drawn so far.
class Ink {
public:
    explicit Ink(const Vertices& vertices)
        : tolerance_(vertices.tolerance()), first_visits_(vertices.size()) {}

    /// How far from the stroke lies what was left out in its favour.
    double stands_in_for(const Stroke& stroke) const {
        const auto found = left_out_.find(&stroke);
        return found == left_out_.end() ? 0 : found->second;
    }

    /// Whether the first stroke through both its ends covers it, which saves cutting it up.
    bool hides(const Stroke& stroke) {
        Visit a = first_visits_[stroke.from];
        Visit b = first_visits_[stroke.to];
        if (a.stroke == nullptr || a.stroke != b.stroke || a.cut.t == b.cut.t) return false;
        if (a.cut.t > b.cut.t) std::swap(a, b);
        const Piece cover{a.stroke, a.cut, b.cut};
        if (!coincide(whole(stroke), cover)) return false;
        const double apart = leave_out(whole(stroke), cover);
        // The cover may itself have lost a stretch to others.
        for (const auto& [rival, farther] : lost_to_[a.stroke]) stand_in(rival, apart + farther);
        return true;
    }

    /// Adds the piece, unless it is there already.
    bool add(const Piece& piece) {
        // Pieces come by length, so a twin is among the latest, however many share these ends.
        constexpr std::size_t latest = 32;
        auto& rivals = between_[std::minmax(piece.from.vertex, piece.to.vertex)];
        for (const Piece& rival : std::span(rivals).last(std::min(latest, rivals.size()))) {
            if (!coincide(piece, rival)) continue;
            double& farthest = lost_to_[piece.stroke][rival.stroke];
            farthest = std::max(farthest, leave_out(piece, rival));
            return false;
        }
        rivals.push_back(piece);
        for (const Cut& cut : {piece.from, piece.to}) {
            Visit& visit = first_visits_[cut.vertex];
            if (visit.stroke == nullptr) visit = {piece.stroke, cut};
        }
        return true;
    }

private:
    struct Visit {
        const Stroke* stroke;
        Cut cut;
    };

    bool coincide(const Piece& a, const Piece& b) const {
        const Path3 path = a.path();
        const Path3 other = b.path();
        return (a.from.vertex == b.from.vertex && follows(path, other, tolerance_)) ||
               (a.from.vertex == b.to.vertex && follows(path, reverse(other), tolerance_));
    }

    /// Gives how far from `cover` lies what the piece stands for.
    double leave_out(const Piece& piece, const Piece& cover) {
        const double apart =
            piece.stroke->deviation + piece.stroke->moved + separation(piece.path(), cover.path());
        stand_in(cover.stroke, apart);
        return apart;
    }

    void stand_in(const Stroke* stroke, double apart) {
        left_out_[stroke] = std::max(left_out_[stroke], apart);
    }

    using Distances = std::map<const Stroke*, double>;

    double tolerance_;
    Distances left_out_;
    std::map<const Stroke*, Distances> lost_to_;
    std::vector<Visit> first_visits_;
    std::map<std::pair<std::size_t, std::size_t>, std::vector<Piece>> between_;
};

/// Adds the stroke, and gives the stretches of it that were new.
std::vector<Piece> draw(const Stroke& stroke, std::vector<Cut> cuts, Ink& ink) {
    std::vector<Piece> fresh;
    Cut last = whole(stroke).from;
    cuts.push_back(whole(stroke).to);
    for (const Cut& cut : cuts) {
        const Piece piece{&stroke, std::exchange(last, cut), cut};
        if (!ink.add(piece)) continue;
        if (!fresh.empty() && fresh.back().to.t == piece.from.t) {
            fresh.back().to = cut;
        } else {
            fresh.push_back(piece);
        }
    }
    return fresh;
}

}  // namespace

Overlaps remove_overlaps(std::vector<Stroke>& strokes, const Vertices& vertices) {
    Overlaps overlaps;
    // n lines that each overlap all others in part have n² pieces.
    auto cuts_left = static_cast<std::ptrdiff_t>(200'000 + 10 * strokes.size());
    Ink ink(vertices);
    std::vector<std::vector<Piece>> fresh(strokes.size());
    for (const std::size_t i : longest_first(strokes)) {
        if (ink.hides(strokes[i])) continue;
        overlaps.complete = cuts_left > 0;
        auto cuts = overlaps.complete ? vertices_on(strokes[i], vertices) : std::vector<Cut>();
        cuts_left -= std::ssize(cuts);
        fresh[i] = draw(strokes[i], std::move(cuts), ink);
    }

    std::vector<Stroke> kept;
    for (std::size_t i = 0; i < strokes.size(); ++i) {
        Stroke& stroke = strokes[i];
        stroke.deviation = std::max(stroke.deviation, ink.stands_in_for(stroke));
        if (fresh[i].size() == 1 &&
            Interval{fresh[i][0].from.t, fresh[i][0].to.t} == stroke.path.interval()) {
            kept.push_back(std::move(stroke));
            continue;
        }
        ++(fresh[i].empty() ? overlaps.whole : overlaps.partial);
        for (const Piece& piece : fresh[i]) {
            kept.push_back({piece.path(), stroke.origin, stroke.moved, piece.from.vertex,
                            piece.to.vertex, false, stroke.deviation});
        }
    }
    strokes = std::move(kept);
    return overlaps;
}

}  // namespace bezkit::detail
