// plain_read IN: reads a STEP file to a shape, without XCAF and without bezkit.

#include <STEPControl_Reader.hxx>

int main(int count, char** arguments) {
    STEPControl_Reader reader;
    if (count != 2 || reader.ReadFile(arguments[1]) != IFSelect_RetDone) return 1;
    return reader.TransferRoots() > 0 ? 0 : 1;
}
