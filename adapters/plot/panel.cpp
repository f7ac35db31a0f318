#include "plot/panel.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "text/escaping.hpp"
#include "text/numbers.hpp"

namespace bezkit::plot::detail {
namespace {

using formats::detail::decimal;

std::string pair(const Point2& point) {
    return decimal(point[0], 2) + ',' + decimal(point[1], 2);
}

/// The largest of 1, 2 or 5 times a power of ten that is not above `limit`.
double round_step(double limit) {
    const double power = std::pow(10, std::floor(std::log10(limit)));
    return power * (5 * power <= limit ? 5 : 2 * power <= limit ? 2 : 1);
}

/// A multiple of `step`, with the digits that tell it from the next.
std::string tick_label(double value, double step) {
    const int places = std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)));
    return places > 7 || step > 1e7 ? fmt::format("{:.9g}", value + 0.0) : decimal(value, places);
}

/// The coordinate axis that a direction runs along, if any.
std::optional<std::size_t> axis_of(const Point3& direction) {
    for (std::size_t k = 0; k < 3; ++k) {
        if (std::abs(direction[k]) > 1 - 1e-12) return k;
    }
    return std::nullopt;
}

bool overlap(const Box2& a, const Box2& b) {
    return a.min[0] < b.max[0] && b.min[0] < a.max[0] && a.min[1] < b.max[1] && b.min[1] < a.max[1];
}

}  // namespace

std::string svg_text(const Point2& at, std::string_view text, std::string_view attributes) {
    return fmt::format("<text x=\"{}\" y=\"{}\"{}{}>{}</text>\n", decimal(at[0], 1),
                       decimal(at[1], 1), attributes.empty() ? "" : " ", attributes,
                       formats::detail::xml_escaped(text));
}

std::string svg_pen(const Style& style) {
    return fmt::format(R"(fill="none" stroke="{}" stroke-width="{}"{})", style.colour, style.width,
                       style.dashed ? R"( stroke-dasharray="4 3")" : "");
}

std::string svg_marker(const Style& style, const Point2& at, double size) {
    return fmt::format(
        "<path transform=\"translate({}){}\" d=\"{}\" fill=\"{}\" stroke=\"{}\" "
        "stroke-width=\"{}\"/>\n",
        pair(at), size == 1 ? "" : fmt::format(" scale({:.2g})", size), style.marker,
        style.hollow ? "#fff" : style.colour, style.hollow ? style.colour : "#fff", style.width);
}

std::optional<Box2> box_of(std::span<const Group> groups, const View& view,
                           std::optional<Box2> box) {
    const auto add = [&](const Point3& point) {
        const Box2 own{view(point), view(point)};
        box = unite(box.value_or(own), own);
    };
    for (const Group& group : groups) {
        if (!group.shown) continue;
        for (const Polyline& line : group.lines) std::ranges::for_each(line, add);
        std::ranges::for_each(group.marks, add, &Mark::point);
    }
    return box;
}

Panel::Panel(const View& view, const Box2& content, const Box2& frame)
    : view_(view), frame_(frame), centre_((content.min + content.max) / 2) {
    const Point2 room = frame.max - frame.min - 2 * Point2{padding, padding};
    const Point2 size = content.max - content.min;
    // A lone point, or a line seen end-on, has no size but its rounding.
    const bool sized = norm(size) > 1e-12 * norm(centre_);
    scale_ = sized ? std::min(room[0] / size[0], room[1] / size[1])
                   : 100 / std::max(1.0, 1e-6 * norm(centre_));
}

Point2 Panel::pixel(const Point2& point) const {
    const Point2 offset = (point - centre_) * scale_;
    return (frame_.min + frame_.max) / 2 + Point2{offset[0], -offset[1]};
}

/// The lines that cross one side of the frame: 0 is the bottom and 1 the left.
std::string Panel::grid(std::size_t side, char axis, double sign) const {
    const double step = round_step(130 / scale_);
    const double reach = (frame_.max[side] - frame_.min[side] - 2 * 16) / 2 / scale_;
    const double first = std::ceil((centre_[side] - reach) / step);
    std::string lines;
    std::string labels;
    for (int i = 0; i < 40 && (first + i) * step <= centre_[side] + reach; ++i) {
        const double value = (first + i) * step;
        Point2 from = frame_.min;
        Point2 to = frame_.max;
        from[side] = to[side] = pixel({value, value})[side];
        lines += fmt::format("M{}L{}", pair(from), pair(to));
        const std::string label = tick_label(sign * value, step);
        labels += side == 0 ? svg_text(to + Point2{0, 15}, label, R"(text-anchor="middle")")
                  : label.size() < 7 ? svg_text(from + Point2{-6, 4}, label, R"(text-anchor="end")")
                                     : svg_text(from + Point2{4, -4}, label);
    }
    labels += svg_text(side == 0 ? frame_.max + Point2{-12, -7} : frame_.min + Point2{7, 14},
                       {&axis, 1}, R"(font-style="italic" font-size="13")");
    return fmt::format("<path d=\"{}\" stroke=\"{}\"/>\n{}", lines, styles::grid, labels);
}

