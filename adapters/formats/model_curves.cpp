#include "formats/model_curves.hpp"

#include <TDF_ChildIterator.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include "formats/xcaf_labels.hpp"
#include "occt/curve_collector.hpp"
#include "occt/guard.hpp"

namespace bezkit::formats::detail {
namespace {

using occt::detail::CurveCollector;

void keep_edge_name(const TDF_Label& label, const TopLoc_Location& place, CurveCollector& curves) {
    const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(label);
    if (shape.IsNull() || shape.ShapeType() != TopAbs_EDGE) return;
    const std::string name = given_name(label);
    if (!name.empty()) curves.rename(shape.Moved(place, false), name);
}

/// A shape without a name of its own belongs to `owner`, the nearest named one above it.
void collect(const TDF_Label& label, const TopLoc_Location& place, CurveCollector::Part& owner,
             CurveCollector& curves) {
    CurveCollector::Part own{given_name(label)};
    CurveCollector::Part& part = own.name.empty() ? owner : own;
    if (TDF_Label referred; XCAFDoc_ShapeTool::GetReferredShape(label, referred)) {
        collect(referred, place * XCAFDoc_ShapeTool::GetLocation(label), part, curves);
    } else if (XCAFDoc_ShapeTool::IsAssembly(label)) {
        for (TDF_ChildIterator child(label); child.More(); child.Next()) {
            if (XCAFDoc_ShapeTool::IsComponent(child.Value())) {
                collect(child.Value(), place, part, curves);
            }
        }
    } else {
        curves.add(XCAFDoc_ShapeTool::GetShape(label).Moved(place, false), part);
        keep_edge_name(label, place, curves);
        for (TDF_ChildIterator child(label); child.More(); child.Next()) {
            keep_edge_name(child.Value(), place, curves);
        }
    }
}

}  // namespace

Document to_document(const Model& model, const ReadOptions& options) {
    CurveCollector curves(options.tolerance * millimetres(options.unit), options.salvage);
    CurveCollector::Part unnamed;
    occt::detail::guarded<Undefined>("reading the edges", [&] {
        for (const TDF_Label& root : root_labels(model)) collect(root, {}, unnamed, curves);
    });
    Document document = in_unit(curves.take(), options.unit);
    document.notes.insert(document.notes.begin(), model.notes.begin(), model.notes.end());
    return document;
}

}  // namespace bezkit::formats::detail
