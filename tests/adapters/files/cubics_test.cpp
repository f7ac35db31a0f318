#include <bezkit/formats.hpp>
#include <bezkit/occt.hpp>

#include <BRep_Tool.hxx>
#include <GeomConvert_ApproxCurve.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>

#include <boost/test/unit_test.hpp>

#include <iostream>
#include <sstream>

#include "files/read.hpp"
#include "model/xcaf_labels.hpp"
#include "occt/collections.hpp"
#include "support/files.hpp"
#include "support/sampling.hpp"

using namespace bezkit;

namespace {

constexpr double tolerance = 0.001;

/// OCCT's fewest cubics whose true deviation is within the tolerance. Its own error is by parameter
/// and so too high, and a looser tolerance is asked for as long as the result still holds.
std::size_t occt_cubics(const TopoDS_Edge& edge, const Path3& exact) {
    double first = 0;
    double last = 0;
    const Handle(Geom_Curve) whole = BRep_Tool::Curve(edge, first, last);
    const Handle(Geom_Curve) curve = new Geom_TrimmedCurve(whole, first, last);
    std::size_t fewest = 0;
    for (const double asked : {tolerance, 2 * tolerance, 4 * tolerance}) {
        const GeomConvert_ApproxCurve approximation(curve, asked, GeomAbs_C1, 10000, 3);
        const Path3 path = in_space(occt::to_path(Handle(Geom_Curve)(approximation.Curve())).path);
        if (path.segments().size() == fewest) continue;
        if (fewest > 0 && test::sampled_distance(exact, path) > tolerance) break;
        fewest = path.segments().size();
    }
    return fewest;
}

struct Counts {
    std::size_t ours = 0;
    std::size_t occt = 0;
};

void check_file(const std::filesystem::path& file, Counts& counts) {
    const auto content =
        formats::detail::read_content(file, {}, formats::detail::Need::whole_model);
    occt::detail::IndexedShapes edges;
    TopExp::MapShapes(formats::detail::whole_shape(std::get<formats::detail::Model>(content)),
                      TopAbs_EDGE, edges);
    for (int i = 1; i <= edges.Extent(); ++i) {
        const TopoDS_Edge& edge = TopoDS::Edge(edges(i));
        if (BRep_Tool::Degenerated(edge)) continue;
        const NamedPath named = occt::to_path(edge);
        const Path3 exact = in_space(named.path);
        const auto [cubics, deviation] = reduce(exact, {3, true}, tolerance);
        BOOST_TEST((cubics.degree() <= 3 && !cubics.is_rational() && deviation <= tolerance));
        if (deviation > 0) BOOST_TEST(test::sampled_distance(exact, cubics) <= deviation);
        counts.ours += cubics.segments().size();
        counts.occt += named.source == "line" ? 1 : occt_cubics(edge, exact);
    }
}

}  // namespace

BOOST_AUTO_TEST_CASE(real_files_take_no_more_cubics_than_in_occt) {
    Counts counts;
    check_file(test::source_file("data/plate.step"), counts);
    if (std::filesystem::exists(test::corpus_folder())) {
        std::istringstream table(test::read_text(test::corpus_folder() / "expected.tsv"));
        std::string line;
        for (std::getline(table, line); std::getline(table, line);) {
            const std::string name = line.substr(0, line.find('\t'));
            BOOST_TEST_CONTEXT(name) check_file(test::corpus_folder() / name, counts);
        }
    } else {
        std::cout << "skipped: there is no corpus to count cubics in\n";
    }
    std::cout << "cubics: " << counts.ours << " in bezkit, " << counts.occt << " in OCCT\n";
    BOOST_TEST(counts.ours <= counts.occt);
}
