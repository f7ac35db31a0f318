#pragma once

#include <bezkit/formats.hpp>

#include <variant>

#include "model/model.hpp"

namespace bezkit::formats::detail {

/// Unpacks and decodes the file, and runs the reader that its content calls for.
std::variant<Document, Model> read_content(const std::filesystem::path& file,
                                           const ReadOptions& options, Need need);

}  // namespace bezkit::formats::detail
