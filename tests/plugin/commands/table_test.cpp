#include <bezkit/commands.hpp>

#include <BRepPrimAPI_MakeBox.hxx>

#include <boost/test/unit_test.hpp>

#include "commands/compare/numbers.hpp"
#include "support/curves.hpp"

using namespace bezkit;
using namespace bezkit::commands;

BOOST_AUTO_TEST_SUITE(command_table)

BOOST_AUTO_TEST_CASE(a_command_runs_on_a_shape_with_typed_or_text_arguments) {
    const TopoDS_Shape box = BRepPrimAPI_MakeBox(1, 2, 3).Shape();
    BOOST_TEST(run(find("info"), box).rows.size() == 12U);
    BOOST_TEST(run(find("split"), box, {{"at", std::vector{0.25, 0.5}}}).document.paths.size() ==
               36U);
    BOOST_TEST(run(find("split"), box, {{"at", "0.25,0.5"}, {"path", 3}}).document.paths.size() ==
               3U);
    BOOST_CHECK_THROW(run(find("split"), box, {{"at", true}}), InvalidArgument);
    BOOST_CHECK_THROW(run(find("info"), box, {{"at", 1}}), InvalidArgument);
    BOOST_CHECK_THROW(find("bend"), InvalidArgument);
}

BOOST_AUTO_TEST_CASE(compare_fails_on_a_wrong_result_of_ours_and_only_reports_one_of_occt_s) {
    using namespace commands::detail;
    const std::vector<Case> cases{Case(test::Random(1).curve<3>(3), 0.4, {1, 0, 0})};
    const auto slightly_off = [](const Case& c, Stopwatch&) { return flat({c.curve(c.t + 1e-7)}); };
    for (const bool ours_is_wrong : {false, true}) {
        Operation point = shape_operations().front();
        (ours_is_wrong ? point.bezkit : point.occt) = slightly_off;
        Result result;
        run_contest(point, cases, {}, 1e-9, result);
        BOOST_TEST(result.passed == !ours_is_wrong);
        BOOST_TEST(cell(result.rows.at(0), "closer").text() == (ours_is_wrong ? "OCCT" : "bezkit"));
    }
}

BOOST_AUTO_TEST_SUITE_END()
