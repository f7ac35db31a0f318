#include "formats/output/exchange.hpp"

#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TransferBRep_ShapeMapper.hxx>
#include <Transfer_Binder.hxx>

#include <fmt/core.h>

#include "formats/xcaf_labels.hpp"

namespace bezkit::formats::detail {
namespace {

constexpr std::pair<const char*, double> units[] = {
    {"UIN", 0.0000254}, {"UM", 0.001}, {"MIL", 0.0254}, {"MM", 1},   {"CM", 10},
    {"INCH", 25.4},     {"FT", 304.8}, {"M", 1000},     {"KM", 1e6}, {"MI", 1609344},
};

}  // namespace

std::string unit_name(const Model& model, Notes& notes) {
    for (const auto& [name, size] : units) {
        if (std::abs(model.file_unit / size - 1) < 1e-6) return name;
    }
    notes.push_back(fmt::format(
        "the output is in millimetres, since OCCT cannot write a unit of {} mm", model.file_unit));
    return "MM";
}

void use_all_digits(Interface_FloatWriter& numbers) {
    // OCCT's buffer has no room for as many digits beside an exponent of three.
    numbers.SetFormat("%#.1G");
    numbers.SetFormatForRange("%#.17G", 1e-98, 1e99);
}

ShapeSet transferred_shapes(const Transfer_FinderProcess& transfer) {
    ShapeSet shapes;
    for (int i = 1; i <= transfer.NbMapped(); ++i) {
        const auto mapper = Handle(TransferBRep_ShapeMapper)::DownCast(transfer.Mapped(i));
        const Handle(Transfer_Binder) binder = transfer.MapItem(i);
        if (mapper.IsNull() || binder.IsNull()) continue;
        if (binder->HasResult() || !binder->NextResult().IsNull()) {
            shapes.insert(mapper->Value().TShape().get());
        }
    }
    return shapes;
}

bool bounds_nothing(const TopoDS_Shape& edge) {
    return edge.Orientation() == TopAbs_INTERNAL || edge.Orientation() == TopAbs_EXTERNAL;
}

void check_edges_written(const Model& model, const ShapeSet& written, Notes& notes) {
    TopTools_IndexedMapOfShape edges;
    TopExp::MapShapes(whole_shape(model), TopAbs_EDGE, edges);
    int inner = 0;
    for (int i = 1; i <= edges.Extent(); ++i) {
        const TopoDS_Edge& edge = TopoDS::Edge(edges(i));
        if (written.contains(edge.TShape().get()) || BRep_Tool::Degenerated(edge)) continue;
        if (!bounds_nothing(edge)) {
            throw Undefined(fmt::format(
                "OCCT's writer leaves out edge {}; a wireframe or a BREP file would hold it", i));
        }
        ++inner;
    }
    if (inner > 0) {
        notes.push_back(
            fmt::format("edges that lie inside a face or a solid, which the format cannot hold, "
                        "are left out: {}",
                        inner));
    }
}

}  // namespace bezkit::formats::detail
