// Cubic Hermite pieces, whose tangents come from the neighbouring points alone, so that no ripple
// travels along the curve. The slack of a piece is about its own bulge: a fit may run anywhere from
// the chord to twice as far out, and where the piece is straight, the fit must be.

#include "approximate/guide.hpp"

#include <algorithm>

namespace bezkit::detail {
namespace {

/// A chord this many times as long as its neighbour may be a straight side beside an arc.
constexpr double much_longer = 3;

template <std::size_t Dim>
Point<Dim> unit_or_zero(const Point<Dim>& vector) {
    const double length = norm(vector);
    return length > 0 ? vector / length : vector;
}

template <std::size_t Dim>
std::vector<std::size_t> spaced_points(const Points<Dim>& points, double reach) {
    std::vector<std::size_t> taken{0};
    for (std::size_t i = 1; i + 1 < points.size(); ++i) {
        if (distance(points[taken.back()], points[i]) > reach) taken.push_back(i);
    }
    if (taken.size() > 1 && distance(points[taken.back()], points.back()) <= reach / 2)
        taken.pop_back();
    taken.push_back(points.size() - 1);
    return taken;
}

/// Chord i leads from node i to the next.
template <std::size_t Dim>
class Chords {
public:
    Chords(const Points<Dim>& points, const std::vector<std::size_t>& nodes, bool closed)
        : count_(static_cast<long>(nodes.size()) - 1), closed_(closed) {
        for (long i = 0; i < count_; ++i) {
            const Point<Dim> chord = points[nodes[i + 1]] - points[nodes[i]];
            lengths_.push_back(norm(chord));
            directions_.push_back(chord / lengths_.back());
        }
    }

    double length(long i) const { return lengths_[wrap(i)]; }
    const Point<Dim>& direction(long i) const { return directions_[wrap(i)]; }

    Point<Dim> tangent(long node) const {
        if (is_inner(node)) return inner_tangent(node);
        // An end piece is symmetrical, as a circular arc is.
        const Point<Dim>& chord = direction(node == 0 ? 0 : count_ - 1);
        if (count_ == 1) return chord;
        const Point<Dim> other = inner_tangent(node == 0 ? 1 : count_ - 1);
        return 2 * dot(other, chord) * chord - other;
    }

private:
    long wrap(long i) const { return i < 0 ? i + count_ : i < count_ ? i : i - count_; }
    bool is_inner(long node) const { return closed_ || (0 < node && node < count_); }
    double turn(long node) const {
        return 2 * std::atan2(distance(direction(node - 1), direction(node)),
                              norm(direction(node - 1) + direction(node)));
    }

    /// The circle through three points shares the turn out by the lengths of the chords. A much
    /// shorter chord takes more if its own side is more curved, which leaves a long side straight.
    Point<Dim> inner_tangent(long node) const {
        const double before = length(node - 1);
        const double after = length(node);
        double share_before = before / (before + after);
        const auto share_at_own_curvature = [&](double own, long far) {
            if (!is_inner(far) || turn(node) == 0) return 0.0;
            return std::min(1.0, turn(far) * own / (length(far - 1) + length(far)) / turn(node));
        };
        if (after > much_longer * before)
            share_before = std::max(share_before, share_at_own_curvature(before, node - 1));
        if (before > much_longer * after)
            share_before = std::min(share_before, 1 - share_at_own_curvature(after, node + 1));
        return unit_or_zero((1 - share_before) * direction(node - 1) +
                            share_before * direction(node));
    }

    long count_;
    bool closed_;
    std::vector<double> lengths_;
    Points<Dim> directions_;
};

}  // namespace

template <std::size_t Dim>
Guide<Dim>::Guide(const Points<Dim>& points, bool closed, double reach) : closed_(closed) {
    const std::vector<std::size_t> taken =
        spaced_points(points, std::min(reach, extent_of(points) / 8));
    const Chords<Dim> chords(points, taken, closed);
    nodes_.reserve(taken.size());
    samples_.reserve(points.size());
    nodes_.push_back({0, points.front(), chords.tangent(0)});
    for (long i = 0; i + 1 < static_cast<long>(taken.size()); ++i) {
        const Sample start = nodes_.back();
        const Point<Dim>& chord = chords.direction(i);
        const Point<Dim> tangent = chords.tangent(i + 1);
        const double arc = chords.length(i) * (1 + (2 - dot(start.tangent + tangent, chord)) / 6);
        nodes_.push_back({start.t + arc, points[taken[i + 1]], tangent});
        samples_.push_back(start);
        const auto skipped = static_cast<long>(samples_.size());
        for (std::size_t j = taken[i] + 1; j < taken[i + 1]; ++j) {
            const double u =
                std::clamp(dot(points[j] - start.point, chord) / chords.length(i), 0.0, 1.0);
            samples_.push_back({std::min(start.t + u * arc, nodes_.back().t), points[j],
                                unit_or_zero((1 - u) * start.tangent + u * tangent)});
        }
        std::sort(samples_.begin() + skipped, samples_.end(),
                  [](const Sample& a, const Sample& b) { return a.t < b.t; });
    }
    samples_.push_back(nodes_.back());
}

template <std::size_t Dim>
auto Guide<Dim>::at(double t) const -> Sample {
    const auto after = std::partition_point(nodes_.begin() + 1, nodes_.end() - 1,
                                            [t](const Sample& node) { return node.t <= t; });
    const Sample& a = after[-1];
    const Sample& b = *after;
    const double arc = b.t - a.t;
    const double u = (t - a.t) / arc;
    const double v = 1 - u;
    const Point<Dim> chord = b.point - a.point;
    const Point<Dim> leaving = arc * a.tangent - chord;
    const Point<Dim> arriving = arc * b.tangent - chord;
    return {t, a.point + u * (chord + v * (v * leaving - u * arriving)),
            unit_or_zero(chord + v * (v - 2 * u) * leaving + u * (u - 2 * v) * arriving),
            u * v * std::max(norm(leaving), norm(arriving))};
}

template class Guide<2>;
template class Guide<3>;

}  // namespace bezkit::detail
