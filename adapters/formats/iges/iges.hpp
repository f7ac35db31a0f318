#pragma once

#include <iosfwd>

#include "model/model.hpp"
#include "occt/destination.hpp"

namespace bezkit::formats::detail {

Match match_iges(std::string_view bytes);

Model read_iges(Source source, const Reading& reading);

Notes write_iges(const Model& model, std::ostream& out, const Progress& progress);

occt::detail::Destination iges_destination(const Model& model);

}  // namespace bezkit::formats::detail
