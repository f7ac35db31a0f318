#include "region/raw_offset.hpp"

#include <bezkit/conic.hpp>
#include <bezkit/split.hpp>

#include <numbers>
#include <optional>

#include "region/cubic_offset.hpp"

namespace bezkit::detail {
namespace {

using std::numbers::pi;

Point2 ahead_of(const Point2& normal) {
    return {-normal[1], normal[0]};
}

/// Where the lines at distance 1 with these normals meet.
Point2 mitre_of(const Point2& a, const Point2& b) {
    return 2 / dot(a + b, a + b) * (a + b);
}

/// Positive to the left, where a gap opens.
double turn_between(const Point2& a, const Point2& b) {
    return std::atan2(cross(a, b), dot(a, b));
}

double chord_length(const Element& element) {
    return distance(element.side.curve.start(), element.side.curve.end());
}

class RawOffsetMaker {
public:
    RawOffsetMaker(const OffsetBudget& budget, Corners corners)
        : budget_(budget), distance_(budget.distance), corners_(corners) {}

    /// `dot` stands for a chain that is too small to have elements.
    Loop around(const std::vector<Element>& elements, const Side& dot) {
        const std::size_t count = elements.size();
        loop_.sides.reserve(4 * count);
        if (count == 0) {
            source_ = dot;
            source_.error += budget_.snap;
            add_arc(dot.curve.start(), {1, 0}, 2 * pi);
        }
        const std::vector<std::optional<Point2>> meetings = meetings_of_lines(elements);
        for (std::size_t i = 0; i < count; ++i) {
            const Element& own = elements[i];
            const Element& next = elements[(i + 1) % count];
            source_ = own.side;
            if (own.side.curve.degree() == 1) {
                add_parallel(own, meetings[(i + count - 1) % count], meetings[i]);
            } else if (own.side.curve.degree() == 2) {
                add_concentric(own);
            } else {
                const double left = std::max(budget_.fitting - own.side.error, budget_.fitting / 4);
                for (OffsetPiece& piece : offset_of_cubic(own.side.curve, distance_, left))
                    add(std::move(piece.curve), piece.error, piece.bridge);
            }
            source_.error = std::max(own.side.error, next.side.error);
            source_.spare = own.side.spare || next.side.spare;
            if (!meetings[i]) add_corner(own, next);
        }
        close_gaps();
        return std::move(loop_);
    }

private:
    Point2 first_point(const Element& element) const {
        return element.side.curve.start() + distance_ * element.first_normal;
    }

    Point2 last_point(const Element& element) const {
        return element.side.curve.end() + distance_ * element.last_normal;
    }

    void add(Curve2 curve, double error = 0, bool bridge = false) {
        loop_.sides.push_back(
            {std::move(curve), source_.origin, source_.error + error, bridge, source_.spare});
    }

    void add_lines(std::initializer_list<Point2> points, bool bridge) {
        for (const Point2* point = points.begin(); point + 1 != points.end(); ++point)
            add(line_between(point[0], point[1]), 0, bridge);
    }

    void add_arc(const Point2& centre, const Point2& normal, double sweep) {
        const Path2 arc =
            elliptic_arc(centre, distance_ * normal, distance_ * ahead_of(normal), {0, sweep});
        for (const Curve2& segment : arc.segments()) add(over_unit_interval(segment));
    }

    /// For each element, where its offset meets the next one's, if both are lines that overlap. To
    /// cut them there loses nothing if lines that bend this way go on far enough on both sides. It
    /// is exact, and the lines of a fine polygon would otherwise all cross near its centre.
    std::vector<std::optional<Point2>> meetings_of_lines(
        const std::vector<Element>& elements) const {
        const std::size_t count = elements.size();
        const auto at = [&](std::size_t i) -> const Element& { return elements[i % count]; };
        const auto overlap = [&](std::size_t i, double least_cosine) {
            const Element& a = at(i);
            const Element& b = at(i + 1);
            return a.side.curve.degree() == 1 && b.side.curve.degree() == 1 &&
                   a.side.curve.end() == b.side.curve.start() &&
                   cross(a.last_normal, b.first_normal) <= 0 &&
                   dot(a.last_normal, b.first_normal) > least_cosine;
        };
        constexpr double gentle = 0.98;
        // How far such lines reach, back from each element's end and on from its start.
        std::vector<double> behind(count);
        std::vector<double> ahead(count);
        for (std::size_t i = count; i < 3 * count; ++i) {
            const std::size_t k = 4 * count - 1 - i;
            behind[i % count] =
                chord_length(at(i)) + (overlap(i - 1, gentle) ? behind[(i - 1) % count] : 0);
            ahead[k % count] =
                chord_length(at(k)) + (overlap(k, gentle) ? ahead[(k + 1) % count] : 0);
        }
        std::vector<std::optional<Point2>> meetings(count);
        for (std::size_t i = 0; i < count; ++i) {
            if (!overlap(i, -0.9)) continue;
            const Point2 mitre = distance_ * mitre_of(at(i).last_normal, at(i + 1).first_normal);
            const double room = overlap(i, gentle)
                                    ? std::min(behind[i], ahead[(i + 1) % count])
                                    : std::min(chord_length(at(i)), chord_length(at(i + 1)));
            if (std::abs(cross(at(i).last_normal, mitre)) < room / 2)
                meetings[i] = at(i).side.curve.end() + mitre;
        }
        return meetings;
    }

