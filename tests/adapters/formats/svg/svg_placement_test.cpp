#include "adapters/formats/svg/drawings.hpp"
#include "support/files.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

/// A line from (0, 0) to (96, 48) under a root with these attributes.
Document read_under_root(std::string_view attributes) {
    return read_bytes(fmt::format(R"(<svg {}><path d="M0 0 96 48"/></svg>)", attributes));
}

/// The rectangle from (1, 2) to (5, 4) with these attributes.
Document read_rect_with(std::string_view attributes) {
    return read_svg_body(fmt::format(R"(<rect x="1" y="2" width="4" height="2" {}/>)", attributes));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(svg_placement)

BOOST_AUTO_TEST_CASE(the_root_gives_the_scale_and_moves_nothing) {
    for (const auto& [root, end] : std::initializer_list<std::pair<const char*, Point2>>{
             {"", {25.4, 12.7}},
             {R"(width="5cm" height="5cm")", {25.4, 12.7}},
             {R"(width="100%" height="100%" viewBox="7 8 9 10")", {25.4, 12.7}},
             {R"(width="20" height="20" viewBox="0 0 10 10")", {50.8, 25.4}},
             {R"(height="2cm" viewBox="-7,8,30,10")", {192, 96}},
             {R"(width="2cm" height="9cm" viewBox="5 5 10 10" style="width:50%")", {192, 96}},
             {R"(width="2cm" height="1cm" viewBox="0 0 10 10" preserveAspectRatio="none")",
              {192, 48}}}) {
        check_svg_box(read_under_root(root), {0, 0}, end);
    }
    check_svg_box(
        read_under_root(R"svg(width="1cm" viewBox="0 0 10 10" transform="scale(1 -1)")svg"),
        {0, -38}, {96, 10});
}

BOOST_AUTO_TEST_CASE(a_doubtful_scale_is_noted) {
    BOOST_TEST(has_note(read_under_root(R"(width="9" height="9")"), {"no physical size", "96"}));
    const Document old = read_under_root(R"(width="210mm" inkscape:version="0.48.4 r9939")");
    BOOST_TEST(has_note(old, {"Inkscape 0.48", "90", "1.066667"}));
    check_svg_box(old, {0, 0}, {25.4, 12.7});
    BOOST_TEST(!has_note(read_under_root(R"(inkscape:version="0.92.1")"), {"Inkscape"}));
    BOOST_TEST(
        read_under_root(R"(width="9mm" viewBox="0 0 9 9" inkscape:version="0.91")").notes.empty());
    BOOST_TEST(
        has_note(read_bytes(R"(<!-- Generator: Adobe Illustrator --><svg><line x2="1"/></svg>)"),
                 {"Illustrator", "72", "1.333333"}));
}

BOOST_AUTO_TEST_CASE(our_own_drawing_comes_back_where_it_was) {
    const Scratch scratch;
    const Document original{
        .paths = {{.path = Path2(Curve2({{10, 20}, {11, 25}, {14, 23.5}, {18, 21}})),
                   .part = "Träger <1>"}}};
    formats::write(original, scratch / "own.svg");
    const Document document = formats::read(scratch / "own.svg");
    BOOST_TEST(have_same_curves(document, original));
    BOOST_TEST((document.paths[0].part == "Träger <1>" && document.notes.empty()));
}

BOOST_AUTO_TEST_CASE(transforms_apply_from_the_right_and_from_the_inside) {
    const auto transformed = [](std::string_view list) {
        return read_rect_with(fmt::format(R"(transform="{}")", list));
    };
    check_svg_box(transformed("translate(10) scale(2,-1)"), {12, -4}, {20, -2});
    check_svg_box(transformed("rotate(90)"), {-4, 1}, {-2, 5});
    check_svg_box(transformed("rotate(90 1 2)"), {-1, 2}, {1, 6});
    check_svg_box(transformed("skewX(45)"), {3, 2}, {9, 4});
    check_svg_box(transformed("skewY (45) , translate(0-1)"), {1, 2}, {5, 8});
    check_svg_box(transformed("matrix(0 1 2 0 10 20)"), {14, 21}, {18, 25});
    check_svg_box(read_svg_body(R"svg(<g transform="scale(2)"><a transform="translate(1 2)">
                                      <line x2="1" y2="1"/></a></g>)svg"),
                  {2, 4}, {4, 6});
}

BOOST_AUTO_TEST_CASE(css_moves_and_sizes_shapes_or_is_noted) {
    check_svg_box(read_rect_with(R"svg(transform="scale(9)"
                                       style="transform: translateX(1in) rotate(.25turn)")svg"),
                  {92, 1}, {94, 5});
    check_svg_box(read_rect_with(R"svg(transform="scale(2)" transform-origin="bottom center")svg"),
                  {-98, -96}, {-90, -92});
    check_svg_box(read_rect_with(R"svg(transform="rotate(90)"
                                       style="transform-box:fill-box;transform-origin:50%")svg"),
                  {2, 1}, {4, 5});
    check_svg_box(read_rect_with(R"(style="width:9px")"), {1, 2}, {10, 4});
    check_svg_box(read_svg_body(R"svg(<path d="M0 0h1" style="d:path('M1 1 2 3')"/>)svg"), {1, 1},
                  {2, 3});
    for (const char* style : {"transform:translate(50%)", "transform:var(--t)", "rotate:9deg"}) {
        BOOST_TEST(has_note(read_rect_with(fmt::format(R"(style="{}")", style)),
                            {"misplaced", "rect at line 2"}));
    }
}

BOOST_AUTO_TEST_CASE(a_nested_viewport_fits_its_box) {
    const auto fitted = [](std::string_view fit) {
        return read_svg_body(fmt::format(
            R"(<svg x="10" y="20" width="40" height="20%" viewBox="1 1 2 2" preserveAspectRatio="{}">
               <rect x="1" y="1" width="100%" height="2"/></svg>)",
            fit));
    };
    check_svg_box(fitted(""), {20, 20}, {40, 40});
    check_svg_box(fitted("xMaxYMin meet"), {30, 20}, {50, 40});
    check_svg_box(fitted("xMinYMax slice"), {10, 0}, {50, 40});
    check_svg_box(fitted("none"), {10, 20}, {50, 40});
    BOOST_TEST((has_note(fitted("xMinYMax slice"), {"clipping"}) && fitted("none").notes.empty()));
}

