#include <bezkit/formats.hpp>

#include <fmt/format.h>

#include <span>

#include "cli/actions.hpp"
#include "system/programs.hpp"

namespace bezkit::cli {
namespace {

namespace fs = std::filesystem;
namespace os = system::detail;

constexpr const char* load = "pload MODELING; pload -BezkitPlugin BEZKIT";

// DRAW always ends with status 0, even after `exit 1`, so the status comes back through a pipe.
// The script and its arguments travel in the environment, where they need no quoting.
constexpr const char* run_script = R"(
    rename exit bezkit_exit
    proc exit {{{{status 0}}}} {{
        set pipe [open {} w]
        puts $pipe $status
        close $pipe
        bezkit_exit
    }}
    set argv0 $env(BEZKIT_ARGV0)
    set argv {{}}
    for {{set argc 0}} {{$argc < $env(BEZKIT_ARGC)}} {{incr argc}} {{
        lappend argv $env(BEZKIT_ARGUMENT_$argc)
    }}
    if {{[catch {{{}; {} $env(BEZKIT_SCRIPT)}}] ni {{0 2}}}} {{
        puts stderr $errorInfo
        exit 1
    }}
    exit 0)";

void point_draw_at_the_plugin() {
    const fs::path bin = os::own_program().parent_path();
    const fs::path libraries = (bin / BEZKIT_BIN_TO_LIB).lexically_normal();
    if (!fs::exists(libraries / "libBezkitDraw.so")) {
        throw FileError(
            fmt::format("{}: the DRAW plugin libBezkitDraw.so is not there", libraries.string()));
    }
    const char* earlier = std::getenv("LD_LIBRARY_PATH");
    const std::string search =
        libraries.string() + (earlier != nullptr ? std::string(":") + earlier : "");
    os::set_environment("LD_LIBRARY_PATH", search);
    os::set_environment("CSF_BezkitPluginDefaults",
                        (bin / BEZKIT_BIN_TO_RESOURCES).lexically_normal());
}

/// A plugin built with the address sanitizer needs its runtime, which stock DRAW does not load.
void pass_on_the_sanitizer() {
    const std::optional<std::string> runtime = os::library_defining("__asan_init");
    if (!runtime) return;
    os::set_environment("LD_PRELOAD", *runtime);
    // DRAW itself frees little at its exit.
    os::set_environment("ASAN_OPTIONS", "detect_leaks=0");
}

[[noreturn]] void become_draw(const char* mode, const std::string& commands) {
    // Debian's name for DRAW, then OCCT's own.
    for (const char* program : {"occt-draw", "DRAWEXE"}) {
        os::become_program({program, mode, "-c", commands});
    }
    throw FileError("DRAW was not found: neither occt-draw nor DRAWEXE is on the PATH");
}

int run_in_batch(const Invocation& invocation) {
    const bool is_file = !invocation.options.contains("command");
    const std::string& script =
        is_file ? invocation.files.front() : invocation.options.at("command").text();
    if (is_file) os::check_readable(script);
    os::set_environment("BEZKIT_SCRIPT", script);
    os::set_environment("BEZKIT_ARGV0", is_file ? script : "bezkit");
    const auto arguments = std::span(invocation.files).subspan(is_file ? 1 : 0);
    os::set_environment("BEZKIT_ARGC", std::to_string(arguments.size()));
    for (std::size_t i = 0; i < arguments.size(); ++i)
        os::set_environment(fmt::format("BEZKIT_ARGUMENT_{}", i).c_str(), arguments[i]);
    const auto [reply, status] = os::run_child("DRAW", [&](const std::string& pipe) {
        become_draw(
            "-b", fmt::format(run_script, pipe, load, is_file ? "source -encoding utf-8" : "eval"));
    });
    if (!reply.empty()) return std::atoi(reply.c_str());
    if (status && *status != 0) return *status;
    throw FileError((is_file ? script : "-c") + ": DRAW stopped before the script's end");
}

}  // namespace

int run_draw(const Invocation& invocation) {
    point_draw_at_the_plugin();
    pass_on_the_sanitizer();
    if (invocation.files.empty() && invocation.options.empty()) become_draw("-i", load);
    return run_in_batch(invocation);
}

}  // namespace bezkit::cli
