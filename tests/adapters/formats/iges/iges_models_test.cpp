// Faces, groups and subfigures that OCCT alone would misread.

#include <bezkit/bounds.hpp>

#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include <numbers>

#include "adapters/support/sample_files.hpp"
#include "adapters/support/shape_facts.hpp"
#include "support/curves.hpp"
#include "support/files.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

IgesEntity matrix(std::string_view rows, int form = 0, int outer = 0) {
    return {fmt::format("124,{};", rows), form, outer};
}

/// D1 is a matrix for the curve's use. The face, D13, lies on z = 0, and is bounded by the curve
/// and a line from its end to its start.
std::vector<IgesEntity> segment_of(const IgesEntity& curve, std::string_view end_and_start,
                                   std::string_view rows = "1.,0.,0.,0.,0.,1.,0.,0.,0.,0.,1.,0.") {
    return {matrix(rows),
            curve,
            {fmt::format("110,{};", end_and_start)},
            {"102,2,3,5;"},
            {"108,0.,0.,1.,0.,0,0.,0.,0.,0.;"},
            {"142,0,9,0,7,2;"},
            {"144,9,1,0,11;"}};
}

const std::vector<IgesEntity> half_disc_entities =
    segment_of({"100,0.,0.,0.,10.,0.,-10.,0.;"}, "-10.,0.,0.,10.,0.,0.");

Box3 box_of(const Document& document) {
    Box3 box = bounds(in_space(document.paths.at(0).path));
    for (const NamedPath& named : document.paths) box = unite(box, bounds(in_space(named.path)));
    return box;
}

void check_faces(const std::string& text, const Box3& box, double area) {
    const Document document = read_bytes(text);
    for (const std::string& note : document.notes) BOOST_ERROR(note);
    BOOST_TEST(distance(box_of(document).min, box.min) < 1e-6, box_of(document).min);
    BOOST_TEST(distance(box_of(document).max, box.max) < 1e-6, box_of(document).max);
    const Scratch scratch;
    for (const char* output : {"out.step", "out.iges", "out.brep"}) {
        BOOST_TEST_INFO_SCOPE(output);
        formats::convert(scratch.write("in.iges", text), scratch / output);
        const ShapeFacts facts = facts_of(read_plainly(scratch / output));
        BOOST_TEST(facts.valid);
        BOOST_TEST(facts.area == area, boost::test_tools::tolerance(1e-3));
    }
}

constexpr double disc = std::numbers::pi;

}  // namespace

BOOST_AUTO_TEST_SUITE(iges_models)

BOOST_AUTO_TEST_CASE(a_face_is_bounded_by_the_files_own_conic) {
    check_faces(iges_file(segment_of({"104,0.04,0.,0.01,0.,0.,-1.,0.,5.,0.,-5.,0.;", 1},
                                     "-5.,0.,0.,5.,0.,0.")),
                {{-5, 0, 0}, {5, 10, 0}}, 25 * disc);
    check_faces(
        iges_file(segment_of({"104,1.,0.,0.,0.,-4.,0.,0.,-4.,4.,4.,4.;", 3}, "4.,4.,0.,-4.,4.,0.")),
        {{-4, 0, 0}, {4, 4, 0}}, 64.0 / 3);
    check_faces(iges_file(segment_of({"104,1.,0.,-1.,0.,0.,-9.,0.,-5.,-4.,-5.,4.;", 2},
                                     "-5.,4.,0.,-5.,-4.,0.")),
                {{-5, -4, 0}, {-3, 4, 0}}, 20 - 9 * std::log(3));
}

BOOST_AUTO_TEST_CASE(a_boundary_follows_a_matrix_that_mirrors_or_stretches) {
    check_faces(iges_file(segment_of({"100,0.,0.,0.,10.,0.,-10.,0.;", 0, 1}, "20.,0.,0.,-20.,0.,0.",
                                     "-2.,0.,0.,0.,0.,1.,0.,0.,0.,0.,1.,0.")),
                {{-20, 0, 0}, {20, 10, 0}}, 100 * disc);
}

BOOST_AUTO_TEST_CASE(a_face_follows_its_chain_of_matrices_in_the_files_unit) {
    std::vector<IgesEntity> entities = half_disc_entities;
    entities.back().transformation = 15;
    entities.push_back(matrix("1.,0.,0.,10.,0.,1.,0.,0.,0.,0.,1.,0.", 0, 17));
    entities.push_back(matrix("1.,0.,0.,0.,0.,3.,0.,0.,0.,0.,1.,1."));
    check_faces(iges_file(entities, "10,2HCM"), {{0, 0, 10}, {200, 300, 10}}, 15000 * disc);
}

