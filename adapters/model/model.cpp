#include "model/model.hpp"

#include <XCAFDoc_DocumentTool.hxx>

namespace bezkit::formats::detail {

Model empty_model() {
    // It belongs to no application, so it goes with its last handle and no host sees it.
    Model model;
    model.xcaf = new TDocStd_Document("BinXCAF");
    XCAFDoc_DocumentTool::Set(model.xcaf->Main(), false);
    XCAFDoc_DocumentTool::SetLengthUnit(model.xcaf, 1, UnitsMethods_LengthUnit_Millimeter);
    return model;
}

void note_what_is_not_carried(Model& model) {
    for (const std::string& what : model.not_carried) {
        model.notes.push_back("not in the output: " + what);
    }
}

}  // namespace bezkit::formats::detail