    void add_parallel(const Element& line, const std::optional<Point2>& from,
                      const std::optional<Point2>& to) {
        const Point2 start = from.value_or(first_point(line));
        const Point2 end = to.value_or(last_point(line));
        // Thousands of lines may shrink to one point, where each would be compared with each.
        if (!loop_.sides.empty()) {
            Side& last = loop_.sides.back();
            const Point2 anchor = last.curve.start();
            if (last.curve.degree() == 1 && last.spare == source_.spare &&
                distance(anchor, last.curve.end()) < budget_.snap / 2 &&
                std::max(distance(anchor, start), distance(anchor, end)) < budget_.snap / 2) {
                last.curve = line_between(anchor, end);
                last.error = std::max(last.error, source_.error + distance(anchor, start));
                return;
            }
        }
        add_lines({start, end}, dot(end - start, ahead_of(line.first_normal)) <= 0);
    }

    void add_concentric(const Element& arc) {
        const Curve2& curve = arc.side.curve;
        const Point2 start = first_point(arc);
        const Point2 end = last_point(arc);
        if (dot(end - start, curve.end() - curve.start()) > 0) {
            const Point2 middle =
                curve.points()[1] + distance_ * mitre_of(arc.first_normal, arc.last_normal);
            add(Curve2({start, middle, end}, curve.weights()));
        } else {
            add_lines({start, end}, true);
        }
    }

    void add_corner(const Element& before, const Element& after) {
        const Point2& corner = before.side.curve.end();
        const Point2& a = before.last_normal;
        const Point2& b = after.first_normal;
        const Point2 start = corner + distance_ * a;
        const Point2 end = corner + distance_ * b;
        const double turn = turn_between(a, b);
        if (std::abs(turn) * distance_ <= budget_.snap) return;
        const bool is_tip = std::abs(turn) > pi * 178 / 180;
        const bool is_end = before.side.spare != after.side.spare;
        if (turn < -0.95 * pi || is_tip || is_end) {
            // Which way a cusp turns is noise, and no part of a disc about it is too much.
            add_arc(corner, a, turn < 0 ? turn + 2 * pi : turn);
        } else if (turn < 0) {
            // The way through the corner cuts nothing away, but many would all cross.
            if (turn < -0.2) {
                add_lines({start, corner, end}, true);
            } else {
                add_lines({start, end}, true);
            }
        } else if (corners_ == Corners::round || !after.starts_at_joint) {
            add_arc(corner, a, turn);
        } else if (corners_ == Corners::bevel) {
            add_lines({start, end}, false);
        } else if (mitre_limit * std::cos(turn / 2) >= 1) {
            add_lines({start, corner + distance_ * mitre_of(a, b), end}, false);
        } else {
            const double length =
                distance_ * (mitre_limit - std::cos(turn / 2)) / std::sin(turn / 2);
            add_lines({start, start + length * ahead_of(a), end - length * ahead_of(b), end},
                      false);
        }
    }

    /// They are no wider than the snap distance. A line gives way first, and an arc last.
    void close_gaps() {
        Side* before = &loop_.sides.back();
        for (Side& side : loop_.sides) {
            if (before->curve.degree() == 1 || side.curve.degree() == 2) {
                move_ends(*before, Point2(before->curve.start()), Point2(side.curve.start()));
            } else {
                move_ends(side, Point2(before->curve.end()), Point2(side.curve.end()));
            }
            before = &side;
        }
    }

    const OffsetBudget& budget_;
    double distance_;
    Corners corners_;
    /// What the next sides inherit.
    Side source_{line_between({}, {})};
    Loop loop_;
};

}  // namespace

Loop raw_offset(const std::vector<Side>& loop, const OffsetBudget& budget, Corners corners) {
    return RawOffsetMaker(budget, corners).around(elements_of(loop, budget), loop.front());
}

Loop raw_offset_around(const std::vector<Side>& chain, const OffsetBudget& budget,
                       Corners corners) {
    std::vector<Element> elements = elements_of(chain, budget);
    const std::size_t count = elements.size();
    elements.reserve(2 * count);
    for (std::size_t i = count; i-- > 0;) {
        Element back{elements[i].side, -elements[i].last_normal, -elements[i].first_normal,
                     elements[i + 1 < count ? i + 1 : i].starts_at_joint};
        back.side.curve = reverse(back.side.curve);
        back.side.spare = true;
        elements.push_back(std::move(back));
    }
    Side dot = chain.front();
    dot.spare = true;
    return RawOffsetMaker(budget, corners).around(elements, dot);
}

}  // namespace bezkit::detail
