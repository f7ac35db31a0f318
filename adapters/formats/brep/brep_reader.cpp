#include <fmt/format.h>
#include <BRepTools_ShapeSet.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <BinTools.hxx>
#include <GeomTools_CurveSet.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Iterator.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <algorithm>
#include <sstream>
#include <utility>

#include "formats/brep/brep.hpp"
#include "formats/brep/brep_text.hpp"
#include "model/occt_crashes.hpp"
#include "model/occt_session.hpp"
#include "model/shape_counts.hpp"
#include "occt/collections.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail {
namespace {

/// Runs one of OCCT's readers, which never look at the state of their stream and would loop for
/// ever. Returns the position at which a read failed, if one did.
std::optional<std::size_t> read_from(std::istringstream& stream,
                                     const std::function<void()>& read) {
    stream.imbue(std::locale::classic());
    stream.exceptions(std::ios::failbit | std::ios::badbit);
    try {
        catching_occt_crashes(read);
        return std::nullopt;
    } catch (const std::ios::failure&) {
        stream.clear();
        return static_cast<std::size_t>(stream.tellg());
    } catch (const Unreadable&) {
        if (stream.eof()) return stream.view().size();
        throw;
    }
}

std::size_t line_at(std::string_view text, std::size_t position) {
    const std::string_view before = text.substr(0, position);
    return std::count(before.begin(), before.end(), '\n') + 1;
}

bool has_edge_without_curve(const BRepTools_ShapeSet& shapes) {
    for (int i = 1; i <= shapes.NbShapes(); ++i) {
        if (shapes.Shape(i).ShapeType() != TopAbs_EDGE) continue;
        const TopoDS_Edge& edge = TopoDS::Edge(shapes.Shape(i));
        double first = 0;
        double last = 0;
        if (!BRep_Tool::Degenerated(edge) && BRep_Tool::Curve(edge, first, last).IsNull())
            return true;
    }
    return false;
}

/// OCCT passes over a curve that it cannot make, and after two of them gives edges wrong ones.
void check_curves(std::istringstream& stream, Findings& findings) {
    constexpr std::string_view table = "Curves";
    stream.seekg(static_cast<std::streamoff>(stream.view().find(table) + table.size()));
    std::vector<std::string> faults;
    read_from(stream, [&] {
        int count = 0;
        stream >> count;
        for (int number = 1; number <= count && faults.size() < 2; ++number) {
            const auto start = static_cast<std::size_t>((stream >> std::ws).tellg());
            if (!GeomTools_CurveSet::ReadCurve(stream).IsNull()) continue;
            faults.push_back(fmt::format("curve {} (line {}) is not one that OCCT can make", number,
                                         line_at(stream.view(), start)));
        }
    });
    if (faults.size() > 1) throw Unreadable(faults[0] + ", nor is another");
    if (!faults.empty()) findings.damage(faults[0]);
}

/// The shapes that were read before the damage and are part of no other.
TopoDS_Shape remains(const BRepTools_ShapeSet& shapes) {
    occt::detail::ShapeSet used;
    const BRep_Builder builder;
    TopoDS_Compound all;
    builder.MakeCompound(all);
    for (int i = 1; i <= shapes.NbShapes(); ++i) {
        for (TopoDS_Iterator part(shapes.Shape(i)); part.More(); part.Next())
            used.Add(part.Value().Located({}));
    }
    for (int i = 1; i <= shapes.NbShapes(); ++i) {
        if (!used.Contains(shapes.Shape(i))) builder.Add(all, shapes.Shape(i));
    }
    return all;
}

TopoDS_Shape parse_text(std::string text, Findings& findings) {
    prepare_brep_text(text, findings);
    std::istringstream stream(std::move(text));
    BRepTools_ShapeSet shapes;
    TopoDS_Shape shape;
    const std::optional<std::size_t> failure = read_from(stream, [&] {
        shapes.Read(stream);
        shapes.Read(shape, stream);
    });
    const bool is_reported = findings.has_damage();
    if (shape.IsNull() || has_edge_without_curve(shapes)) check_curves(stream, findings);
    if (!failure) return shape;
    if (!is_reported) {
        findings.damage(fmt::format("line {}: the numbers do not fit the entry that they belong to",
                                    line_at(stream.view(), *failure)));
    }
    findings.note(
        "its shapes lie as they were defined, not as the rest of the file would place them");
    return remains(shapes);
}

TopoDS_Shape parse_binary(std::string bytes) {
    std::istringstream stream(std::move(bytes));
    TopoDS_Shape shape;
    if (const auto failure = read_from(stream, [&] { BinTools::Read(shape, stream); })) {
        throw Unreadable(fmt::format("it is {} at byte {}",
                                     *failure == stream.view().size() ? "cut off" : "damaged",
                                     *failure));
    }
    return shape;
}

Model to_model(TopoDS_Shape shape) {
    if (shape.IsNull()) throw Unreadable("it holds no shape that OCCT can read");
    try {
        count_shapes(shape);
    } catch (const Unreadable&) {
        dismantle(shape);
        throw;
    }
    Model model = empty_model();
    XCAFDoc_DocumentTool::ShapeTool(model.xcaf->Main())->AddShape(shape, /*makeAssembly=*/false);
    return model;
}

}  // namespace

bool is_binary_brep(std::string_view bytes) {
    return start_of_content(bytes).starts_with("Open CASCADE Topology V");
}

Match match_brep(std::string_view bytes) {
    const std::string_view start = start_of_content(bytes);
    const bool is_text = starts_in_any_case(start, "DBREP_DRAWABLESHAPE") ||
                         starts_in_any_case(start, "CASCADE TOPOLOGY V");
    return is_text || is_binary_brep(bytes) ? Match::certain : Match::none;
}

Model read_brep(Source source, const Reading& reading) {
    const OcctSession session(OcctSession::Translator::none);
    if (is_binary_brep(source.bytes)) return to_model(parse_binary(std::move(source.bytes)));
    return to_model(parse_text(std::move(source.bytes), reading.findings));
}

}  // namespace bezkit::formats::detail
