#pragma once

#include <TDocStd_Document.hxx>
#include <TopoDS_Edge.hxx>

#include <filesystem>
#include <vector>

// What plain OCCT, without bezkit, says of shapes and files.

namespace bezkit::test {

struct ShapeFacts {
    int solids = 0;
    int faces = 0;
    /// Those with length, for each placed instance.
    int edges = 0;
    /// Those whose 3D curve is a Bézier curve, or a spline whose knots all have full multiplicity.
    int bezier_edges = 0;
    int rational_edges = 0;
    int highest_degree = 0;
    bool valid = false;
    double area = 0;
    double length = 0;
};

ShapeFacts facts_of(const TopoDS_Shape& shape);

double length_of(const TopoDS_Shape& shape);

/// Checks for the same solids, faces, edges and validity, and an area and a length this close.
void check_same_model(const ShapeFacts& before, const ShapeFacts& after, double relative = 1e-4);

/// The edges with length, for each placed instance.
std::vector<TopoDS_Edge> edges_of(const TopoDS_Shape& shape);

/// The point at a fraction of the edge's range, from the end where the edge starts.
gp_Pnt point_on(const TopoDS_Edge& edge, double fraction);

/// A STEP, IGES or BREP file, by its ending, in millimetres.
TopoDS_Shape read_plainly(const std::filesystem::path& file);

/// A STEP or IGES file with its names, colours and assemblies.
Handle(TDocStd_Document) read_xcaf_plainly(const std::filesystem::path& file);

/// The files of the corpus that hold curves, and OCCT's own STEP and IGES samples. Says on standard
/// error which of the two are not there.
std::vector<std::filesystem::path> real_files();

/// What plain OCCT adds to a real file, by joining points that it lists only as points.
struct Invented {
    std::size_t edges = 0;
    double length = 0;
};
Invented invented_in(const std::filesystem::path& file);

}  // namespace bezkit::test
