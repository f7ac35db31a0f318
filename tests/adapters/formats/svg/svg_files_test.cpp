// Encodings, damage and limits.

#include <algorithm>
#include <random>

#include "adapters/formats/svg/drawings.hpp"
#include "support/files.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

const std::string sound_line = R"(<line x2="3" y2="4"/>)";

std::string svg_with_id(std::string_view encoding, std::string_view id) {
    return fmt::format(R"(<?xml version="1.0" encoding="{}"?>{})", encoding,
                       svg_file(fmt::format(R"(<line id="{}" x2="1"/>)", id)));
}

std::string svg_with_doctype(std::string_view subset, std::string_view body) {
    return fmt::format("<!DOCTYPE svg [{}]>{}", subset, svg_file(body));
}

/// The element is refused, and a salvage keeps the line before it and `kept` of its own length.
void check_svg_damage(std::string_view element, std::initializer_list<std::string_view> words,
                      double kept = 0) {
    const std::string file = svg_file(sound_line + '\n' + std::string(element));
    check_refused(file, words);
    const Document document = read_bytes(file, salvage);
    BOOST_TEST(has_note(document, words), element);
    BOOST_TEST(total_length(document) == 5 + kept, boost::test_tools::tolerance(1e-12));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(svg_files)

BOOST_AUTO_TEST_CASE(the_root_decides_whether_it_is_svg) {
    const std::string plain = svg_file(sound_line);
    for (const std::string& file :
         {"\r\n <?xml version='1.0'?>" + plain + std::string("\x1a\0\0", 3),
          "<!-- <html>" + std::string(9000, 'x') + " --><?xml version='1.0'?>" + plain,
          R"(<!DOCTYPE svg PUBLIC "a" "b>.dtd" [<!-- it's --><!ENTITY a "]><b>">]>)" + plain,
          all_replaced(replaced(replaced(replaced(plain, "xmlns", "xmlns:s"), "<svg", "<s:svg"),
                                "</", "</s:"),
                       "<line", "<s:line"),
          gzipped(plain)}) {
        BOOST_TEST(have_same_curves(read_bytes(file), read_bytes(plain)));
    }
    check_refused("<!DOCTYPE html><html><body>" + plain + "</body></html>", {"web page"});
    check_refused(svg_file(R"(<line xmlns="urn:other" x2="1"/>)"), {"only 1 foreign line"});
}

BOOST_AUTO_TEST_CASE(names_are_decoded) {
    std::string wide = "\xFF\xFE";
    for (const char c : svg_with_id("UTF-16", "\xE4")) wide += {c, '\0'};
    for (const auto& [file, name] : std::initializer_list<std::pair<std::string, const char*>>{
             {wide, "ä"},
             {svg_with_id("iso-8859-1", "\xE4"), "ä"},
             {svg_with_id("windows-1251", "\xE4"), "д"},
             {svg_with_id("UTF-8", "&#228;&amp;"), "ä&"}}) {
        const Document document = read_bytes(file);
        BOOST_TEST((document.paths[0].name == name && document.notes.empty()), name);
    }
    const Document undeclared = read_bytes(svg_with_id("UTF-8", "\xE4"));
    BOOST_TEST((undeclared.paths[0].name == "ä" && has_note(undeclared, {"Latin-1"})));
}

BOOST_AUTO_TEST_CASE(internal_entities_are_expanded) {
    const Document document = read_bytes(svg_with_doctype(
        R"(<!ENTITY ns "http://www.w3.org/2000/svg"><!ENTITY shape "<line x2='2'/>">)",
        R"(<g xmlns="&ns;">&shape;&shape;</g>)"));
    BOOST_TEST(total_length(document) == 4);
}

