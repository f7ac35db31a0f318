#include "formats/step/written_entities.hpp"

#include <bezkit/error.hpp>

#include <StepGeom_BSplineCurveWithKnotsAndRationalBSplineCurve.hxx>
#include <StepGeom_Parabola.hxx>
#include <StepGeom_Pcurve.hxx>
#include <StepGeom_SeamCurve.hxx>
#include <StepGeom_Surface.hxx>
#include <StepGeom_TrimmedCurve.hxx>
#include <StepShape_EdgeCurve.hxx>
#include <StepShape_EdgeLoop.hxx>
#include <StepShape_FaceBound.hxx>
#include <StepShape_OrientedEdge.hxx>

#include <StepGeom_CartesianPoint.hxx>
#include <StepGeom_PcurveOrSurface.hxx>
#include <StepGeom_TrimmingSelect.hxx>

#include <NCollection_Array1.hxx>

#include <unordered_set>
#include <vector>

namespace bezkit::formats::detail {
namespace {

/// An array of the type that `like` points to, whose name differs between OCCT's versions.
template <class Array, class Item>
Handle(Array) array_like(const Handle(Array) & /*like*/, const std::vector<Item>& items) {
    Handle(Array) array = new Array(1, static_cast<int>(items.size()));
    for (int i = 1; i <= array->Length(); ++i) array->SetValue(i, items[i - 1]);
    return array;
}

template <class Trim>
Trim point_alone(const Trim& trim) {
    std::vector<StepGeom_TrimmingSelect> points;
    for (int i = 1; i <= trim->Length(); ++i) {
        if (!trim->Value(i).CartesianPoint().IsNull()) points.push_back(trim->Value(i));
    }
    return array_like(trim, points);
}

/// OCCT writes and reads a parabola's parameter as a length, where the standard has a ratio. Points
/// mean the same to both.
void trim_by_points(StepGeom_TrimmedCurve& curve) {
    curve.SetTrim1(point_alone(curve.Trim1()));
    curve.SetTrim2(point_alone(curve.Trim2()));
    curve.SetMasterRepresentation(StepGeom_tpCartesian);
}

/// OCCT's reader makes a spline periodic if it is called closed, and so loses its last weight. The
/// standard has that flag for information only.
void keep_last_weight(StepGeom_BSplineCurveWithKnotsAndRationalBSplineCurve& spline) {
    const double ratio =
        spline.WeightsDataValue(spline.NbWeightsData()) / spline.WeightsDataValue(1);
    if (std::abs(ratio - 1) > 1e-13) spline.SetClosedCurve(StepData_LFalse);
}

std::vector<Handle(StepShape_EdgeCurve)> edge_curves_of(const StepShape_FaceSurface& face) {
    std::vector<Handle(StepShape_EdgeCurve)> edges;
    for (int bound = 1; bound <= face.NbBounds(); ++bound) {
        const auto loop = Handle(StepShape_EdgeLoop)::DownCast(face.BoundsValue(bound)->Bound());
        for (int i = 1; loop && i <= loop->NbEdgeList(); ++i) {
            edges.push_back(
                Handle(StepShape_EdgeCurve)::DownCast(loop->EdgeListValue(i)->EdgeElement()));
        }
    }
    return edges;
}

void append_pcurves(const StepGeom_SurfaceCurve& curve,
                    std::vector<StepGeom_PcurveOrSurface>& all) {
    for (int i = 1; i <= curve.NbAssociatedGeometry(); ++i) {
        if (!curve.AssociatedGeometryValue(i).IsNull()) {
            all.push_back(curve.AssociatedGeometryValue(i));
        }
    }
}

}  // namespace

void correct_written_curves(const StepData_StepModel& entities) {
    using Rational = StepGeom_BSplineCurveWithKnotsAndRationalBSplineCurve;
    for (int i = 1; i <= entities.NbEntities(); ++i) {
        const Handle(Standard_Transient)& entity = entities.Value(i);
        if (entity->IsInstance(STANDARD_TYPE(Rational))) {
            keep_last_weight(*Handle(Rational)::DownCast(entity));
        } else if (entity->IsInstance(STANDARD_TYPE(StepGeom_TrimmedCurve))) {
            StepGeom_TrimmedCurve& curve = *Handle(StepGeom_TrimmedCurve)::DownCast(entity);
            if (curve.BasisCurve()->IsKind(STANDARD_TYPE(StepGeom_Parabola))) trim_by_points(curve);
        }
    }
}

void graft_pcurves(const StepShape_FaceSurface& donor, const StepShape_FaceSurface& face,
                   StepData_StepModel& entities) {
    const std::vector<Handle(StepShape_EdgeCurve)> givers = edge_curves_of(donor);
    const std::vector<Handle(StepShape_EdgeCurve)> takers = edge_curves_of(face);
    if (givers.size() != takers.size()) throw Undefined("OCCT cannot write a face's p-curves");
    std::unordered_set<const StepShape_EdgeCurve*> done;
    for (std::size_t i = 0; i < takers.size(); ++i) {
        const auto given = Handle(StepGeom_SurfaceCurve)::DownCast(givers[i]->EdgeGeometry());
        if (!given || !done.insert(takers[i].get()).second) continue;
        std::vector<StepGeom_PcurveOrSurface> pcurves;
        append_pcurves(*given, pcurves);
        for (const auto& pcurve : pcurves) pcurve.Pcurve()->SetBasisSurface(face.FaceGeometry());

        auto own = Handle(StepGeom_SurfaceCurve)::DownCast(takers[i]->EdgeGeometry());
        if (own) {
            append_pcurves(*own, pcurves);
        } else {
            own = given;
            own->SetCurve3d(takers[i]->EdgeGeometry());
        }
        // The standard has room for two.
        if (pcurves.empty() || pcurves.size() > 2) continue;
        own->SetAssociatedGeometry(array_like(own->AssociatedGeometry(), pcurves));
        takers[i]->SetEdgeGeometry(own);
        entities.AddWithRefs(own);
        for (const auto& pcurve : pcurves) entities.AddWithRefs(pcurve.Value());
    }
}

}  // namespace bezkit::formats::detail
