#include <bezkit/intersect.hpp>
#include <bezkit/joints.hpp>

#include <fmt/format.h>

#include <random>

#include "commands/compare/numbers.hpp"
#include "commands/notation.hpp"
#include "commands/operations.hpp"
#include "document/idle_options.hpp"
#include "drawing/contours.hpp"

namespace bezkit::commands::detail {
namespace {

/// Cases that depend on the seed alone, on any platform.
class CaseMaker {
public:
    explicit CaseMaker(long seed) : engine_(seed) {}

    Case on(const Curve3& curve) {
        const double t = 0.5 + 0.45 * signed_unit();
        return {curve, t, in_cube(0.5)};
    }

    /// Control points in a cube of side 200, and weights from 1/2 to 2.
    Case random(int degree, bool rational) {
        std::vector<Point3> points;
        std::vector<double> weights;
        for (int i = 0; i <= degree; ++i) {
            points.push_back(in_cube(100));
            if (rational) weights.push_back(std::exp2(signed_unit()));
        }
        return on(Curve3(points, weights));
    }

private:
    double signed_unit() { return std::ldexp(static_cast<double>(engine_() >> 11), -52) - 1; }
    Point3 in_cube(double half_side) {
        return half_side * Point3{signed_unit(), signed_unit(), signed_unit()};
    }

    std::mt19937_64 engine_;
};

/// Without `loops`, the operations on regions make one of each curve.
void run_all(const Request& request, const std::vector<Case>& cases, const std::vector<Case>& loops,
             const Row& label, Result& result) {
    const double tolerance = request["tolerance"].number();
    for (const auto group : {shape_operations, measuring_operations, fitting_operations}) {
        for (const Operation& operation : group())
            run_contest(operation, cases, label, tolerance, result);
    }
    for (const Operation& operation : region_operations())
        run_contest(operation, loops.empty() ? cases : loops, label, tolerance, result);
}

/// The input's flat loops that do not cross themselves, each in its own plane.
std::vector<Case> cases_of_loops(const Document& document, CaseMaker& maker) {
    const double gap = default_joint_tolerances(document).gap;
    std::vector<Case> cases;
    for (const auto& contour : formats::detail::contours_of(document, gap).contours) {
        const auto sheet =
            contour.closed ? formats::detail::sheet_of({&contour, 1}, gap) : std::nullopt;
        if (!sheet) continue;
        const Path2 loop = sheet->laid(contour.path);
        if (!self_intersections(loop, 1e-6 * extent(loop)).empty()) continue;
        const auto by_degree = [](const Curve3& segment) { return segment.degree(); };
        cases.push_back(
            maker.on(*std::ranges::max_element(contour.path.segments(), {}, by_degree)));
        cases.back().loop = loop;
    }
    return cases;
}

Result compare_on_input(const Request& request, CaseMaker& maker) {
    if (request.has("degrees") || request.has("rational")) {
        throw InvalidArgument(
            "--degrees and --rational choose random curves, so they take no input");
    }
    Result result;
    if (request.names("count"))
        result.notes.push_back(
            bezkit::detail::no_effect("count", "on an input; it is for random curves"));
    std::vector<Case> cases;
    std::size_t single_points = 0;
    request.for_each([&](std::size_t index) {
        const Path3 path = in_space(request.document().paths[index].path);
        for (const Curve3& segment : path.segments()) {
            if (extent(segment) > 0) {
                cases.push_back(maker.on(segment));
            } else {
                ++single_points;
            }
        }
    });
    if (single_points > 0)
        result.notes.push_back(
            fmt::format("segments left out as single points: {}", single_points));
    run_all(request, cases, cases_of_loops(request.selected(), maker), {}, result);
    return result;
}

Result run_compare(const Request& request) {
    if (request["tolerance"].number() < 0)
        throw InvalidArgument("--tolerance: must not be negative");
    CaseMaker maker(request["seed"].integer());
    if (!request.document().paths.empty()) return compare_on_input(request, maker);
    const int count = request.integer("count");
    if (count < 1 || count > 100'000) throw InvalidArgument("--count: must be from 1 to 100000");
    const std::vector<double> degrees =
        request.has("degrees") ? request["degrees"].numbers() : std::vector{3., 10., 25.};
    for (const double degree : degrees) {
        if (degree < 1 || degree > max_degree) {
            throw InvalidArgument(
                fmt::format("--degrees: {} is not from 1 to {}", degree, max_degree));
        }
    }
    Result result;
    for (const double degree : degrees) {
        std::vector<Case> cases;
        cases.reserve(count);
        for (int i = 0; i < count; ++i)
            cases.push_back(maker.random(static_cast<int>(degree), request.has("rational")));
        run_all(request, cases, {}, {{"degree", static_cast<int>(degree)}}, result);
    }
    return result;
}

}  // namespace

std::vector<Command> comparison_commands() {
    return {
        {.name = "compare",
         .summary = "Run each operation through bezkit and OCCT, and judge both",
         .description =
             "On the input's segments or, without input, on seeded random curves. Errors "
             "are the worst case against a high-precision reference, relative to the "
             "curve's size or coordinates, whichever is larger; times are medians. It "
             "fails only if bezkit's own error passes the tolerance.",
         .takes = Takes::optional_paths,
         .gives = Gives::rows,
         .parameters = {with_notation(Notation::ranges,
                                      {"degrees", Type::integers, "N,...",
                                       "Of the random curves; by default 3,10,25"}),
                        {"count", Type::integer, "N", "Random curves of each degree", 100},
                        {"rational", Type::flag, "", "Give the random curves weights"},
                        {"seed", Type::integer, "N", "For the curves and the parameters", 1},
                        {"tolerance", Type::number, "T", "The relative error allowed to bezkit",
                         1e-9}},
         .example = "bezkit compare --degrees 3,25 --count 10",
         .draw_example = "bzcompare c",
         .implementation = run_compare},
    };
}

}  // namespace bezkit::commands::detail