std::string Panel::triad() const {
    const Point2 origin{frame_.min[0] + 38, frame_.max[1] - 38};
    std::string text;
    for (std::size_t k = 0; k < 3; ++k) {
        const Point2 direction{view_.right[k], -view_.up[k]};
        if (norm(direction) < 0.05) continue;
        text += fmt::format("<path d=\"M{}l{}\" stroke=\"{}\"/>\n", pair(origin),
                            pair(22 * direction), styles::faint_ink);
        text += svg_text(origin + (22 + 7 / norm(direction)) * direction + Point2{0, 3},
                         {&"xyz"[k], 1}, R"(text-anchor="middle" font-style="italic")");
    }
    return text;
}

std::string Panel::backdrop() const {
    const auto across = axis_of(view_.right);
    const auto up = axis_of(view_.up);
    const std::string guides = across && up ? grid(0, "xyz"[*across], view_.right[*across]) +
                                                  grid(1, "xyz"[*up], view_.up[*up])
                                            : triad();
    const Point2 size = frame_.max - frame_.min;
    return fmt::format(
        "<g class=\"axes\" font-size=\"11\" fill=\"{}\">\n{}"
        "<path d=\"M{}h{}v{}h{}Z\" fill=\"none\" stroke=\"{}\"/>\n</g>\n",
        styles::faint_ink, guides, pair(frame_.min), size[0], size[1], -size[0], styles::frame);
}

std::string Panel::scale_bar(std::string_view unit) const {
    const double length = round_step(140 / scale_);
    const Point2 end = frame_.max - Point2{30, 12};
    return fmt::format(
        "<g class=\"scale\">\n<path d=\"M{}v5h{}v-5\" fill=\"none\" stroke=\"{}\"/>\n{}</g>\n",
        pair(end - Point2{0, 5}), decimal(-length * scale_, 2), styles::ink,
        svg_text(end - Point2{length * scale_ / 2, 6}, fmt::format("{:g} {}", length, unit),
                 R"(text-anchor="middle" font-size="11")"));
}

std::string Panel::lines(const Group& group) const {
    std::string elements;
    for (const Polyline& line : group.lines) {
        elements += "<path d=\"M";
        for (const Point3& point : line) elements += ' ' + pair((*this)(point));
        elements += "\"/>\n";
    }
    if (elements.empty()) return elements;
    return fmt::format("<g class=\"{}\" {}>\n{}</g>\n", group.style->id, svg_pen(*group.style),
                       elements);
}

std::string Panel::marks(const Group& group, double size) const {
    std::string elements;
    for (const Mark& mark : group.marks) {
        const double fitting = mark.room ? *mark.room * scale_ / styles::room_for_a_mark : size;
        const double own = std::min(std::max(fitting, styles::smallest_mark), size);
        const bool is_gap = group.style == styles::levels.data();
        elements += svg_marker(*group.style, (*this)(mark.point), is_gap ? 1 : own);
    }
    if (elements.empty()) return elements;
    return fmt::format("<g class=\"{} marks\">\n{}</g>\n", group.style->id, elements);
}

std::optional<Box2> Panel::place_for(const Point2& mark, const Point2& size) const {
    std::vector<Box2> free;
    for (const double dy : {-7 - size[1], 7.0}) {
        for (const double dx : {7.0, -7 - size[0]}) {
            const Box2 box{mark + Point2{dx, dy}, mark + Point2{dx, dy} + size};
            const auto covers = [&](const Box2& other) { return overlap(box, other); };
            if (unite(frame_, box) == frame_ && std::ranges::none_of(taken_, covers))
                free.push_back(box);
        }
    }
    if (free.empty()) return std::nullopt;
    return std::ranges::min(free, {}, [&](const Box2& box) {
        return std::ranges::count_if(avoided_,
                                     [&](const Box2& other) { return overlap(box, other); });
    });
}

void Panel::avoid(const Point3& from, const Point3& to) {
    constexpr Point2 clearance{3, 3};
    const Point2 start = (*this)(from);
    const Point2 step = (*this)(to)-start;
    const int steps = 1 + static_cast<int>(std::min(1000.0, norm(step) / 6));
    for (int i = 1; i <= steps; ++i) {
        const Point2 at = start + step * i / steps;
        avoided_.push_back({at - clearance, at + clearance});
    }
}

std::string Panel::labels(const Group& group) {
    if (group.marks.size() > group.style->most_labels) return "";
    std::string elements;
    for (const Mark& mark : group.marks) {
        if (mark.label.empty()) continue;
        const Point2 size{7 * static_cast<double>(mark.label.size()), 12};
        const std::optional<Box2> box = place_for((*this)(mark.point), size);
        if (!box) continue;
        taken_.push_back(*box);
        elements += svg_text({box->min[0], box->max[1] - 2}, mark.label);
    }
    if (elements.empty()) return elements;
    // A white outline underneath keeps the text legible on top of lines.
    return fmt::format(
        "<g class=\"{} labels\" fill=\"{}\" font-weight=\"600\" stroke=\"#fff\" stroke-width=\"3\" "
        "paint-order=\"stroke\">\n{}</g>\n",
        group.style->id, group.style->colour, elements);
}

}  // namespace bezkit::plot::detail
