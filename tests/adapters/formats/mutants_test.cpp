#include <boost/test/unit_test.hpp>

#include <cstdlib>

#include "adapters/support/nests.hpp"
#include "adapters/support/sample_files.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

/// Any other exception fails the test. A curve that is very large cannot be approximated within
/// the tolerance, which is an error in the request.
void check_read_or_refused(const std::string& text, const formats::ReadOptions& options) {
    try {
        const Document document = read_bytes(text, options);
        BOOST_TEST((!document.paths.empty() || document.degenerate_edges > 0 || !document.notes.empty()));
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

BOOST_AUTO_TEST_SUITE_END()
