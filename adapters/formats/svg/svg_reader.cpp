// The text becomes a tree of elements, CSS is applied to that, and the elements that are drawn are
// parsed and counted. Only then does a walk place their curves, following each `use`.

#include <utility>

#include "formats/svg/cascade.hpp"
#include "formats/svg/page.hpp"
#include "formats/svg/prolog.hpp"
#include "formats/svg/scene.hpp"
#include "formats/svg/svg.hpp"
#include "formats/svg/walk.hpp"

namespace bezkit::formats::detail {

Match match_svg(std::string_view bytes) {
    return svg::root_name(bytes) == "svg" ? Match::certain : Match::none;
}

Document read_svg(Source source, const Reading& reading) {
    Findings& findings = reading.findings;
    const std::string text = svg::plain_xml(std::move(source.bytes), findings);
    svg::Tree tree = svg::parse_xml(text, findings);
    svg::Caveats caveats;
    svg::apply_styles(tree, caveats);
    const std::vector<svg::Node> nodes = svg::build_scene(tree, caveats);
    const svg::Page page = svg::page_of(nodes.front());

    LeftOut left_out;
    Document document{.paths = svg::drawn_paths(tree, nodes, page, left_out, findings)};
    svg::note_scale(page, tree.front(), text, findings);
    caveats.report(findings);
    left_out.report(document, findings);
    return document;
}

}  // namespace bezkit::formats::detail
