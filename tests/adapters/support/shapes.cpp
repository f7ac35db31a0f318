#include "adapters/support/shapes.hpp"

#include <bezkit/length.hpp>
#include <bezkit/nearest.hpp>

#include <BRep_Builder.hxx>
#include <Bnd_Box.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Vertex.hxx>
#include <gp_Ax2.hxx>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <numeric>

#include "adapters/support/shape_facts.hpp"
#include "support/curves.hpp"

namespace bezkit::test {

Point3 to_point(const gp_Pnt& point) {
    return {point.X(), point.Y(), point.Z()};
}

TopoDS_Shape compound_of(const std::vector<TopoDS_Shape>& shapes) {
    TopoDS_Compound compound;
    BRep_Builder().MakeCompound(compound);
    for (const TopoDS_Shape& shape : shapes) BRep_Builder().Add(compound, shape);
    return compound;
}

TopoDS_Shape placed(const TopoDS_Shape& shape, const gp_Trsf& placement) {
    return shape.Moved(placement, false);
}

gp_Trsf scaling(double factor) {
    gp_Trsf placement;
    placement.SetScale({1, 2, 3}, factor);
    return placement;
}

gp_Trsf mirroring() {
    gp_Trsf placement;
    placement.SetMirror(gp_Ax2({90, 0, 0}, {1, 1, 0}));
    return placement;
}

gp_Trsf turning_and_moving() {
    gp_Trsf placement;
    placement.SetRotation(gp_Ax1({100, -50, 7}, {1, 2, 3}), 0.7);
    return placement;
}

TopoDS_Edge edge_on(const Handle(Geom_Curve) & curve, double first, double last) {
    const BRep_Builder builder;
    TopoDS_Edge edge;
    builder.MakeEdge(edge, curve, 1e-7);
    builder.Range(edge, first, last);
    for (const double t : {first, last}) {
        TopoDS_Vertex vertex;
        builder.MakeVertex(vertex, curve->Value(t), 1e-7);
        builder.Add(edge, vertex.Oriented(t == first ? TopAbs_FORWARD : TopAbs_REVERSED));
    }
    return edge;
}

Handle(Geom_BSplineCurve) random_spline(int degree, const std::vector<int>& multiplicities,
                                        bool periodic, bool rational) {
    Random random(degree);
    const int count = static_cast<int>(multiplicities.size());
    const int sum = std::accumulate(multiplicities.begin(), multiplicities.end(), 0);
    NCollection_Array1<gp_Pnt> poles(1, sum - (periodic ? multiplicities.back() : degree + 1));
    NCollection_Array1<double> weights(1, poles.Length());
    NCollection_Array1<double> knots(0, count - 1);
    for (gp_Pnt& pole : poles) {
        const Point3 point = random.point<3>();
        pole = {point[0], point[1], point[2]};
    }
    for (double& weight : weights) weight = rational ? random.uniform(0.5, 2) : 1;
    std::iota(knots.begin(), knots.end(), 0.0);
    const NCollection_Array1<int> repeats(multiplicities.front(), 1, count);
    return new Geom_BSplineCurve(poles, weights, knots, repeats, degree, periodic);
}

double distance_from(const TopoDS_Edge& edge, const AnyPath& path, int samples) {
    const Path3 curve = in_space(path);
    double largest = 0;
    for (int i = 0; i <= samples; ++i) {
        const Point3 point = to_point(point_on(edge, static_cast<double>(i) / samples));
        largest = std::max(largest, nearest(curve, point).distance);
    }
    return largest;
}

void check_paths_match_edges(const Document& document, const TopoDS_Shape& shape) {
    const std::vector<TopoDS_Edge> edges = edges_of(shape);
    BOOST_REQUIRE(document.paths.size() == edges.size());
    Bnd_Box box;
    double length = 0;
    for (const NamedPath& named : document.paths) {
        const Path3 path = in_space(named.path);
        length += arc_length(path, 1e-10).length;
        for (const double u : {0.0, 0.5}) {
            const Point3 point = path(path.interval().at(u));
            box.Update(point[0], point[1], point[2]);
        }
    }
    BOOST_TEST(length == length_of(shape), boost::test_tools::tolerance(1e-7));
    const double allowed = 1e-9 * std::sqrt(box.SquareExtent());
    for (std::size_t i = 0; i < edges.size(); ++i) {
        const auto holds_edge = [&](const NamedPath& named) {
            return distance_from(edges[i], named.path, 8) <= allowed;
        };
        BOOST_TEST(
            (holds_edge(document.paths[i]) || std::ranges::any_of(document.paths, holds_edge)),
            "edge " << i);
    }
}

}  // namespace bezkit::test
