#pragma once

#include <string>
#include <string_view>

#include "source/findings.hpp"

// What stands before an XML file's root: blanks, the declaration, comments and the DOCTYPE.

namespace bezkit::formats::detail::svg {

/// The root's tag without its prefix. If the file ends before that, the name in its DOCTYPE.
/// Empty for anything but XML.
std::string_view root_name(std::string_view bytes);

/// The file in UTF-8, without its declaration and padding. Every line keeps its number.
std::string plain_xml(std::string bytes, Findings& findings);

}  // namespace bezkit::formats::detail::svg
