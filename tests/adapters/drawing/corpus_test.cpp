#include <bezkit/bounds.hpp>
#include <bezkit/formats.hpp>
#include <bezkit/nearest.hpp>

#include <boost/test/unit_test.hpp>

#include <sstream>

#include "drawing/layout.hpp"
#include "drawing/view.hpp"
#include "support/files.hpp"

using namespace bezkit;
using namespace bezkit::formats::detail;

namespace {

/// How many of three points on each path are farther than `tolerance` from all strokes.
int points_lost(const Document& document, const Point3& direction, double tolerance) {
    const Layout layout = lay_out(document, {.view = direction}, {});
    std::vector<std::pair<Box3, const Path3*>> drawn;
    for (const Chain& chain : layout.chains) {
        for (const Stroke& stroke : chain.strokes)
            drawn.emplace_back(bounds(stroke.path), &stroke.path);
    }
    int lost = 0;
    for (const NamedPath& named : document.paths) {
        const Path3 path = in_space(named.path);
        for (const double u : {0.13, 0.57, 0.94}) {
            const Point3 point =
                with_dimension<3>(view_from(direction)(path(path.interval().at(u))));
            const auto [x, y, z] = point.coordinates;
            bool found = false;
            for (const auto& [box, stroke] : drawn) {
                found = x > box.min[0] - tolerance && x < box.max[0] + tolerance &&
                        y > box.min[1] - tolerance && y < box.max[1] + tolerance &&
                        nearest(*stroke, point).distance <= tolerance;
                if (found) break;
            }
            // An edge seen end-on is left out, wherever it is.
            if (!found && extent(transform(path, view_from(direction))) > 2 * tolerance) ++lost;
        }
    }
    return lost;
}

boost::test_tools::assertion_result has_corpus(boost::unit_test::test_unit_id /*unit*/) {
    boost::test_tools::assertion_result result = std::filesystem::exists(test::corpus_folder());
    result.message() << "there is no corpus";
    return result;
}

}  // namespace

BOOST_AUTO_TEST_CASE(no_view_of_the_corpus_loses_a_curve,
                     *boost::unit_test::precondition(has_corpus)) {
    std::istringstream rows(test::read_text(test::corpus_folder() / "expected.tsv"));
    std::string row;
    std::getline(rows, row);
    while (std::getline(rows, row)) {
        const std::string name = row.substr(0, row.find('\t'));
        const Document document = formats::read(test::corpus_folder() / name);
        for (const Point3& direction : {Point3{0, 0, 1}, Point3{0, -1, 0}, Point3{1, 0, 0}}) {
            BOOST_TEST(points_lost(document, direction, default_tolerance) == 0, name);
        }
    }
}
