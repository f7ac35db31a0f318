#include "commands/shapes.hpp"

#include <bezkit/detail/gaps.hpp>
#include <bezkit/elevate.hpp>
#include <bezkit/split.hpp>

#include "commands/conversion_arguments.hpp"
#include "commands/transform_arguments.hpp"
#include "document/idle_options.hpp"
#include "model/transformed_model.hpp"

namespace bezkit::commands {
namespace detail {
namespace {

NamedPath joined(const Document& document, const Wire& wire) {
    std::vector<Curve3> segments;
    double deviation = 0;
    for (const Wire::Step& step : wire.steps) {
        const NamedPath& edge = document.paths[step.path];
        const Path3 path = step.reversed ? reverse(in_space(edge.path)) : in_space(edge.path);
        bezkit::detail::append_segments(segments, path);
        deviation = std::max(deviation, edge.deviation);
    }
    return {Path3(std::move(segments)), "wire", "wire", deviation, wire.closed};
}

}  // namespace

Document paths_of(const TopoDS_Shape& shape, double tolerance) {
    Document document = occt::to_document(shape, tolerance);
    if (shape.ShapeType() == TopAbs_WIRE && document.wires.size() == 1 &&
        document.paths.size() > 1 && document.wires.front().steps.size() == document.paths.size()) {
        document.paths = {joined(document, document.wires.front())};
        document.wires.clear();
    }
    return document;
}

void append(Document& document, Document more) {
    document.loops_as_wires =
        (document.loops_as_wires || document.paths.empty()) && more.loops_as_wires;
    for (Wire& wire : more.wires) {
        for (Wire::Step& step : wire.steps) step.path += document.paths.size();
        if (wire.face) *wire.face += document.faces.size();
        document.wires.push_back(std::move(wire));
    }
    std::move(more.faces.begin(), more.faces.end(), std::back_inserter(document.faces));
    std::move(more.paths.begin(), more.paths.end(), std::back_inserter(document.paths));
    std::move(more.notes.begin(), more.notes.end(), std::back_inserter(document.notes));
    document.degenerate_edges += more.degenerate_edges;
    document.from_faces = document.from_faces || more.from_faces;
}

occt::ConvertedShape convert_shape(const TopoDS_Shape& shape, const Arguments& arguments) {
    const ConversionOptions options =
        conversion_options(checked(conversion_parameters(), arguments, Unit::millimetre));
    occt::ConvertedShape converted = occt::convert(shape, options);
    for (std::string& note : bezkit::detail::idle_curve_options(options, converted.summary))
        converted.summary.notes.push_back(std::move(note));
    return converted;
}

std::optional<TopoDS_Shape> transform_shape(const TopoDS_Shape& shape, const Arguments& arguments) {
    const Arguments all = checked(transform_parameters(), arguments, Unit::millimetre);
    return formats::detail::transformed(shape, transform_map(all));
}

NamedPath within_occt_limits(NamedPath named, double tolerance) {
    const auto at_least_a_line = [](const auto& segment) {
        return segment.degree() == 0 ? elevate(segment) : segment;
    };
    std::visit(
        [&](auto& path) {
            const auto reduced = reduce(path, {Geom_BezierCurve::MaxDegree()}, tolerance);
            path = map_segments(reduced.path, at_least_a_line);
            named.deviation += reduced.deviation;
        },
        named.path);
    return named;
}

}  // namespace detail

Result run(const Command& command, const TopoDS_Shape& input, const Arguments& arguments) {
    const Document document = occt::to_document(input);
    Result result = run(command, document, arguments);
    result.notes.insert(result.notes.begin(), document.notes.begin(), document.notes.end());
    return result;
}

}  // namespace bezkit::commands
