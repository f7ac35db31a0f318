#include "formats/iges/curve_check.hpp"

#include <bezkit/occt.hpp>

#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>

#include <fmt/format.h>

#include "occt/arc_shapes.hpp"
#include "occt/edge_comparison.hpp"
#include "occt/points.hpp"

namespace bezkit::formats::detail::iges {
namespace {

/// OCCT is right on a line, on an arc that is only turned and moved, on a composite curve that is,
/// and on a spline over all its knots of which none has full multiplicity.
bool may_be_misread(const IgesFile& file, Index entity) {
    const int kind = file.entities[entity].fields[type];
    if (kind == 110) return false;
    if (kind == 100 || kind == 102) return !is_rigid(matrix_of(file, entity, 1), 1e-5);
    if (kind != 126) return true;
    const Parameters own(file, entity);
    const std::size_t points = own.count(1) + 1;
    const std::size_t degree = own.count(2);
    const std::size_t range = 7 + 5 * points + degree + 1;
    for (std::size_t i = 1; i < points; ++i) {
        if (own.number(7 + i) == own.number(7 + i + degree)) return true;
    }
    return own.number(range) != own.number(7 + degree) ||
           own.number(range + 1) != own.number(7 + points);
}

/// How far the edges are from the curve, or their start from its start.
double distance_of(const TopoDS_Shape& made, const ParametricCurve& curve, double allowed) {
    const TopExp_Explorer first(made, TopAbs_EDGE);
    if (!first.More()) return HUGE_VAL;
    const auto [astray, uncovered] = occt::detail::compare(made, curve, allowed);
    const TopoDS_Vertex start = TopExp::FirstVertex(TopoDS::Edge(first.Current()), true);
    const double from_start =
        start.IsNull()
            ? HUGE_VAL
            : distance(occt::detail::to_point(BRep_Tool::Pnt(start)), curve.spans[0].start());
    return std::max({astray, uncovered, from_start});
}

/// The parameters of an entity that we write, in the file's unit.
class EntityWriter {
public:
    EntityWriter(IgesFile& file, double unit) : file_(file), unit_(unit) {}

    /// On its own axes, about the origin.
    void ellipse(const parametric::Conic& conic, Interval angles) {
        const double a = conic.a / unit_;
        const double b = conic.b / unit_;
        start(conic.is_circle ? 100 : 104, conic.is_circle ? 0 : 1);
        if (conic.is_circle) {
            reals({0, 0, 0});
        } else {
            reals({b / a, 0, a / b, 0, 0, -a * b, 0});
        }
        const bool is_whole = angles.length() > parametric::full_turn - 1e-12;
        for (const double t : {angles.start, is_whole ? angles.start : angles.end})
            reals({a * std::cos(t), b * std::sin(t)});
        matrix_ = add_matrix(file_, {conic.x_axis, conic.y_axis, cross(conic.x_axis, conic.y_axis),
                                     conic.centre / unit_});
    }

    void spline(const Geom_BSplineCurve& curve) {
        start(126, 0);
        for (const int count :
             {curve.NbPoles() - 1, curve.Degree(), 0, 0, curve.IsRational() ? 0 : 1, 0})
            add_integer(file_, parameters_, count);
        for (int i = 1; i <= curve.NbKnots(); ++i) {
            for (int k = 0; k < curve.Multiplicity(i); ++k) reals({curve.Knot(i)});
        }
        for (int i = 1; i <= curve.NbPoles(); ++i) reals({curve.Weight(i)});
        for (int i = 1; i <= curve.NbPoles(); ++i) {
            const Point3 point = occt::detail::to_point(curve.Pole(i)) / unit_;
            reals({point[0], point[1], point[2]});
        }
        reals({curve.FirstParameter(), curve.LastParameter(), 0, 0, 0});
    }

    /// It keeps its colour and its label.
    void replace(Index index) {
        Entity& entity = file_.entities[index];
        entity.fields[type] = entity.fields[type_again] = type_;
        entity.fields[form] = form_;
        entity.fields[transformation] = matrix_;
        entity.parameters = std::move(parameters_);
    }

private:
    void start(int kind, int variety) {
        type_ = kind;
        form_ = variety;
        add_integer(file_, parameters_, kind);
    }

    void reals(std::initializer_list<double> values) {
        for (const double value : values) add_real(file_, parameters_, value);
    }

    IgesFile& file_;
    double unit_;
    int type_ = 0;
    int form_ = 0;
    int matrix_ = 0;
    std::vector<Parameter> parameters_;
};

}  // namespace

void CurveCheck::run(const Translation& translation, const std::vector<bool>& used) {
    CurveReader curves(file_, units_, reading_);
    // A composite curve is rewritten from its members as they were.
    std::vector<std::pair<Index, ParametricCurve>> misread;
    for (Index entity = 0; entity < used.size(); ++entity) {
        try {
            if (!used[entity] || !curves.can_read(entity) || !may_be_misread(file_, entity))
                continue;
            ParametricCurve curve = curves.curve(entity);
            if (curve.spans.empty()) continue;
            const double allowed = std::max(1e-5 * size_of(curve), 1e-7) + deviation_of(curve);
            const double apart = blaming(entity, [&] {
                return distance_of(translation.trial_curve(entity), curve, allowed);
            });
            if (apart <= allowed) continue;
            if (mended_.insert(entity).second) {
                misread.emplace_back(entity, std::move(curve));
            } else if (apart > units_.resolution && std::isfinite(apart)) {
                reading_.findings.note(fmt::format(
                    "warning: what OCCT made of {} lies up to {:.3g} mm from the file's curve",
                    file_.describe(entity), apart));
            }
        } catch (const BadEntity& error) {
            // A face may do without it, and the audit tells if OCCT could not.
            reading_.findings.flaw(file_.describe(error.fault()));
        }
    }
    for (const auto& found : misread) {
        try {
            blaming(found.first, [&] { rewrite(found.first, found.second); });
        } catch (const BadEntity& error) {
            reading_.findings.damage(file_.describe(error.fault()));
        }
    }
}

void CurveCheck::rewrite(Index entity, const ParametricCurve& curve) {
    EntityWriter writer(file_, units_.length);
    const parametric::Span& first = curve.spans[0];
    const parametric::Arc arc = first.backwards ? reversed(first.arc) : first.arc;
    const auto* conic = std::get_if<parametric::Conic>(&arc.form);
    if (curve.spans.size() == 1 && conic && conic->kind == parametric::Conic::Kind::ellipse) {
        writer.ellipse(*conic, arc.range);
    } else {
        const auto [path, deviation] = to_one_path(curve, reading_.tolerance());
        writer.spline(*occt::to_bspline(path));
        if (deviation > 0) {
            reading_.findings.approximated(file_.describe(entity), deviation);
        }
    }
    writer.replace(entity);
}

}  // namespace bezkit::formats::detail::iges
