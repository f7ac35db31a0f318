#include "model/exchange.hpp"

#include <BRep_CurveRepresentation.hxx>
#include <BRep_TEdge.hxx>
#include <BRep_Tool.hxx>
#include <Geom_Curve.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TransferBRep_ShapeMapper.hxx>
#include <Transfer_SimpleBinderOfTransient.hxx>

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "model/occt_crashes.hpp"
#include "model/xcaf_labels.hpp"
#include "occt/collections.hpp"
#include "occt/edge_paths.hpp"
#include "occt/face_protection.hpp"
#include "source/findings.hpp"

namespace bezkit::formats::detail {
namespace {

constexpr std::pair<const char*, double> units[] = {
    {"UIN", 0.0000254}, {"UM", 0.001}, {"MIL", 0.0254}, {"MM", 1},   {"CM", 10},
    {"INCH", 25.4},     {"FT", 304.8}, {"M", 1000},     {"KM", 1e6}, {"MI", 1609344},
};

/// A binder may also hold only warnings, or the copy that OCCT made of a shape.
bool has_entity(Handle(Transfer_Binder) binder) {
    for (; !binder.IsNull(); binder = binder->NextResult()) {
        const auto simple = Handle(Transfer_SimpleBinderOfTransient)::DownCast(binder);
        if (!simple.IsNull() && !simple->Result().IsNull()) return true;
    }
    return false;
}

bool is_seam(const TopoDS_Edge& edge) {
    const auto& curves = Handle(BRep_TEdge)::DownCast(edge.TShape())->Curves();
    return std::any_of(curves.begin(), curves.end(),
                       [](const auto& curve) { return curve->IsCurveOnClosedSurface(); });
}

bool is_within_its_vertex(const TopoDS_Edge& edge) {
    const double tolerance = BRep_Tool::MaxTolerance(edge, TopAbs_VERTEX);
    const std::optional<NamedPath> named = occt::detail::edge_path(edge, default_tolerance);
    return !named || extent(std::get<Path3>(named->path)) <= 2 * tolerance;
}

}  // namespace

std::string unit_name(double file_unit, Notes& notes) {
    for (const auto& [name, size] : units) {
        if (std::abs(file_unit / size - 1) < 1e-6) return name;
    }
    notes.push_back(fmt::format(
        "the output is in millimetres, since OCCT cannot write a unit of {} mm", file_unit));
    return "MM";
}

void translate(const Progress& progress,
               const std::function<bool(const Message_ProgressRange&)>& transfer) {
    const Progress writing = [&](std::string_view /*stage*/, double done) {
        progress("writing", done);
    };
    bool done = false;
    try {
        catching_occt_crashes(progress ? writing : nullptr,
                              [&](const auto& range) { done = transfer(range); });
    } catch (const Unreadable&) {
        done = false;
    }
    if (!done) throw Undefined("OCCT cannot put the model into this format; BREP would hold it");
}

TopoDS_Shape shape_or_null(const std::function<TopoDS_Shape()>& trial) {
    TopoDS_Shape result;
    try {
        catching_occt_crashes([&] { result = trial(); });
    } catch (const Unreadable&) {
        return {};
    } catch (const Undefined&) {
        return {};
    }
    return result;
}

void use_all_digits(Interface_FloatWriter& numbers) {
    // OCCT's buffer has no room for as many digits beside an exponent of three.
    numbers.SetFormat("%#.1G");
    numbers.SetFormatForRange("%#.17G", 1e-98, 1e99);
}

WrittenEdges::WrittenEdges(const Transfer_FinderProcess& transfer) {
    for (int i = 1; i <= transfer.NbMapped(); ++i) {
        const auto mapper = Handle(TransferBRep_ShapeMapper)::DownCast(transfer.Mapped(i));
        if (mapper.IsNull() || !has_entity(transfer.MapItem(i))) continue;
        const TopoDS_Shape& shape = mapper->Value();
        if (shape.ShapeType() == TopAbs_EDGE) add(shape);
        if (shape.ShapeType() == TopAbs_FACE) faces_.emplace(shape.TShape().get(), shape);
    }
}

WrittenEdges::Key WrittenEdges::key_of(const TopoDS_Shape& edge) {
    TopLoc_Location location;
    Interval range;
    const auto& curve = BRep_Tool::Curve(TopoDS::Edge(edge), location, range.start, range.end);
    if (curve.IsNull()) return {};
    const gp_Pnt middle = curve->Value(range.at(0.5));
    return {range.start, range.end, middle.X(), middle.Y(), middle.Z()};
}

std::set<WrittenEdges::Key> WrittenEdges::keys_of(const TopoDS_Shape& face) {
    std::set<Key> keys;
    for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
        keys.insert(key_of(edge.Current()));
    }
    return keys;
}

void WrittenEdges::add(const TopoDS_Shape& edge) {
    keys_.insert(key_of(edge));
}

std::vector<int> WrittenEdges::missing_faces(const TopoDS_Shape& shape) const {
    occt::detail::IndexedShapes faces;
    TopExp::MapShapes(shape, TopAbs_FACE, faces);
    std::vector<int> numbers;
    auto copies = faces_;
    for (int i = 1; i <= faces.Extent(); ++i) {
        copies.erase(faces(i).TShape().get());
        if (!faces_.contains(faces(i).TShape().get())) numbers.push_back(i - 1);
    }
    if (numbers.empty()) return numbers;
    std::set<std::set<Key>> outlines;
    for (const auto& [identity, copy] : copies) outlines.insert(keys_of(copy));
    std::erase_if(numbers,
                  [&](int number) { return outlines.contains(keys_of(faces(number + 1))); });
    return numbers;
}

void WrittenEdges::check(const Model& model, Notes& notes) const {
    const TopoDS_Shape shape = whole_shape(model);
    const std::string faces = occt::detail::name_faces(missing_faces(shape));
    const auto refusal = [](const std::string& what) {
        return Undefined("OCCT's writer leaves out " + what +
                         "; a wireframe or a BREP file would hold it");
    };
    if (!faces.empty()) {
        if (faces_.empty() && keys_.empty()) throw refusal(faces);
        notes.push_back("not in the output, since OCCT's writer leaves it out: " + faces);
    }
    occt::detail::IndexedShapes edges;
    TopExp::MapShapes(shape, TopAbs_EDGE, edges);
    std::map<std::string_view, int> left_out;
    for (int i = 1; i <= edges.Extent(); ++i) {
        const TopoDS_Edge& edge = TopoDS::Edge(edges(i));
        if (BRep_Tool::Degenerated(edge) || keys_.contains(key_of(edge))) continue;
        if (bounds_nothing(edge)) {
            ++left_out["edges inside a face or a solid, which the format cannot hold"];
        } else if (is_seam(edge)) {
            ++left_out["seams of closed faces, such as whole spheres, which readers put back"];
        } else if (is_within_its_vertex(edge)) {
            ++left_out["edges without length"];
        } else {
            throw refusal(fmt::format("{}{}edge {}", faces, faces.empty() ? "" : " and ", i));
        }
    }
    for (const auto& [kind, count] : left_out) {
        notes.push_back(fmt::format("not in the output: {} ({})", kind, count));
    }
}

bool bounds_nothing(const TopoDS_Shape& shape) {
    return shape.Orientation() == TopAbs_INTERNAL || shape.Orientation() == TopAbs_EXTERNAL;
}

}  // namespace bezkit::formats::detail
