#include <bezkit/distance.hpp>
#include <bezkit/intersect.hpp>
#include <bezkit/length.hpp>
#include <bezkit/nearest.hpp>
#include <bezkit/occt.hpp>
#include <bezkit/roots.hpp>

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepExtrema_DistShapeShape.hxx>
#include <BndLib_Add3dCurve.hxx>
#include <Bnd_Box.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <Geom2dAPI_InterCurveCurve.hxx>
#include <GeomAPI_IntCS.hxx>
#include <GeomAPI_ProjectPointOnCurve.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <Geom_Plane.hxx>

#include "commands/compare/numbers.hpp"
#include "commands/compare/reference.hpp"

namespace bezkit::commands::detail {
namespace {

/// Asked of both sides, relative to the curve's size.
constexpr double accuracy = 1e-10;

/// The axis along which the curve moves fastest at the case's parameter.
std::size_t fastest_axis(const Case& c) {
    const auto& velocity = c.exact[1].coordinates;
    const auto slower = [](double a, double b) { return std::abs(a) < std::abs(b); };
    return std::max_element(velocity.begin(), velocity.end(), slower) - velocity.begin();
}

Point3 fastest_direction(const Case& c) {
    Point3 direction{};
    direction[fastest_axis(c)] = 1;
    return direction;
}

/// Roots and intersections are set up to have an answer beside the case's parameter.
Expected known_crossing(const Case& c) {
    const double speed = norm(c.exact[1]);
    if (speed < 1e-9 * c.scale) return {};
    return {{reference::crossing(c.curve, c.t, c.exact[0], fastest_direction(c))}, c.scale / speed};
}

Numbers nearest_to(double t, const Numbers& found) {
    if (found.empty()) return {};
    return {*std::min_element(found.begin(), found.end(), [t](double a, double b) {
        return std::abs(a - t) < std::abs(b - t);
    })};
}

/// The curve seen along an axis, and a straight cubic that crosses it at the case's parameter.
std::pair<Curve2, Curve2> crossing_pair(const Case& c) {
    const std::size_t axis = fastest_axis(c);
    const auto seen = [axis](const Point3& point) {
        return Point2{point[axis], point[(axis + 1) % 3]};
    };
    const Point2 at = seen(c.exact[0]);
    const Point2 step{0, extent(c.curve) / 4};
    return {transform(c.curve, seen),
            Curve2({at - 2 * step, at - 0.5 * step, at + step, at + 3 * step})};
}

Operation length() {
    return {"length", "GCPnts_AbscissaPoint::Length",
            [](const Case& c) {
                const double exact = reference::length(c.curve);
                return Expected{{exact}, std::max(exact, c.scale)};
            },
            [](const Case& c, Stopwatch& watch) {
                return Numbers{watch.time([&] { return arc_length(c.curve, accuracy).length; })};
            },
            [](const Case& c, Stopwatch& watch) {
                const GeomAdaptor_Curve adaptor(c.geom);
                const double allowed = accuracy * extent(c.curve);
                return Numbers{
                    watch.time([&] { return GCPnts_AbscissaPoint::Length(adaptor, allowed); })};
            }};
}

/// The place at half the length, judged by the true length up to it.
Operation halve() {
    return {"divide", "GCPnts_AbscissaPoint",
            [](const Case& c) {
                const double exact = reference::length(c.curve);
                return Expected{{exact / 2}, std::max(exact, c.scale)};
            },
            [](const Case& c, Stopwatch& watch) {
                const double t = watch.time([&] { return divide(c.curve, 2, accuracy)[1]; });
                return Numbers{reference::length(c.curve, t)};
            },
            [](const Case& c, Stopwatch& watch) {
                const GeomAdaptor_Curve adaptor(c.geom);
                const double allowed = accuracy * extent(c.curve);
                const auto found = watch.time([&] {
                    const double half = GCPnts_AbscissaPoint::Length(adaptor, allowed) / 2;
                    return GCPnts_AbscissaPoint(allowed, adaptor, half, 0);
                });
                if (!found.IsDone() || !Interval{}.contains(found.Parameter())) return Numbers{};
                return Numbers{reference::length(c.curve, found.Parameter())};
            }};
}

Operation nearest_point() {
    return {"nearest", "GeomAPI_ProjectPointOnCurve and both ends",
            [](const Case& c) {
                // Sampling can miss a narrow minimum. Any parameter is a fair candidate, since its
                // distance is the reference's own.
                const double offered =
                    reference::distance_at(c.curve, nearest(c.curve, c.target).t, c.target);
                return Expected{{std::min(offered, reference::least_distance(c.curve, c.target))},
                                c.scale};
            },
            [](const Case& c, Stopwatch& watch) {
                return Numbers{watch.time([&] { return nearest(c.curve, c.target).distance; })};
            },
            [](const Case& c, Stopwatch& watch) {
                GeomAPI_ProjectPointOnCurve projector;
                projector.Init(c.geom, 0, 1);
                const gp_Pnt target = to_gp(c.target);
                return Numbers{watch.time([&] {
                    projector.Perform(target);
                    const double ends = std::min(target.Distance(c.geom->StartPoint()),
                                                 target.Distance(c.geom->EndPoint()));
                    return projector.NbPoints() > 0 ? std::min(ends, projector.LowerDistance())
                                                    : ends;
                })};
            }};
}

Operation tight_box() {
    return {"bounds", "BndLib_Add3dCurve::AddOptimal",
            [](const Case& c) {
                const Box3 box = reference::bounds(c.curve);
                return Expected{flat({box.min, box.max}), c.scale};
            },
            [](const Case& c, Stopwatch& watch) {
                const Box3 box = watch.time([&] { return bounds(c.curve); });
                return flat({box.min, box.max});
            },
            [](const Case& c, Stopwatch& watch) {
                const GeomAdaptor_Curve adaptor(c.geom);
                Bnd_Box box = watch.time([&] {
                    Bnd_Box found;
                    BndLib_Add3dCurve::AddOptimal(adaptor, 0, found);
                    return found;
                });
                // OCCT pads its box on purpose, which is no error.
                box.SetGap(0);
                return flat({to_point(box.CornerMin().XYZ()), to_point(box.CornerMax().XYZ())});
            }};
}

Operation coordinate_roots() {
    return {"roots", "GeomAPI_IntCS", known_crossing,
            [](const Case& c, Stopwatch& watch) {
                const std::size_t axis = fastest_axis(c);
                Numbers found;
                for (const Interval& place :
                     watch.time([&] { return roots(c.curve, axis, c.exact[0][axis]); })) {
                    found.push_back(place.start);
                }
                return nearest_to(c.t, found);
            },
            [](const Case& c, Stopwatch& watch) {
                const Handle(Geom_Plane) plane =
                    new Geom_Plane(to_gp(c.exact[0]), gp_Dir(to_gp(fastest_direction(c)).XYZ()));
                GeomAPI_IntCS cut;
                Numbers found(watch.time([&] {
                    cut.Perform(c.geom, plane);
                    return cut.NbPoints();
                }));
                double u = 0;
                double v = 0;
                for (int i = 0; i < cut.NbPoints(); ++i) cut.Parameters(i + 1, u, v, found[i]);
                return nearest_to(c.t, found);
            }};
}

Operation plane_intersection() {
    return {"intersect", "Geom2dAPI_InterCurveCurve", known_crossing,
            [](const Case& c, Stopwatch& watch) {
                const auto pair = crossing_pair(c);
                Numbers found;
                for (const auto& meeting :
                     watch.time([&] { return intersect(pair.first, pair.second); })) {
                    found.push_back(meeting.t[0]);
                }
                return nearest_to(c.t, found);
            },
            [](const Case& c, Stopwatch& watch) {
                const auto pair = crossing_pair(c);
                const Handle(Geom2d_Curve) first = occt::to_geom(pair.first);
                const Handle(Geom2d_Curve) second = occt::to_geom(pair.second);
                Geom2dAPI_InterCurveCurve cut;
                Numbers found(watch.time([&] {
                    cut.Init(first, second, accuracy * c.scale);
                    return cut.NbPoints();
                }));
                for (int i = 0; i < cut.NbPoints(); ++i)
                    found[i] = cut.Intersector().Point(i + 1).ParamOnFirst();
                return nearest_to(c.t, found);
            }};
}

/// In a plane beyond the curve, so that the two are nearest where the curve's x is greatest.
Curve3 mirror_image(const Case& c) {
    const double plane = bounds(c.curve).max[0] + extent(c.curve) / 4;
    return transform(c.curve, [plane](const Point3& p) {
        return Point3{2 * plane - p[0], p[1], p[2]};
    });
}

Operation least_between_curves() {
    return {"distance", "BRepExtrema_DistShapeShape",
            [](const Case& c) {
                return Expected{
                    {reference::bounds(mirror_image(c)).min[0] - reference::bounds(c.curve).max[0]},
                    c.scale};
            },
            [](const Case& c, Stopwatch& watch) {
                const std::vector first{Path3(c.curve)};
                const std::vector second{Path3(mirror_image(c))};
                return Numbers{watch.time([&] {
                    return least_distance(first, second, 1e-10 * extent(c.curve)).distance;
                })};
            },
            [](const Case& c, Stopwatch& watch) {
                const TopoDS_Edge first = BRepBuilderAPI_MakeEdge(c.geom);
                const TopoDS_Edge second = BRepBuilderAPI_MakeEdge(occt::to_geom(mirror_image(c)));
                return watch.time([&] {
                    const BRepExtrema_DistShapeShape search(first, second, Extrema_ExtFlag_MIN);
                    return search.IsDone() ? Numbers{search.Value()} : Numbers{};
                });
            }};
}

}  // namespace

std::vector<Operation> measuring_operations() {
    return {length(),
            halve(),
            nearest_point(),
            tight_box(),
            coordinate_roots(),
            plane_intersection(),
            least_between_curves()};
}

}  // namespace bezkit::commands::detail
