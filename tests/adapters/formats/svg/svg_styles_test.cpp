#include "adapters/formats/svg/drawings.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

/// The ids of the lines that the style sheet leaves visible. "z" always is.
std::string shown_under(std::string_view css) {
    const Document document = read_svg_body(fmt::format(
        R"(<g class="outer"><line id="a" class="thin  red" x2="1"/>
             <a><line id="b" class="thin" x2="1" display="inline"/></a></g>
           <line id="c" x2="1" style="display:inline"/>
           <path id="z" d="M0 0h1" style="display:inline!important;fill:red;visibility:visible"/>
           <defs><style><![CDATA[{}]]></style></defs>)",
        css));
    std::string ids;
    for (const NamedPath& named : document.paths) ids += named.name;
    return ids;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(svg_styles)

BOOST_AUTO_TEST_CASE(selectors_and_the_cascade_decide_what_shows) {
    for (const auto& [css, shown] : std::initializer_list<std::pair<const char*, const char*>>{
             {"line{display:none}", "cz"},
             {"line{ DISPLAY : None !important; display:inline }", "z"},
             {"#a,#c{opacity:0}", "bz"},
             {"line.thin.red{opacity:0%}", "bcz"},
             {".outer line{fill:none}", "cz"},
             {".outer>line{fill:none}", "bcz"},
             {":root > * > a .thin{fill:none}", "acz"},
             {"svg a g line, a > a{fill:none}", "abcz"},
             {"#a{fill:red} .thin{fill:none} line{fill:red}", "acz"},
             {".red{fill:red} .thin{fill:none} .red{stroke:none}", "cz"},
             {".thin{fill:none} .red{fill:red}", "acz"},
             {"svg{fill:none} g{stroke:red} #b{stroke-opacity:0}", "az"},
             {"g{visibility:hidden} a{visibility:visible}", "bcz"},
             {"g{opacity:0} line{opacity:1}", "cz"},
             {"g{fill:none} line{fill:inherit}", "cz"},
             {"/* #a{fill:none} */ @font-face{src:url(a;b)} #c{content:'};';fill:none}", "abz"}}) {
        BOOST_TEST(shown_under(css) == shown, css << " shows " << shown_under(css));
    }
}

BOOST_AUTO_TEST_CASE(a_rule_that_is_not_applied_is_noted_if_it_may_matter) {
    const auto with = [](std::string_view css) {
        return read_svg_body(fmt::format(R"(<style>{}</style><line x2="1"/>)", css));
    };
    BOOST_TEST(has_note(with("line[x2]{display:none}"), {"CSS rules", "line[x2]"}));
    BOOST_TEST(has_note(with("@media print{line{display:none}}"), {"CSS rules", "@media"}));
    BOOST_TEST(has_note(with("@import 'a.css';"), {"CSS rules", "@import"}));
    BOOST_TEST(with("a:hover{cursor:pointer}").notes.empty());
}

BOOST_AUTO_TEST_CASE(paint_is_inherited_from_the_place_of_use) {
    const Document document = read_svg_body(R"(<g fill="none"><line id="a" x2="1"/>
        <use href="#a" y="5" stroke="red"/><use href="#a"/></g>)");
    check_svg_box(document, {0, 5}, {1, 5});
    BOOST_TEST(has_note(document, {"2 unpainted line"}));
}

BOOST_AUTO_TEST_CASE(what_is_not_read_is_counted) {
    const Document document = read_svg_body(R"svg(<text>a<tspan>b</tspan></text><image/>
        <g display="none"><path d="nonsense"/></g><rect/><sodipodi:namedview/>
        <circle r="1" transform="scale(0)"/><clipPath id="c"><circle r="1"/></clipPath>
        <line x2="9" clip-path="url(#c)" marker-end="url(#m)"/>)svg");
    BOOST_TEST(total_length(document) == 9);
    BOOST_TEST(has_note(document, {"left out: 1 empty rect, 1 hidden circle, 1 hidden g, 1 image, "
                                   "1 marker-end, 1 text"}));
    BOOST_TEST(has_note(document, {"clipping", "line at line 5"}));
    check_refused(svg_file("<text>a</text>"), {"no curves, only 1 text"});
}

BOOST_AUTO_TEST_CASE(a_fault_in_what_does_not_show_is_harmless) {
    const Document document = read_svg_body(R"(<line x2="1"/><defs><use id="a" href="#a"/></defs>
        <circle r="x" visibility="hidden"/><path d="x" fill="none"/>)");
    BOOST_TEST(has_note(document, {"1 hidden circle, 1 unpainted path"}));
}

BOOST_AUTO_TEST_CASE(many_rules_on_many_elements_take_linear_work) {
    std::string body;
    for (int i = 0; i < 5000; ++i) {
        body += fmt::format(R"(<style>#g{0} line{{stroke:red}} line{{fill:none}}</style>
                               <g id="g{0}"><line x2="1"/></g>)",
                            i);
    }
    BOOST_TEST(read_svg_body(body).paths.size() == 5000);
}

BOOST_AUTO_TEST_CASE(a_sheet_that_takes_quadratic_work_is_refused) {
    std::string css;
    for (int i = 0; i < 3000; ++i) css += fmt::format(".a.b{}{{fill:none}}", i);
    check_refused(svg_file("<style>" + css + "</style>" + repeated_text(R"(<g class="a"/>)", 3000)),
                  {"style sheets", "limit"});
}

BOOST_AUTO_TEST_SUITE_END()
