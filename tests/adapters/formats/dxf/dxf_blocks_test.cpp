#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include <cmath>
#include <numbers>
#include <vector>

#include "adapters/formats/dxf/dxf_samples.hpp"
#include "adapters/support/sample_files.hpp"
#include "support/curves.hpp"

namespace bezkit::test::dxf {
namespace {

std::string point_groups(int code, const Point3& p) {
    return fmt::format(" {}={} {}={} {}={} ", code, p[0], code + 10, p[1], code + 20, p[2]);
}

/// An extrusion by its polar angles, from which its axes follow without the reader's algorithm:
/// away from the poles, x points east and y north.
struct Extrusion {
    explicit Extrusion(Random& random)
        : longitude(random.uniform(-3, 3)), latitude(random.uniform(-1.5, 1.5)) {}

    Point3 to_world(const Point3& p) const {
        const double out = p[2] * std::cos(latitude) - p[1] * std::sin(latitude);
        return {out * std::cos(longitude) - p[0] * std::sin(longitude),
                out * std::sin(longitude) + p[0] * std::cos(longitude),
                p[2] * std::sin(latitude) + p[1] * std::cos(latitude)};
    }
    std::string groups() const { return point_groups(210, to_world({0, 0, 2})); }

    double longitude;
    double latitude;
};

Point3 turned(const Point3& p, double degrees) {
    const double angle = std::atan2(p[1], p[0]) + degrees * std::numbers::pi / 180;
    const double radius = std::hypot(p[0], p[1]);
    return {radius * std::cos(angle), radius * std::sin(angle), p[2]};
}

/// Blocks around an arc, with the start, middle and end of each copy of it.
struct ArcNest {
    explicit ArcNest(Random& random) {
        const Extrusion extrusion(random);
        const Point3 centre = random.point<3>();
        const double start = random.uniform(-400, 400);
        const double sweep = random.uniform(1, 359);
        entity = fmt::format("0=ARC {} 40=7 50={} 51={} {}", point_groups(10, centre), start,
                             start + sweep, extrusion.groups());
        for (const double share : {0.0, 0.5, 1.0})
            points.push_back(extrusion.to_world(centre + turned({7, 0, 0}, start + share * sweep)));
    }

    void wrap(Random& random, int level) {
        const Extrusion extrusion(random);
        const Point3 base = random.point<3>();
        const Point3 at = random.point<3>();
        const Point3 scale = random.point<3>() / 50;
        const double angle = random.uniform(-400, 400);
        blocks = fmt::format("0=BLOCK 2=b{} {} {} 0=ENDBLK {}", level, point_groups(10, base),
                             entity, blocks);
        entity = fmt::format("0=INSERT 2=B{} {} 41={} 42={} 43={} 50={} 71=2 45=11 {}", level,
                             point_groups(10, at), scale[0], scale[1], scale[2], angle,
                             extrusion.groups());
        std::vector<Point3> copies;
        for (const double offset : {0.0, 11.0}) {
            for (const Point3& point : points) {
                const Point3 p = point - base;
                const Point3 scaled{scale[0] * p[0], scale[1] * p[1] + offset, scale[2] * p[2]};
                copies.push_back(extrusion.to_world(at + turned(scaled, angle)));
            }
        }
        points = copies;
    }

