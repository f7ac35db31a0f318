#include <bezkit/path_index.hpp>

#include <BRep_Tool.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>

#include <boost/test/unit_test.hpp>

#include <fstream>
#include <set>

#include "adapters/support/sample_files.hpp"
#include "adapters/support/shape_facts.hpp"
#include "files/read.hpp"
#include "model/model_curves.hpp"
#include "model/xcaf_labels.hpp"
#include "support/files.hpp"

using namespace bezkit;
using namespace bezkit::test;
using formats::detail::Model;

namespace {

Model whole_model(const std::filesystem::path& file) {
    return std::get<Model>(
        formats::detail::read_content(file, {}, formats::detail::Need::whole_model));
}

bool have_same_wires(const Document& a, const Document& b) {
    const auto same_step = [](Wire::Step x, Wire::Step y) {
        return x.path == y.path && x.reversed == y.reversed;
    };
    return std::ranges::equal(a.wires, b.wires, [&](const Wire& x, const Wire& y) {
        return x.closed == y.closed && x.face == y.face &&
               std::ranges::equal(x.steps, y.steps, same_step);
    });
}

Point3 point_of(const NamedPath& named, double fraction) {
    const auto& path = std::get<Path3>(named.path);
    return path(path.interval().at(fraction));
}

PathIndex<3> index_of(const Document& document) {
    std::vector<Path3> paths;
    paths.reserve(document.paths.size());
    for (const NamedPath& named : document.paths) paths.push_back(in_space(named.path));
    return PathIndex<3>(std::move(paths));
}

/// In order, once for each run of paths.
std::vector<std::string> parts_of(const Document& document) {
    std::vector<std::string> parts;
    for (const NamedPath& named : document.paths) {
        if (parts.empty() || parts.back() != named.part) parts.push_back(named.part);
    }
    return parts;
}

std::size_t count_faces(const Document& document) {
    std::set<std::optional<std::size_t>> faces{std::nullopt};
    for (const Wire& wire : document.wires) faces.insert(wire.face);
    return faces.size() - 1;
}

/// The paths that one wire runs through twice.
std::set<std::size_t> seams_of(const Document& document) {
    std::set<std::size_t> seams;
    for (const Wire& wire : document.wires) {
        std::set<std::size_t> seen;
        for (const Wire::Step& step : wire.steps) {
            if (!seen.insert(step.path).second) seams.insert(step.path);
        }
    }
    return seams;
}

double widest_gap(const Document& document, const Wire& wire) {
    double widest = 0;
    for (std::size_t i = wire.closed ? 0 : 1; i < wire.steps.size(); ++i) {
        const Wire::Step before = wire.steps[(i + wire.steps.size() - 1) % wire.steps.size()];
        const Wire::Step step = wire.steps[i];
        widest = std::max(widest,
                          distance(point_of(document.paths[before.path], before.reversed ? 0 : 1),
                                   point_of(document.paths[step.path], step.reversed ? 1 : 0)));
    }
    return widest;
}

int count_colours(const Handle(TDocStd_Document) & document) {
    formats::detail::Labels colours;
    XCAFDoc_DocumentTool::ColorTool(document->Main())->GetColors(colours);
    return colours.Length();
}

boost::test_tools::assertion_result has_corpus(boost::unit_test::test_unit_id) {
    boost::test_tools::assertion_result result(exists(corpus_folder()));
    if (!result)
        std::cerr << "skipped: a test of the corpus, which is not in " << corpus_folder() << '\n';
    return result;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(real_files_suite)

BOOST_AUTO_TEST_CASE(curves_alone_and_the_whole_model_agree_with_each_other_and_with_occt) {
    std::vector<std::filesystem::path> files = real_files();
    files.push_back(source_file("data/mount.step"));
    for (const std::filesystem::path& file : files) {
        BOOST_TEST_INFO_SCOPE(file);
        const Document curves = formats::read(file);
        const Model model = whole_model(file);
        const Document whole = formats::detail::to_document(model, {});
        BOOST_TEST((formats::to_curve_file(curves) == formats::to_curve_file(whole)));
        BOOST_TEST(have_same_wires(curves, whole));
        BOOST_TEST(curves.degenerate_edges == whole.degenerate_edges);
        BOOST_TEST(curves.paths.size() + invented_in(file).edges ==
                   edges_of(read_plainly(file)).size());
    }
}

BOOST_AUTO_TEST_CASE(edges_as_written_are_those_of_the_model_but_for_seams) {
    std::vector<std::filesystem::path> files = real_files();
    files.push_back(source_file("data/mount.step"));
    for (const std::filesystem::path& file : files) {
        if (!file.extension().string().starts_with(".st")) continue;
        BOOST_TEST_INFO_SCOPE(file);
        const Document written = formats::read(file, as_written);
        const auto [repaired, edges] = formats::detail::to_wireframe(whole_model(file), {});
        BOOST_TEST(!has_note(written, {"through OCCT"}));
        BOOST_TEST(parts_of(written) == parts_of(repaired));
        BOOST_TEST(count_faces(written) == count_faces(repaired));
        const PathIndex<3> as_in_file = index_of(written);
        const PathIndex<3> in_model = index_of(repaired);
        const auto tolerance = [&edges = edges](std::size_t path) {
            return std::max(BRep_Tool::MaxTolerance(edges[path], TopAbs_VERTEX), 1e-6);
        };
        const std::set<std::size_t> seams = seams_of(repaired);
        for (const double fraction : {0.0, 0.3, 0.7, 1.0}) {
            for (std::size_t i = 0; i < repaired.paths.size(); ++i) {
                const Point3 point = point_of(repaired.paths[i], fraction);
                BOOST_TEST(
                    (seams.contains(i) || as_in_file.nearest(point).place.distance <= tolerance(i)),
                    repaired.paths[i].name);
            }
            for (const NamedPath& named : written.paths) {
                const auto foot = in_model.nearest(point_of(named, fraction));
                BOOST_TEST(foot.place.distance <= tolerance(foot.path), named.name);
            }
        }
        for (const Wire& wire : written.wires) BOOST_TEST(widest_gap(written, wire) < 0.1);
    }
}

BOOST_AUTO_TEST_CASE(an_assembly_keeps_its_names_and_colours) {
    const std::filesystem::path file = source_file("data/mount.step");
    BOOST_TEST(count_colours(whole_model(file).xcaf) > 0);
    BOOST_TEST(count_colours(whole_model(file).xcaf) == count_colours(read_xcaf_plainly(file)));
    BOOST_TEST(std::ranges::any_of(formats::read(file).paths, [](const NamedPath& named) {
        return named.name == "bracket/edge 1";
    }));
}

BOOST_AUTO_TEST_CASE(the_corpus_has_its_edges_and_lengths,
                     *boost::unit_test::precondition(has_corpus)) {
    std::ifstream table(corpus_folder() / "expected.tsv");
    std::string name;
    std::getline(table, name);
    int rows = 0;
    for (double edges = 0, faces = 0, solids = 0, length = 0;
         table >> name >> edges >> faces >> solids >> length; ++rows) {
        BOOST_TEST_INFO_SCOPE(name);
        const Document document = formats::read(corpus_folder() / name);
        BOOST_TEST(document.paths.size() + invented_in(name).edges == edges);
        BOOST_TEST(total_length(document) + invented_in(name).length == length,
                   boost::test_tools::tolerance(1e-7));
    }
    BOOST_TEST(rows > 0);
    check_refused(read_text(corpus_folder() / "ansys_points_only.igs"), {"no curves"});
    check_refused(read_text(corpus_folder() / "catia5_external_refs.stp"),
                  {"FOOT_FRONT_000.stp", "FOOT_BACK_000.stp"});

    const Model with_pmi = whole_model(corpus_folder() / "nist_ctc05_ap242_inch.stp");
    BOOST_TEST(with_pmi.file_unit == 25.4);
    BOOST_TEST(with_pmi.not_carried.at(0).find("PMI") != std::string::npos);
}

BOOST_AUTO_TEST_SUITE_END()
