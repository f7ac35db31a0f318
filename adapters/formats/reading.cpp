#include "formats/reading.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "formats/curve_file/curve_file.hpp"
#include "formats/drawing/text.hpp"
#include "formats/input/content_kind.hpp"
#include "formats/input/shape_census.hpp"
#include "formats/input/text.hpp"
#include "formats/model_curves.hpp"
#include "formats/readers.hpp"
#include "formats/xcaf_labels.hpp"
#include "occt/guard.hpp"

namespace bezkit::formats {
namespace detail {
namespace {

/// Says what the file has instead.
void require_curves(const Model& model) {
    const ShapeCensus census = take_census(whole_shape(model));
    if (census.edges > 0) return;
    std::vector<std::string> content = model.not_carried;
    if (census.faces > 0)
        content.insert(content.begin(), counted(census.faces, "face") + " without edges");
    if (census.points > 0) content.insert(content.begin(), counted(census.points, "point"));
    throw Unreadable(fmt::format("it holds no curves{}{}{}{}", content.empty() ? "" : ", only ",
                                 fmt::join(content, ", "), model.notes.empty() ? "" : "; ",
                                 model.notes.empty() ? "" : model.notes.front()));
}

Model read_model(ContentKind kind, Source source, const Reading& reading) {
    switch (kind) {
        case ContentKind::step:
            return read_step(std::move(source), reading);
        case ContentKind::iges:
            return read_iges(std::move(source), reading);
        case ContentKind::brep:
            return read_brep(std::move(source), reading);
        default:
            return read_binary_brep(std::move(source), reading);
    }
}

std::variant<Document, Model> read_any(const std::filesystem::path& file,
                                       const ReadOptions& options, Need need) {
    Findings findings(options.salvage);
    Source source = load(file, findings);
    const std::optional<ContentKind> kind = kind_of(source.bytes);
    if (!kind) throw Unreadable(describe_foreign(source.bytes));
    if (kind != ContentKind::binary_brep && !is_utf8(source.bytes))
        findings.note("its text is not UTF-8, so names are taken as Latin-1");
    if (kind == ContentKind::curve_file) {
        const std::string text = as_utf8(std::move(source.bytes));
        Document document = in_unit(parse_curve_file(text, options.unit, findings), options.unit);
        document.notes = findings.notes();
        return document;
    }
    Model model = read_model(*kind, std::move(source), {options, need, findings});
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
        return occt::detail::guarded<Unreadable>("it is damaged",
                                                 [&] { return read_any(file, options, need); });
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
