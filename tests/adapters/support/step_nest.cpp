#include <fmt/format.h>
#include <fmt/ranges.h>

#include <numbers>

#include "adapters/support/nests.hpp"

namespace bezkit::test {
namespace {

class StepNest {
public:
    explicit StepNest(unsigned seed) : random_(seed) {}

    Nest make(bool as_edge) {
        Context context = random_context();
        angle_unit_ = context.angle;
        const Written curve = bounded(1 + pick(random_, 3));
        const Placement origin = placement();
        Shape shape =
            product(as_edge ? edge_of(curve) : add("GEOMETRIC_CURVE_SET('',(#{}))", curve.entity),
                    origin, context);
        Formula world = curve.formula.under([=](const Point3& p) { return p * context.length; });
        for (int level = pick(random_, 3); level > 0; --level) world = world.under(place(shape));
        return {"ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n" +
                    text_ + "ENDSEC;\nEND-ISO-10303-21;\n",
                world};
    }

private:
    struct Written {
        int entity;
        Formula formula;
        /// Where the formula is closed, and so repeats.
        bool is_loop = false;
        /// Whether it is one smooth arc in a plane of this normal, which can be offset a little.
        std::optional<Point3> normal{};
    };
    struct Placement {
        int entity;
        Frame frame;
    };
    struct Context {
        int entity;
        double length;
        double angle;
    };
    struct Shape {
        int definition;
        int representation;
        Placement origin;
        Context context;
    };

    template <class... Arguments>
    int add(fmt::format_string<Arguments...> record, Arguments&&... arguments) {
        text_ += fmt::format("#{}={};\n", ++last_,
                             fmt::format(record, std::forward<Arguments>(arguments)...));
        return last_;
    }

    bool coin() { return pick(random_, 2) == 0; }
    static const char* flag(bool value) { return value ? ".T." : ".F."; }
    int point(const Point3& p) {
        return add("CARTESIAN_POINT('',({:.17E}))", fmt::join(p.coordinates, ","));
    }
    int direction(const Point3& p) {
        return add("DIRECTION('',({:.17E}))", fmt::join((p * 3).coordinates, ","));
    }

