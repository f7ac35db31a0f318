#pragma once

#include <bezkit/bounds.hpp>

#include "plot/scene.hpp"

namespace bezkit::plot::detail {

/// A line of SVG text at a place in pixels, with further attributes.
std::string svg_text(const Point2& at, std::string_view text, std::string_view attributes = "");

/// The style's attributes for lines, and one of its markers.
std::string svg_pen(const Style& style);
std::string svg_marker(const Style& style, const Point2& at, double size = 1);

/// The box of the groups that are shown, in the view's plane, united with `box`.
std::optional<Box2> box_of(std::span<const Group> groups, const View& view,
                           std::optional<Box2> box = {});

/// A framed picture within the figure. Its functions give SVG elements.
class Panel {
public:
    /// Pixels kept free inside the frame.
    static constexpr double padding = 44;

    /// Fits `content`, a box in the view's plane, into `frame`, a box in pixels.
    Panel(const View& view, const Box2& content, const Box2& frame);

    /// Pixels for one unit of length.
    double scale() const { return scale_; }
    Point2 operator()(const Point3& point) const { return pixel(view_(point)); }

    /// The frame, with a labelled grid if the view is along an axis, and else the axes' directions.
    std::string backdrop() const;
    std::string scale_bar(std::string_view unit) const;
    std::string lines(const Group& group) const;
    std::string marks(const Group& group, double size) const;
    /// Labels keep clear of this line if they can.
    void avoid(const Point3& from, const Point3& to);
    /// Each goes where it covers no earlier label, if there is such a place beside its mark.
    std::string labels(const Group& group);

private:
    Point2 pixel(const Point2& point) const;
    std::string grid(std::size_t side, char axis, double sign) const;
    std::string triad() const;
    std::optional<Box2> place_for(const Point2& mark, const Point2& size) const;

    View view_;
    Box2 frame_;
    Point2 centre_;
    double scale_;
    std::vector<Box2> taken_;
    std::vector<Box2> avoided_;
};

}  // namespace bezkit::plot::detail
