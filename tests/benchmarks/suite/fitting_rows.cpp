#include <bezkit/fit.hpp>
#include <bezkit/formats.hpp>

#include <GeomAPI_PointsToBSpline.hxx>
#include <Geom_BSplineCurve.hxx>
#include <NCollection_Array1.hxx>

#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include "harness.hpp"
#include "support/files.hpp"

// A C2 cubic spline within a tolerance of points.

namespace bezkit::bench {
namespace {

using PointList = std::vector<Point3>;

void add_our_fit(const std::string& row, const PointList& points, double tolerance) {
    add_side("fit/" + row,
             {.name = "bezkit",
              .work = [=] { benchmark::DoNotOptimize(fit(points, tolerance)); },
              .figures =
                  [=] {
                      return Figures{{"segments", fit(points, tolerance).path.segments().size()}};
                  },
              .slow = points.size() > 10'000});
}

void add_both_fits(const std::string& name, const PointList& points, double tolerance) {
    const std::string row = fmt::format("{}-{}", name, tolerance);
    add_our_fit(row, points, tolerance);
    NCollection_Array1<gp_Pnt> array(1, static_cast<int>(points.size()));
    std::transform(points.begin(), points.end(), array.begin(),
                   [](const Point3& point) { return gp_Pnt(point[0], point[1], point[2]); });
    const auto theirs = [=] {
        return Handle(Geom_BSplineCurve)(
            GeomAPI_PointsToBSpline(array, 3, 3, GeomAbs_C2, tolerance).Curve());
    };
    add_side("fit/" + row, {.name = "occt",
                            .work = [=] { benchmark::DoNotOptimize(theirs()); },
                            .figures =
                                [=] {
                                    return Figures{{"segments", theirs()->NbKnots() - 1}};
                                },
                            .slow = true});
}

void add_table(const std::filesystem::path& file, std::initializer_list<double> tolerances) {
    if (!exists(file)) return;
    const Path3 polyline = in_space(formats::read(file).paths.front().path);
    PointList points{polyline.start()};
    for (const Curve3& segment : polyline.segments()) points.push_back(segment.end());
    for (const double tolerance : tolerances)
        add_both_fits(file.stem().string(), points, tolerance);
}

/// It has as many bends for each point at any length.
PointList wavy_line(int count) {
    PointList points;
    points.reserve(count);
    for (int i = 0; i < count; ++i)
        points.push_back(
            {i / 5.0, 5 * std::sin(i / 25.0) + 2 * std::sin(i / 15.1), std::cos(i / 40.0)});
    return points;
}

const Group fitting_group([] {
    add_both_fits("wave", wavy_line(400), 0.001);
    const std::filesystem::path tables = test::corpus_folder().parent_path() / "points";
    add_table(tables / "naca2412.csv", {0.01, 0.001});
    add_table(tables / "helix.csv", {0.01, 0.001});
    add_table(tables / "scan.csv", {0.1});
    for (const int count : {10'000, 100'000})
        add_our_fit(fmt::format("points-{}", count), wavy_line(count), 0.001);
});

}  // namespace
}  // namespace bezkit::bench
