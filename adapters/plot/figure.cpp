#include <fmt/format.h>

#include <algorithm>
#include <ostream>
#include <utility>

#include "drawing/svg_path.hpp"
#include "plot/panel.hpp"
#include "text/escaping.hpp"

namespace bezkit::plot::detail {
namespace {

using formats::detail::xml_escaped;

// Lines and marks get finer beyond each of these counts.
constexpr std::size_t few_paths = 20;
constexpr std::size_t many_paths = 300;

// In pixels.
constexpr double figure_width = 960;
constexpr double left = 52;
constexpr double right = figure_width - 24;
constexpr double inset_width = 270;
constexpr double line_height = 20;

/// The scene's groups, with the combs behind them.
std::vector<Group> groups_of(const Scene& scene) {
    std::vector<Group> groups;
    if (scene.combs.curved_paths() > 0) {
        groups = {{&styles::teeth, {}, {}, scene.combs_shown},
                  {&styles::envelope, {}, {}, scene.combs_shown}};
        for (std::size_t i = 0; scene.combs_shown && i < scene.document.paths.size(); ++i) {
            std::ranges::move(scene.combs.teeth(i), std::back_inserter(groups[0].lines));
            std::ranges::move(scene.combs.envelope(i), std::back_inserter(groups[1].lines));
        }
    }
    groups.insert(groups.end(), scene.groups.begin(), scene.groups.end());
    return groups;
}

Box2 content_of(const Scene& scene, const std::vector<Group>& groups) {
    std::optional<Box2> box;
    for (const NamedPath& named : scene.document.paths) {
        const Box2 own = bounds(transform(in_space(named.path), scene.view));
        box = unite(box.value_or(own), own);
    }
    return box_of(groups, scene.view, box).value_or(Box2{});
}

double height_for(const Box2& content, double width) {
    const Point2 size = content.max - content.min;
    const double aspect = size[0] > 0 ? std::min(size[1] / size[0], 1.0) : 1;
    return std::round(std::clamp(aspect * (width - 2 * Panel::padding), 200.0, 600.0)) +
           2 * Panel::padding;
}

std::string curves(const Scene& scene, const Panel& panel) {
    const std::size_t count = scene.document.paths.size();
    std::string text = fmt::format(
        "<g class=\"curves\" fill=\"none\" stroke=\"{}\" stroke-width=\"{}\">\n", styles::ink,
        count <= few_paths    ? 2
        : count <= many_paths ? 1.1
                              : 0.6);
    for (std::size_t i = 0; i < count; ++i) {
        const Path2 path = transform(scene.cubics(i, 0.02 / panel.scale()), panel);
        std::string data;
        std::optional<Point2> pen;
        for (const Curve2& segment : path.segments()) {
            if (!pen || distance(*pen, segment.start()) > 0.01) {
                data += formats::detail::svg_move(segment.start(), 2);
            }
            data += formats::detail::svg_segments(Path2(segment), 2);
            pen = segment.end();
        }
        text += fmt::format("<path d=\"{}\" data-path=\"{}\"><title>{}</title></path>\n", data,
                            scene.number(i), xml_escaped(scene.title(i)));
    }
    return text + "</g>\n";
}

/// Lines at the back, then marks, then labels.
std::string layered(std::span<const Group> groups, Panel& panel, double marker_size) {
    std::string lines;
    std::string marks;
    std::string labels;
    for (const Group& group : groups) {
        if (!group.shown) continue;
        lines += panel.lines(group);
        marks += panel.marks(group, marker_size);
        labels += panel.labels(group);
    }
    return lines + marks + labels;
}

/// Entries that flow from left to right and wrap.
class Legend {
public:
    explicit Legend(double top) : pen_{left, top} {}

    void add(const Group& group, const std::string& caption) {
        const bool has_line = !group.lines.empty();
        const double swatch = has_line ? 32 : 18;
        const Point2 at = reserve(swatch + 6.3 * static_cast<double>(caption.size()));
        if (group.style == &styles::teeth) {
            text_ += fmt::format(
                "<g transform=\"translate({},{})\"><path "
                "d=\"M1,2v-5m6,5v-9m6,9v-11m6,11v-9m6,9v-5\" "
                "{}/><path d=\"M1-3Q13-15 25-3\" {}/></g>\n",
                at[0], at[1], svg_pen(styles::teeth), svg_pen(styles::envelope));
        } else if (has_line) {
            text_ += fmt::format("<path d=\"M{},{}h26\" {}/>\n", at[0], at[1] - 4,
                                 svg_pen(*group.style));
        }
        if (!group.marks.empty())
            text_ += svg_marker(*group.style, at + Point2{swatch / 2 - 3, -4});
        text_ += svg_text(at + Point2{swatch, 0}, caption);
    }