BOOST_AUTO_TEST_CASE(an_instance_scales_a_face) {
    std::vector<IgesEntity> entities = half_disc_entities;
    entities.insert(entities.end(), {{"308,0,4Hdisc,1,13;"}, {"408,15,100.,0.,0.,2.;"}});
    check_faces(iges_file(entities), {{80, 0, 0}, {120, 20, 0}}, 200 * disc);
    BOOST_TEST(read_bytes(iges_file(entities)).paths.at(0).part == "disc");
}

BOOST_AUTO_TEST_CASE(a_subfigure_may_hold_curves_beside_instances) {
    const Document document = read_bytes(iges_file({{"110,0.,0.,0.,1.,0.,0.;"},
                                                    {"308,0,5Hinner,1,1;"},
                                                    {"408,3,0.,5.,0.,1.;"},
                                                    {"110,0.,0.,0.,0.,0.,2.;"},
                                                    {"308,1,5Houter,2,5,7;"},
                                                    {"408,9,100.,0.,0.,1.;"}}));
    BOOST_TEST_REQUIRE(document.paths.size() == 2);
    BOOST_TEST(distance(box_of(document).min, {100, 0, 0}) < 1e-12);
    BOOST_TEST(distance(box_of(document).max, {101, 5, 2}) < 1e-12);
    BOOST_TEST(document.paths[0].part == "outer");
    BOOST_TEST(document.paths[1].part == "inner");
}

BOOST_AUTO_TEST_CASE(a_curve_in_groups_is_read_once_for_each_place) {
    const IgesEntity unit_line{"110,0.,0.,0.,1.,0.,0.;"};
    const IgesEntity group{"402,1,1;", 7};
    const auto count = [](const std::vector<IgesEntity>& entities) {
        return read_bytes(iges_file(entities)).paths.size();
    };
    BOOST_TEST(count({unit_line, group, group}) == 1);
    BOOST_TEST(count({unit_line, group, {"102,1,1;"}}) == 1);
    BOOST_TEST(count({unit_line,
                      group,
                      {"402,1,1;", 7, 7},
                      matrix("1.,0.,0.,0.,0.,1.,0.,5.,0.,0.,1.,0.")}) == 2);
    BOOST_TEST(count({unit_line,
                      group,
                      group,
                      {"308,0,1HA,1,3;"},
                      {"308,0,1HB,1,5;"},
                      {"408,7,0.,1.,0.;"},
                      {"408,9,0.,2.,0.;"}}) == 2);
}

BOOST_AUTO_TEST_CASE(an_exact_scale_is_kept_beside_a_rounded_matrix) {
    const Document document =
        read_bytes(iges_file({{"110,0.,0.,0.,1000.,0.,0.;"},
                              {"308,0,1HA,1,1;"},
                              {"408,3,0.,0.,0.,1.00008;", 0, 7},
                              matrix(".707107,-.707107,0.,0.,.707107,.707107,0.,0.,0.,0.,1.,0.")}));
    BOOST_TEST(total_length(document) == 1000.08, boost::test_tools::tolerance(1e-12));
}

BOOST_AUTO_TEST_CASE(an_offsets_range_may_lie_in_another_turn_or_cross_the_seam) {
    for (const char* circle : {"100,0.,0.,0.,10.,0.,10.,0.;", "100,0.,0.,0.,0.,-10.,0.,10.;"}) {
        const Document document =
            read_bytes(iges_file({{circle}, {"130,1,1,0,0,0,2.,0.,0.,0.,0.,0.,1.,-1.,1.;"}}));
        BOOST_TEST(total_length(document) == 16, boost::test_tools::tolerance(1e-4));
    }
}

BOOST_AUTO_TEST_CASE(a_member_that_is_turned_round_still_continues_its_composite_curve) {
    const Document document = read_bytes(
        iges_file({{"110,0.,0.,0.,1.,0.,0.;"}, {"110,1.,2.,0.,1.,0.,0.;"}, {"102,2,1,3;"}}));
    BOOST_TEST(in_space(document.paths.at(1).path).end() == (Point3{1, 2, 0}));
    BOOST_TEST(document.wires.size() == 1);
}

BOOST_AUTO_TEST_CASE(an_offset_may_grow_with_the_length_or_follow_a_curve) {
    const IgesEntity basis{"110,0.,0.,0.,10.,0.,0.;"};
    const auto end_of = [](const std::vector<IgesEntity>& entities) {
        return in_space(read_bytes(iges_file(entities)).paths.at(0).path).end();
    };
    BOOST_TEST(distance(end_of({basis, {"130,1,2,0,0,1,1.,0.,2.,5.,0.,0.,1.,0.,1.;"}}),
                        {10, 3, 0}) < 1e-9);
    BOOST_TEST(distance(end_of({basis,
                                {"110,0.,0.,1.,0.,0.,7.;"},
                                {"130,1,3,3,3,2,0.,0.,0.,0.,0.,0.,1.,0.,0.5;"}}),
                        {5, 4, 0}) < 1e-9);
}

BOOST_AUTO_TEST_SUITE_END()
