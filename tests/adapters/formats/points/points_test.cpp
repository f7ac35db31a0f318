#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include <cstdlib>

#include "adapters/support/sample_files.hpp"
#include "support/curves.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

using Vertices = std::vector<Point3>;

Vertices vertices_in(const Document& document, std::size_t index = 0) {
    const Path3 path = in_space(document.paths.at(index).path);
    Vertices vertices{path.start()};
    for (const Curve3& segment : path.segments()) vertices.push_back(segment.end());
    return vertices;
}

void check_points(std::string_view text, const Vertices& expected) {
    BOOST_TEST_INFO_SCOPE(text);
    const Document document = read_bytes(text);
    BOOST_TEST(document.paths.size() == 1);
    BOOST_TEST(document.paths[0].source == "points");
    BOOST_TEST(vertices_in(document) == expected, boost::test_tools::per_element());
}

const Vertices airfoil{{1, 0, 0}, {0.5, 0.1, 0}, {0, 0, 0}, {0.5, -0.05, 0}, {1, 0, 0}};
const std::string lednicer = "NACA 64 210\n 3.  3.\n\n0 0\n.5 .1\n1 0\n\n0 0\n.5 -.05\n1 0\n";

}  // namespace

BOOST_AUTO_TEST_SUITE(point_tables)

BOOST_AUTO_TEST_CASE(every_way_of_saving_gives_the_same_points) {
    for (const char* text :
         {"0.5,1\n-2,3.25\n4,5\n", "0.5, 1\r\n-2, 3.25\r\n4, 5", "0,5;1\r-2;3,25\r4;5\r\x1a",
          "0,5\t1\n-2\t3,25\n4\t5\n", "  0.5   1\n -2\t\t3.25\n 4 5 # last\n",
          "0,5 1,0\n-2,0 3,25\n4,0 5,0\n", "\"0,5\",\"1\"\n\"-2\",\"3,25\"\n\"4\",\"5\"\n",
          "5D-1 +1.\n\u22122 325e-2\n4 5\n",
          "A title,,\nx,y,\n0.5,1,\n,,\n\n# a comment\n-2,3.25,\n4,5,\n",
          "sep=;\nX;Y\n0.5;1\n-2;3.25\n4;5\n", "% made by hand\n3\n0.5 1\n-2 3.25\n4 5\n",
          "Station,Height\n0.5,1\n-2,3.25\n4,5\n",
          "id,name,Y,X,q\n1,\"a, b\",1,0.5,7\n2,c,3.25,-2,\n3,d,5,4,n/a\n",
          "# n x y\n1 0.5 1\n2 -2 3.25\n3 4 5\n", "P1,0.5,1\nP2,-2,3.25\nP3,4,5\n",
          "t,u,v\n0,0.5,1\n1,-2,3.25\n2,4,5\n", "y1 x1\n1 0.5\n3.25 -2\n5 4\n",
          "Pos.X,Pos.Y\n-,-\n0.5,1\n-2,3.25\n4,5\n",
          "normal_x,normal_y,point_x,point_y\n0,1,0.5,1\n0,1,-2,3.25\n1,0,4,5\n"}) {
        check_points(text, {{0.5, 1, 0}, {-2, 3.25, 0}, {4, 5, 0}});
    }
    check_points("z,x,y\n1,2,3\n4,5,6\n", {{2, 3, 1}, {5, 6, 4}});
    for (const char* text :
         {"0.5,1,2;\n3,4,5;\n", "0.5 1 2;\n3 4 5;\n", "0.5,1,2 // a\n3,4,5 ! b\n",
          "0.5 1 2 // a\n3 4 5 ! b\n", "N,E,Z\n0.5,1,2\n3,4,5\n", "x,y,z (depth)\n0.5,1,2\n3,4,5\n",
          "Point No  X  Y  Z\n101 0.5 1 2\n102 3 4 5\n",
          "Frame,PosZ,PosX,PosY\n10,2,0.5,1\n20,5,3,4\n",
          "x in %;y in %;z in %\n0.5;1;2\n3;4;5\n"}) {
        check_points(text, {{0.5, 1, 2}, {3, 4, 5}});
    }
    check_points("x z\n1 2\n3 4\n", {{1, 0, 2}, {3, 0, 4}});
    BOOST_TEST(std::holds_alternative<Path2>(read_bytes("1 2\n3 4\n").paths[0].path));
}

