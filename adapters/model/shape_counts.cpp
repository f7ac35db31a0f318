#include "model/shape_counts.hpp"

#include <TopoDS_Iterator.hxx>

#include <unordered_map>

#include "source/findings.hpp"
#include "source/graph.hpp"

namespace bezkit::formats::detail {

ShapeCounts count_shapes(const TopoDS_Shape& shape) {
    ShapeCounts counts;
    if (shape.IsNull()) return counts;
    std::vector<TopoDS_Shape> shapes{shape};
    std::unordered_map<const TopoDS_TShape*, Index> indices{{shape.TShape().get(), 0}};
    std::vector<Graph::Link> links;
    for (Index parent = 0; parent < shapes.size(); ++parent) {
        const TopAbs_ShapeEnum type = shapes[parent].ShapeType();
        counts.edges += type == TopAbs_EDGE;
        counts.points += type == TopAbs_VERTEX;
        counts.faces += type == TopAbs_FACE;
        if (type == TopAbs_EDGE) continue;
        for (TopoDS_Iterator child(shapes[parent], false, false); child.More(); child.Next()) {
            const auto [known, is_new] =
                indices.try_emplace(child.Value().TShape().get(), shapes.size());
            if (is_new) shapes.push_back(child.Value());
            links.push_back({parent, known->second});
        }
    }
    const Graph::Survey survey = Graph(shapes.size(), links).survey(Graph::Links::place);
    if (!survey.faults.empty()) throw Unreadable("its shape " + survey.faults.front().cause);
    return counts;
}

void dismantle(TopoDS_Shape& shape) {
    std::vector<TopoDS_Shape> held{shape};
    shape.Nullify();
    while (!held.empty()) {
        const TopoDS_Shape last = std::move(held.back());
        held.pop_back();
        if (last.IsNull() || last.TShape()->GetRefCount() > 1) continue;
        for (TopoDS_Iterator child(last, false, false); child.More(); child.Next())
            held.push_back(child.Value());
    }
}

}  // namespace bezkit::formats::detail
