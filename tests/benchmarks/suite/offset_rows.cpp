#include <bezkit/occt.hpp>
#include <bezkit/offset.hpp>

#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepOffsetAPI_MakeOffset.hxx>
#include <Standard_Failure.hxx>
#include <TopoDS_Face.hxx>
#include <gp_Pln.hxx>

#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include "harness.hpp"
#include "support/outlines.hpp"

// Trimmed offsets of closed cubic B-splines, within 0.001 mm.

namespace bezkit::bench {
namespace {

constexpr std::array<double, 6> distances{-8, -3, -1, 1, 3, 8};

void add_splines() {
    test::Random random(1);
    std::vector<std::vector<Path2>> loops;
    std::vector<TopoDS_Face> faces;
    for (int i = 0; i < (is_quick() ? 2 : 30); ++i) {
        loops.push_back({test::random_blob(random)});
        const TopoDS_Edge edge = occt::to_edge(in_space(loops.back().front()));
        faces.push_back(
            BRepBuilderAPI_MakeFace(gp_Pln(), BRepBuilderAPI_MakeWire(edge).Wire()).Face());
    }
    const auto ours = [loops] {
        for (const std::vector<Path2>& loop : loops) {
            for (const double by : distances) benchmark::DoNotOptimize(offset(loop, by, 0.001));
        }
    };
    const auto theirs = [faces] {
        for (const TopoDS_Face& face : faces) {
            for (const double by : distances) {
                try {
                    BRepOffsetAPI_MakeOffset(face, GeomAbs_Arc).Perform(by);
                } catch (const Standard_Failure&) {
                    continue;
                }
            }
        }
    };
    const std::size_t items = loops.size() * distances.size();
    add_side("offset/splines", {.name = "bezkit", .work = ours, .items = items});
    add_side("offset/splines", {.name = "occt", .work = theirs, .items = items, .slow = true});
}

/// The splines stand in rows, and their offsets run into each other.
void add_sheet(std::size_t segments) {
    test::Random random(2);
    std::vector<Path2> loops;
    for (std::size_t count = 0; count < segments; count += loops.back().segments().size()) {
        const auto [row, column] = std::div(static_cast<int>(loops.size()), 30);
        const Point2 place{80.0 * column, 80.0 * row};
        loops.push_back(
            transform(test::random_blob(random), [&](const Point2& p) { return p + place; }));
    }
    add_side(fmt::format("offset/segments-{}", segments),
             {.name = "bezkit",
              .work = [loops] { benchmark::DoNotOptimize(offset(loops, 8, 0.001)); },
              .slow = true});
}

const Group offset_group([] {
    add_splines();
    add_sheet(1000);
    add_sheet(10'000);
});

}  // namespace
}  // namespace bezkit::bench