BOOST_AUTO_TEST_CASE(a_header_may_give_the_unit) {
    for (const char* header :
         {"x (m),y (m)", "X [m],Y [m]", "x_m,y_m", "r (m),z (m)", "x,y\nm,m", "x,y\n[m],[m]"})
        check_points(fmt::format("{}\n1,2\n3,4\n", header), {{1000, 2000, 0}, {3000, 4000, 0}});
    check_points("X (cm)  Y (cm)\n1 2\n3 4\n", {{10, 20, 0}, {30, 40, 0}});
    BOOST_TEST(vertices_in(read_bytes("1,2\n3,4\n", {.unit = Unit::inch}))[1] == Point3({3, 4, 0}));
    check_points("x / cm  y / cm\n1 2\n3 4\n", {{10, 20, 0}, {30, 40, 0}});
    BOOST_TEST(has_note(read_bytes("x in px,y in px\n1,2\n3,4\n"), {"px", "taken as mm"}));
    check_refused("x,y\nm,mm\n1,2\n3,4\n", {"line 2", "different units"});
    check_refused("x (m),y (mm)\n1,2\n3,4\n", {"line 1", "different units"});
}

BOOST_AUTO_TEST_CASE(both_airfoil_layouts_go_round_from_the_tail) {
    check_points("NACA 2412\n1 0\n.5 .1\n0 0\n.5 -.05\n1 0\n", airfoil);
    check_points(lednicer, airfoil);
    check_points(replaced(lednicer, "\n", "\n# x y\n"), airfoil);
    check_points("3 3\n0 0\n50 10\n100 0\n0 0\n50 -5\n100 0\n",
                 {{100, 0, 0}, {50, 10, 0}, {0, 0, 0}, {50, -5, 0}, {100, 0, 0}});
    const Document document = read_bytes(lednicer);
    BOOST_TEST(document.paths[0].name == "NACA 64 210");
    BOOST_TEST(document.paths[0].closed);
    BOOST_TEST(document.notes.empty());
    check_refused(lednicer.substr(0, lednicer.size() - 4), {"line 2", "3 and 3", "5 follow"});
    // A first point that happens to add up to the number of rows is still a point.
    BOOST_TEST(vertices_in(read_bytes("2 2\n4 4\n5 6\n7 7\n8 9\n"))[0] == Point3({2, 2, 0}));
}

BOOST_AUTO_TEST_CASE(what_is_ambiguous_is_said) {
    check_refused("1,5,2,5\n3,5,4,5\n", {"line 1", "4 columns", "decimal commas"});
    check_refused("x,y\n1,5,2,5\n3,5,4,5\n", {"line 2", "header has 2", "decimal commas"});
    check_refused("1.5 2 3 4\n5 6 7 8\n", {"4 columns", "header"});
    check_refused("1\n2\n3\n4\n", {"one column"});
    check_refused("x,y_upper,y_lower\n0,0,0\n1,1,-1\n", {"line 1", "could be y"});
    check_refused("x,yu,yl\n0,0,0\n1,1,-1\n", {"line 1", "could be y"});
    check_refused("1,234.5;2\n3,456.7;4\n", {"line 1", "thousands"});
    check_refused("1.234;2,5\n3,5;4\n", {"line 1", "thousands"});
    for (const char* spoilt :
         {"P1: 5,0,1\nP2: 1,2,3\n", "1 000,5;2;4\n2 000,5;3;5\n", "0,0,\u20131\n1,2,\u20132\n"})
        check_refused(spoilt, {"line 1", "not a finite number"});
    BOOST_TEST(has_note(read_bytes("0,1\n0.5,0.1\n0.7,0.2\n"), {"number the columns"}));
    check_refused("1,2\n1,2\n", {"two different points"});
    check_refused("v 0 0 0\nv 1 1 1\nv 1 0 1\nf 1 2 3\n", {"it is not"});
    check_refused("solid a\nfacet normal 0 0 1\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\n",
                  {"STL"});
    BOOST_TEST(has_note(read_bytes("1,000\t2,000\n3,500\t4,250\n"), {"thousands"}));
    BOOST_TEST(has_note(read_bytes("1,0,0\n2,1,5\n3,2,2\n4,4,4\n"), {"counts the rows"}));
    const Document with_totals = read_bytes("name,x,y\nA,1,2\nB,4,6\nTotal,5,8\n");
    BOOST_TEST((total_length(with_totals) == 5 && has_note(with_totals, {"1 row of totals"})));
    BOOST_TEST(has_note(read_bytes("1,2\n1,2\n3,4\n"), {"repeat", "1"}));
}

