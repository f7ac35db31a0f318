// Reading goes from groups to records, from those to layers and blocks of curves, and from those to
// placed paths.

#include <utility>

#include "formats/dxf/blocks.hpp"
#include "formats/dxf/dxf.hpp"
#include "formats/dxf/entities.hpp"
#include "formats/dxf/placing.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail {

Match match_dxf(std::string_view bytes) {
    if (is_binary_dxf(bytes)) return Match::certain;
    constexpr std::size_t room_for_comments = std::size_t{1} << 20;
    dxf::TextGroups groups(bytes.substr(0, room_for_comments));
    std::optional<dxf::Group> first = groups.next();
    while (first && first->code == dxf::Group::comment) first = groups.next();
    if (!first || first->code != 0) return Match::none;
    const std::string type = to_upper(trimmed(first->text));
    if (type == "SECTION") return Match::certain;
    return dxf::is_geometry(type) || type == "EOF" ? Match::likely : Match::none;
}

bool is_binary_dxf(std::string_view bytes) {
    return bytes.starts_with(dxf::binary_mark);
}

Document read_dxf(Source source, const Reading& reading) {
    Findings& findings = reading.findings;
    dxf::Contents contents = dxf::read_contents(std::exchange(source.bytes, {}), findings);
    dxf::check_blocks(contents, findings);
    const dxf::Scale scale = dxf::scale_for(contents.unit_code, reading.options.unit, findings);
    return dxf::place_model_space(std::move(contents), scale, findings);
}

}  // namespace bezkit::formats::detail
