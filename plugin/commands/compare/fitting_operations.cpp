#include <bezkit/fit.hpp>
#include <bezkit/occt.hpp>
#include <bezkit/path_index.hpp>

#include <GeomAPI_PointsToBSpline.hxx>
#include <Geom_BSplineCurve.hxx>
#include <NCollection_Array1.hxx>

#include "commands/compare/numbers.hpp"
#include "occt/points.hpp"

namespace bezkit::commands::detail {
namespace {

double fitting_tolerance(const Case& c) {
    return 1e-4 * extent(c.curve);
}

std::vector<Point3> points_to_fit(const Case& c) {
    constexpr int steps = 200;
    std::vector<Point3> points;
    for (int i = 0; i <= steps; ++i) points.push_back(c.curve(static_cast<double>(i) / steps));
    return points;
}

/// By how much a point lies beyond the tolerance, and the number of segments.
Numbers judged(const Case& c, const Path3& fitted) {
    const PathIndex<3> index({fitted});
    double beyond = 0;
    for (const Point3& point : points_to_fit(c))
        beyond = std::max(beyond, index.nearest(point).place.distance - fitting_tolerance(c));
    return {beyond, static_cast<double>(fitted.segments().size())};
}

Operation fit_points() {
    return {"fit",
            "GeomAPI_PointsToBSpline",
            [](const Case& c) {
                return fitting_tolerance(c) > 1e-12 * c.scale ? Expected{{0}, c.scale} : Expected{};
            },
            [](const Case& c, Stopwatch& watch) {
                const std::vector<Point3> points = points_to_fit(c);
                // OCCT's spline has no corners.
                const FitOptions smooth{.corner_angle = 4};
                return judged(
                    c, watch.time([&] { return fit(points, fitting_tolerance(c), smooth); }).path);
            },
            [](const Case& c, Stopwatch& watch) {
                const std::vector<Point3> given = points_to_fit(c);
                NCollection_Array1<gp_Pnt> points(1, static_cast<int>(given.size()));
                std::transform(given.begin(), given.end(), points.begin(),
                               [](const Point3& point) { return occt::detail::to_gp(point); });
                const Handle(Geom_Curve) spline = watch.time([&] {
                    return GeomAPI_PointsToBSpline(points, 3, 3, GeomAbs_C2, fitting_tolerance(c))
                        .Curve();
                });
                return judged(c, in_space(occt::to_path(spline).path));
            },
            true};
}

}  // namespace

std::vector<Operation> fitting_operations() {
    return {fit_points()};
}

}  // namespace bezkit::commands::detail
