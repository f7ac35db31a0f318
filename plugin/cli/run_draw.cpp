#include <bezkit/formats.hpp>

#include <fmt/core.h>
#include <unistd.h>

#include <cstring>

#include "cli/actions.hpp"

namespace bezkit::cli {
namespace {

namespace fs = std::filesystem;

// DRAW exits with 0 after a Tcl error, so the script is run inside a catch. Its name travels in the
// environment, where it needs no quoting.
constexpr const char* load = "pload MODELING; pload -BezkitPlugin BEZKIT";
constexpr const char* run_script =
    "if {{[catch {{{}; source -encoding utf-8 $env(BEZKIT_SCRIPT)}}]}} "
    "{{puts stderr $errorInfo; exit 1}}; exit 0";

void point_draw_at_the_plugin() {
    const fs::path bin = fs::read_symlink("/proc/self/exe").parent_path();
    const fs::path libraries = (bin / BEZKIT_BIN_TO_LIB).lexically_normal();
    if (!fs::exists(libraries / "libBezkitDraw.so")) {
        throw FileError(
            fmt::format("{}: the DRAW plugin libBezkitDraw.so is not there", libraries.string()));
    }
    const char* earlier = std::getenv("LD_LIBRARY_PATH");
    const std::string search =
        libraries.string() + (earlier != nullptr ? std::string(":") + earlier : "");
    setenv("LD_LIBRARY_PATH", search.c_str(), 1);
    setenv("CSF_BezkitPluginDefaults", (bin / BEZKIT_BIN_TO_RESOURCES).lexically_normal().c_str(),
           1);
}

}  // namespace

void run_draw(const Invocation& invocation) {
    if (invocation.files.size() > 1) throw InvalidArgument("draw takes one script at most");
    point_draw_at_the_plugin();
    std::string commands = load;
    const bool batch = !invocation.files.empty();
    if (batch) {
        const std::string& script = invocation.files.front();
        if (access(script.c_str(), R_OK) != 0) {
            throw FileError(fmt::format("{}: {}", script, std::strerror(errno)));
        }
        setenv("BEZKIT_SCRIPT", script.c_str(), 1);
        commands = fmt::format(run_script, load);
    }
    // Debian's name for DRAW, then OCCT's own.
    for (const char* program : {"occt-draw", "DRAWEXE"}) {
        execlp(program, program, batch ? "-b" : "-i", "-c", commands.c_str(), nullptr);
    }
    throw FileError("DRAW was not found: neither occt-draw nor DRAWEXE is on the PATH");
}

}  // namespace bezkit::cli
