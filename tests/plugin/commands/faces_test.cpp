#include <bezkit/commands.hpp>

#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <gp_Ax2.hxx>
#include <gp_Trsf.hxx>

#include <boost/test/unit_test.hpp>

#include <numbers>

using namespace bezkit::commands;
using boost::test_tools::tolerance;

BOOST_AUTO_TEST_SUITE(faces_command)

BOOST_AUTO_TEST_CASE(a_placement_may_scale_and_mirror) {
    gp_Trsf mirror;
    mirror.SetMirror(gp_Ax2({0, 0, 0}, {1, 0, 0}));
    gp_Trsf scale;
    scale.SetScale({0, 0, 0}, 10);
    const TopoDS_Shape box = BRepPrimAPI_MakeBox(1, 2, 3).Shape().Moved(mirror * scale, false);
    // The first face of OCCT's box is that at x = 0.
    const Row face = run(find("faces"), box).rows.at(0);
    BOOST_TEST(cell(face, "area").number() == 600, tolerance(1e-12));
    BOOST_TEST(cell(face, "normal").numbers().at(0) == 1, tolerance(1e-12));
}

BOOST_AUTO_TEST_CASE(a_torus_has_the_area_of_pappus) {
    const Row face = run(find("faces"), BRepPrimAPI_MakeTorus(10, 3).Shape()).rows.at(0);
    constexpr double pi = std::numbers::pi;
    BOOST_TEST(cell(face, "area").number() == 4 * pi * pi * 30, tolerance(1e-9));
    BOOST_TEST(cell(face, "surface").text() == "torus");
    BOOST_TEST(!cell(face, "normal").is_defined());
}

BOOST_AUTO_TEST_SUITE_END()
