#include "files/format_table.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <boost/algorithm/string/predicate.hpp>

#include <algorithm>
#include <locale>

#include "files/format_lists.hpp"
#include "formats/brep/brep.hpp"
#include "formats/curve_file/curve_file.hpp"
#include "formats/dxf/dxf.hpp"
#include "formats/iges/iges.hpp"
#include "formats/points/points.hpp"
#include "formats/step/as_written.hpp"
#include "formats/step/step.hpp"
#include "formats/svg/svg.hpp"

namespace bezkit::formats::detail {

std::span<const Format> format_table() {
    static const Format table[] = {
        {.name = "STEP",
         .endings = {step_endings.begin(), step_endings.end()},
         .input_endings = {step_input_endings.begin(), step_input_endings.end()},
         .content = {.match = match_step, .part_files = step_part_files},
         .read = read_step,
         .write = ModelFormat{write_step, step_destination},
         .read_as_written = step::read_as_written},
        {.name = "IGES",
         .endings = {".iges", ".igs"},
         .content = {match_iges},
         .read = read_iges,
         .write = ModelFormat{write_iges, iges_destination}},
        {.name = "BREP",
         .endings = {".brep"},
         .input_endings = {".brp", ".rle"},
         .content = {match_brep, is_binary_brep},
         .read = read_brep,
         .write = ModelFormat{.write = write_brep,
                              .destination = brep_destination,
                              .holds_any_placement = true}},
        {.name = "curve",
         .endings = {".json"},
         .content = {.match = match_curve_file, .holds_curves = is_curve_file},
         .read = read_curve_file,
         .write = DocumentFormat{write_curve_file}},
        {.name = "SVG",
         .endings = {".svg"},
         .input_endings = {".svgz"},
         .content = {.match = match_svg, .kind = FileKind::drawing},
         .read = read_svg,
         .write = DrawingFormat{write_svg},
         .names_its_encoding = true},
        {.name = "DXF",
         .endings = {".dxf"},
         .content = {.match = match_dxf, .is_binary = is_binary_dxf, .kind = FileKind::drawing},
         .read = read_dxf,
         .write = DrawingFormat{write_dxf},
         .names_its_encoding = true},
        {.name = "point",
         .input_endings = {".csv", ".tsv", ".dat", ".txt", ".xyz"},
         .content = {.match = match_points, .kind = FileKind::table},
         .read = read_points},
    };
    return table;
}

const KnownFormats& known_formats() {
    static const KnownFormats known = [] {
        KnownFormats made{{}, input_format_names()};
        for (const Format& format : format_table()) made.tests.push_back(format.content);
        return made;
    }();
    return known;
}

std::optional<FileKind> kind_of_ending(std::string_view ending) {
    for (const Format& format : format_table()) {
        if (format.read && (std::ranges::count(format.endings, ending) > 0 ||
                            std::ranges::count(format.input_endings, ending) > 0)) {
            return format.content.kind;
        }
    }
    return std::nullopt;
}

OutputFormat output_format(const std::filesystem::path& file) {
    std::vector<std::string_view> known;
    for (const Format& format : format_table()) {
        if (!format.write) continue;
        for (const std::string_view ending : format.endings) {
            if (boost::iends_with(file.native(), ending, std::locale::classic()))
                return *format.write;
            known.push_back(ending);
        }
    }
    throw InvalidArgument(fmt::format("{}: the ending of an output must be one of {}",
                                      file.string(), fmt::join(known, ", ")));
}

}  // namespace bezkit::formats::detail
