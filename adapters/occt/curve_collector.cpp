#include "occt/curve_collector.hpp"

#include <bezkit/split.hpp>

#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>

#include <fmt/format.h>

#include "occt/edge_paths.hpp"
#include "occt/exceptions.hpp"
#include "occt/fitting.hpp"
#include "occt/placed_face.hpp"
#include "occt/wire_order.hpp"

namespace bezkit::occt {
namespace detail {
namespace {

bool is_reversed(const TopoDS_Shape& shape) {
    return shape.Orientation() == TopAbs_REVERSED;
}

}  // namespace

void CurveCollector::add(const TopoDS_Shape& shape, Part& part) {
    if (shape.IsNull()) return;
    switch (shape.ShapeType()) {
        case TopAbs_EDGE:
            return add_edge(TopoDS::Edge(shape), part, is_reversed(shape));
        case TopAbs_WIRE:
            if (faces_and_wires_.Add(shape)) add_wire(shape, part, std::nullopt);
            return;
        case TopAbs_FACE:
            if (faces_and_wires_.Add(shape)) add_face(shape, part);
            return;
        default:
            for (TopoDS_Iterator child(shape); child.More(); child.Next()) add(child.Value(), part);
    }
}

void CurveCollector::rename(const TopoDS_Shape& edge, const std::string& name) {
    const std::optional<Wire::Step>* known = edges_.Seek(edge);
    if (known == nullptr) return;
    if (const std::optional<Wire::Step> own = *known) document_.paths[own->path].name = name;
}

void CurveCollector::add_face(const TopoDS_Shape& face, Part& part) {
    for (TopoDS_Iterator child(face); child.More(); child.Next()) {
        if (child.Value().ShapeType() == TopAbs_WIRE) {
            add_wire(child.Value(), part, document_.faces.size());
        } else {
            add(child.Value(), part);
        }
    }
    document_.faces.push_back(placed_face(TopoDS::Face(face), part.name));
}

void CurveCollector::add_wire(const TopoDS_Shape& wire, Part& part,
                              std::optional<std::size_t> face) {
    for (TopoDS_Iterator child(wire); child.More(); child.Next()) {
        if (child.Value().ShapeType() != TopAbs_EDGE) continue;
        add_edge(TopoDS::Edge(child.Value()), part, !face && is_reversed(child.Value()));
    }
    const OrderedWire ordered = in_order(wire);
    Wire result{.steps = {}, .closed = ordered.closed, .face = face};
    for (const TopoDS_Edge& edge : ordered.edges) {
        if (const std::optional<Wire::Step> own = edges_.Find(edge)) {
            result.steps.push_back({own->path, own->reversed != is_reversed(edge)});
        }
    }
    if (!result.steps.empty()) document_.wires.push_back(std::move(result));
}

void CurveCollector::add_edge(const TopoDS_Edge& edge, Part& part, bool reversed) {
    if (edges_.IsBound(edge)) return;
    std::optional<Wire::Step>& own = *edges_.Bound(edge, std::nullopt);
    std::string name =
        fmt::format("{}{}edge {}", part.name, part.name.empty() ? "" : "/", ++part.edges);
    try {
        std::optional<NamedPath> named = edge_path(edge, tolerance_);
        if (!named) {
            ++document_.degenerate_edges;
            return;
        }
        if (reversed) named->path = reverse(std::get<Path3>(named->path));
        named->name = std::move(name);
        named->part = part.name;
        own = Wire::Step{document_.paths.size(), reversed};
        document_.paths.push_back(std::move(*named));
        directed_edges_.push_back(
            TopoDS::Edge(edge.Oriented(reversed ? TopAbs_REVERSED : TopAbs_FORWARD)));
    } catch (const ToleranceTooFine&) {
        throw;
    } catch (const Error& error) {
        if (!salvage_) throw Undefined(fmt::format("{}: {}", name, error.what()));
        document_.notes.push_back(fmt::format("left out {}: {}", name, error.what()));
    }
}

}  // namespace detail

Document to_document(const TopoDS_Shape& shape, double tolerance) {
    detail::CurveCollector collector(tolerance);
    detail::CurveCollector::Part part;
    detail::catching_occt_errors("reading a shape's edges", [&] { collector.add(shape, part); });
    return collector.take().document;
}

}  // namespace bezkit::occt
