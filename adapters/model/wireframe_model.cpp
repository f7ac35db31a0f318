#include "model/wireframe_model.hpp"

#include <BRep_Builder.hxx>
#include <TopoDS_Compound.hxx>

#include <algorithm>

#include "model/xcaf_labels.hpp"
#include "occt/path_shapes.hpp"

namespace bezkit::formats::detail {
namespace {

/// OCCT's translators take quadratic time in the number of parts. Beyond this many, all paths go
/// into one, and keep only their own names.
constexpr std::size_t most_parts = 1000;

/// A path that names no part is one by itself, unless its name has the form "part/edge 7".
std::string part_of(const NamedPath& named) {
    if (!named.part.empty()) return named.part;
    if (named.name.starts_with("edge ")) return {};
    return named.name.substr(0, named.name.rfind("/edge "));
}

std::size_t count_parts(const Document& document) {
    std::size_t parts = 1;
    for (std::size_t i = 1; i < document.paths.size(); ++i) {
        if (part_of(document.paths[i]) != part_of(document.paths[i - 1])) ++parts;
    }
    return parts;
}

std::vector<TopoDS_Edge> edges_of(const Wireframe& wireframe, std::size_t path) {
    if (!wireframe.edges.empty() && !wireframe.edges[path].IsNull()) {
        return {occt::detail::free_copy(wireframe.edges[path])};
    }
    return occt::detail::to_edges(wireframe.document, path, millimetres(wireframe.document.unit));
}

}  // namespace

Model to_model(const Wireframe& wireframe) {
    const Document& document = wireframe.document;
    Model model = empty_model();
    model.file_unit = millimetres(document.unit);
    const bool by_part = count_parts(document) <= most_parts;
    const BRep_Builder builder;
    TopoDS_Compound part;
    TDF_Label part_label;
    for (std::size_t i = 0; i < document.paths.size(); ++i) {
        const NamedPath& named = document.paths[i];
        if (i == 0 || (by_part && part_of(named) != part_of(document.paths[i - 1]))) {
            builder.MakeCompound(part);
            part_label = add_label(parts_label(model), part, by_part ? part_of(named) : "");
        }
        for (const TopoDS_Edge& edge : edges_of(wireframe, i)) {
            builder.Add(part, edge);
            if (!named.name.empty()) add_label(part_label, edge, named.name);
        }
    }
    return model;
}

}  // namespace bezkit::formats::detail