    void remark(const std::string& words) {
        new_line();
        text_ +=
            svg_text(reserve(right - left), words, fmt::format("fill=\"{}\"", styles::faint_ink));
    }

    void new_line() {
        if (pen_[0] > left) pen_ = {left, pen_[1] + line_height};
    }

    double bottom() const { return pen_[1] + 16; }
    const std::string& text() const { return text_; }

private:
    Point2 reserve(double width) {
        if (pen_[0] + width > right) new_line();
        const Point2 at = pen_;
        pen_[0] += std::round(width) + 18;
        return at;
    }

    Point2 pen_;
    std::string text_;
};

Legend legend_of(const Scene& scene, const std::vector<Group>& groups, double top) {
    Legend legend(top);
    for (const Group& group : groups) {
        const Style& style = *group.style;
        if (!group.shown || style.caption.empty() || style.layer == Layer::joints) continue;
        legend.add(group, &style == &styles::teeth
                              ? fmt::format("{}: {}", style.caption, scene.combs.caption())
                              : std::string(style.caption));
    }
    bool first = true;
    for (const Style& level : styles::levels) {
        const auto group = std::ranges::find(groups, &level, &Group::style);
        if (group == groups.end() || !group->shown) continue;
        if (std::exchange(first, false)) legend.new_line();
        legend.add(*group, fmt::format("{} ({})", level.caption, group->marks.size()));
    }
    if (const auto left_out = scene.left_out()) legend.remark(*left_out);
    return legend;
}

std::string heading(const Scene& scene) {
    const std::string subtitle = fmt::format(R"(text-anchor="end" fill="{}")", styles::faint_ink);
    const std::string& title = scene.options.title;
    const std::string_view start = formats::detail::whole_characters(title, 56);
    return svg_text({left, 28}, fmt::format("{}{}", start, start == title ? "" : "…"),
                    R"(font-size="16" font-weight="600")") +
           svg_text({right, 28}, scene.subtitle(), subtitle);
}

std::string hodograph(const Scene& scene, const Box2& frame) {
    Panel panel(scene.view, box_of(scene.hodograph, scene.view).value_or(Box2{}), frame);
    for (const Polyline& line : scene.hodograph.front().lines) {
        for (const Point3& point : line) panel.avoid(point, point);
    }
    return panel.backdrop() + layered(scene.hodograph, panel, 1) +
           svg_text({(frame.min[0] + frame.max[0]) / 2, frame.min[1] + 18}, "hodograph, dP/dt",
                    R"(text-anchor="middle" font-weight="600")") +
           panel.scale_bar(symbol(scene.document.unit));
}

}  // namespace

void write_figure(const Scene& scene, std::ostream& out) {
    constexpr double top = 40;
    const std::vector<Group> groups = groups_of(scene);
    const Box2 content = content_of(scene, groups);
    const double edge = scene.hodograph.empty() ? right : right - inset_width - left;
    const double bottom = top + height_for(content, edge - left);
    Panel panel(scene.view, content, {{left, top}, {edge, bottom}});
    const Legend legend = legend_of(scene, groups, bottom + 40);

    out << fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" fill="{2}"
 font-family="Helvetica, Arial, sans-serif" font-size="12" stroke-linecap="round" stroke-linejoin="round">
<title>{3}</title>
<rect width="{0}" height="{1}" fill="#fff"/>
)",
                       figure_width, legend.bottom(), styles::ink,
                       xml_escaped(scene.options.title));
    const std::size_t paths = scene.document.paths.size();
    for (std::size_t i = 0; paths <= few_paths && i < paths; ++i) {
        const Profile& profile = scene.combs.profile(i);
        for (std::size_t k = 1; k < profile.size(); ++k)
            panel.avoid(profile[k - 1].point, profile[k].point);
    }
    // The curves come last, so that nothing hides them.
    out << heading(scene) << panel.backdrop()
        << layered(groups, panel,
                   paths <= few_paths    ? 1
                   : paths <= many_paths ? 0.8
                                         : 0.65)
        << panel.scale_bar(symbol(scene.document.unit)) << curves(scene, panel);
    if (!scene.hodograph.empty()) out << hodograph(scene, {{edge + left, top}, {right, bottom}});
    out << "<g class=\"legend\">\n" << legend.text() << "</g>\n</svg>\n";
}

}  // namespace bezkit::plot::detail
