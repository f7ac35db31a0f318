#include "formats/step/trims.hpp"

#include <fmt/format.h>

namespace bezkit::formats::detail::step {
namespace {

struct Trim {
    std::optional<double> parameter;
    std::optional<Point3> point;
};

Trim read_trim(const Attributes& own, std::size_t position, double unit) {
    Trim trim;
    for (const Value choice : own[position]) {
        if (choice.target() != missing) {
            trim.point = own.point(choice, unit);
        } else if (!trim.parameter) {
            trim.parameter = measure_of(choice);
        }
    }
    if (!trim.parameter && !trim.point) own.refuse("trims", "points or parameters");
    return trim;
}

const parametric::Conic* conic_under(const parametric::Arc& arc) {
    const auto* offset = std::get_if<parametric::Offset>(&arc.form);
    return std::get_if<parametric::Conic>(offset ? &offset->basis->form : &arc.form);
}

double span_of(const ParametricCurve& curve) {
    return curve.spans.empty() ? 0 : curve.domain().length();
}

class Trimming {
public:
    Trimming(const StepFile& file, Index entity, const ParametricCurve& basis, const Units& units,
             Findings& findings)
        : file_(file),
          entity_(entity),
          own_(file, entity, "TRIMMED_CURVE"),
          basis_(basis),
          units_(units),
          findings_(findings),
          is_loop_(is_closed(basis, units.uncertainty)),
          ends_{read_trim(own_, 1, units.length), read_trim(own_, 2, units.length)} {}

    ParametricCurve run() const {
        const bool forwards = own_.flag(3, "sense");
        const bool by_points = prefers_points();
        const auto& [first, last] = ends_;
        if (by_points && first.point && last.point) {
            ParametricCurve result =
                between(basis_, *first.point, *last.point, forwards, units_.uncertainty);
            if (!first.parameter || !last.parameter || !parameters_agree()) return result;
            // Where a curve meets itself, only the parameters tell which place is meant.
            ParametricCurve other =
                trimmed(basis_, *first.parameter, *last.parameter, forwards, units_.uncertainty);
            return std::abs(span_of(other) - span_of(result)) > basis_.domain().length() / 100 &&
                           !basis_.unbounded
                       ? other
                       : result;
        }
        const double from = parameter(first, by_points);
        const double to = parameter(last, by_points);
        ParametricCurve result = trimmed(basis_, from, to, forwards, units_.uncertainty);
        if (is_outside(from) || is_outside(to)) {
            const std::string range =
                fmt::format("is trimmed from {} to {}, and its basis runs only from {} to {}", from,
                            to, basis_.domain().start, basis_.domain().end);
            if (result.spans.empty()) throw BadEntity(entity_, range);
            warn(range);
        }
        return result;
    }

private:
    void warn(const std::string& what) const { findings_.flaw(file_.describe({entity_, what})); }

    bool is_outside(double u) const {
        return !basis_.unbounded && !is_loop_ &&
               std::abs(basis_.domain().fraction(u) - 0.5) > 0.501;
    }

    double parameter(const Trim& trim, bool by_points) const {
        if (trim.point && (by_points || !trim.parameter)) return parameter_of(basis_, *trim.point);
        const parametric::Conic* conic = conic_under(basis_.spans[0].arc);
        if (!units_.has_angle && conic && conic->kind == parametric::Conic::Kind::ellipse) {
            findings_.flaw(fmt::format("it names no unit of angle, so {} are taken",
                                       units_.angle == 1 ? "radians" : "degrees"));
        }
        return trim.parameter.value_or(0);
    }

    /// Whether the parameters that come with points give those points, as `point_for` reads them.
    template <class PointFor>
    bool agree(const PointFor& point_for) const {
        const double size =
            ends_[0].point && ends_[1].point ? distance(*ends_[0].point, *ends_[1].point) : 0;
        const double allowed =
            std::max(10 * units_.uncertainty, 1e-3 * (basis_.unbounded ? size : size_of(basis_)));
        return std::all_of(ends_.begin(), ends_.end(), [&](const Trim& trim) {
            return !trim.parameter || !trim.point ||
                   distance(point_for(*trim.parameter), *trim.point) <= allowed;
        });
    }

    Point3 point_at(double u) const {
        const Interval domain = basis_.domain();
        return basis_(is_loop_ ? u - domain.length() * std::floor(domain.fraction(u)) : u);
    }

    bool parameters_agree() const {
        return agree([&](double u) { return point_at(u); });
    }

    bool prefers_points() const {
        const std::string_view master = own_[4].text();
        if (master == ".CARTESIAN.") return true;
        if (!ends_[0].parameter && !ends_[1].parameter) return true;
        if (parameters_agree()) return false;
        // OCCT writes its own parameter beside the points: a length on a line or a parabola.
        const parametric::Arc& arc = basis_.spans[0].arc;
        for (const double factor : {1.0, units_.length}) {
            if (agree([&](double t) { return parametric::point_at(arc, factor * t); })) return true;
        }
        const bool by_points = master != ".PARAMETER.";
        warn(fmt::format("has trimming points and parameters that disagree; the {} are taken",
                         by_points ? "points" : "parameters"));
        return by_points;
    }

    const StepFile& file_;
    Index entity_;
    Attributes own_;
    const ParametricCurve& basis_;
    const Units& units_;
    Findings& findings_;
    bool is_loop_;
    std::array<Trim, 2> ends_;
};

}  // namespace

ParametricCurve apply_trims(const StepFile& file, Index entity, const ParametricCurve& basis,
                            const Units& units, Findings& findings) {
    if (basis.spans.empty()) return {};
    return Trimming(file, entity, basis, units, findings).run();
}

}  // namespace bezkit::formats::detail::step
