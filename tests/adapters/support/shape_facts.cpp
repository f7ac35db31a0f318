#include "adapters/support/shape_facts.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <GProp_GProps.hxx>
#include <Geom_BSplineCurve.hxx>
#include <IGESCAFControl_Reader.hxx>
#include <Message.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>

#include <boost/test/unit_test.hpp>

#include <fstream>
#include <iostream>

#include "occt/collections.hpp"
#include "support/files.hpp"

namespace bezkit::test {
namespace {

namespace fs = std::filesystem;

occt::detail::IndexedShapes all(const TopoDS_Shape& shape, TopAbs_ShapeEnum kind) {
    occt::detail::IndexedShapes found;
    TopExp::MapShapes(shape, kind, found);
    return found;
}

bool is_in_bezier_form(const BRepAdaptor_Curve& curve) {
    if (curve.GetType() != GeomAbs_BSplineCurve) return curve.GetType() == GeomAbs_BezierCurve;
    const auto& multiplicities = curve.Curve().BSpline()->Multiplicities();
    return std::all_of(multiplicities.begin(), multiplicities.end(),
                       [&](int multiplicity) { return multiplicity >= curve.Degree(); });
}

bool is_iges(const fs::path& file) {
    return file.extension() == ".igs" || file.extension() == ".iges";
}

template <class Reader>
Reader& loaded(Reader&& reader, const fs::path& file) {
    Message::DefaultMessenger()->ChangePrinters().Clear();
    BOOST_REQUIRE(reader.ReadFile(file.c_str()) == IFSelect_RetDone);
    return reader;
}

TopoDS_Shape transferred(XSControl_Reader& reader) {
    reader.TransferRoots();
    return reader.OneShape();
}

}  // namespace

ShapeFacts facts_of(const TopoDS_Shape& shape) {
    ShapeFacts facts{all(shape, TopAbs_SOLID).Extent(), all(shape, TopAbs_FACE).Extent()};
    for (const TopoDS_Edge& edge : edges_of(shape)) {
        const BRepAdaptor_Curve curve(edge);
        ++facts.edges;
        if (!is_in_bezier_form(curve)) continue;
        ++facts.bezier_edges;
        facts.rational_edges += curve.IsRational() ? 1 : 0;
        facts.highest_degree = std::max(facts.highest_degree, curve.Degree());
    }
    facts.length = length_of(shape);
    facts.valid = BRepCheck_Analyzer(shape).IsValid();
    GProp_GProps surface;
    BRepGProp::SurfaceProperties(shape, surface);
    facts.area = surface.Mass();
    return facts;
}

double length_of(const TopoDS_Shape& shape) {
    double length = 0;
    for (const TopoDS_Edge& edge : edges_of(shape)) {
        length += GCPnts_AbscissaPoint::Length(BRepAdaptor_Curve(edge), 1e-9);
    }
    return length;
}

void check_same_model(const ShapeFacts& before, const ShapeFacts& after, double relative) {
    BOOST_TEST(after.solids == before.solids);
    BOOST_TEST(after.faces == before.faces);
    BOOST_TEST(after.edges == before.edges);
    BOOST_TEST(after.valid == before.valid);
    BOOST_TEST(std::abs(after.area - before.area) <= relative * before.area);
    BOOST_TEST(std::abs(after.length - before.length) <= relative * before.length);
}

std::vector<TopoDS_Edge> edges_of(const TopoDS_Shape& shape) {
    std::vector<TopoDS_Edge> edges;
    const occt::detail::IndexedShapes found = all(shape, TopAbs_EDGE);
    for (int i = 1; i <= found.Extent(); ++i) {
        const TopoDS_Edge& edge = TopoDS::Edge(found(i));
        if (!BRep_Tool::Degenerated(edge)) edges.push_back(edge);
    }
    return edges;
}

gp_Pnt point_on(const TopoDS_Edge& edge, double fraction) {
    TopLoc_Location location;
    double first = 0;
    double last = 0;
    const Handle(Geom_Curve) curve = BRep_Tool::Curve(edge, location, first, last);
    if (edge.Orientation() == TopAbs_REVERSED) std::swap(first, last);
    return curve->Value(first + fraction * (last - first)).Transformed(location);
}

TopoDS_Shape read_plainly(const fs::path& file) {
    if (is_iges(file)) return transferred(loaded(IGESControl_Reader(), file));
    if (file.extension() != ".brep") return transferred(loaded(STEPControl_Reader(), file));
    TopoDS_Shape shape;
    BOOST_REQUIRE(BRepTools::Read(shape, file.c_str(), BRep_Builder()));
    return shape;
}

Handle(TDocStd_Document) read_xcaf_plainly(const fs::path& file) {
    Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
    BOOST_REQUIRE(is_iges(file) ? loaded(IGESCAFControl_Reader(), file).Transfer(document)
                                : loaded(STEPCAFControl_Reader(), file).Transfer(document));
    return document;
}

std::vector<fs::path> real_files() {
    std::vector<fs::path> files;
    std::ifstream table(corpus_folder() / "expected.tsv");
    if (!table) std::cerr << "skipped: the corpus, which is not in " << corpus_folder() << '\n';
    std::string row;
    for (std::getline(table, row); std::getline(table, row);) {
        files.push_back(corpus_folder() / row.substr(0, row.find('\t')));
    }
    const fs::path samples = "/usr/share/opencascade/data";
    for (const char* name :
         {"step/screw.step", "step/linkrods.step", "iges/bearing.iges", "iges/hammer.iges"}) {
        if (fs::exists(samples / name)) {
            files.push_back(samples / name);
        } else {
            std::cerr << "skipped: " << name << ", which comes with the package occt-misc\n";
        }
    }
    return files;
}

Invented invented_in(const std::filesystem::path& file) {
    if (file.filename() != "igesio_curves.igs") return {};
    return {4, 2 * std::sqrt(6.0) + std::sqrt(2.0) + std::sqrt(3.0)};
}

}  // namespace bezkit::test
