#include <fmt/format.h>
#include <boost/algorithm/string/replace.hpp>
#include <nlohmann/json.hpp>

#include <ostream>

#include "page_files.hpp"
#include "plot/scene.hpp"
#include "text/escaping.hpp"

namespace bezkit::plot::detail {
namespace {

using formats::detail::well_formed;
using Json = nlohmann::json;

/// Seven digits are finer than a pixel at the page's closest zoom, and halve its size.
double rounded(double value, double size) {
    const double unit = std::pow(10, 7 - std::floor(std::log10(size)));
    return size > 0 && std::isfinite(unit) ? std::round(value * unit) / unit : value;
}

/// Writes points relative to an origin among them.
struct Space {
    Point3 origin;
    double size;

    Json operator()(const Point3& point) const {
        const Point3 p = point - origin;
        return {rounded(p[0], size), rounded(p[1], size), rounded(p[2], size)};
    }
    Json operator()(std::span<const Point3> points) const {
        Json list = Json::array();
        for (const Point3& point : points) list.push_back((*this)(point));
        return list;
    }
};

Json to_json(const Style& style) {
    return {{"id", style.id},         {"caption", style.caption},
            {"colour", style.colour}, {"width", style.width},
            {"dashed", style.dashed}, {"marker", style.marker},
            {"hollow", style.hollow}, {"isLevel", style.layer == Layer::joints},
            {"most", style.most},     {"mostLabels", style.most_labels}};
}

Json to_json(const std::vector<Group>& groups, const Space& space) {
    Json list = Json::array();
    for (const Group& group : groups) {
        Json entry = to_json(*group.style);
        entry["shown"] = group.shown;
        entry["lines"] = entry["marks"] = Json::array();
        for (const Polyline& line : group.lines) entry["lines"].push_back(space(line));
        for (const Mark& mark : group.marks) {
            Json row{space(mark.point), mark.label};
            if (mark.room) row.push_back(rounded(*mark.room, 1e5 * *mark.room));
            entry["marks"].push_back(std::move(row));
        }
        list.push_back(std::move(entry));
    }
    return list;
}

/// Rows of point, parameter, arc length, curvature, tip, and letters for what is special.
Json samples_of(const Scene& scene, std::size_t path, const Space& space) {
    const Combs& combs = scene.combs;
    const Profile& profile = combs.profile(path);
    const bool curved = combs.is_curved(path);
    Json rows = Json::array();
    for (std::size_t i = 0; i < profile.size(); ++i) {
        const Sample& sample = profile[i];
        Json curvature;
        if (sample.curvature) {
            const double value = scene.normal ? dot(sample.turn, *scene.normal) : norm(sample.turn);
            curvature = curved ? rounded(value, std::abs(value)) : 0;
        }
        const std::optional<Point3> tip = curved ? combs.tip(sample) : std::nullopt;
        const bool after_gap = i > 0 && combs.is_break(profile[i - 1], sample);
        rows.push_back({space(sample.point), rounded(sample.t, profile.back().t - profile[0].t),
                        rounded(sample.length, profile.back().length), curvature,
                        tip ? space(*tip) : Json(),
                        fmt::format("{}{}{}", sample.has_tooth ? "t" : "",
                                    combs.is_cut(sample) ? "c" : "", after_gap ? "g" : "")});
    }
    return rows;
}

/// Rows of a segment's interval, its start, its other control points from there, and its weights.
/// The slider's curvature needs all their digits.
Json exact_segments(const Path3& path, const Space& space) {
    Json rows = Json::array();
    for (const Curve3& segment : path.segments()) {
        Json points = Json::array();
        Json weights = Json::array();
        for (std::size_t i = 0; i < segment.points().size(); ++i) {
            if (i > 0) points.push_back((segment.points()[i] - segment.start()).coordinates);
            if (segment.is_rational()) weights.push_back(segment.weight(i));
        }
        rows.push_back({segment.interval().start, segment.interval().end,
                        (segment.start() - space.origin).coordinates, std::move(points),
                        std::move(weights)});
    }
    return rows;
}

Json path_to_json(const Scene& scene, std::size_t index, const Space& space) {
    const NamedPath& named = scene.document.paths[index];
    const Path3 exact = in_space(named.path);
    const Path3 cubics = scene.cubics(index, 1e-6 * space.size);
    Json outline = Json::array();
    for (const Curve3& segment : cubics.segments()) outline.push_back(space(segment.points()));
    return {{"name", scene.name(index)},
            {"number", scene.number(index)},
            {"source", well_formed(named.source)},
            {"degree", exact.degree()},
            {"rational", exact.is_rational()},
            {"segments", exact.segments().size()},
            {"outline", std::move(outline)},
            {"samples", samples_of(scene, index, space)},
            {"exact", exact_segments(exact, space)},
            {"dimension", std::holds_alternative<Path2>(named.path) ? 2 : 3}};
}

Json view_to_json(const View& view) {
    return {{"right", view.right.coordinates}, {"up", view.up.coordinates}};
}

Json settings_of(const Scene& scene, const Space& space) {
    using formats::detail::view_from;
    Json views = Json::array();
    views.push_back({"Home", view_to_json(scene.view)});
    views.push_back({"Top", view_to_json(view_from({0, 0, 1}))});
    views.push_back({"Front", view_to_json(view_from({0, -1, 0}))});
    views.push_back({"Right", view_to_json(view_from({1, 0, 0}))});
    Json joints = Json::array();
    for (const JointEntry& joint : scene.joints) {
        joints.push_back({{"point", space(joint.point)},
                          {"level", joint.level->id},
                          {"path", joint.path},
                          {"between", joint.between},
                          {"measures", joint.measures}});
    }
    Json teeth = to_json(styles::teeth);
    teeth["shown"] = scene.combs_shown;
    return {{"unit", symbol(scene.document.unit)},
            {"flat", scene.normal.has_value()},
            {"normal", scene.normal ? Json(scene.normal->coordinates) : Json()},
            {"origin", space.origin.coordinates},
            {"at", scene.options.at ? Json(*scene.options.at) : Json()},
            {"relative", scene.options.relative},
            {"slider",
             {{"polygon", to_json(styles::polygons)},
              {"construction", to_json(styles::construction)},
              {"circle", to_json(styles::circle)},
              {"place", to_json(styles::place)}}},
            {"crowd", {{"room", styles::room_for_a_mark}, {"smallest", styles::smallest_mark}}},
            {"automatic", !scene.options.layers},
            {"views", std::move(views)},
            {"teeth", std::move(teeth)},
            {"envelope", to_json(styles::envelope)},
            {"combScale", scene.combs.caption()},
            {"groups", to_json(scene.groups, space)},
            {"hodograph", to_json(scene.hodograph, {Point3{}, 0})},
            {"joints", std::move(joints)}};
}

/// Path by path, as a tree of all samples would take many times the memory of its text.
std::string scene_text(const Scene& scene) {
    const std::size_t paths = scene.document.paths.size();
    const Space space{paths > 0 ? scene.combs.profile(0)[0].point : Point3{}, scene.combs.size()};
    std::string text = settings_of(scene, space).dump();
    text.pop_back();
    text += ",\"paths\":[";
    for (std::size_t i = 0; i < paths; ++i) {
        text += (i > 0 ? ",\n" : "\n") + path_to_json(scene, i, space).dump();
    }
    // No name can then end the script element or open a comment in it.
    return boost::algorithm::replace_all_copy(text + "]}", "<", "\\u003c");
}

}  // namespace

void write_page(const Scene& scene, std::ostream& out) {
    const std::string& title = scene.options.title;
    out << fmt::format(
        fmt::runtime(page_files::html),
        fmt::arg("title", formats::detail::xml_escaped(title.empty() ? "Plot" : title)),
        fmt::arg("style", page_files::css), fmt::arg("script", page_files::js),
        fmt::arg("scene", scene_text(scene)));
}

}  // namespace bezkit::plot::detail
