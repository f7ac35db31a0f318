#include "formats/svg/pen.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "source/findings.hpp"
#include "source/limits.hpp"

namespace bezkit::formats::detail::svg {
namespace {

/// Unlike the norm, it neither overflows nor underflows.
double magnitude(const Point2& point) {
    return std::abs(point[0]) + std::abs(point[1]);
}

double rounding_of(const Point2& point) {
    return std::numeric_limits<double>::epsilon() * magnitude(point);
}

bool is_same_ellipse(const Ellipse& a, const Ellipse& b) {
    const double apart = magnitude(a.centre - b.centre) + magnitude(a.x_axis - b.x_axis) +
                         magnitude(a.y_axis - b.y_axis);
    return apart <= 1e-9 * std::min(magnitude(a.x_axis), magnitude(a.y_axis));
}

}  // namespace

Point2 Pen::relative(const Point2& offset) {
    const Point2 point = position_ + offset;
    rounding_ += rounding_of(offset) + rounding_of(point);
    if (!std::isfinite(rounding_)) {
        rounding_ = 0;
        throw BadValue("its coordinates overflow");
    }
    return point;
}

void Pen::move_to(const Point2& point) {
    end_subpath();
    has_subpath_ = true;
    start_ = position_ = point;
}

void Pen::line_to(const Point2& end) {
    draw({1, {tip(), end}});
}

void Pen::quadratic_to(const Point2& control, const Point2& end, double weight) {
    draw({2, {tip(), control, end}, weight});
}

void Pen::cubic_to(const Point2& first, const Point2& second, const Point2& end) {
    draw({3, {tip(), first, second, end}});
}

void Pen::arc_to(const EndpointArc& arc) {
    if (is_at_tip(arc.end)) return line_to(arc.end);
    const Subpath drawn =
        arc_from(tip(), arc, rounding_ + rounding_of(tip()) + rounding_of(arc.end));
    for (const Segment& segment : drawn.segments) draw(segment, drawn.ellipse);
}

void Pen::close() {
    if (!subpath_.segments.empty()) {
        line_to(start_);
        subpath_.segments.back().end() = start_;
        subpath_.closed = true;
    }
    end_subpath();
    position_ = start_;
}

Outline Pen::finish() && {
    end_subpath();
    return std::move(outline_);
}

const Point2& Pen::tip() const {
    return subpath_.segments.empty() ? start_ : subpath_.segments.back().end();
}

bool Pen::is_at_tip(const Point2& point) const {
    return magnitude(point - tip()) <= rounding_;
}

void Pen::draw(const Segment& segment, const std::optional<Ellipse>& ellipse) {
    has_subpath_ = true;
    position_ = segment.end();
    if (std::all_of(segment.points.begin(), segment.points.begin() + segment.degree + 1,
                    [&](const Point2& point) { return is_at_tip(point); })) {
        return;
    }
    check_item_count(++segments_);
    if (subpath_.segments.empty()) {
        subpath_.ellipse = ellipse;
    } else if (subpath_.ellipse && !(ellipse && is_same_ellipse(*subpath_.ellipse, *ellipse))) {
        subpath_.ellipse.reset();
    }
    subpath_.segments.push_back(segment);
}

void Pen::end_subpath() {
    if (!std::exchange(has_subpath_, false)) return;
    if (subpath_.segments.empty()) {
        ++outline_.lone_points;
    } else {
        outline_.subpaths.push_back(std::exchange(subpath_, {}));
    }
}

void check_item_count(std::size_t count) {
    if (count <= limits::drawn_items) return;
    throw Unreadable(
        fmt::format("it draws more than the limit of {} elements and segments, counted wherever "
                    "they are used",
                    limits::drawn_items));
}

}  // namespace bezkit::formats::detail::svg