BOOST_AUTO_TEST_CASE(no_other_file_is_opened) {
    const Scratch scratch;
    const std::string other = scratch.write("other.xml", R"(<line id="a" x2="1"/>)").string();
    const std::string file =
        svg_with_doctype(fmt::format(R"(<!ENTITY e SYSTEM "{}">)", other), sound_line + "&e;");
    check_refused(file, {"entity at line 2", "outside the file"});
    BOOST_TEST(read_bytes(file, salvage).paths.size() == 1);
    check_refused(R"(<!DOCTYPE svg SYSTEM "a.dtd">)" + svg_file(R"(<line x2="1&zero;"/>)"),
                  {"outside the file"});
    check_svg_damage(fmt::format(R"(<use href="{}#a"/>)", other), {"another file"});
}

BOOST_AUTO_TEST_CASE(damage_is_named_and_the_rest_salvaged) {
    check_svg_damage(R"(<path id="p" d="M0 0h2L1 x"/>)", {R"(path "p" at line 3)", R"("x")"}, 2);
    check_svg_damage(R"(<path d="L1 1"/>)", {"M is expected"});
    check_svg_damage(R"(<path d="M0 0h1z1 1"/>)", {"a command"}, 2);
    check_svg_damage(R"(<path d="M0 0h1A1 1 0 2 0 1 1"/>)", {"flag"}, 1);
    check_svg_damage(R"(<path d="M0 0h1e999"/>)", {"finite"});
    check_svg_damage(R"(<path d="M1e308 0h1e308"/>)", {"overflow"});
    check_svg_damage(R"svg(<circle r="1e99" transform="scale(1e300)"/>)svg", {"overflow"});
    check_svg_damage(R"(<polyline points="0 0 1 0 2"/>)", {"points", "the end"}, 1);
    check_svg_damage(R"(<circle r="1,5"/>)", {"circle at line 3", R"("r")"});
    check_svg_damage(R"(<circle r="1km"/>)", {"unit", "km"});
    check_svg_damage(R"(<rect width="-1" height="1"/>)", {"negative"});
    check_svg_damage(R"svg(<g transform="rotate(1 2)"><line x2="1"/></g>)svg", {"2 arguments"});
    check_svg_damage(R"(<svg viewBox="0 0 1"><line x2="1"/></svg>)", {"viewBox"});
    check_svg_damage(R"(<use href="#gone"/>)", {"use at line 3", "#gone", "not in the file"});
    check_svg_damage(R"(<g id="g"><line x2="1"/><use href="#g"/></g>)", {"cycle"}, 1);
    check_svg_damage("<g></a>", {"not valid XML at line 3"});
}

BOOST_AUTO_TEST_CASE(a_cut_is_found_by_its_line_with_any_line_ends) {
    const std::string whole = "\n<?xml version='1.0'\n?>" + svg_file(sound_line + "\n<path d='M0");
    for (const char* line_end : {"\n", "\r\n", "\r"}) {
        const std::string cut = all_replaced(whole.substr(0, whole.rfind('\n')), "\n", line_end);
        check_refused(cut, {"cut off at line 5, after line at line 4"});
        BOOST_TEST(read_bytes(cut, salvage).paths.size() == 1);
    }
}

BOOST_AUTO_TEST_CASE(expansion_and_depth_are_bounded) {
    std::string uses = R"(<defs><line id="u0" x2="1"/>)";
    std::string entities = R"(<!ENTITY e0 "0123456789">)";
    for (int i = 1; i <= 30; ++i) {
        uses += fmt::format(R"(<g id="u{}">{}</g>)", i,
                            repeated_text(fmt::format(R"(<use href="#u{}"/>)", i - 1), 9));
        entities +=
            fmt::format(R"(<!ENTITY e{} "{}">)", i, repeated_text(fmt::format("&e{};", i - 1), 9));
    }
    check_refused(svg_file(uses + R"(</defs><use href="#u30"/>)"), {"limit of 5000000"}, salvage);
    BOOST_TEST(read_svg_body(uses + R"(</defs><use href="#u2"/>)").paths.size() == 81);
    check_refused(svg_with_doctype(entities, "<desc>&e30;</desc>"), {"DOCTYPE", "limit"});
    check_refused(svg_with_doctype("<!ATTLIST g a CDATA '" + std::string(100'000, 'x') + "'>",
                                   repeated_text("<g/>", 1000)),
                  {"DOCTYPE", "limit"});

    check_refused(svg_with_doctype(repeated_text("<!ATTLIST g a CDATA #IMPLIED>", 1000), ""),
                  {"attributes", "limit"});

    std::string chain;
    for (int i = 0; i < 1000; ++i) chain += fmt::format(R"(<!ENTITY e{} "&e{};">)", i, i + 1);
    check_refused(svg_with_doctype(chain, "&e0;"), {"entities", "limit"});
    check_svg_damage(repeated_text("<g>", 30'000) + repeated_text("</g>", 30'000), {"deeper"});
}

BOOST_AUTO_TEST_CASE(a_mutant_is_read_soundly_or_refused) {
    const std::string original =
        svg_with_doctype(R"(<!ENTITY d "m1 2c1 2 3 4 5 6s1 2 3 4z">)", R"svg(
        <style>g > .a, #b { fill: none; stroke: red !important; transform: rotate(9deg) }</style>
        <symbol id="s" viewBox="0 0 9 9"><path class="a" d="&d;q1 2 3 4t5 6a3 4 5 016 7"/></symbol>
        <g transform="matrix(1 2 3 4 5 6)"><use href="#s" width="50%"/><circle id="b" r="1mm"/>
        <rect width="9" height="8" rx="7"/><polygon points="1 2 3 4 5 9"/></g>)svg");
    const std::vector<std::string> pieces{"",  "-", "0", "e99", "e-320", "e308", ".", ",",
                                          "z", "a", "%", "(",   "{",     "\"",   "<", "\xE4"};
    std::mt19937 random(2);
    int read = 0;
    for (int trial = 0; trial < 1000; ++trial) {
        std::string mutant = original;
        for (int i = 0; i <= trial % 3; ++i) {
            const std::size_t place = random() % mutant.size();
            const std::size_t cut = random() % 3;
            mutant.replace(place, cut, pieces[random() % pieces.size()]);
        }
        try {
            const Document document = read_bytes(mutant, {.salvage = trial % 2 == 0});
            BOOST_TEST(std::ranges::all_of(document.paths, is_seamless), mutant);
            ++read;
        } catch (const FileError& error) {
            BOOST_TEST(std::string_view(error.what()).find('\n') == std::string_view::npos);
        }
    }
    BOOST_TEST(read > 200);
}

BOOST_AUTO_TEST_SUITE_END()
