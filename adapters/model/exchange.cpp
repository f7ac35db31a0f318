#include "model/exchange.hpp"

#include <BRep_CurveRepresentation.hxx>
#include <BRep_TEdge.hxx>
#include <BRep_Tool.hxx>
#include <Geom_Curve.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TransferBRep_ShapeMapper.hxx>
#include <Transfer_SimpleBinderOfTransient.hxx>

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "model/occt_crashes.hpp"
#include "model/xcaf_labels.hpp"
#include "occt/collections.hpp"
#include "source/findings.hpp"

namespace bezkit::formats::detail {
namespace {

constexpr std::pair<const char*, double> units[] = {
    {"UIN", 0.0000254}, {"UM", 0.001}, {"MIL", 0.0254}, {"MM", 1},   {"CM", 10},
    {"INCH", 25.4},     {"FT", 304.8}, {"M", 1000},     {"KM", 1e6}, {"MI", 1609344},
};

/// A binder may also hold only warnings, or the copy that OCCT made of a shape.
bool has_entity(Handle(Transfer_Binder) binder) {
    for (; !binder.IsNull(); binder = binder->NextResult()) {
        const auto simple = Handle(Transfer_SimpleBinderOfTransient)::DownCast(binder);
        if (!simple.IsNull() && !simple->Result().IsNull()) return true;
    }
    return false;
}

bool is_seam(const TopoDS_Edge& edge) {
    const auto& curves = Handle(BRep_TEdge)::DownCast(edge.TShape())->Curves();
    return std::any_of(curves.begin(), curves.end(),
                       [](const auto& curve) { return curve->IsCurveOnClosedSurface(); });
}

}  // namespace

std::string unit_name(const Model& model, Notes& notes) {
    for (const auto& [name, size] : units) {
        if (std::abs(model.file_unit / size - 1) < 1e-6) return name;
    }
    notes.push_back(fmt::format(
        "the output is in millimetres, since OCCT cannot write a unit of {} mm", model.file_unit));
    return "MM";
}

void translate(const Progress& progress,
               const std::function<bool(const Message_ProgressRange&)>& transfer) {
    const Progress writing = [&](std::string_view /*stage*/, double done) {
        progress("writing", done);
    };
    bool done = false;
    try {
        catching_occt_crashes(progress ? writing : nullptr,
                              [&](const auto& range) { done = transfer(range); });
    } catch (const Unreadable&) {
        done = false;
    }
    if (!done) throw Undefined("OCCT cannot put the model into this format; BREP would hold it");
}

void use_all_digits(Interface_FloatWriter& numbers) {
    // OCCT's buffer has no room for as many digits beside an exponent of three.
    numbers.SetFormat("%#.1G");
    numbers.SetFormatForRange("%#.17G", 1e-98, 1e99);
}

WrittenEdges::WrittenEdges(const Transfer_FinderProcess& transfer) {
    for (int i = 1; i <= transfer.NbMapped(); ++i) {
        const auto mapper = Handle(TransferBRep_ShapeMapper)::DownCast(transfer.Mapped(i));
        if (mapper.IsNull() || mapper->Value().ShapeType() != TopAbs_EDGE) continue;
        if (has_entity(transfer.MapItem(i))) add(mapper->Value());
    }
}

WrittenEdges::Key WrittenEdges::key_of(const TopoDS_Shape& edge) {
    TopLoc_Location location;
    Interval range;
    const auto& curve = BRep_Tool::Curve(TopoDS::Edge(edge), location, range.start, range.end);
    if (curve.IsNull()) return {};
    const gp_Pnt middle = curve->Value(range.at(0.5));
    return {range.start, range.end, middle.X(), middle.Y(), middle.Z()};
}

void WrittenEdges::add(const TopoDS_Shape& edge) {
    keys_.insert(key_of(edge));
}

void WrittenEdges::check(const Model& model, Notes& notes) const {
    occt::detail::IndexedShapes edges;
    TopExp::MapShapes(whole_shape(model), TopAbs_EDGE, edges);
    std::map<std::string_view, int> left_out;
    for (int i = 1; i <= edges.Extent(); ++i) {
        const TopoDS_Edge& edge = TopoDS::Edge(edges(i));
        if (BRep_Tool::Degenerated(edge) || keys_.contains(key_of(edge))) continue;
        if (bounds_nothing(edge)) {
            ++left_out["edges inside a face or a solid, which the format cannot hold"];
        } else if (is_seam(edge)) {
            ++left_out["seams of closed faces, such as whole spheres, which readers put back"];
        } else {
            throw Undefined(fmt::format(
                "OCCT's writer leaves out edge {}; a wireframe or a BREP file would hold it", i));
        }
    }
    for (const auto& [kind, count] : left_out) {
        notes.push_back(fmt::format("not in the output: {} ({})", kind, count));
    }
}

bool bounds_nothing(const TopoDS_Shape& edge) {
    return edge.Orientation() == TopAbs_INTERNAL || edge.Orientation() == TopAbs_EXTERNAL;
}

}  // namespace bezkit::formats::detail
