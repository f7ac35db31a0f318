#include "formats/output/output_formats.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string/predicate.hpp>

namespace bezkit::formats::detail {
namespace {

using occt::detail::PCurves;

constexpr ModelFormat step{write_step, PCurves::ignore};
constexpr ModelFormat iges{write_iges, PCurves::refit};

constexpr std::pair<std::string_view, OutputFormat> output_formats[] = {
    {".step", step},
    {".stp", step},
    {".iges", iges},
    {".igs", iges},
    {".brep",
     ModelFormat{.write = write_brep, .pcurves = PCurves::refit, .holds_any_placement = true}},
    {".json", DocumentFormat{to_curve_file}},
    {".svg", DrawingFormat{write_svg}},
    {".dxf", DrawingFormat{write_dxf}},
};

}  // namespace

OutputFormat output_format(const std::filesystem::path& file) {
    std::string known;
    for (const auto& [ending, format] : output_formats) {
        if (boost::iends_with(file.native(), ending, std::locale::classic())) return format;
        known += fmt::format("{}{}", known.empty() ? "" : ", ", ending);
    }
    throw InvalidArgument(
        fmt::format("{}: the ending of an output must be one of {}", file.string(), known));
}

}  // namespace bezkit::formats::detail
