#pragma once

#include <span>
#include <variant>

#include "drawing/layout.hpp"
#include "model/model.hpp"
#include "occt/destination.hpp"

namespace bezkit::formats::detail {

/// A format that holds faces as well as curves. Its writer gets a model whose curves are already
/// converted, and may change its labels to suit the format. An edge that the format should hold and
/// OCCT did not write throws Undefined.
struct ModelFormat {
    Notes (*write)(const Model&, std::ostream&, const Progress&);
    /// What the conversion of a model's edges must know of its file in this format.
    occt::detail::Destination (*destination)(const Model&);
    /// Whether an instance may be scaled or mirrored.
    bool holds_any_placement = false;
};

/// A format that lays curves on paper, and needs a share of the tolerance for it.
struct DrawingFormat {
    DrawingReport (*write)(const Document&, const DrawingOptions&, std::ostream&);
};

/// A format that holds a document as it is.
struct DocumentFormat {
    std::string (*to_text)(const Document&);
};

using OutputFormat = std::variant<ModelFormat, DrawingFormat, DocumentFormat>;

using ModelReader = Model (*)(Source, const Reading&);
using DocumentReader = Document (*)(Source, const Reading&);

/// A row of the table of formats.
struct Format {
    /// As it stands in "a ... file".
    std::string_view name;
    /// Those that choose it for an output, in lower case and the usual one first.
    std::vector<std::string_view> endings{};
    /// Others that its files have. A file that is named is read whatever its ending is, but a
    /// folder is searched by endings.
    std::vector<std::string_view> input_endings{};
    ContentTest content{};
    std::optional<std::variant<ModelReader, DocumentReader>> read{};
    std::optional<OutputFormat> write{};
    /// For `ReadOptions::as_written`. If it gives nothing, `read` takes over.
    std::optional<Document> (*read_as_written)(Source&, const Reading&) = nullptr;
    /// Whether its files name their encoding, so that its reader decodes them.
    bool names_its_encoding = false;
};

std::span<const Format> format_table();

const KnownFormats& known_formats();

/// Of the format that is read and has this ending, in lower case.
std::optional<FileKind> kind_of_ending(std::string_view ending);

/// The format of the file's ending, in any case. Throws InvalidArgument if there is none.
OutputFormat output_format(const std::filesystem::path& file);

}  // namespace bezkit::formats::detail
