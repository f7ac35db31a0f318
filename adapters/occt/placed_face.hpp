#pragma once

#include <TopoDS_Face.hxx>

#include <memory>
#include <string>

#include "document/faces.hpp"

namespace bezkit::occt::detail {

/// The face as a document holds it.
std::shared_ptr<const bezkit::detail::Face> placed_face(const TopoDS_Face& face, std::string part);

}  // namespace bezkit::occt::detail
