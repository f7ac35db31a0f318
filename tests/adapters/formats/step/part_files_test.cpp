#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include "adapters/support/sample_files.hpp"
#include "support/files.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

const std::string rod = replaced(step_curves("#12", "#12=POLYLINE('',(#100,#101));" +
                                                        step_points(100, {"0.,0.,0.", "1.,0.,0."})),
                                 "'curve','curve'", "'rod','rod'");

/// Places the part that is in `file` twice: at y = 5 and at y = 7.
std::string assembly(std::string_view file) {
    std::string text = step_points(100, {"0.,0.,0.", "0.,5.,0.", "0.,7.,0."}) + fmt::format(R"(
#11=AXIS2_PLACEMENT_3D('',#100,$,$); #30=PRODUCT_DEFINITION('','',#31,#9);
#31=PRODUCT_DEFINITION_FORMATION('','',#32); #32=PRODUCT('part','part','',(#8));
#33=SHAPE_DEFINITION_REPRESENTATION(#34,#35); #34=PRODUCT_DEFINITION_SHAPE('','',#30);
#35=SHAPE_REPRESENTATION('',(#11),#20); #36=APPLIED_DOCUMENT_REFERENCE(#37,'',(#30));
#37=DOCUMENT_FILE('{}','','',#38,'',$); #38=DOCUMENT_TYPE('geometry');)",
                                                                                            file);
    for (const int use : {1, 2}) {
        text += fmt::format(R"(
#{0}00=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#5,#30,$); #{0}01=PRODUCT_DEFINITION_SHAPE('','',#{0}00);
#{0}02=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#{0}03,#{0}01); #{0}05=AXIS2_PLACEMENT_3D('',#{1},$,$);
#{0}03=(REPRESENTATION_RELATIONSHIP('','',#35,#10)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#{0}04)
SHAPE_REPRESENTATION_RELATIONSHIP()); #{0}04=ITEM_DEFINED_TRANSFORMATION('','',#11,#{0}05);)",
                            use + 1, 100 + use);
    }
    return replaced(step_file(text), "GEOMETRICALLY_BOUNDED_WIREFRAME_", "");
}

std::string refusal(const std::filesystem::path& file) {
    try {
        formats::read(file);
    } catch (const FileError& error) {
        return error.what();
    }
    return "not refused";
}

}  // namespace

BOOST_AUTO_TEST_SUITE(part_files)

BOOST_AUTO_TEST_CASE(a_part_file_is_placed_as_the_assembly_says) {
    const Scratch folder;
    folder.write("Stäbe.stp", "\xEF\xBB\xBF" + replaced(rod, ".MILLI.", ".CENTI."));
    for (const char* name : {"Stäbe.stp", R"(ST\X2\00E4\X0\BE.STP)", R"(C:\\work\\Stäbe.stp)"}) {
        const Document document = formats::read(folder.write("top.stp", assembly(name)));
        BOOST_TEST_REQUIRE(document.paths.size() == 2);
        BOOST_TEST(document.paths[0].part == "rod");
        BOOST_TEST(distance(in_space(document.paths[0].path).end(), {10, 5, 0}) < 1e-12);
        BOOST_TEST(distance(in_space(document.paths[1].path).end(), {10, 7, 0}) < 1e-12);
    }
}

BOOST_AUTO_TEST_CASE(part_files_may_be_assemblies_in_folders) {
    const Scratch folder;
    create_directory(folder / "parts");
    folder.write("parts/rod.stp", gzipped(rod));
    folder.write("parts/pair.stp", assembly("rod.stp"));
    const Document document = formats::read(folder.write("top.stp", assembly("parts/pair.stp")));
    BOOST_TEST_REQUIRE(document.paths.size() == 4);
    BOOST_TEST(distance(in_space(document.paths[3].path).start(), {0, 14, 0}) < 1e-12);
}

BOOST_AUTO_TEST_CASE(nothing_outside_the_assemblys_folder_is_read) {
    const Scratch folder;
    create_directory(folder / "inner");
    const std::string outside = folder.write("rod.stp", rod).string();
    for (const std::string& name : {outside, std::string("../rod.stp")}) {
        BOOST_TEST(refusal(folder.write("inner/top.stp", assembly(name))).find("missing") !=
                   std::string::npos);
    }
}

BOOST_AUTO_TEST_CASE(a_missing_damaged_or_cyclic_part_file_is_named) {
    check_refused(assembly("rod.stp"), {"external", "rod.stp"});
    const Scratch folder;
    const std::filesystem::path top = folder.write("top.stp", assembly("rod.stp"));
    folder.write("rod.stp", rod.substr(0, rod.size() / 2));
    BOOST_TEST(refusal(top).find("rod.stp: it is cut off") != std::string::npos);
    folder.write("rod.stp", assembly("top.stp"));
    BOOST_TEST(refusal(top).find("cycle") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(a_document_beside_a_parts_own_shape_is_not_a_part_file) {
    const std::string attached =
        "#36=APPLIED_DOCUMENT_REFERENCE(#37,'',(#5)); #37=DOCUMENT_FILE('old.stp','','',#38,'',$); "
        "#38=DOCUMENT_TYPE('');\n#100=";
    const Document document = read_bytes(replaced(rod, "#100=", attached));
    BOOST_TEST(document.paths.size() == 1);
    BOOST_TEST(document.notes.empty());
}

BOOST_AUTO_TEST_SUITE_END()
