#include "formats/step/free_curves.hpp"

#include <BRep_Tool.hxx>
#include <StepGeom_CompositeCurve.hxx>
#include <StepGeom_CompositeCurveSegment.hxx>
#include <StepGeom_TrimmedCurve.hxx>
#include <StepShape_GeometricCurveSet.hxx>
#include <StepShape_GeometricSetSelect.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TransferBRep_ShapeMapper.hxx>

#include <functional>
#include <unordered_set>

#include "occt/collections.hpp"

namespace bezkit::formats::detail {
namespace {

/// `visit` gets each curve set, the shape that it was made of, and the edge of each element.
void for_each_curve_set(const Transfer_FinderProcess& transfer,
                        const std::function<void(StepShape_GeometricCurveSet&, const TopoDS_Shape&,
                                                 const std::vector<TopoDS_Shape>&)>& visit) {
    std::unordered_set<const StepShape_GeometricCurveSet*> seen;
    for (int i = 1; i <= transfer.NbMapped(); ++i) {
        const auto mapper = Handle(TransferBRep_ShapeMapper)::DownCast(transfer.Mapped(i));
        Handle(StepShape_GeometricCurveSet) set;
        if (mapper.IsNull() ||
            !transfer.GetTypedTransient(transfer.MapItem(i),
                                        STANDARD_TYPE(StepShape_GeometricCurveSet), set)) {
            continue;
        }
        const std::vector<TopoDS_Shape> edges = bounding_edges(mapper->Value());
        if (std::ssize(edges) == set->NbElements() && seen.insert(set.get()).second)
            visit(*set, mapper->Value(), edges);
    }
}

void run_backwards(StepGeom_TrimmedCurve& curve) {
    const auto first = curve.Trim1();
    curve.SetTrim1(curve.Trim2());
    curve.SetTrim2(first);
    curve.SetSenseAgreement(false);
}

/// A last segment that is continuous says that the curve is closed.
Handle(StepGeom_CompositeCurve)
    closed_curve(const StepShape_GeometricCurveSet& set, int first, int count) {
    using Segments = std::remove_reference_t<decltype(*StepGeom_CompositeCurve().Segments())>;
    const Handle(Segments) segments = new Segments(1, count);
    for (int k = 1; k <= count; ++k) {
        segments->SetValue(k, new StepGeom_CompositeCurveSegment);
        segments->Value(k)->Init(StepGeom_tcContinuous, true, set.ElementsValue(first + k).Curve());
    }
    Handle(StepGeom_CompositeCurve) curve = new StepGeom_CompositeCurve;
    curve->Init(segments->First()->ParentCurve()->Name(), segments, StepData_LUnknown);
    return curve;
}

}  // namespace

std::vector<TopoDS_Shape> bounding_edges(const TopoDS_Shape& shape) {
    std::vector<TopoDS_Shape> edges;
    occt::detail::ShapeSet seen;
    for (TopExp_Explorer edge(shape, TopAbs_EDGE); edge.More(); edge.Next()) {
        const TopoDS_Edge& own = TopoDS::Edge(edge.Current());
        if (!bounds_nothing(own) && BRep_Tool::IsGeometric(own) && seen.Add(own)) {
            edges.push_back(own);
        }
    }
    return edges;
}

void finish_free_curves(const Transfer_FinderProcess& transfer, const NameOfEdge& names,
                        WrittenEdges& written) {
    for_each_curve_set(transfer, [&](const auto& set, const auto& /*shape*/, const auto& edges) {
        for (int k = 0; k < set.NbElements(); ++k) {
            const auto curve =
                Handle(StepGeom_TrimmedCurve)::DownCast(set.ElementsValue(k + 1).Curve());
            if (curve.IsNull()) continue;
            written.add(edges[k]);
            if (edges[k].Orientation() == TopAbs_REVERSED) run_backwards(*curve);
            if (const auto name = names.find(edges[k].TShape().get()); name != names.end())
                curve->SetName(new TCollection_HAsciiString(name->second.c_str()));
        }
    });
}

void join_closed_wires(const Transfer_FinderProcess& transfer, StepData_StepModel& entities) {
    for_each_curve_set(transfer, [&](auto& set, const TopoDS_Shape& shape, const auto& edges) {
        std::unordered_map<const TopoDS_TShape*, int> loop_sizes;
        for (TopExp_Explorer wire(shape, TopAbs_WIRE); wire.More(); wire.Next()) {
            const std::vector<TopoDS_Shape> own = bounding_edges(wire.Current());
            if (wire.Current().Closed() && !own.empty())
                loop_sizes[own.front().TShape().get()] = static_cast<int>(own.size());
        }
        if (loop_sizes.empty()) return;
        std::vector<StepShape_GeometricSetSelect> elements;
        for (int k = 0; k < set.NbElements();) {
            elements.push_back(set.ElementsValue(k + 1));
            const auto loop = loop_sizes.find(edges[k].TShape().get());
            if (loop == loop_sizes.end()) {
                ++k;
                continue;
            }
            elements.back().SetValue(closed_curve(set, k, loop->second));
            entities.AddWithRefs(elements.back().Value());
            k += loop->second;
        }
        set.Elements()->Resize(1, static_cast<int>(elements.size()), false);
        std::copy(elements.begin(), elements.end(), set.Elements()->begin());
    });
}

}  // namespace bezkit::formats::detail
