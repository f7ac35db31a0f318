#include <boost/test/unit_test.hpp>

#include <cstdlib>

#include "adapters/support/nests.hpp"
#include "adapters/support/sample_files.hpp"
#include "support/files.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

/// BEZKIT_NESTS asks for a longer sweep.
unsigned nest_count() {
    const char* wanted = std::getenv("BEZKIT_NESTS");
    return wanted ? std::stoul(wanted) : 100;
}

/// An offset is approximated, and its formula's tangent is a difference quotient.
void check_nest(const Nest& nest, formats::ReadOptions options) {
    options.tolerance = 1e-5;
    const bool has_offset = nest.file.find("OFFSET") != std::string::npos ||
                            nest.file.find("\n130,") != std::string::npos;
    const Document document = read_bytes(nest.file, options);
    check_follows(document, nest.curve, has_offset ? 1e-4 : 1e-9);
    for (const std::string& note : document.notes) BOOST_TEST(!note.starts_with("warning"), note);
}

void check_converted(const Nest& nest, unsigned seed) {
    const Scratch scratch;
    const auto output = scratch / std::array{"out.step", "out.iges", "out.brep"}.at(seed % 3);
    formats::convert(scratch.write("nest", nest.file), output, {.curves = {.tolerance = 1e-5}});
    check_follows(formats::read(output), nest.curve, 1e-4);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(nests)

BOOST_AUTO_TEST_CASE(a_free_step_curve_has_the_points_of_its_construction) {
    for (unsigned seed = 0; seed < nest_count(); ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        const Nest nest = random_step_nest(seed);
        check_nest(nest, {});
        check_nest(nest, as_written);
        if (seed % 4 == 0) check_converted(nest, seed);
    }
}

BOOST_AUTO_TEST_CASE(a_step_edge_has_the_points_of_its_construction) {
    for (unsigned seed = 0; seed < nest_count(); ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        const Nest nest = random_step_nest(seed, true);
        check_nest(nest, {});
        check_nest(nest, as_written);
    }
}

BOOST_AUTO_TEST_CASE(an_iges_curve_has_the_points_of_its_construction) {
    for (unsigned seed = 0; seed < nest_count(); ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        const Nest nest = random_iges_nest(seed);
        check_nest(nest, {});
        if (seed % 4 == 0) check_converted(nest, seed);
    }
}

BOOST_AUTO_TEST_SUITE_END()
