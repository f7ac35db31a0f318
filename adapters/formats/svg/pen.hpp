#pragma once

#include "formats/svg/endpoint_arc.hpp"
#include "formats/svg/outline.hpp"

namespace bezkit::formats::detail::svg {

/// Draws an outline. It carries along a bound on the rounding of relative coordinates, and what is
/// no longer than that gives no segment.
class Pen {
public:
    const Point2& position() const { return position_; }

    /// The point at `offset` from the position.
    Point2 relative(const Point2& offset);
    /// To be called before a move that does not depend on the position.
    void forget_rounding() { rounding_ = 0; }

    void move_to(const Point2& point);
    void line_to(const Point2& end);
    void quadratic_to(const Point2& control, const Point2& end, double weight = 1);
    void cubic_to(const Point2& first, const Point2& second, const Point2& end);
    void arc_to(const EndpointArc& arc);
    /// What is drawn next is another subpath from the same start.
    void close();

    Outline finish() &&;

private:
    /// Where the last segment ended: the position, but for what was too short to draw.
    const Point2& tip() const;
    bool is_at_tip(const Point2& point) const;
    void draw(const Segment& segment, const std::optional<Ellipse>& ellipse = {});
    void end_subpath();

    Outline outline_;
    Subpath subpath_;
    bool has_subpath_ = false;
    Point2 start_{};
    Point2 position_{};
    double rounding_ = 0;
    std::size_t segments_ = 0;
};

/// Throws Unreadable if a drawing with that many elements and segments is past the limit.
void check_item_count(std::size_t count);

}  // namespace bezkit::formats::detail::svg
