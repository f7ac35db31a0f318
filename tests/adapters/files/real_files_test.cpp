#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>

#include <boost/test/unit_test.hpp>

#include <fstream>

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
        BOOST_TEST(curves.paths.size() == edges_of(read_plainly(file)).size());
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
        BOOST_TEST(document.paths.size() == edges);
        BOOST_TEST(total_length(document) == length, boost::test_tools::tolerance(1e-7));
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
