#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>

#include <algorithm>
#include <sstream>

#include "formats/brep/brep.hpp"
#include "model/exchange.hpp"
#include "model/xcaf_labels.hpp"

namespace bezkit::formats::detail {
namespace {

bool has_names(const Model& model) {
    const std::vector<TDF_Label> labels = shape_labels(model);
    return std::any_of(labels.begin(), labels.end(),
                       [](const TDF_Label& label) { return !given_name(label).empty(); });
}

bool has_colours(const Model& model) {
    Labels colours;
    XCAFDoc_DocumentTool::ColorTool(model.xcaf->Main())->GetColors(colours);
    return !colours.IsEmpty();
}

void print_shape(const TopoDS_Shape& shape, std::ostream& out) {
    // A mesh that came with the faces would refer to the old curves, and is easily made again.
    BRepTools::Write(shape, out, false, false, TopTools_FormatVersion_VERSION_1);
}

/// The file rounds vertices, ranges and tolerances, which can tip OCCT's verdict on a thin face.
TopoDS_Shape through_brep(const TopoDS_Shape& shape, const occt::detail::Trial& /*trial*/) {
    return shape_or_null([&] {
        std::stringstream text;
        print_shape(shape, text);
        TopoDS_Shape read;
        BRepTools::Read(read, text, BRep_Builder());
        return read;
    });
}

}  // namespace

occt::detail::Destination brep_destination(const Model& /*model*/) {
    return {.read_back = through_brep};
}

Notes write_brep(const Model& model, std::ostream& out, const Progress& /*progress*/) {
    // DRAW's `restore` goes by this line, and every version of OCCT reads the first format.
    out << "DBRep_DrawableShape\n";
    print_shape(whole_shape(model), out);
    Notes notes;
    if (has_names(model)) notes.emplace_back("names are left out, since BREP holds none");
    if (has_colours(model)) notes.emplace_back("colours are left out, since BREP holds none");
    if (model.file_unit != 1) notes.emplace_back("the output is in millimetres, as BREP always is");
    return notes;
}

}  // namespace bezkit::formats::detail
