#include "files/read.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "files/format_table.hpp"
#include "model/model_curves.hpp"
#include "model/shape_counts.hpp"
#include "model/xcaf_labels.hpp"
#include "occt/exceptions.hpp"
#include "source/encoding.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats {
namespace detail {
namespace {

/// Says what the file has instead.
void require_curves(const Model& model) {
    const ShapeCounts counts = count_shapes(whole_shape(model));
    if (counts.edges > 0) return;
    std::vector<std::string> content = model.not_carried;
    if (counts.faces > 0)
        content.insert(content.begin(), counted(counts.faces, "face") + " without edges");
    if (counts.points > 0) content.insert(content.begin(), counted(counts.points, "point"));
    throw Unreadable(fmt::format("it holds no curves{}{}{}{}", content.empty() ? "" : ", only ",
                                 fmt::join(content, ", "), model.notes.empty() ? "" : "; ",
                                 model.notes.empty() ? "" : model.notes.front()));
}

std::variant<Document, Model> read_any(const std::filesystem::path& file,
                                       const ReadOptions& options, Need need) {
    const KnownFormats& known = known_formats();
    Findings findings(options.salvage);
    Source source = load(file, known, findings);
    const std::optional<std::size_t> row = known.identify(source.bytes);
    const Format* format = row ? &format_table()[*row] : nullptr;
    if (!format || !format->read) throw Unreadable(known.describe_foreign(source.bytes));
    const bool is_binary = format->content.is_binary && format->content.is_binary(source.bytes);
    if (!is_binary && !format->names_its_encoding && !is_utf8(source.bytes))
        findings.taken_as_latin_1();

    const Reading reading{options, need, known, findings};
    const auto finished = [&](Document document) {
        document.notes = findings.notes();
        if (format->content.kind != FileKind::model) document.loops_as_wires = true;
        return in_unit(std::move(document), options.unit);
    };
    if (options.as_written && !format->read_as_written) {
        findings.note(fmt::format("--as-written has no effect on {} files", format->name));
    } else if (options.as_written) {
        if (std::optional<Document> document = format->read_as_written(source, reading))
            return finished(std::move(*document));
    }
    if (const DocumentReader* read = std::get_if<DocumentReader>(&*format->read))
        return finished((*read)(std::move(source), reading));
    Model model = std::get<ModelReader>(*format->read)(std::move(source), reading);
    model.notes = findings.notes();
    require_curves(model);
    return model;
}

FileError file_error(const std::filesystem::path& file, std::string_view cause) {
    return FileError(on_one_line(file == "-" ? "standard input" : file.string()) + ": " +
                     on_one_line(std::string(cause)));
}

}  // namespace

std::variant<Document, Model> read_content(const std::filesystem::path& file,
                                           const ReadOptions& options, Need need) {
    try {
        return occt::detail::catching_occt_errors<Unreadable>(
            "it is damaged", [&] { return read_any(file, options, need); });
    } catch (const Unreadable& error) {
        throw file_error(file, error.what());
    } catch (const InvalidCurve& error) {
        throw file_error(file, error.what());
    } catch (const std::filesystem::filesystem_error& error) {
        throw file_error(file, error.code().message());
    } catch (const std::bad_alloc&) {
        throw file_error(file, "there is not enough memory to read it");
    }
}

}  // namespace detail

Document read(const std::filesystem::path& file, const ReadOptions& options) {
    auto content = detail::read_content(file, options, detail::Need::curves);
    if (Document* document = std::get_if<Document>(&content)) return std::move(*document);
    try {
        return detail::to_document(std::get<detail::Model>(content), options);
    } catch (const Undefined& error) {
        throw detail::file_error(file, error.what());
    }
}

}  // namespace bezkit::formats
