#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <vector>

// A row is one job, and its sides are the libraries that do it. Any file in this folder adds rows:
//
//     const Group group([] {
//         add_side("read/part", {.name = "bezkit", .work = [] { formats::read("part.step"); }});
//         add_side("read/part", {.name = "occt", .work = read_with_plain_occt});
//     });

namespace bezkit::bench {

using Figures = std::map<std::string, double>;

struct Side {
    /// "bezkit", "occt", "lib2geom", or a floor such as "store". Its time is reported as NAME_ns.
    std::string name;
    std::function<void()> work;
    /// What the time of one call of `work` is divided by.
    std::size_t items = 1;
    /// Run once after the timing. A figure "error" is reported as NAME_error, and so on.
    std::function<Figures()> figures{};
    /// Time by the clock, for work done in other processes or threads. Otherwise CPU time counts.
    bool wall_clock = false;
    /// It takes a good part of a second, so a quick run does it only once.
    bool slow = false;
};

void add_side(const std::string& row, Side side);

/// Whether --quick was given. The whole quick run has 40 seconds, and each side runs three times.
bool is_quick();

/// The STEP file that $BEZKIT_BENCH_FILE names, or else the largest of the corpus. Without either
/// it is empty, and a note says so.
std::filesystem::path real_file();

/// Has `add_rows` called before the run. Groups are called by ascending `rank`.
struct Group {
    explicit Group(std::function<void()> add_rows, int rank = 100);
};

}  // namespace bezkit::bench
