#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>
#include <TopoDS_Wire.hxx>

#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include <numbers>

#include "adapters/files/conversion_fixture.hpp"
#include "adapters/support/sample_files.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

/// For each closed wire, how many edges it has.
std::vector<std::size_t> closed_wires_of(const TopoDS_Shape& shape) {
    std::vector<std::size_t> sizes;
    for (TopExp_Explorer wire(shape, TopAbs_WIRE); wire.More(); wire.Next()) {
        TopoDS_Vertex first;
        TopoDS_Vertex last;
        TopExp::Vertices(TopoDS::Wire(wire.Current()), first, last);
        if (!first.IsNull() && first.IsSame(last)) sizes.push_back(edges_of(wire.Current()).size());
    }
    return sizes;
}

std::string dxf_line(double x1, double y1, double x2, double y2) {
    return fmt::format("0\nLINE\n10\n{}\n20\n{}\n11\n{}\n21\n{}\n", x1, y1, x2, y2);
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(closed_loops, Conversions)

BOOST_AUTO_TEST_CASE(a_closed_subpath_is_a_wire_with_an_edge_for_each_segment) {
    const auto logo = write("logo.svg", R"(<svg width="50mm" height="50mm" viewBox="0 0 50 50">
        <path d="M0 0H30A10 10 0 0 1 30 20H0Z"/><circle cx="9" cy="9" r="4"/><line x2="-7" y1="5" y2="5"/></svg>)");
    for (const std::string& ending : model_endings) {
        BOOST_TEST_INFO_SCOPE(ending);
        const TopoDS_Shape shape = converted(logo, ending);
        BOOST_TEST(closed_wires_of(shape) == std::vector<std::size_t>({5, 3}),
                   boost::test_tools::per_element());
        BOOST_TEST(facts_of(shape).valid);
        BOOST_TEST(total_length(formats::read(output)) == 87 + 18 * std::numbers::pi,
                   boost::test_tools::tolerance(1e-9));
    }
}

BOOST_AUTO_TEST_CASE(loose_entities_close_whatever_their_order_direction_and_repeats) {
    const auto plate =
        write("plate.dxf", "0\nSECTION\n2\nENTITIES\n" + dxf_line(0, 0, 4, 0) +
                               dxf_line(9, 9, 9, 11) + dxf_line(4, 0, 0, 0) + dxf_line(0, 0, 4, 3) +
                               dxf_line(4, 0, 4, 3.0001) + "0\nENDSEC\n0\nEOF\n");
    for (const std::string& ending : model_endings) {
        BOOST_TEST_INFO_SCOPE(ending);
        const TopoDS_Shape shape = converted(plate, ending);
        BOOST_TEST(closed_wires_of(shape) == std::vector<std::size_t>({3}),
                   boost::test_tools::per_element());
        BOOST_TEST(summary.largest_deviation == 0.0001, boost::test_tools::tolerance(1e-9));
        BOOST_TEST(!note("gaps in loops").empty());
        BOOST_TEST(std::abs(length_of(shape) - 18.0001) <= 0.0001 + 1e-12);
        BOOST_TEST(formats::read(output).paths.size() == 5);
    }
}

BOOST_AUTO_TEST_SUITE_END()
