#pragma once

#include <iosfwd>

#include "model/model.hpp"
#include "occt/destination.hpp"

namespace bezkit::formats::detail {

Match match_brep(std::string_view bytes);

bool is_binary_brep(std::string_view bytes);

Model read_brep(Source source, const Reading& reading);

Notes write_brep(const Model& model, std::ostream& out, const Progress& progress);

occt::detail::Destination brep_destination(const Model& model);

}  // namespace bezkit::formats::detail
