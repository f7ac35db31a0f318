#include "python/module/shapes.hpp"

#include <BRep_Builder.hxx>
#include <BinTools.hxx>
#include <BinTools_ShapeSet.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Iterator.hxx>

#include <sstream>

#include "commands/conversion_arguments.hpp"
#include "commands/shapes.hpp"
#include "occt/bezier_form.hpp"
#include "occt/guard.hpp"

namespace bezkit::python {
namespace {

using occt::detail::guarded;

// The form is OCCT's binary shape set, then the shape's index, its location's and its orientation.

TopoDS_Shape unpack(const std::string& bytes) {
    return guarded("reading a shape", [&] {
        std::istringstream stream(bytes);
        BinTools_ShapeSet set;
        set.Read(stream);
        int index = 0;
        int location = 0;
        int orientation = 0;
        for (int* number : {&index, &location, &orientation}) BinTools::GetInteger(stream, *number);
        if (index < 1 || index > set.NbShapes()) throw InvalidArgument("the shape is empty");
        TopoDS_Shape shape = set.Shape(index);
        shape.Location(set.Locations().Location(location), /*theRaiseExc=*/false);
        shape.Orientation(static_cast<TopAbs_Orientation>(orientation));
        return shape;
    });
}

std::string pack(const TopoDS_Shape& shape) {
    return guarded("writing a shape", [&] {
        std::ostringstream stream;
        BinTools_ShapeSet set;
        set.SetFormatNb(BinTools_FormatVersion_VERSION_3);
        const int index = set.Add(shape);
        set.Write(stream);
        BinTools::PutInteger(stream, index);
        BinTools::PutInteger(stream, set.Locations().Index(shape.Location()));
        BinTools::PutInteger(stream, shape.Orientation());
        return stream.str();
    });
}

/// One segment lies on a Bézier curve, and several on a spline with Bézier knots.
TopoDS_Shape edge_or_wire(const NamedPath& named, const Path3& path) {
    if (path.segments().size() == 1) return TopoDS_Iterator(occt::to_wire(path)).Value();
    if (named.source == "wire") return occt::to_wire(path);
    return occt::to_edge(path);
}

}  // namespace

Document paths_of_shape(const std::string& shape, const std::string& name) {
    Document document = commands::detail::paths_of(unpack(shape));
    if (name.empty()) return document;
    for (NamedPath& path : document.paths) {
        path.name = document.paths.size() == 1 ? name : name + '/' + path.name;
    }
    return document;
}

std::string shape_of_paths(const Document& document) {
    return pack(guarded("making a shape", [&] {
        const BRep_Builder builder;
        TopoDS_Compound all;
        builder.MakeCompound(all);
        for (const NamedPath& named : in_unit(document, Unit::millimetre).paths) {
            for (const Path3& stretch : occt::detail::connected_stretches(in_space(named.path))) {
                builder.Add(all, edge_or_wire(named, stretch));
            }
        }
        return all.NbChildren() == 1 ? TopoDS_Shape(TopoDS_Iterator(all).Value()) : all;
    }));
}

std::pair<std::string, commands::Row> convert_shape(const std::string& shape,
                                                    const commands::Arguments& arguments) {
    const occt::ConvertedShape result = commands::detail::convert_shape(unpack(shape), arguments);
    return {pack(result.shape), commands::detail::to_row(result.summary)};
}

}  // namespace bezkit::python
