#include <BRepTools.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>

#include <algorithm>
#include <ostream>

#include "formats/brep/brep.hpp"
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

}  // namespace

Notes write_brep(const Model& model, std::ostream& out, const Progress& /*progress*/) {
    // DRAW's `restore` goes by this line, and every version of OCCT reads the first format.
    out << "DBRep_DrawableShape\n";
    // A mesh that came with the faces would refer to the old curves, and is easily made again.
    BRepTools::Write(whole_shape(model), out, false, false, TopTools_FormatVersion_VERSION_1);
    Notes notes;
    if (has_names(model)) notes.emplace_back("names are left out, since BREP holds none");
    if (has_colours(model)) notes.emplace_back("colours are left out, since BREP holds none");
    if (model.file_unit != 1) notes.emplace_back("the output is in millimetres, as BREP always is");
    return notes;
}

}  // namespace bezkit::formats::detail