    Context random_context() {
        Context context{0, 1, 1};
        int length = add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))");
        int angle = add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))");
        const int exponents = add("DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)");
        for (const double factor : {25.4, 12.0}) {
            if (coin()) continue;
            context.length *= factor;
            length =
                add("(CONVERSION_BASED_UNIT('',#{})LENGTH_UNIT()NAMED_UNIT(#{}))",
                    add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE({:.17E}),#{})", factor, length),
                    exponents);
        }
        for (const double factor : {std::numbers::pi / 180, 0.9}) {
            if (coin()) continue;
            context.angle *= factor;
            angle = add("(CONVERSION_BASED_UNIT('',#{})NAMED_UNIT(#{})PLANE_ANGLE_UNIT())",
                        add("PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE({:.17E}),#{})",
                            factor, angle),
                        exponents);
        }
        context.entity =
            add("(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#{},#{}))"
                "REPRESENTATION_CONTEXT('',''))",
                length, angle);
        return context;
    }

    /// Its first axis is left out, or given askew.
    Placement placement() {
        Frame frame = random_frame(random_);
        std::string first = "$";
        if (coin()) {
            first = fmt::format("#{}", direction(frame.x + 0.3 * frame.z));
        } else {
            frame.x = Point3{1, 0, 0} - frame.z[0] * frame.z;
            frame.x /= norm(frame.x);
            frame.y = cross(frame.z, frame.x);
        }
        const int origin = point(frame.origin);
        return {add("AXIS2_PLACEMENT_3D('',#{},#{},{})", origin, direction(frame.z), first), frame};
    }

    /// One that scales, and may mirror.
    Placement scaling() {
        Frame frame = random_frame(random_);
        if (coin()) frame.y = -frame.y;
        const double scale = random_.uniform(0.5, 2);
        const std::array parts{direction(frame.x), direction(frame.y), point(frame.origin),
                               direction(frame.z)};
        return {add("CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',#{},#{},#{},{:.17E},#{})",
                    parts[0], parts[1], parts[2], scale, parts[3]),
                {scale * frame.x, scale * frame.y, scale * frame.z, frame.origin}};
    }

    /// Its range is the whole curve, or where that has no ends a stretch of it.
    Written conic() {
        const auto [position, frame] = placement();
        const double a = random_.uniform(20, 40);
        const double b = random_.uniform(20, 40);
        const auto formula = [frame = frame](auto at, Interval range) {
            return Formula{[=](double u) { return frame(at(u)); }, range};
        };
        const auto ellipse = [&](double other) {
            return formula(
                [=, unit = angle_unit_](double u) {
                    return Point3{a * std::cos(u * unit), other * std::sin(u * unit), 0};
                },
                {0, 2 * std::numbers::pi / angle_unit_});
        };
        switch (pick(random_, 4)) {
            case 0:
                return {add("CIRCLE('',#{},{:.17E})", position, a), ellipse(a), true, frame.z};
            case 1:
                return {add("ELLIPSE('',#{},{:.17E},{:.17E})", position, a, b), ellipse(b), true,
                        frame.z};
            case 2:
                return {add("PARABOLA('',#{},{:.17E})", position, a),
                        formula(
                            [=](double u) {
                                return Point3{a * u * u, 2 * a * u, 0};
                            },
                            {-2, 2}),
                        false, frame.z};
            default:
                return {add("HYPERBOLA('',#{},{:.17E},{:.17E})", position, a, b),
                        formula(
                            [=](double u) {
                                return Point3{a * std::cosh(u), b * std::sinh(u), 0};
                            },
                            {-2, 2}),
                        false, frame.z};
        }
    }

    Written line() {
        const Frame frame = random_frame(random_);
        const double speed = random_.uniform(5, 50);
        const int origin = point(frame.origin);
        return {add("LINE('',#{},#{})", origin,
                    add("VECTOR('',#{},{:.17E})", direction(frame.x), speed)),
                {[=](double u) { return frame.origin + u * speed * frame.x; }, {-2, 2}},
                false,
                frame.z};
    }

    Written polyline(const Point3& from, bool is_loop) {
        const std::array corners{from, random_.point<3>(), random_.point<3>(),
                                 is_loop ? from : random_.point<3>()};
        const std::array points{point(corners[0]), point(corners[1]), point(corners[2]),
                                point(corners[3])};
        const auto at = [=](double u) {
            if (is_loop) u -= 3 * std::floor(u / 3);
            const int i = std::clamp(static_cast<int>(u), 0, 2);
            return corners.at(i) + (u - i) * (corners.at(i + 1) - corners.at(i));
        };
        return {add("POLYLINE('',(#{}))", fmt::join(points, ",#")), {at, {0, 3}}, is_loop};
    }

    Written spline(const Point3& from, bool ends_there) {
        std::vector<Point3> points{from};
        std::vector<double> weights{1};
        for (int i = 0; i < 3; ++i) {
            points.push_back(random_.point<3>());
            weights.push_back(random_.uniform(0.5, 2));
        }
        if (ends_there) std::swap(points.front(), points.back());
        const std::array entities{point(points[0]), point(points[1]), point(points[2]),
                                  point(points[3])};
        const Interval range{random_.uniform(-3, 0), random_.uniform(1, 3)};
        return {add("(BOUNDED_CURVE()B_SPLINE_CURVE(3,(#{}),.UNSPECIFIED.,.F.,.F.)"
                    "B_SPLINE_CURVE_WITH_KNOTS((4,4),({:.17E},{:.17E}),.UNSPECIFIED.)CURVE()"
                    "GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_CURVE(({:.17E}))"
                    "REPRESENTATION_ITEM(''))",
                    fmt::join(entities, ",#"), range.start, range.end, fmt::join(weights, ",")),
                bezier_formula(points, weights, range)};
    }

    /// With the same parameter.
    Written wrapped(Written curve) {
        const int kind = pick(random_, 4);
        if (kind == 0) {
            const auto [way, frame] = scaling();
            return {add("CURVE_REPLICA('',#{},#{})", curve.entity, way), curve.formula.under(frame),
                    curve.is_loop};
        }
        if (const std::optional<Point3> normal = curve.normal; kind == 1 && normal) {
            const double distance = random_.uniform(-2, 2);
            return {add("OFFSET_CURVE_3D('',#{},{:.17E},.F.,#{})", curve.entity, distance,
                        direction(*normal)),
                    curve.formula.offset(*normal, distance), curve.is_loop};
        }
        if (kind == 2) {
            curve.entity = add("SURFACE_CURVE('',#{},(#{}),.CURVE_3D.)", curve.entity,
                               add("PLANE('',#{})", placement().entity));
        }
        return curve;
    }

    Written trimmed(const Written& basis) {
        const Formula& own = basis.formula;
        const bool forwards = coin();
        double from = own.range.at(random_.uniform(0.05, 0.4));
        double to = own.range.at(random_.uniform(0.6, 0.95));
        const bool over_seam = basis.is_loop && coin();
        if (forwards == over_seam) std::swap(from, to);
        const double length =
            over_seam ? own.range.length() - std::abs(to - from) : std::abs(to - from);
        const int way = pick(random_, 3);
        const auto end = [&](double u) {
            const std::string parameter = fmt::format("PARAMETER_VALUE({:.17E})", u);
            return way == 0
                       ? parameter
                       : fmt::format("#{}{}", point(own.at(u)), way == 1 ? "" : "," + parameter);
        };
        const std::array ends{end(from), end(to)};
        return {add("TRIMMED_CURVE('',#{},({}),({}),{},.{}.)", basis.entity, ends[0], ends[1],
                    flag(forwards), way == 1 ? "CARTESIAN" : "PARAMETER"),
                {[=](double u) { return own.at(forwards ? from + u : from - u); }, {0, length}},
                false,
                basis.normal};
    }

    Written composite(const Written& first) {
        const bool forwards = coin();
        const Written second = spline(first.formula.end(), !forwards);
        const Formula own = second.formula;
        const std::array segments{
            add("COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,#{})", first.entity),
            add("COMPOSITE_CURVE_SEGMENT(.DISCONTINUOUS.,{},#{})", flag(forwards), second.entity)};
        const Formula directed{
            [=](double u) { return own.at(forwards ? u : own.range.start + own.range.end - u); },
            own.range};
        return {add("COMPOSITE_CURVE('',(#{}),.F.)", fmt::join(segments, ",#")),
                one_after_the_other(first.formula, directed)};
    }

    Written bounded(int depth) {
        if (depth > 1) {
            const Written inner = wrapped(bounded(depth - 1));
            return coin() ? trimmed(inner) : composite(inner);
        }
        const int kind = pick(random_, 6);
        const Point3 from = random_.point<3>();
        return trimmed(wrapped(kind < 3    ? conic()
                               : kind == 3 ? line()
                               : kind == 4 ? polyline(from, coin())
                                           : spline(from, false)));
    }

    int edge_of(const Written& curve) {
        const int start = add("VERTEX_POINT('',#{})", point(curve.formula.start()));
        const int end = add("VERTEX_POINT('',#{})", point(curve.formula.end()));
        const int edge = add("EDGE_CURVE('',#{},#{},#{},.T.)", start, end, curve.entity);
        return add("EDGE_BASED_WIREFRAME_MODEL('',(#{}))",
                   add("CONNECTED_EDGE_SET('',(#{}))", edge));
    }

    Shape product(int item, const Placement& origin, const Context& context) {
        const int representation =
            add("SHAPE_REPRESENTATION('',(#{},#{}),#{})", item, origin.entity, context.entity);
        const int application = add("APPLICATION_CONTEXT('')");
        const int name =
            add("PRODUCT('p','p','',(#{}))", add("PRODUCT_CONTEXT('',#{},'')", application));
        const int formation = add("PRODUCT_DEFINITION_FORMATION('','',#{})", name);
        const int definition = add("PRODUCT_DEFINITION('','',#{},#{})", formation,
                                   add("PRODUCT_DEFINITION_CONTEXT('',#{},'')", application));
        add("SHAPE_DEFINITION_REPRESENTATION(#{},#{})",
            add("PRODUCT_DEFINITION_SHAPE('','',#{})", definition), representation);
        return {definition, representation, origin, context};
    }

    /// Puts the shape into a new one, which takes its place.
    Map place(Shape& shape) {
        const Shape part = shape;
        const bool scales = coin();
        const bool is_mapped = coin();
        const Placement target = scales ? scaling() : placement();
        const Placement origin = placement();
        int item = scales ? placement().entity : target.entity;
        if (is_mapped) {
            item = add("MAPPED_ITEM('',#{},#{})",
                       add("REPRESENTATION_MAP(#{},#{})", part.origin.entity, part.representation),
                       target.entity);
        }
        shape = product(item, origin, random_context());
        if (!is_mapped) {
            const int way = scales ? target.entity
                                   : add("ITEM_DEFINED_TRANSFORMATION('','',#{},#{})",
                                         part.origin.entity, target.entity);
            const int use = add("NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','','',#{},#{},$)",
                                shape.definition, part.definition);
            const int relationship =
                add("(REPRESENTATION_RELATIONSHIP('','',#{},#{})REPRESENTATION_RELATIONSHIP_WITH_"
                    "TRANSFORMATION(#{})"
                    "SHAPE_REPRESENTATION_RELATIONSHIP())",
                    part.representation, shape.representation, way);
            add("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#{},#{})", relationship,
                add("PRODUCT_DEFINITION_SHAPE('','',#{})", use));
        }
        Frame from = part.origin.frame;
        Frame to = target.frame;
        from.origin *= part.context.length;
        to.origin *= shape.context.length;
        return [=](const Point3& p) { return to(scales && !is_mapped ? p : from.inside(p)); };
    }

    Random random_;
    std::string text_;
    int last_ = 0;
    double angle_unit_ = 1;
};

}  // namespace

Nest random_step_nest(unsigned seed, bool as_edge) {
    return StepNest(seed).make(as_edge);
}

}  // namespace bezkit::test
