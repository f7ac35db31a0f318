#include <bezkit/conic.hpp>
#include <bezkit/continuity.hpp>
#include <bezkit/extend.hpp>
#include <bezkit/split.hpp>

#include <boost/test/unit_test.hpp>

#include "support/brute_force.hpp"
#include "support/curves.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

template <std::size_t Dim>
double measured_length(const Path<Dim>& path) {
    long double length = 0;
    for (const Curve<Dim>& segment : path.segments()) length += brute_force_length(segment);
    return static_cast<double>(length);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(extending)

BOOST_AUTO_TEST_CASE(a_trimmed_curve_gets_back_what_it_lost) {
    const Curve2 arch({{0, 0}, {1, 2}, {3, 2}, {4, 0}});
    const Path2 middle(trim(arch, {0.25, 0.6}));
    const Path2 longer = extend(middle, End::end, measured_length(Path2(trim(arch, {0.6, 1}))));
    const Path2 whole = extend(longer, End::start, measured_length(Path2(trim(arch, {0, 0.25}))));
    BOOST_REQUIRE(whole.segments().size() == 3);
    BOOST_TEST((whole.segments()[1] == middle.segments()[0]));
    for (const double t : {0.0, 0.1, 0.8, 1.0}) BOOST_TEST(distance(whole(t), arch(t)) < 1e-11);
}

BOOST_AUTO_TEST_CASE(a_line_stays_a_line_and_a_conic_that_conic) {
    const Path2 line = extend(Path2(Curve2({{0, 0}, {3, 4}})), End::start, 1e6);
    BOOST_TEST(line.degree() == 1);
    BOOST_TEST(distance(line.start(), {-6e5, -8e5}) < 1e-6);
    for (const Extension shape : {Extension::smooth, Extension::arc}) {
        const Path2 circle = extend(circular_arc({0, 0}, 2, {0, 0.1}), End::end, 39.8, shape);
        BOOST_TEST(distance(circle.end(), 2 * Point2{std::cos(20.0), std::sin(20.0)}) < 1e-9);
    }
    const Path2 ellipse = extend(elliptic_arc<2>({0, 0}, {4, 0}, {0, 1}, {0, 1}), End::end, 12);
    for (const Curve2& segment : ellipse.segments()) {
        const Point2 point = segment(segment.interval().at(0.7));
        BOOST_TEST(std::abs(std::hypot(point[0] / 4, point[1]) - 1) < 1e-12);
    }
}

BOOST_AUTO_TEST_CASE(a_formula_that_turns_back_gives_way_to_the_tangent) {
    for (const double handle : {8.0, 7.9}) {
        const Path2 slowing(Curve2({{0, 0}, {4, 0}, {handle, 0}, {8, 0}}));
        BOOST_TEST(distance(extend(slowing, End::end, 5).end(), {13, 0}) < 1e-12);
    }
    const Path2 retracted(Curve2({{0, 0}, {4, 3}, {8, 0}, {8, 0}}));
    BOOST_TEST(distance(extend(retracted, End::end, 5).end(), {12, -3}) < 1e-12);
    BOOST_CHECK_THROW(extend(Path2(Curve2({{1, 1}, {1, 1}})), End::end, 1), Undefined);
    BOOST_CHECK_THROW(extend(retracted, End::end, 0), InvalidArgument);
}

BOOST_AUTO_TEST_CASE(random_curves_grow_by_the_length_without_a_kink) {
    Random random(13);
    for (int trial = 0; trial < 120; ++trial) {
        BOOST_TEST_INFO_SCOPE("trial " << trial);
        const Placement place = placements[trial % 4];
        const Path3 source(transform(random.curve<3>(1 + trial % 7, trial % 5 < 2), place));
        const auto shape = static_cast<Extension>(trial % 3);
        const double length = std::pow(10, random.uniform(-1, 2.5)) * place.scale;
        const Path3 path = extend(source, trial % 8 < 4 ? End::start : End::end, length, shape);
        BOOST_TEST(std::abs(measured_length(path) - measured_length(source) - length) <
                   1e-8 * place.scale);
        BOOST_TEST(std::ranges::count(path.segments(), source.segments()[0]) == 1);
        const int order = shape == Extension::line ? 1 : 2;
        for (std::size_t i = 1; i < path.segments().size(); ++i) {
            const Continuity joint = continuity(path.segments()[i - 1], path.segments()[i], order);
            BOOST_TEST((joint.gap == 0 && joint.geometric == order));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
