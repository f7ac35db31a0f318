#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace bezkit::formats::detail {

enum class ContentKind { step, iges, brep, binary_brep, curve_file };

/// By the first bytes. The file's name is never asked.
std::optional<ContentKind> kind_of(std::string_view bytes);

/// What content of no such kind is, for a message: "it is a web page (HTML), not ...".
std::string describe_foreign(std::string_view bytes);

}  // namespace bezkit::formats::detail
