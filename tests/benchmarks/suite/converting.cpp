// Whole conversions, each in a process of its own, so that loading and peak memory count.

#include <bezkit/formats.hpp>

#include <fmt/format.h>

#include <cstdio>
#include <thread>

#include "harness.hpp"
#include "shell.hpp"
#include "support/curves.hpp"
#include "support/files.hpp"

namespace bezkit::bench {
namespace {

namespace fs = std::filesystem;

struct Resources {
    double seconds = 0;
    double megabytes = 0;
};

fs::path scratch(std::string_view name) {
    static const test::Scratch folder;
    return folder / name;
}

Resources run(std::vector<fs::path> words) {
    words.insert(words.begin(), RESOURCES_OF_PROGRAM);
    const std::string report = output_of(words);
    Resources used;
    if (std::sscanf(report.c_str(), "%lf %lf", &used.seconds, &used.megabytes) != 2)
        throw Error("these are no resources: " + report);
    return used;
}

void add_program(const std::string& row, const std::string& side,
                 const std::vector<fs::path>& words, bool slow = false) {
    const auto figures = std::make_shared<Figures>();
    add_side(row, {.name = side,
                   .work = [=] { (*figures)["peak_mb"] = run(words).megabytes; },
                   .figures = [=] { return *figures; },
                   .wall_clock = true,
                   .slow = slow});
}

void add_step_to_step() {
    fs::path input = real_file();
    if (input.empty()) input = test::source_file("data/mount.step");
    add_program("step-to-step", "bezkit",
                {BEZKIT_PROGRAM, "convert", input, scratch("bezkit.step")}, true);
    add_program("step-to-step", "occt", {PLAIN_STEP_PROGRAM, input, scratch("occt.step")}, true);
}

/// Less the row "start-up", this is the memory that reading adds.
void add_reading() {
    fs::path input = real_file();
    if (input.empty()) input = test::source_file("data/mount.step");
    add_program("as-written-process", "bezkit",
                {BEZKIT_PROGRAM, "length", input, "--total", "--as-written"}, true);
    add_program("as-written-process", "occt", {PLAIN_READ_PROGRAM, input}, true);
}

void add_start_up() {
    add_program("start-up", "bezkit",
                {BEZKIT_PROGRAM, "length", test::source_file("data/blends.json")});
    add_program("start-up", "occt", {LOAD_OCCT_PROGRAM});
}

/// Named cubics on a grid, which do not touch.
fs::path curve_file(std::size_t edges) {
    fs::path file = scratch(fmt::format("{}.json", edges));
    if (fs::exists(file)) return file;
    test::Random random(1);
    Document document;
    for (std::size_t i = 0; i < edges; ++i) {
        const std::size_t row = i / 300;
        const Point2 corner = Point2{static_cast<double>(i % 300), static_cast<double>(row)} * 250;
        const Curve2 cubic =
            transform(random.curve<2>(3), [&](const Point2& p) { return p + corner; });
        document.paths.push_back({Path2(cubic), fmt::format("grid/edge {}", i + 1)});
    }
    formats::write(document, file);
    return file;
}

/// The row times 1,000 edges. The larger sizes take seconds, so each is run only once.
void add_scaling(const std::string& ending) {
    const auto convert = [=](std::size_t edges) {
        return run({BEZKIT_PROGRAM, "convert", curve_file(edges), scratch("scaled." + ending)});
    };
    const auto figures = [=] {
        Figures result;
        for (std::size_t edges = 1000; edges <= 100'000; edges *= 10) {
            const Resources used = convert(edges);
            result[fmt::format("seconds_{}", edges)] = used.seconds;
            result[fmt::format("peak_mb_{}", edges)] = used.megabytes;
        }
        return result;
    };
    add_side("scaling/" + ending, {.name = "bezkit",
                                   .work = [=] { convert(1000); },
                                   .items = 1000,
                                   .figures = figures,
                                   .wall_clock = true});
}

void convert_folders(const std::vector<fs::path>& folders, const std::string& jobs) {
    std::vector<fs::path> words{BEZKIT_PROGRAM, "convert", "--out-dir", scratch("out"),
                                "--to",         "step",    "--jobs",    jobs};
    words.insert(words.end(), folders.begin(), folders.end());
    run(words);
}

void add_jobs() {
    const std::vector<fs::path> halves{scratch("first"), scratch("second")};
    for (const fs::path& half : halves) {
        fs::create_directory(half);
        for (int i = 0; i < 8; ++i) {
            fs::copy_file(test::source_file(i % 2 == 0 ? "data/mount.step" : "data/plate.step"),
                          half / fmt::format("{}-{}.step", half.filename().string(), i));
        }
    }
    const auto two_processes = [=] {
        const std::jthread other([&] { convert_folders({halves[0]}, "1"); });
        convert_folders({halves[1]}, "1");
    };
    add_side("jobs/2",
             {.name = "bezkit", .work = [=] { convert_folders(halves, "2"); }, .wall_clock = true});
    add_side("jobs/2", {.name = "two_processes", .work = two_processes, .wall_clock = true});
}

const Group group(
    [] {
        add_start_up();
        add_reading();
        add_step_to_step();
        if (is_quick()) return;
        for (const char* ending : {"json", "step", "iges", "brep", "svg", "dxf"})
            add_scaling(ending);
        add_jobs();
    },
    200);

}  // namespace
}  // namespace bezkit::bench
