#include <bezkit/formats.hpp>

#include <dlfcn.h>
#include <fcntl.h>
#include <fmt/format.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstring>

#include "cli/actions.hpp"

namespace bezkit::cli {
namespace {

namespace fs = std::filesystem;

constexpr const char* load = "pload MODELING; pload -BezkitPlugin BEZKIT";

// DRAW always ends with status 0, even after `exit 1`, so the status comes back through a pipe.
// The script's name travels in the environment, where it needs no quoting.
constexpr const char* run_script = R"(
    rename exit bezkit_exit
    proc exit {{{{status 0}}}} {{
        set pipe [open /dev/fd/{} w]
        puts $pipe $status
        close $pipe
        bezkit_exit
    }}
    if {{[catch {{{}; source -encoding utf-8 $env(BEZKIT_SCRIPT)}}]}} {{
        puts stderr $errorInfo
        exit 1
    }}
    exit 0)";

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

/// A plugin built with the address sanitizer needs its runtime, which stock DRAW does not load.
void pass_on_the_sanitizer() {
    const void* entry = dlsym(RTLD_DEFAULT, "__asan_init");
    Dl_info runtime{};
    if (entry == nullptr || dladdr(entry, &runtime) == 0) return;
    setenv("LD_PRELOAD", runtime.dli_fname, 1);
    // DRAW itself frees little at its exit.
    setenv("ASAN_OPTIONS", "detect_leaks=0", 1);
}

[[noreturn]] void become_draw(const char* mode, const std::string& commands) {
    // Debian's name for DRAW, then OCCT's own.
    for (const char* program : {"occt-draw", "DRAWEXE"}) {
        execlp(program, program, mode, "-c", commands.c_str(), nullptr);
    }
    throw FileError("DRAW was not found: neither occt-draw nor DRAWEXE is on the PATH");
}

int run_in_batch(const std::string& script) {
    if (access(script.c_str(), R_OK) != 0) {
        throw FileError(fmt::format("{}: {}", script, std::strerror(errno)));
    }
    setenv("BEZKIT_SCRIPT", script.c_str(), 1);
    std::array<int, 2> ends{};
    const pid_t child = pipe2(ends.data(), O_NONBLOCK) == 0 ? fork() : -1;
    if (child < 0)
        throw FileError(fmt::format("DRAW could not be started: {}", std::strerror(errno)));
    if (child == 0) become_draw("-b", fmt::format(run_script, ends[1], load));
    int ending = 0;
    waitpid(child, &ending, 0);
    std::array<char, 16> status{};
    if (read(ends[0], status.data(), status.size() - 1) > 0) return std::atoi(status.data());
    if (WIFEXITED(ending) && WEXITSTATUS(ending) != 0) return WEXITSTATUS(ending);
    throw FileError(script + ": DRAW stopped before the script's end");
}

}  // namespace

int run_draw(const Invocation& invocation) {
    if (invocation.files.size() > 1) throw InvalidArgument("draw takes one script at most");
    point_draw_at_the_plugin();
    pass_on_the_sanitizer();
    if (invocation.files.empty()) become_draw("-i", load);
    return run_in_batch(invocation.files.front());
}

}  // namespace bezkit::cli
