#include "draw/conversion.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "commands/conversion_arguments.hpp"
#include "commands/shapes.hpp"
#include "document/idle_options.hpp"
#include "draw/files.hpp"
#include "draw/objects.hpp"
#include "draw/variables.hpp"
#include "files/convert.hpp"
#include "files/file_to_shape.hpp"
#include "files/transform_file.hpp"
#include "model/transformed_model.hpp"

namespace bezkit::draw {
namespace {

Summary file_to_file(const std::string& input, const std::string& output,
                     const formats::ConvertOptions& options) {
    // The shell has the two the other way round, and a slip must not cost the input.
    if (std::error_code ignored; is_file(output) && !options.overwrite_inputs &&
                                 !std::filesystem::equivalent(input, output, ignored)) {
        throw InvalidArgument(fmt::format(
            "{0} and {1} both exist, so either could be the input; delete the output first, or "
            "give --overwrite-inputs to replace {0}",
            output, input));
    }
    return formats::convert(std::filesystem::path(input), output, options);
}

Summary objects_to_file(const std::vector<std::string>& objects, const std::string& output,
                        const formats::ConvertOptions& options) {
    const TopoDS_Shape shape = one_shape(objects);
    if (!shape.IsNull()) return formats::detail::convert_shape_to_file(shape, output, options);
    const double tolerance = options.curves.tolerance * millimetres(options.read.unit) / 2;
    return formats::convert(in_unit(read_objects(objects, tolerance), options.read.unit), output,
                            options);
}

}  // namespace

std::optional<commands::Row> convert_whole(const Call& call) {
    using commands::detail::to_row;
    if (call.input_file || call.output_file) {
        const formats::ConvertOptions options = commands::detail::file_options(call.arguments);
        if (!call.input_file)
            return to_row(objects_to_file(call.objects, *call.output_file, options));
        if (call.output_file)
            return to_row(file_to_file(*call.input_file, *call.output_file, options));
        const auto [shape, summary] =
            formats::detail::convert_file_to_shape(*call.input_file, options);
        store(call.results.front(), shape);
        return to_row(summary);
    }
    const TopoDS_Shape shape =
        call.objects.size() == 1 ? shape_named(call.objects[0]) : TopoDS_Shape();
    if (shape.IsNull() || call.arguments.contains("path")) return std::nullopt;
    const auto [converted, summary] = commands::detail::convert_shape(shape, call.arguments);
    store(call.results.front(), converted);
    return to_row(summary);
}

bool transform_whole(const Call& call, std::vector<std::string>& notes) {
    const TopoDS_Shape shape = one_shape(call.objects);
    if (shape.IsNull() || call.arguments.contains("path")) return false;
    const std::optional<TopoDS_Shape> image =
        commands::detail::transform_shape(shape, call.arguments);
    if (!image) {
        notes.emplace_back(formats::detail::faces_not_transformed);
    } else if (call.output_file) {
        notes = formats::detail::write_transformed(*image, *call.output_file);
    } else {
        store(call.results.front(), *image);
    }
    return image.has_value();
}

std::vector<std::string> take_file_options(Call& call) {
    std::vector<std::string> notes;
    const auto take = [&](std::initializer_list<const char*> names, std::string_view reason) {
        for (const char* name : names) {
            if (call.arguments.erase(name) > 0) notes.push_back(detail::no_effect(name, reason));
        }
    };
    if (!call.input_file)
        take({"salvage", "as-written", "overwrite-inputs"}, "without an input file");
    if (call.output_file) return notes;
    for (const char* name : {"face", "section", "curves-only", "unit"}) {
        if (!call.input_file && call.arguments.contains(name))
            throw InvalidArgument(fmt::format("the option --{} needs a file", name));
    }
    take({"view", "gap", "holes-first", "stroke", "stroke-width"}, "without a drawing to write");
    return notes;
}

}  // namespace bezkit::draw
