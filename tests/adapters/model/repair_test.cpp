#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Pln.hxx>

#include <boost/test/unit_test.hpp>

#include "adapters/support/shape_facts.hpp"
#include "files/read.hpp"
#include "model/xcaf_labels.hpp"
#include "support/files.hpp"

using namespace bezkit;

namespace {

constexpr double lift = 0.25;

/// A half disc whose arc rises from the face's plane, so that a full repair widens its tolerance.
TopoDS_Shape face_with_lifted_edge() {
    const gp_Pnt left(-10, 0, 0);
    const gp_Pnt right(10, 0, 0);
    const gp_Pnt top(0, 10, lift);
    const Handle(Geom_Curve) arc(GC_MakeArcOfCircle(right, top, left).Value().get());
    const TopoDS_Wire outline =
        BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(left, right), BRepBuilderAPI_MakeEdge(arc));
    return BRepBuilderAPI_MakeFace(gp_Pln(), outline);
}

double widest_tolerance(const TopoDS_Shape& shape) {
    double widest = 0;
    for (const TopoDS_Edge& edge : test::edges_of(shape)) {
        widest = std::max(widest, BRep_Tool::Tolerance(edge));
    }
    return widest;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(repair)

// The quick repair hooks into each version of OCCT in its own way, and only this shows that it ran.
BOOST_AUTO_TEST_CASE(reading_curves_alone_skips_the_fitting_of_tolerances) {
    using namespace formats::detail;
    const test::Scratch scratch;
    BRepTools::Write(face_with_lifted_edge(), (scratch / "face.brep").c_str());
    for (const char* name : {"face.step", "face.igs"}) {
        BOOST_TEST_INFO_SCOPE(name);
        const std::filesystem::path file = scratch / name;
        formats::convert(scratch / "face.brep", file, {.curves = {.keep_analytic = true}});
        const auto read_for = [&](Need need) {
            return whole_shape(std::get<Model>(read_content(file, {}, need)));
        };
        BOOST_TEST(widest_tolerance(read_for(Need::curves)) < lift / 10);
        BOOST_TEST(widest_tolerance(read_for(Need::whole_model)) > 0.9 * lift);
        // The host gets OCCT's own repair back.
        BOOST_TEST(widest_tolerance(test::read_plainly(file)) > 0.9 * lift);
    }
}

BOOST_AUTO_TEST_SUITE_END()
