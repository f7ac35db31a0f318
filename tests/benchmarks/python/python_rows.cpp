// The Python methods on plane cubics, each beside the C++ call that it makes.

#include <bezkit/bounds.hpp>
#include <bezkit/elevate.hpp>
#include <bezkit/evaluate.hpp>
#include <bezkit/hodograph.hpp>
#include <bezkit/intersect.hpp>
#include <bezkit/length.hpp>
#include <bezkit/path_index.hpp>
#include <bezkit/split.hpp>

#include <benchmark/benchmark.h>
#include <nlohmann/json.hpp>

#include "families.hpp"
#include "harness.hpp"
#include "shell.hpp"
#include "support/files.hpp"

namespace bezkit::bench {
namespace {

const std::vector<Case<2>>& cubics() {
    return families<2>().front().cases;
}

/// Python times itself, once for all rows, in the interpreter that a user would run.
nlohmann::json run_python() {
    nlohmann::json cases;
    for (const Case<2>& one : cubics()) {
        nlohmann::json points;
        for (const Point2& point : one.curve.points()) points.push_back(point.coordinates);
        cases.push_back({{"points", points}, {"t", one.t}, {"target", one.target.coordinates}});
    }
    const test::Scratch scratch;
    return nlohmann::json::parse(output_of(
        {PYTHON_PROGRAM, "-B", test::source_file("tests/benchmarks/python/time_methods.py"),
         PYTHON_SITE, scratch.write("cases.json", cases.dump()), is_quick() ? "5" : "90"}));
}

/// `call` takes the index of a case.
template <class Call>
void add_method(const std::string& row, Call call) {
    const auto work = [call] {
        for (std::size_t i = 0, count = cubics().size(); i < count; ++i) {
            const auto result = call(i);
            benchmark::DoNotOptimize(&result);
        }
    };
    const auto figures = [row] {
        static const nlohmann::json times = run_python();
        return Figures{{"from_python_ns", times.at(row).get<double>()}};
    };
    add_side("python/" + row, {"bezkit", work, cubics().size(), figures});
}

template <class Shape>
void add_methods(const std::string& kind) {
    static std::vector<Shape> shapes;
    static const std::vector<Case<2>>& cases = cubics();
    shapes.reserve(cases.size());
    for (const Case<2>& one : cases) shapes.emplace_back(one.curve);
    const auto add = [&](const std::string& name, auto call) {
        add_method(name + "/" + kind, call);
    };
    add("point", [](std::size_t i) { return shapes[i](cases[i].t); });
    add("derivative", [](std::size_t i) { return derivatives(shapes[i], cases[i].t, 2); });
    add("length", [](std::size_t i) { return arc_length(shapes[i]); });
    add("bounds", [](std::size_t i) { return bounds(shapes[i]); });
    add("nearest", [](std::size_t i) { return nearest(shapes[i], cases[i].target); });
    add("split", [](std::size_t i) { return split(shapes[i], cases[i].t); });
    add("trim", [](std::size_t i) { return trim(shapes[i], {cases[i].t / 2, cases[i].t}); });
    add("reverse", [](std::size_t i) { return reverse(shapes[i]); });
    add("elevate", [](std::size_t i) { return elevate(shapes[i]); });
    add("hodograph", [](std::size_t i) { return hodograph(shapes[i]); });
    add("intersect", [](std::size_t i) { return intersect(shapes[i], shapes[i ^ 1]); });
}

void add_arrays() {
    static const std::vector<Case<2>>& cases = cubics();
    add_method("nearest-array/curve",
               [](std::size_t i) { return nearest(cases[0].curve, cases[i].target); });
    std::vector<Path2> paths;
    for (const Case<2>& one : std::span(cases).first(32)) paths.emplace_back(one.curve);
    add_method("nearest-array/document", [index = PathIndex<2>(paths)](std::size_t i) {
        return index.nearest(cases[i].target);
    });
}

const Group python_group([] {
    add_methods<Curve2>("curve");
    add_methods<Path2>("path");
    add_arrays();
});

}  // namespace
}  // namespace bezkit::bench
