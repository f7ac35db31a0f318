#include "formats/output/output_formats.hpp"

#include <fmt/core.h>

#include <boost/algorithm/string/predicate.hpp>

namespace bezkit::formats::detail {
namespace {

using occt::detail::PCurves;

DrawingReport write_curve_file(const Document& document, const DrawingOptions& /*options*/,
                               std::ostream& out) {
    out << to_curve_file(document);
    return {};
}

constexpr OutputFormat output_formats[] = {
    {.ending = ".step", .write_model = write_step},
    {.ending = ".stp", .write_model = write_step},
    {.ending = ".iges", .write_model = write_iges, .pcurves = PCurves::refit},
    {.ending = ".igs", .write_model = write_iges, .pcurves = PCurves::refit},
    {.ending = ".brep", .write_model = write_brep, .pcurves = PCurves::refit},
    {.ending = ".json", .write_curves = write_curve_file},
    {.ending = ".svg", .write_curves = write_svg, .approximates = true},
    {.ending = ".dxf", .write_curves = write_dxf, .approximates = true},
};

}  // namespace

const OutputFormat& output_format(const std::filesystem::path& file) {
    std::string known;
    for (const OutputFormat& format : output_formats) {
        if (boost::iends_with(file.native(), format.ending, std::locale::classic())) return format;
        known += fmt::format("{}{}", known.empty() ? "" : ", ", format.ending);
    }
    throw InvalidArgument(fmt::format("{}: the ending names no format that can be written: {}",
                                      file.string(), known));
}

}  // namespace bezkit::formats::detail
