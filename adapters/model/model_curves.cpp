#include "model/model_curves.hpp"

#include <BRep_Tool.hxx>
#include <TDF_ChildIterator.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include "model/rigid_model.hpp"
#include "model/xcaf_labels.hpp"
#include "occt/curve_paths.hpp"
#include "occt/exceptions.hpp"
#include "occt/section.hpp"

namespace bezkit::formats::detail {
namespace {

using occt::detail::CurveCollector;

/// One placed instance of a shape that is no assembly.
struct Instance {
    TDF_Label label;
    TopLoc_Location place;
    CurveCollector::Part& part;

    TopoDS_Shape placed(const TDF_Label& own) const {
        return XCAFDoc_ShapeTool::GetShape(own).Moved(place, false);
    }
};

using Visitor = std::function<void(const Instance&, CurveCollector&)>;

/// A shape without a name of its own belongs to `owner`, the nearest named one above it.
void walk(const TDF_Label& label, const TopLoc_Location& place, CurveCollector::Part& owner,
          CurveCollector& curves, const Visitor& visit) {
    CurveCollector::Part own{given_name(label)};
    CurveCollector::Part& part = own.name.empty() ? owner : own;
    if (TDF_Label referred; XCAFDoc_ShapeTool::GetReferredShape(label, referred)) {
        walk(referred, place * XCAFDoc_ShapeTool::GetLocation(label), part, curves, visit);
    } else if (XCAFDoc_ShapeTool::IsAssembly(label)) {
        for (TDF_ChildIterator child(label); child.More(); child.Next()) {
            if (XCAFDoc_ShapeTool::IsComponent(child.Value())) {
                walk(child.Value(), place, part, curves, visit);
            }
        }
    } else {
        visit({label, place, part}, curves);
    }
}

Wireframe collect(const Model& model, const ReadOptions& options, const Visitor& visit) {
    CurveCollector curves(options.tolerance * millimetres(options.unit), options.salvage);
    CurveCollector::Part unnamed;
    occt::detail::catching_occt_errors<Undefined>("reading the edges", [&] {
        for (const TDF_Label& root : root_labels(model)) walk(root, {}, unnamed, curves, visit);
    });
    Wireframe wireframe = curves.take();
    Document& document = wireframe.document;
    document = in_unit(std::move(document), options.unit);
    document.notes.insert(document.notes.begin(), model.notes.begin(), model.notes.end());
    return wireframe;
}

void keep_edge_name(const Instance& instance, const TDF_Label& label, CurveCollector& curves) {
    const TopoDS_Shape shape = instance.placed(label);
    if (shape.IsNull() || shape.ShapeType() != TopAbs_EDGE) return;
    if (const std::string name = given_name(label); !name.empty()) curves.rename(shape, name);
}

}  // namespace

Wireframe to_wireframe(const Model& model, const ReadOptions& options) {
    return collect(model, options, [](const Instance& instance, CurveCollector& curves) {
        curves.add(instance.placed(instance.label), instance.part);
        keep_edge_name(instance, instance.label, curves);
        for (TDF_ChildIterator child(instance.label); child.More(); child.Next()) {
            keep_edge_name(instance, child.Value(), curves);
        }
    });
}

Wireframe cut(const Model& model, const Plane& plane, const ReadOptions& options) {
    const double unit = millimetres(options.unit);
    Wireframe wireframe =
        collect(model, options, [&](const Instance& instance, CurveCollector& curves) {
            curves.add(occt::detail::section(baked(instance.placed(instance.label)), plane.normal,
                                             plane.offset * unit),
                       instance.part);
        });
    for (std::size_t i = 0; i < wireframe.edges.size(); ++i) {
        NamedPath& named = wireframe.document.paths[i];
        if (occt::detail::is_analytic(named.source)) continue;
        named.deviation += BRep_Tool::Tolerance(wireframe.edges[i]) / unit;
    }
    return wireframe;
}

}  // namespace bezkit::formats::detail
