// Writes the sample models into the current folder with plain OCCT, so that their curves are lines,
// conics and splines as a CAD program would save them.

#include <APIHeaderSection_MakeHeader.hxx>
#include <Interface_Static.hxx>
#include <Quantity_Color.hxx>
#include <STEPCAFControl_Writer.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <stdexcept>
#include <string>

#include "shapes.hpp"

namespace {

class Sample {
public:
    TDF_Label add_part(const char* name, const TopoDS_Shape& shape, Quantity_NameOfColor colour) {
        const TDF_Label part = named(shapes_->AddShape(shape, false), name);
        XCAFDoc_DocumentTool::ColorTool(document_->Main())
            ->SetColor(part, Quantity_Color(colour), XCAFDoc_ColorSurf);
        return part;
    }

    TDF_Label add_assembly(const char* name) { return named(shapes_->NewShape(), name); }

    void place(const TDF_Label& assembly, const char* name, const TDF_Label& part,
               const gp_Vec& where = {0, 0, 0}) {
        gp_Trsf move;
        move.SetTranslation(where);
        named(shapes_->AddComponent(assembly, part, move), name);
    }

    void save(const std::string& file) {
        shapes_->UpdateAssemblies();
        STEPCAFControl_Writer writer;
        Interface_Static::SetCVal("write.surfacecurve.mode", "Off");
        const bool transferred = writer.Transfer(document_);
        APIHeaderSection_MakeHeader header(writer.ChangeWriter().Model());
        header.SetName(new TCollection_HAsciiString(file.c_str()));
        header.SetTimeStamp(new TCollection_HAsciiString(""));
        if (!transferred || writer.Write(file.c_str()) != IFSelect_RetDone) {
            throw std::runtime_error("cannot write " + file);
        }
    }

private:
    static TDF_Label named(const TDF_Label& label, const char* name) {
        TDataStd_Name::Set(label, name);
        return label;
    }

    Handle(TDocStd_Document) document_ = new TDocStd_Document("BinXCAF");
    Handle(XCAFDoc_ShapeTool) shapes_ = XCAFDoc_DocumentTool::ShapeTool(document_->Main());
};

TDF_Label add_bracket(Sample& sample) {
    return sample.add_part("bracket", samples::bracket(), Quantity_NOC_STEELBLUE);
}

TDF_Label add_plate(Sample& sample) {
    return sample.add_part("plate", samples::plate(), Quantity_NOC_GRAY70);
}

}  // namespace

int main() {
    Sample bracket;
    add_bracket(bracket);
    bracket.save("bracket.step");

    Sample plate;
    add_plate(plate);
    plate.save("plate.step");

    Sample mount;
    const TDF_Label assembly = mount.add_assembly("mount");
    mount.place(assembly, "base", add_plate(mount));
    mount.place(assembly, "upright", add_bracket(mount));
    const TDF_Label pin = mount.add_part("pin", samples::pin(), Quantity_NOC_GOLDENROD);
    mount.place(assembly, "left pin", pin, {-samples::hole_x, samples::hole_y, 6});
    mount.place(assembly, "right pin", pin, {samples::hole_x, samples::hole_y, 6});
    mount.save("mount.step");
}
