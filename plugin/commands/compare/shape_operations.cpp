#include <bezkit/batch.hpp>
#include <bezkit/curvature.hpp>
#include <bezkit/elevate.hpp>
#include <bezkit/split.hpp>

#include <GeomAdaptor_Curve.hxx>
#include <GeomLProp_CLProps.hxx>
#include <gp_Vec.hxx>

#include "commands/compare/numbers.hpp"
#include "commands/compare/reference.hpp"

namespace bezkit::commands::detail {
namespace {

using Geom = Handle(Geom_BezierCurve);

constexpr std::size_t batch_size = 64;
/// The reference is slow, so it judges only every so many points of a batch.
constexpr std::size_t batch_stride = 9;

const std::array<double, batch_size>& batch_parameters() {
    static const auto parameters = [] {
        std::array<double, batch_size> t{};
        for (std::size_t i = 0; i < batch_size; ++i)
            t[i] = static_cast<double>(i) / (batch_size - 1);
        return t;
    }();
    return parameters;
}

template <class PointAt>
Numbers judged_points(const PointAt& point_at) {
    Numbers numbers;
    for (std::size_t i = 0; i < batch_size; i += batch_stride)
        numbers = flat({point_at(i)}, numbers);
    return numbers;
}

Numbers poles(const Geom& geom, Numbers numbers = {}) {
    for (int i = 1; i <= geom->NbPoles(); ++i)
        numbers = flat({to_point(geom->Pole(i).XYZ())}, numbers);
    return numbers;
}

template <class Change>
Geom changed_copy(const Geom& geom, const Change& change) {
    Geom copy = Geom::DownCast(geom->Copy());
    change(*copy);
    return copy;
}

Geom segment(const Geom& geom, double from, double to) {
    return changed_copy(geom, [&](Geom_BezierCurve& copy) { copy.Segment(from, to); });
}

Operation point() {
    return {"point", "Geom_BezierCurve::D0",
            [](const Case& c) {
                return Expected{flat({c.exact[0]}), c.scale};
            },
            [](const Case& c, Stopwatch& watch) {
                return flat({watch.time([&] { return c.curve(c.t); })});
            },
            [](const Case& c, Stopwatch& watch) {
                return flat({to_point(watch.time([&] { return c.geom->Value(c.t); }).XYZ())});
            }};
}

Operation points() {
    return {"64 points", "GeomAdaptor_Curve::D0",
            [](const Case& c) {
                const auto exact = [&](std::size_t i) {
                    return reference::derivatives(c.curve, batch_parameters()[i])[0];
                };
                return Expected{judged_points(exact), c.scale};
            },
            [](const Case& c, Stopwatch& watch) {
                std::array<std::array<double, batch_size>, 3> out{};
                watch.time([&] {
                    evaluate(c.curve, batch_parameters(), out[0], out[1], out[2]);
                    return out[0][0];
                });
                return judged_points([&](std::size_t i) {
                    return Point3{out[0][i], out[1][i], out[2][i]};
                });
            },
            [](const Case& c, Stopwatch& watch) {
                const GeomAdaptor_Curve adaptor(c.geom);
                std::array<gp_Pnt, batch_size> out;
                watch.time([&] {
                    for (std::size_t i = 0; i < batch_size; ++i)
                        adaptor.D0(batch_parameters()[i], out[i]);
                    return out[0];
                });
                return judged_points([&](std::size_t i) { return to_point(out[i].XYZ()); });
            }};
}

Operation two_derivatives() {
    return {"derivatives", "Geom_BezierCurve::D2",
            [](const Case& c) {
                return Expected{flat({c.exact[1], c.exact[2]}),
                                std::max({c.scale, norm(c.exact[1]), norm(c.exact[2])})};
            },
            [](const Case& c, Stopwatch& watch) {
                const auto found = watch.time([&] { return derivatives(c.curve, c.t, 2); });
                return flat({found[1], found[2]});
            },
            [](const Case& c, Stopwatch& watch) {
                gp_Pnt place;
                gp_Vec first;
                gp_Vec second;
                watch.time([&] {
                    c.geom->D2(c.t, place, first, second);
                    return place;
                });
                return flat({to_point(first.XYZ()), to_point(second.XYZ())});
            }};
}

Operation curvature_at() {
    return {"curvature", "GeomLProp_CLProps::Curvature",
            [](const Case& c) {
                const double speed = norm(c.exact[1]);
                if (speed < 1e-9 * c.scale) return Expected{};
                // The second term is what a rounding of the control points does to a curvature.
                const double exact = reference::curvature(c.curve, c.t);
                return Expected{{exact}, exact + c.scale / (speed * speed)};
            },
            [](const Case& c, Stopwatch& watch) {
                const auto found = watch.time([&] { return curvature(c.curve, c.t); });
                return found ? Numbers{*found} : Numbers{};
            },
            [](const Case& c, Stopwatch& watch) {
                GeomLProp_CLProps properties(c.geom, 2, 1e-12);
                return Numbers{watch.time([&] {
                    properties.SetParameter(c.t);
                    return properties.Curvature();
                })};
            }};
}

Operation split_in_two() {
    return {"split", "Geom_BezierCurve::Segment",
            [](const Case& c) {
                return Expected{flat(reference::trimmed(c.curve, c.t, 1),
                                     flat(reference::trimmed(c.curve, 0, c.t))),
                                c.scale};
            },
            [](const Case& c, Stopwatch& watch) {
                const auto [left, right] = watch.time([&] { return split(c.curve, c.t); });
                return flat(right.points(), flat(left.points()));
            },
            [](const Case& c, Stopwatch& watch) {
                const auto [left, right] = watch.time(
                    [&] { return std::pair(segment(c.geom, 0, c.t), segment(c.geom, c.t, 1)); });
                return poles(right, poles(left));
            }};
}

Operation trim_both_ends() {
    return {"trim", "Geom_BezierCurve::Segment",
            [](const Case& c) {
                return Expected{flat(reference::trimmed(c.curve, c.t / 2, c.t)), c.scale};
            },
            [](const Case& c, Stopwatch& watch) {
                return flat(watch.time([&] { return trim(c.curve, {c.t / 2, c.t}); }).points());
            },
            [](const Case& c, Stopwatch& watch) {
                return poles(watch.time([&] { return segment(c.geom, c.t / 2, c.t); }));
            }};
}

Operation run_backwards() {
    return {"reverse", "Geom_BezierCurve::Reversed",
            [](const Case& c) {
                const std::vector<Point3> backwards(c.curve.points().rbegin(),
                                                    c.curve.points().rend());
                return Expected{flat(backwards), c.scale};
            },
            [](const Case& c, Stopwatch& watch) {
                return flat(watch.time([&] { return reverse(c.curve); }).points());
            },
            [](const Case& c, Stopwatch& watch) {
                return poles(Geom::DownCast(watch.time([&] { return c.geom->Reversed(); })));
            }};
}

Operation elevate_by_one() {
    return {"elevate", "Geom_BezierCurve::Increase",
            [](const Case& c) {
                return c.curve.degree() == max_degree
                           ? Expected{}
                           : Expected{flat(reference::elevated(c.curve)), c.scale};
            },
            [](const Case& c, Stopwatch& watch) {
                return flat(watch.time([&] { return elevate(c.curve); }).points());
            },
            [](const Case& c, Stopwatch& watch) {
                if (c.geom->Degree() == Geom_BezierCurve::MaxDegree())
                    throw Undefined("it stops at degree 25");
                const auto increase = [](Geom_BezierCurve& copy) {
                    copy.Increase(copy.Degree() + 1);
                };
                return poles(watch.time([&] { return changed_copy(c.geom, increase); }));
            }};
}

}  // namespace

std::vector<Operation> shape_operations() {
    return {point(),        points(),         two_derivatives(), curvature_at(),
            split_in_two(), trim_both_ends(), run_backwards(),   elevate_by_one()};
}

}  // namespace bezkit::commands::detail
