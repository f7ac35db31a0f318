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

/// Edges that already consist of cubics are kept exact by bezkit, and fitted anew by OCCT.
struct Tally {
    Counts converted;
    Counts kept;
};

void check_file(const std::filesystem::path& file, Tally& tally) {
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
        Counts& counts = exact.degree() <= 3 && !exact.is_rational() ? tally.kept : tally.converted;
        counts.ours += cubics.segments().size();
        counts.occt += named.source == "line" ? 1 : occt_cubics(edge, exact);
    }
}

Tally count_cubics(const std::vector<std::filesystem::path>& files) {
    Tally tally;
    for (const auto& file : files) BOOST_TEST_CONTEXT(file) check_file(file, tally);
    std::cout << "cubics in " << files.size()
              << " files, in bezkit and in OCCT: " << tally.converted.ours << " and "
              << tally.converted.occt << " for converted edges, " << tally.kept.ours << " and "
              << tally.kept.occt << " for the others\n";
    return tally;
}

}  // namespace

BOOST_AUTO_TEST_CASE(samples_take_no_more_cubics_than_in_occt) {
    std::vector files{test::source_file("data/bracket.step"), test::source_file("data/plate.step")};
    // Debian's package occt-misc has these.
    const std::filesystem::path samples = "/usr/share/opencascade/data";
    for (const char* name :
         {"step/screw.step", "step/linkrods.step", "iges/bearing.iges", "iges/hammer.iges"}) {
        if (exists(samples / name)) {
            files.push_back(samples / name);
        } else {
            std::cout << "skipped: there is no " << samples / name << '\n';
        }
    }
    const Counts converted = count_cubics(files).converted;
    BOOST_TEST(converted.ours <= converted.occt);
}

BOOST_AUTO_TEST_CASE(real_files_take_no_more_cubics_than_in_occt) {
    std::vector files{test::source_file("data/plate.step")};
    if (std::filesystem::exists(test::corpus_folder())) {
        std::istringstream table(test::read_text(test::corpus_folder() / "expected.tsv"));
        std::string line;
        for (std::getline(table, line); std::getline(table, line);) {
            files.push_back(test::corpus_folder() / line.substr(0, line.find('\t')));
        }
    } else {
        std::cout << "skipped: there is no corpus to count cubics in\n";
    }
    const auto [converted, kept] = count_cubics(files);
    BOOST_TEST(converted.ours + kept.ours <= converted.occt + kept.occt);
}
