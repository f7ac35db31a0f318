#include <boost/test/unit_test.hpp>

#include <cstdlib>

#include "adapters/support/nests.hpp"
#include "adapters/support/sample_files.hpp"
#include "support/files.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

/// Any other exception fails the test. A curve that is very large cannot be approximated within
/// the tolerance, which is an error in the request.
void check_read_or_refused(const std::string& text, const formats::ReadOptions& options) {
    try {
        const Document document = read_bytes(text, options);
        BOOST_TEST(
            (!document.paths.empty() || document.degenerate_edges > 0 || !document.notes.empty()));
    } catch (const FileError& error) {
        BOOST_TEST(std::string_view(error.what()).find("sample: ") != std::string_view::npos);
    } catch (const InvalidArgument& error) {
        BOOST_TEST(std::string_view(error.what()).starts_with("the tolerance"), error.what());
    }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(mutants)

/// BEZKIT_MUTANTS asks for a longer sweep, which is worth most under the sanitizers.
BOOST_AUTO_TEST_CASE(a_file_with_awkward_values_is_read_or_refused) {
    const char* wanted = std::getenv("BEZKIT_MUTANTS");
    const unsigned count = wanted ? std::stoul(wanted) : 400;
    for (unsigned seed = 0; seed < count; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        const std::string text = mutant(seed);
        const bool salvages = seed % 3 == 0;
        check_read_or_refused(text, {.salvage = salvages});
        if (seed % 2 == 0) check_read_or_refused(text, {.salvage = salvages, .as_written = true});
    }
}

BOOST_AUTO_TEST_CASE(a_loop_or_an_edge_list_that_counts_wrongly_is_named) {
    const std::string solid =
        read_text(source_file("data/cases/reading/solid_with_face_groups.iges"));
    check_refused(replaced(solid, "508,1,0,17,1,1,0;         ", "508,1,0,17,1,1,2147483647;"),
                  {"D47", "2147483647"});
    check_refused(replaced(solid, "508,1,0,17,1,1,0;", "508,1,0,17,4,1,0;"),
                  {"D47", "D17", "member 4"});
    check_refused(replaced(solid, "27,23,2,23,2;", "27, 7,2,23,2;"), {"D17", "D7", "vertex list"});
}

BOOST_AUTO_TEST_CASE(a_salvage_goes_on_past_a_root_that_occt_fails_on) {
    const Document rest = read_bytes(iges_file({{"110,0.,0.,0.,1.,0.,0.;"},
                                                {"110,0.,0.;"},
                                                {"122,3,0.,0.,1.;"},
                                                {"408,3,0.,0.,0.,1.;"}}),
                                     salvage);
    BOOST_TEST(rest.paths.size() == 1);
    BOOST_TEST(has_note(rest, {"not read", "D3"}));
}

BOOST_AUTO_TEST_CASE(weights_too_far_apart_are_the_files_fault) {
    check_refused(iges_file({{"126,3,3,0,0,0,0,0.,0.,0.,0.,1.,1.,1.,1.,1.E-320,1.,1.,1.,"
                              "0.,0.,0.,1.,1.,0.,2.,1.,0.,3.,0.,0.,0.,1.;"}}),
                  {"D1", "describes no curve"});
    // Here they are in a composite curve under an edge, which OCCT needs as one spline.
    check_read_or_refused(mutant(5420), {});
}

BOOST_AUTO_TEST_SUITE_END()
