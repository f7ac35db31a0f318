#include "commands/conversion_arguments.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "commands/notation.hpp"
#include "commands/typed_text.hpp"
#include "document/arc_paths.hpp"
#include "drawing/colour.hpp"
#include "files/format_lists.hpp"
#include "files/request_checks.hpp"
#include "text/numbers.hpp"
#include "text/suggestion.hpp"

namespace bezkit::commands::detail {
namespace {

using formats::detail::suggestion;

/// Towards the viewer, in the order of `view_names`.
constexpr std::array<Point3, view_names.size()> view_directions{
    {{0, 0, 1}, {0, 0, -1}, {0, -1, 0}, {0, 1, 0}, {-1, 0, 0}, {1, 0, 0}, {1, -1, 1}}};

std::size_t index_from(const Value& value, std::string_view name) {
    if (value.integer() < 0) {
        throw InvalidArgument(fmt::format("--{}: {} is negative", name, value.integer()));
    }
    return value.integer();
}

/// Reads a direction, and what follows it, from text that may be anything.
std::vector<double> direction_and_rest(std::string_view text, std::size_t count,
                                       const std::string& complaint, Unit unit = Unit::millimetre) {
    try {
        std::vector<double> values;
        for (const std::string& word : list_items(text))
            values.push_back(values.size() < 3 ? parse_number(word) : parse_length(word, unit));
        if (values.size() == count && norm(Point3{values[0], values[1], values[2]}) > 0)
            return values;
    } catch (const InvalidArgument&) {
        throw InvalidArgument(complaint);
    }
    throw InvalidArgument(complaint);
}

formats::Plane parse_plane(const std::string& text, Unit unit) {
    const std::size_t axis = std::string_view("xyzXYZ").find(text.substr(0, 1));
    const bool by_axis = text.size() > 2 && text[1] == '=' && axis != std::string_view::npos;
    const std::array normals{"1,0,0,", "0,1,0,", "0,0,1,"};
    const auto values = direction_and_rest(
        by_axis ? normals.at(axis % 3) + text.substr(2) : text, 4,
        fmt::format("--section: '{}' is not a plane such as z=10 or NX,NY,NZ,OFFSET", text), unit);
    return {{values[0], values[1], values[2]}, values[3]};
}

std::size_t parse_face(const std::string& text) {
    const double number = formats::detail::to_number(text).value_or(-1);
    if (number < 0 || number > 1e9 || number != std::floor(number)) {
        throw InvalidArgument(
            fmt::format("--face: '{}' is neither a face's number, counted from 0, nor 'largest'{}",
                        text, suggestion(text, {"largest"})));
    }
    return static_cast<std::size_t>(number);
}

std::string for_drawings(const std::string& help) {
    return "For " + formats::detail::drawing_format_names() + ": " + help;
}

}  // namespace

double positive(const Arguments& arguments, const std::string& name) {
    const double value = arguments.at(name).number();
    if (value <= 0) throw InvalidArgument(fmt::format("--{}: {} is not positive", name, value));
    return value;
}

std::string view_help() {
    return fmt::format("{}, or X,Y,Z towards the viewer", fmt::join(view_names, ", "));
}

Point3 parse_view(const std::string& text) {
    for (std::size_t i = 0; i < view_names.size(); ++i) {
        if (text == view_names[i]) return view_directions[i];
    }
    const auto values =
        direction_and_rest(text, 3,
                           fmt::format("--view: '{}' is not {} or a direction X,Y,Z{}", text,
                                       fmt::join(view_names, ", "),
                                       suggestion(text, {view_names.begin(), view_names.end()})));
    return {values[0], values[1], values[2]};
}

std::vector<Parameter> conversion_parameters() {
    return {
        {"max-degree", Type::integer, "N",
         "Approximate segments of a higher degree; 1 gives polylines"},
        {"polynomial", Type::flag, "", "Approximate rational segments"},
        {"tolerance", Type::number, "T", "How far an approximation may deviate", default_tolerance,
         false, true},
        {"free-tangents", Type::flag, "", "Let end tangents turn, for fewer segments"},
        {"keep-analytic", Type::flag, "", "Keep lines and conics in a CAD model, arcs in DXF"},
        arcs_parameter(),
    };
}

ConversionOptions conversion_options(const Arguments& arguments) {
    ConversionOptions options;
    if (const Value& degree = arguments.at("max-degree"); degree.is_defined()) {
        if (degree.integer() < 1) throw InvalidArgument("--max-degree: must be at least 1");
        options.limits.max_degree = static_cast<int>(degree.integer());
    }
    options.limits.polynomial = arguments.at("polynomial").flag();
    options.limits.keep_tangents = !arguments.at("free-tangents").flag();
    options.tolerance = positive(arguments, "tolerance");
    options.keep_analytic =
        arguments.contains("keep-analytic") && arguments.at("keep-analytic").flag();
    options.arcs = arguments.at("arcs").flag();
    bezkit::detail::check_arc_options(options);
    return options;
}

Parameter arcs_parameter() {
    return {"arcs", Type::flag, "", "Only lines and circular arcs, within the tolerance"};
}

std::vector<Parameter> picking_parameters() {
    return {
        {"face", Type::text, "N|largest",
         "Only a face's outline with its holes: counted from 0, or the largest flat one"},
        {"section", Type::text, "PLANE", "Only the cut by a plane: z=10, or NX,NY,NZ,OFFSET"},
    };
}

void set_picking(formats::ConvertOptions& options, const Arguments& arguments) {
    if (const Value& face = arguments.at("face"); face.is_defined()) {
        options.largest_face = face.text() == "largest";
        if (!options.largest_face) options.face = parse_face(face.text());
    }
    if (const Value& plane = arguments.at("section"); plane.is_defined()) {
        options.section = parse_plane(plane.text(), options.read.unit);
    }
}

std::vector<Parameter> drawing_parameters() {
    return {
        {"view", Type::text, "VIEW", for_drawings(view_help())},
        {"holes-first", Type::flag, "", for_drawings("each loop after all that lies within it")},
        {"stroke", Type::text, "COLOUR", for_drawings("the lines' colour, such as red or #ff8000")},
        as_length({"stroke-width", Type::number, "W", for_drawings("the lines' width")}),
    };
}

formats::DrawingOptions drawing_options(const Arguments& arguments) {
    formats::DrawingOptions options;
    if (const Value& view = arguments.at("view"); view.is_defined()) {
        options.view = parse_view(view.text());
    }
    options.holes_first = arguments.at("holes-first").flag();
    if (const Value& colour = arguments.at("stroke"); colour.is_defined()) {
        // Empty text would stand for the default, but is more likely a # that a shell has eaten.
        formats::detail::parse_colour(colour.text());
        options.stroke = colour.text();
    }
    if (const Value& width = arguments.at("stroke-width"); width.is_defined()) {
        options.stroke_width = width.number();
    }
    formats::detail::check_stroke(options);
    return options;
}

std::vector<Parameter> file_conversion_parameters() {
    std::vector<Parameter> all{
        {"curves-only", Type::flag, "", "Write a wireframe, without the faces"},
        {"gap", Type::number, "G", for_drawings("ends this close are chained"), default_tolerance,
         false, true},
    };
    for (Parameter& own : drawing_parameters()) all.push_back(std::move(own));
    return all;
}

formats::ConvertOptions file_conversion_options(const Arguments& arguments,
                                                const formats::ReadOptions& reading) {
    formats::ConvertOptions options{reading, conversion_options(arguments),
                                    drawing_options(arguments)};
    options.drawing.tolerance = options.curves.tolerance;
    options.drawing.gap = positive(arguments, "gap");
    options.curves_only = arguments.at("curves-only").flag();
    if (const Value& paths = arguments.at("path"); paths.is_defined()) {
        for (const Value& path : paths.list()) options.paths.push_back(index_from(path, "path"));
    }
    return options;
}

Parameter salvage_parameter() {
    return {"salvage", Type::flag, "", "Take what can be read from a damaged file"};
}

Parameter as_written_parameter() {
    return {"as-written", Type::flag, "",
            "Take a STEP file's edges as it has them: fast, but without faces"};
}

Parameter overwrite_parameter() {
    return {"overwrite-inputs", Type::flag, "", "Let an output replace an input"};
}

std::vector<Parameter> file_parameters() {
    std::vector<Parameter> all = find("convert").parameters;
    for (Parameter& own : file_conversion_parameters()) all.push_back(std::move(own));
    for (Parameter& own : picking_parameters()) all.push_back(std::move(own));
    all.insert(all.end(),
               {{"unit", Type::text, "UNIT", "Of curve files, the summary and tolerances", "mm"},
                salvage_parameter(),
                as_written_parameter(),
                overwrite_parameter()});
    return all;
}

formats::ConvertOptions file_options(const Arguments& given) {
    const Unit unit =
        given.contains("unit") ? parse_unit(given.at("unit").text()) : Unit::millimetre;
    const Arguments all = checked(file_parameters(), given, unit);
    formats::ConvertOptions options =
        file_conversion_options(all, {.unit = unit,
                                      .tolerance = all.at("tolerance").number(),
                                      .salvage = all.at("salvage").flag(),
                                      .as_written = all.at("as-written").flag()});
    set_picking(options, all);
    options.overwrite_inputs = all.at("overwrite-inputs").flag();
    return options;
}

Row to_row(const Summary& summary) {
    return {{"edges", summary.exact + summary.approximate},
            {"segments", summary.segments},
            {"degree", summary.highest_degree},
            {"exact", summary.exact},
            {"approximate", summary.approximate},
            {"deviation", summary.largest_deviation},
            {"notes", summary.notes}};
}

}  // namespace bezkit::commands::detail