BOOST_AUTO_TEST_CASE(a_damaged_row_is_named_wherever_it_is) {
    for (const char* bad : {"1.5,O.2", "l.5,0.2", "nan,nan", "1e999,2", "1.5,", "1.5", "1,2,3",
                            ",2", "n/a,2", "#DIV/0!,2", "#####,2", "one,2.5"}) {
        for (const char* header : {"", "x,y\n"}) {
            for (int place = 0; place < 5; ++place) {
                std::string text = header;
                for (int row = 0; row < 5; ++row)
                    text +=
                        row == place ? fmt::format("{}\n", bad) : fmt::format("{},7\n", 2 * row);
                BOOST_TEST_INFO_SCOPE(text);
                check_refused(text, {fmt::format("line {}", place + (*header ? 2 : 1))});
                const Document rest = read_bytes(text, salvage);
                BOOST_TEST(vertices_in(rest).size() == 4);
                BOOST_TEST(has_note(rest, {"not read"}));
            }
        }
    }
    check_refused("x,y\nfoo,bar\n3,4\n5,6\n", {"line 2", "not a point"});
}

BOOST_AUTO_TEST_CASE(random_tables_read_back_to_the_bit) {
    Random random(13);
    for (int trial = 0; trial < 200; ++trial) {
        const char* separator = std::array{",", ";", "\t", "  ", " , "}[trial % 5];
        const bool has_commas =
            trial % 2 == 0 && std::string_view(separator).find(',') == std::string_view::npos;
        std::string text = std::array{"", "Scan 7\n", "# 1 2 3\n\n"}[trial % 3];
        if (trial % 7 < 3) text += fmt::format("x{0}y{0}z\n", separator);
        Vertices points(2 + trial % 60);
        for (Point3& point : points) {
            point = placements[trial % 4](random.point<3>());
            const std::string row =
                fmt::format("{1}{0}{2}{0}{3}\n", separator, point[0], point[1], point[2]);
            text += has_commas ? all_replaced(row, ".", ",") : row;
        }
        check_points(text, points);
    }
}

/// BEZKIT_MUTANTS asks for a longer sweep, which is worth most under the sanitizers.
BOOST_AUTO_TEST_CASE(a_mutant_is_read_or_refused) {
    const char* wanted = std::getenv("BEZKIT_MUTANTS");
    const std::array<std::string, 4> originals{
        lednicer, "path,t,point_x (in),point_y\n0,1,2,3\n0,4,5,6\n1,7,8,9\n1,0,1,2\n",
        "\"a\";x;y;z\n[-];m;m;m\nP;1,5;2;3\nQ;4;5;6 # c\n", "# x y\n1\t2\n3 4\n"};
    const std::array<std::string, 16> pieces{"",  ",", ";",    "\t", " ", "\n",   "\"", "#",
                                             ".", "-", "e308", "x",  "(", "\xE4", "2",  "\r"};
    Random random(13);
    const auto below = [&](std::size_t size) {
        return static_cast<std::size_t>(random.uniform(0, static_cast<double>(size)));
    };
    for (long trial = wanted ? std::stol(wanted) : 2000; trial > 0; --trial) {
        std::string text = originals[trial % originals.size()];
        for (long edit = trial % 7; edit >= 0; --edit)
            text.replace(below(text.size()), below(3), pieces[below(pieces.size())]);
        try {
            BOOST_TEST(!read_bytes(text, {.salvage = trial % 3 == 0}).paths.empty());
        } catch (const FileError& error) {
            BOOST_TEST(std::string_view(error.what()).find("sample: ") != std::string_view::npos);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
