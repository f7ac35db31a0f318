#pragma once

#include <bezkit/occt.hpp>

#include <NCollection_DataMap.hxx>
#include <TopTools_ShapeMapHasher.hxx>

#include "occt/collections.hpp"

namespace bezkit::occt::detail {

/// Paths, and where they came from a shape, each one's edge as it is placed and directed.
struct Wireframe {
    Document document;
    std::vector<TopoDS_Edge> edges{};
};

/// Gathers the edges, wires and faces of placed shapes in a document, each once. A face's edges run
/// as their curves do, and free ones as they are oriented.
class CurveCollector {
public:
    /// One placed instance. Its edges are numbered from 1, as DRAW and FreeCAD number them.
    struct Part {
        std::string name;
        std::size_t edges = 0;
    };

    /// With `salvage`, an edge that has no path gives a note instead of an error.
    explicit CurveCollector(double tolerance, bool salvage = false)
        : tolerance_(tolerance), salvage_(salvage) {}

    void add(const TopoDS_Shape& shape, Part& part);

    /// Gives an edge that was added a name of its own.
    void rename(const TopoDS_Shape& edge, const std::string& name);

    Wireframe take() { return {std::move(document_), std::move(directed_edges_)}; }

private:
    void add_face(const TopoDS_Shape& face, Part& part);
    void add_wire(const TopoDS_Shape& wire, Part& part, std::optional<std::size_t> face);
    void add_edge(const TopoDS_Edge& edge, Part& part, bool reversed);

    double tolerance_;
    bool salvage_;
    Document document_;
    std::vector<TopoDS_Edge> directed_edges_;
    ShapeSet faces_and_wires_;
    /// Each edge's path, if it has one, and whether that runs against the edge's curve.
    NCollection_DataMap<TopoDS_Shape, std::optional<Wire::Step>, TopTools_ShapeMapHasher> edges_;
};

}  // namespace bezkit::occt::detail
