#include <bezkit/commands.hpp>
#include <bezkit/formats.hpp>

#include <benchmark/benchmark.h>

#include <memory>

#include "harness.hpp"

namespace bezkit::bench {
namespace {

/// The measuring commands on every path of a real file, and in their last row the time to read it.
void add_rows() {
    const std::filesystem::path file = real_file();
    if (file.empty()) return;
    const auto document = std::make_shared<const Document>(formats::read(file));
    const auto add = [&](const std::string& row, const std::string& name,
                         const commands::Arguments& arguments) {
        const auto work = [=] {
            benchmark::DoNotOptimize(run(commands::find(name), *document, arguments));
        };
        add_side("measure-file/" + row, {"bezkit", work});
    };
    add("length", "length", {});
    add("divide", "divide", {{"count", 10}});
    add("nearest", "nearest", {{"point", "10,20,30"}});
    add("closest", "nearest", {{"point", "10,20,30"}, {"closest", true}});
    add("bounds", "bounds", {});
    add("intersect", "intersect", {});
    add_side("measure-file/reading",
             {.name = "bezkit",
              .work = [=] { benchmark::DoNotOptimize(formats::read(file)); },
              .wall_clock = true,
              .slow = true});
}

const Group group(add_rows, 10);

}  // namespace
}  // namespace bezkit::bench
