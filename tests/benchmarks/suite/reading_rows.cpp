#include <bezkit/formats.hpp>

#include <IGESControl_Reader.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPControl_Reader.hxx>

#include <benchmark/benchmark.h>

#include <memory>

#include "harness.hpp"
#include "support/files.hpp"

// A file to its curves, beside plain OCCT's read of it to a shape, without XCAF.

namespace bezkit::bench {
namespace {

namespace fs = std::filesystem;

template <class Reader>
void add_file(const std::string& name, const fs::path& file,
              const formats::ReadOptions& options = {}) {
    if (!exists(file)) return;
    const auto ours = [=] { benchmark::DoNotOptimize(formats::read(file, options)); };
    const auto theirs = [=] {
        Message::DefaultMessenger()->ChangePrinters().Clear();
        Reader reader;
        reader.ReadFile(file.c_str());
        reader.TransferRoots();
        benchmark::DoNotOptimize(reader.OneShape());
    };
    add_side("read/" + name, {.name = "bezkit", .work = ours, .slow = true});
    add_side("read/" + name, {.name = "occt", .work = theirs, .slow = true});
}

/// The time for each edge, which stays the same if reading is linear.
void add_wireframe(std::size_t edges, const std::string& ending) {
    const auto folder = std::make_shared<test::Scratch>();
    const fs::path file = *folder / ("wireframe." + ending);
    Document document;
    for (std::size_t i = 0; i < edges; ++i) {
        const auto x = static_cast<double>(i);
        document.paths.push_back(
            {Path3(Curve3({{x, 0, 0}, {x + 0.2, 1, 0}, {x + 0.4, 0, 1}, {x + 0.6, 1, 1}}))});
    }
    formats::write(document, file);
    const auto add = [&](const std::string& name, const formats::ReadOptions& options) {
        const auto work = [folder, file, options] {
            benchmark::DoNotOptimize(formats::read(file, options));
        };
        add_side("read/" + name + "-" + std::to_string(edges),
                 {.name = "bezkit", .work = work, .items = edges});
    };
    add(ending, {});
    if (ending == "step") add("as-written", {.as_written = true});
}

const Group group([] {
    const fs::path samples = "/usr/share/opencascade/data";
    add_file<STEPControl_Reader>("mount", test::source_file("data/mount.step"));
    add_file<STEPControl_Reader>("linkrods", samples / "step/linkrods.step");
    add_file<STEPControl_Reader>("corpus", real_file());
    add_file<STEPControl_Reader>(
        "as-written", real_file().empty() ? test::source_file("data/mount.step") : real_file(),
        {.as_written = true});
    add_file<IGESControl_Reader>("bearing", samples / "iges/bearing.iges");
    if (is_quick()) return;
    for (const char* ending : {"step", "iges", "brep", "json"}) {
        for (const std::size_t edges : {10'000, 100'000}) add_wireframe(edges, ending);
    }
});

}  // namespace
}  // namespace bezkit::bench
