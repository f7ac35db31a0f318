#include "python/module/shapes.hpp"

#include <bezkit/detail/gaps.hpp>

#include <BinTools.hxx>
#include <BinTools_ShapeSet.hxx>
#include <TopoDS_Iterator.hxx>

#include <sstream>

#include "commands/conversion_arguments.hpp"
#include "commands/shapes.hpp"
#include "occt/exceptions.hpp"
#include "occt/path_shapes.hpp"
#include "occt/shape_elevation.hpp"

namespace bezkit::python {
namespace {

using occt::detail::catching_occt_errors;

/// FreeCAD's ending is the shape's index, its location's and its orientation.
TopoDS_Shape read_freecad_ending(BinTools_ShapeSet& set, std::istream& stream) {
    int index = 0;
    int location = 0;
    int orientation = 0;
    for (int* number : {&index, &location, &orientation}) BinTools::GetInteger(stream, *number);
    if (index < 1 || index > set.NbShapes()) return {};
    TopoDS_Shape shape = set.Shape(index);
    shape.Location(set.Locations().Location(location), /*theRaiseExc=*/false);
    shape.Orientation(static_cast<TopAbs_Orientation>(orientation));
    return shape;
}

TopoDS_Shape unpack(ShapeForm form, const std::string& bytes) {
    return catching_occt_errors("reading a shape", [&] {
        std::istringstream stream(bytes);
        BinTools_ShapeSet set;
        set.Read(stream);
        TopoDS_Shape shape;
        if (form == ShapeForm::freecad) {
            shape = read_freecad_ending(set, stream);
        } else if (set.NbShapes() > 0) {
            set.ReadSubs(shape, stream, set.NbShapes());
        }
        if (shape.IsNull()) throw InvalidArgument("the shape is empty");
        return shape;
    });
}

std::string pack(ShapeForm form, const TopoDS_Shape& shape) {
    return catching_occt_errors("writing a shape", [&] {
        std::ostringstream stream;
        BinTools_ShapeSet set;
        set.SetFormatNb(BinTools_FormatVersion_VERSION_3);
        const int index = set.Add(shape);
        set.Write(stream);
        if (form == ShapeForm::freecad) {
            BinTools::PutInteger(stream, index);
            BinTools::PutInteger(stream, set.Locations().Index(shape.Location()));
            BinTools::PutInteger(stream, shape.Orientation());
        } else {
            set.Write(shape, stream);
        }
        return stream.str();
    });
}

/// One segment lies on a Bézier curve, and several on a spline with Bézier knots.
TopoDS_Shape edge_or_wire(ShapeForm form, const NamedPath& named, const Path3& path) {
    const bool several = path.segments().size() > 1;
    if (named.source == "wire" && (several || form == ShapeForm::occt)) return occt::to_wire(path);
    if (several) return occt::to_edge(path);
    return TopoDS_Iterator(occt::to_wire(path)).Value();
}

}  // namespace

Document paths_of_shape(ShapeForm form, const std::string& shape, const std::string& name) {
    const TopoDS_Shape given = unpack(form, shape);
    Document document = commands::detail::paths_of(given);
    // CadQuery makes no face of an edge, so there a wire of one edge must stay a wire too.
    // bezkit.freecad gives an edge for it, as released.
    if (form == ShapeForm::occt && given.ShapeType() == TopAbs_WIRE && document.paths.size() == 1) {
        document.paths.front().source = "wire";
    }
    if (name.empty()) return document;
    for (NamedPath& path : document.paths) {
        path.name = document.paths.size() == 1 ? name : name + '/' + path.name;
    }
    return document;
}

std::string shape_of_paths(ShapeForm form, const Document& document) {
    const TopoDS_Shape shape = catching_occt_errors("making a shape", [&] {
        const Document curves = in_unit(document, Unit::millimetre);
        const TopoDS_Shape all = occt::detail::with_loops(curves, [&](std::size_t index) {
            const NamedPath& named = curves.paths[index];
            std::vector<TopoDS_Shape> shapes;
            for (const Path3& stretch : bezkit::detail::connected_stretches(in_space(named.path)))
                shapes.push_back(edge_or_wire(form, named, stretch));
            return shapes;
        });
        return all.NbChildren() == 1 ? TopoDS_Shape(TopoDS_Iterator(all).Value()) : all;
    });
    return pack(form, shape);
}

std::pair<std::string, commands::Row> convert_shape(ShapeForm form, const std::string& shape,
                                                    const commands::Arguments& arguments) {
    const occt::ConvertedShape result =
        commands::detail::convert_shape(unpack(form, shape), arguments);
    return {pack(form, result.shape), commands::detail::to_row(result.summary)};
}

std::pair<std::string, commands::Row> elevate_shape(ShapeForm form, const std::string& shape,
                                                    int by) {
    const occt::ConvertedShape result = occt::detail::elevated(unpack(form, shape), by);
    return {pack(form, result.shape), commands::detail::to_row(result.summary)};
}

std::string transform_shape(ShapeForm form, const std::string& shape,
                            const commands::Arguments& arguments) {
    const auto image = commands::detail::transform_shape(unpack(form, shape), arguments);
    return image ? pack(form, *image) : "";
}

}  // namespace bezkit::python
