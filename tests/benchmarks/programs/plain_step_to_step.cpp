// plain_step_to_step IN OUT: reads and writes a STEP file with its XCAF data, without bezkit.

#include <STEPCAFControl_Reader.hxx>
#include <STEPCAFControl_Writer.hxx>
#include <TDocStd_Document.hxx>

int main(int count, char** arguments) {
    Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
    if (count != 3 || !STEPCAFControl_Reader().Perform(arguments[1], document)) return 1;
    return STEPCAFControl_Writer().Perform(document, arguments[2]) ? 0 : 1;
}
