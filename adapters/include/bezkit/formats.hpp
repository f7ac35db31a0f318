#pragma once

#include <bezkit/conversion.hpp>
#include <bezkit/document.hpp>
#include <bezkit/format_options.hpp>

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Files. STEP and IGES go through OCCT's process-wide settings, which are put back afterwards:
// work on several files at once in processes, not in threads.

namespace bezkit::formats {

/// The curves of a STEP, IGES, BREP, SVG, DXF or curve file or a table of points, whichever its
/// content is, packed or not. "-" is standard input.
Document read(const std::filesystem::path& file, const ReadOptions& options = {});

/// Writes in the format of the file's ending, and returns notes on what that format changed or left
/// out. The file is replaced whole or not at all. Throws InvalidArgument for an unknown ending.
std::vector<std::string> write(const Document& document, const std::filesystem::path& file,
                               const DrawingOptions& options = {});

/// The text of a curve file.
std::string to_curve_file(const Document& document);

/// From file to file. The output keeps all that its format can hold: faces, names, colours and
/// assemblies as well as curves. Throws InvalidArgument if it would replace the input, or one of
/// its part files, with less than that holds, unless `overwrite_inputs` is set.
Summary convert(const std::filesystem::path& input, const std::filesystem::path& output,
                const ConvertOptions& options = {});

/// The same for curves that are already in memory.
Summary convert(Document document, const std::filesystem::path& output,
                const ConvertOptions& options = {});

}  // namespace bezkit::formats
