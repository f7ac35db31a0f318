#include "formats/dxf/dxf.hpp"

namespace bezkit::formats::detail {

Match match_dxf(std::string_view /*bytes*/) {
    return Match::none;
}

bool is_binary_dxf(std::string_view /*bytes*/) {
    return false;
}

Document read_dxf(Source /*source*/, const Reading& /*reading*/) {
    throw Unreadable("DXF is not read yet");
}

}  // namespace bezkit::formats::detail
