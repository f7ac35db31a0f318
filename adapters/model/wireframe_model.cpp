#include "model/wireframe_model.hpp"

#include <BRep_Builder.hxx>
#include <TopoDS_Compound.hxx>

#include <algorithm>
#include <map>

#include "model/xcaf_labels.hpp"
#include "occt/path_shapes.hpp"

namespace bezkit::formats::detail {
namespace {

/// OCCT's translators take quadratic time in the number of parts. Beyond this many, all paths go
/// into one, and keep only their own names.
constexpr std::size_t most_parts = 1000;

/// What goes into a part: a closed wire, or else one path.
struct Item {
    std::size_t path;
    const Wire* loop;
    std::string part;
};

/// A path that names no part is one by itself, unless its name has the form "part/edge 7".
std::string part_of(const NamedPath& named) {
    if (!named.part.empty()) return named.part;
    if (named.name.starts_with("edge ")) return {};
    return named.name.substr(0, named.name.rfind("/edge "));
}

/// A loop stands where its first path does. A drawing's layers may take turns, and are gathered.
std::vector<Item> items_of(const Document& document, const std::vector<Wire>& loops) {
    std::vector<const Wire*> loop_of(document.paths.size());
    for (const Wire& loop : loops) {
        for (const Wire::Step& step : loop.steps) loop_of[step.path] = &loop;
    }
    std::vector<Item> items;
    std::map<std::string, std::size_t> first_of_part;
    for (std::size_t i = 0; i < loop_of.size(); ++i) {
        if (loop_of[i] && loop_of[i]->steps.front().path != i) continue;
        const NamedPath& named = document.paths[i];
        items.push_back({i, loop_of[i], document.loops_as_wires ? named.part : part_of(named)});
        first_of_part.emplace(items.back().part, i);
    }
    if (document.loops_as_wires) {
        std::stable_sort(items.begin(), items.end(), [&](const Item& a, const Item& b) {
            return first_of_part[a.part] < first_of_part[b.part];
        });
    }
    return items;
}

std::size_t count_parts(const std::vector<Item>& items) {
    std::size_t parts = 1;
    for (std::size_t i = 1; i < items.size(); ++i) {
        if (items[i].part != items[i - 1].part) ++parts;
    }
    return parts;
}

std::vector<TopoDS_Edge> edges_of(const Wireframe& wireframe, std::size_t path,
                                  occt::detail::EdgeCurves curves) {
    if (!wireframe.edges.empty() && !wireframe.edges[path].IsNull()) {
        return {occt::detail::free_copy(wireframe.edges[path])};
    }
    return occt::detail::to_edges(wireframe.document, path, millimetres(wireframe.document.unit),
                                  curves);
}

}  // namespace

Model to_model(const Wireframe& wireframe, const std::vector<Wire>& loops,
               occt::detail::EdgeCurves curves) {
    const Document& document = wireframe.document;
    Model model = empty_model();
    model.file_unit = millimetres(document.unit);
    const std::vector<Item> items = items_of(document, loops);
    const bool by_part = count_parts(items) <= most_parts;
    const BRep_Builder builder;
    TopoDS_Compound part;
    TDF_Label part_label;
    const auto add_name = [&](const TopoDS_Edge& edge, std::size_t path) {
        const std::string& name = document.paths[path].name;
        if (!name.empty()) add_label(part_label, edge, name);
    };
    for (std::size_t i = 0; i < items.size(); ++i) {
        const Item& item = items[i];
        if (i == 0 || (by_part && item.part != items[i - 1].part)) {
            builder.MakeCompound(part);
            part_label = add_label(parts_label(model), part, by_part ? item.part : "");
        }
        if (item.loop) {
            builder.Add(part, occt::detail::to_closed_wire(document, *item.loop, model.file_unit,
                                                           add_name, curves));
            continue;
        }
        for (const TopoDS_Edge& edge : edges_of(wireframe, item.path, curves)) {
            builder.Add(part, edge);
            add_name(edge, item.path);
        }
    }
    return model;
}

}  // namespace bezkit::formats::detail
