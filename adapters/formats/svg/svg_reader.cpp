#include "formats/svg/svg.hpp"

namespace bezkit::formats::detail {

Match match_svg(std::string_view /*bytes*/) {
    return Match::none;
}

Document read_svg(Source /*source*/, const Reading& /*reading*/) {
    throw Unreadable("SVG is not read yet");
}

}  // namespace bezkit::formats::detail