    std::string blocks;
    std::string entity;
    std::vector<Point3> points;
};

/// The block "b0" is a line, and each further one holds the one before `copies` times.
std::string tower(int levels, int copies) {
    std::string blocks = block("b0", unit_line);
    for (int level = 1; level <= levels; ++level) {
        std::string inserts;
        for (int i = 0; i < copies; ++i)
            inserts += fmt::format("0=INSERT 2=b{} 10={} 20=0 ", level - 1, i);
        blocks += block(fmt::format("b{}", level), inserts);
    }
    return file_of(fmt::format("0=INSERT 5=F0 2=b{} 10=0 20=0 {}", levels, unit_line), blocks);
}

std::vector<std::string> parts_of(const Document& document) {
    std::vector<std::string> parts;
    parts.reserve(document.paths.size());
    for (const NamedPath& named : document.paths) parts.push_back(named.part);
    return parts;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(dxf_blocks)

BOOST_AUTO_TEST_CASE(random_nests_of_blocks_land_where_their_points_do) {
    for (unsigned seed = 0; seed < 100; ++seed) {
        Random random(seed);
        ArcNest nest(random);
        for (int level = 0; level < static_cast<int>(seed % 4); ++level) nest.wrap(random, level);
        const Document document = read_bytes(file_of(nest.entity, nest.blocks));
        BOOST_TEST_REQUIRE(3 * document.paths.size() == nest.points.size());
        for (std::size_t i = 0; i < nest.points.size(); ++i) {
            const Path3 path = in_space(document.paths[i / 3].path);
            const Point3 point = path(path.interval().at(static_cast<double>(i % 3) / 2));
            BOOST_TEST(distance(point, nest.points[i]) < 1e-10, "seed " << seed);
        }
    }
}

BOOST_AUTO_TEST_CASE(an_arrays_steps_turn_but_do_not_scale) {
    const Document array = read_bytes(file_of(
        "0=INSERT 2=a 10=100 20=0 41=-2 50=90 70=3 71=2 44=10 45=5", block("a", unit_line)));
    BOOST_TEST_REQUIRE(array.paths.size() == 6);
    BOOST_TEST((std::get<Path2>(array.paths[5].path) == Path2(Curve2({{95, 20}, {95, 18}}))));
    only_path("0=INSERT 2=a 10=0 20=0 70=3 71=0", block("a", unit_line));
}

BOOST_AUTO_TEST_CASE(a_stretched_circle_is_an_ellipse) {
    const std::string hole = block("a", "0=CIRCLE 10=0 20=0 40=1");
    BOOST_TEST(only_path("0=INSERT 2=a 10=0 20=0 41=-2 42=2 43=5 50=33", hole).source == "circle");
    BOOST_TEST(only_path("0=INSERT 2=a 10=0 20=0 41=2", hole).source == "ellipse");
}

BOOST_AUTO_TEST_CASE(layers_are_parts_and_layer_0_takes_the_inserts) {
    const Document document = read_bytes(as_text(
        groups_of({.layers = "0=LAYER 2=Cut",
                   .blocks = block("a", fmt::format("{0} 5=1A 8=0 {0} 8=own", unit_line)) +
                             block("b", "0=INSERT 8=0 2=a 10=0 20=0"),
                   .entities = fmt::format("{0} 8=0 0=INSERT 5=2b 8=CUT 2=b 10=0 20=0 {0} 8=OWN",
                                           unit_line)})));
    BOOST_TEST((parts_of(document) == std::vector<std::string>{"", "Cut", "own", "own"}));
    BOOST_TEST(document.paths.at(0).name == "LINE #3");
    BOOST_TEST(document.paths.at(1).name == "Cut/LINE 1A in INSERT 2B");
}

BOOST_AUTO_TEST_CASE(a_frozen_layer_hides_a_whole_insert_and_one_that_is_off_only_its_own) {
    const Document document = read_bytes(as_text(groups_of(
        {.layers = "0=LAYER 2=off 62=-7 0=LAYER 2=frozen 70=1 0=LAYER 2=locked 70=4 62=1",
         .blocks = block("a", fmt::format("{0} {0} 8=shown", unit_line)),
         .entities = fmt::format("{0} 8=OFF {0} 8=frozen {0} 8=locked {0} 60=1 "
                                 "0=INSERT 8=off 2=a 10=0 20=0 0=INSERT 8=frozen 2=a 10=0 20=0",
                                 unit_line)})));
    BOOST_TEST((parts_of(document) == std::vector<std::string>{"locked", "shown"}));
    BOOST_TEST(has_note(
        document, {"3 LINE on a hidden layer", "1 INSERT on a hidden layer", "1 invisible LINE"}));
}

BOOST_AUTO_TEST_CASE(what_is_not_read_is_counted_wherever_it_is_placed) {
    const Document document = read_bytes(file_of(
        fmt::format("{0} {0} 67=1 0=INSERT 2=note 10=0 20=0 70=3 44=1 0=ATTRIB 0=SEQEND 0=HATCH "
                    "0=DIMENSION 2=*D1 0=INSERT 2=other 10=0 20=0 0=INSERT 2=note 10=0 20=0 41=0 "
                    "0=POLYLINE 70=64 0=VERTEX 71=1 0=SEQEND",
                    unit_line),
        block("note", "0=MTEXT") + block("*D1", unit_line) + block("*Paper_Space0", unit_line) +
            "0=BLOCK 2=other 70=4 1=other.dxf 0=ENDBLK"));
    BOOST_TEST(document.paths.size() == 1);
    BOOST_TEST(
        has_note(document, {"left out: 1 ATTRIB, 1 DIMENSION, 1 HATCH, 1 INSERT of an external "
                            "reference, 1 INSERT with a scale of 0, 2 LINE in paper space, "
                            "3 MTEXT, 1 POLYLINE mesh"}));
    check_refused(file_of("0=TEXT 0=TEXT"), {"no curves", "2 TEXT"});
}

BOOST_AUTO_TEST_CASE(blocks_may_come_last_and_hold_model_space) {
    const Document document = read_bytes(
        as_text("0=SECTION 2=ENTITIES 0=INSERT 2=a 10=0 20=0 0=ENDSEC 0=SECTION 2=BLOCKS" +
                block("a", unit_line) + block("A", "0=TEXT") + block("*Model_Space", unit_line) +
                "0=ENDSEC 0=EOF"));
    BOOST_TEST((document.paths.size() == 2 && has_note(document, {"warning", "again"})));
}

BOOST_AUTO_TEST_CASE(missing_and_cyclic_blocks_are_damage_only_if_they_are_placed) {
    const std::string cycle =
        block("a", "0=INSERT 2=b 10=0 20=0") + block("b", "0=INSERT 2=a 10=0 20=0");
    const std::string entities = fmt::format("{} 0=INSERT 5=C 2=a 10=0 20=0", unit_line);
    check_refused(file_of(entities), {"INSERT C at line", "\"a\"", "not in the file"});
    check_refused(file_of(entities, cycle), {"INSERT", "cycle"});
    check_refused(file_of("0=INSERT 2=*Model_Space 10=0 20=0"), {"model space itself"});
    check_refused(file_of(entities, "0=BLOCK 5=D 2=a 10=x 20=0 0=ENDBLK"), {"INSERT C", "BLOCK D"});
    BOOST_TEST(read_bytes(file_of(entities, cycle), salvage).paths.size() == 1);
    BOOST_TEST(has_note(read_bytes(file_of(unit_line, cycle)), {"warning", "cycle"}));
}

BOOST_AUTO_TEST_CASE(expansion_is_bounded_before_it_starts) {
    BOOST_TEST(read_bytes(tower(250, 1)).paths.size() == 2);
    check_refused(tower(2000, 1), {"deeper than the limit of 256"});
    check_refused(tower(200, 40), {"INSERT F0", "limit of 5000000"});
    BOOST_TEST(read_bytes(tower(40, 2), salvage).paths.size() == 1);
    check_refused(
        file_of("0=INSERT 2=a 10=0 20=0 70=2000000000 71=2000000000 44=1 45=1", block("a", "")),
        {"limit of 5000000"});
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace bezkit::test::dxf