BOOST_AUTO_TEST_CASE(use_places_its_target) {
    const auto used = [](std::string_view attributes) {
        return read_svg_body(fmt::format(
            R"(<use xmlns:l="http://www.w3.org/1999/xlink" {}/>
               <g display="none"><line id="a" x2="1" y2="2"/></g>
               <symbol id="s" viewBox="0 0 1 2"><use href="#a"/></symbol>)",
            attributes));
    };
    check_svg_box(used(R"svg(l:href="#a" x="3" transform="scale(2)")svg"), {6, 0}, {8, 4});
    check_svg_box(used(R"(l:href="#missing" href="#a")"), {0, 0}, {1, 2});
    check_svg_box(used(R"(href="#s" y="1" width="10" height="20")"), {0, 1}, {10, 21});
    check_svg_box(used(R"(xlink:href="#s")"), {75, 0}, {125, 100});
}

BOOST_AUTO_TEST_CASE(a_switch_draws_its_first_child_that_applies) {
    const Document document = read_svg_body(R"(<switch><desc/>
        <foreignObject requiredExtensions="http://example.org"/><line systemLanguage="de" x2="1"/>
        <line systemLanguage="fr, en-GB" x2="2"/><line x2="3"/></switch>)");
    BOOST_TEST((total_length(document) == 2 && document.notes.empty()));
}

BOOST_AUTO_TEST_CASE(layers_and_ids_become_parts_and_names) {
    const Document document = read_svg_body(R"(<line x2="1"/><line x2="1"/>
        <g inkscape:groupmode="layer" inkscape:label="cut" id="layer1">
          <g id="g5"><path id="ring" d="M0 0h1M0 1h1"><title>lid</title></path></g></g>
        <g><g id="_x31_st"><g id="inner"><circle r="1"/></g></g></g>
        <g id="g7"><use href="#ring"/></g>)");
    std::string names;
    for (const NamedPath& named : document.paths) names += named.name + ';';
    BOOST_TEST(names == "line 1;line 2;cut/ring;cut/ring (2);1st/circle 1;lid/ring;lid/ring (2);");
    BOOST_TEST((document.paths[0].part.empty() && document.paths[2].part == "cut"));
    BOOST_TEST(read_svg_body(R"(<g id="a" data-name="b c"><line x2="1"/></g>)").paths[0].part ==
               "b c");
}

BOOST_AUTO_TEST_SUITE_END()
