#include <bezkit/detail/chaining.hpp>

#include <bezkit/conic.hpp>
#include <bezkit/length.hpp>
#include <bezkit/split.hpp>

#include <boost/test/unit_test.hpp>

#include "support/curves.hpp"
#include "support/samples.hpp"

using namespace bezkit;
using namespace bezkit::test;

BOOST_AUTO_TEST_SUITE(chaining)

BOOST_AUTO_TEST_CASE(overlapping_arcs_in_any_direction_make_their_circle_once) {
    constexpr int arcs = 6;
    Random random(1);
    for (int trial = 0; trial < 10; ++trial) {
        std::vector<detail::Stroke> strokes;
        for (int i = 0; i < arcs; ++i) {
            const Interval angles{turn * i / arcs, turn * (i + random.uniform(1, 3)) / arcs};
            const Path3 arc = elliptic_arc<3>({7, 8, 0}, {5, 0, 0}, {0, 5, 0}, angles);
            strokes.push_back({random.uniform() < 0.5 ? arc : reverse(arc), strokes.size()});
        }
        const detail::Chaining found = detail::chain(strokes, arcs, 1e-6, 1e-6);
        BOOST_TEST_REQUIRE(found.chains.size() == 1U);
        BOOST_TEST(found.chains[0].closed);
        double length = 0;
        for (const auto& stroke : found.chains[0].strokes) length += arc_length(stroke.path).length;
        BOOST_TEST(length == 5 * turn, boost::test_tools::tolerance(1e-9));
    }
}

BOOST_AUTO_TEST_CASE(a_gap_is_bridged_and_a_point_is_counted) {
    const auto line = [](const Point3& a, const Point3& b) { return Path3(Curve3({a, b})); };
    detail::Chaining found = detail::chain({{line({0, 0, 0}, {1, 0, 0}), 0},
                                            {line({5, 5, 0}, {5, 5, 0}), 1},
                                            {line({2, 0, 0}, {1.25, 0, 0}), 2}},
                                           3, 1e-6, 0.3);
    BOOST_TEST(found.points == 1U);
    BOOST_TEST_REQUIRE(found.chains.size() == 1U);
    std::vector<double> bridges;
    close_gaps(found.chains[0], 1e-6, true, bridges);
    BOOST_TEST(bridges == std::vector{0.25});
    BOOST_TEST((found.chains[0].strokes.back().path.end() == Point3{2, 0, 0}));
}

BOOST_AUTO_TEST_SUITE_END()
