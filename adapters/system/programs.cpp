#include "system/programs.hpp"

#include <bezkit/error.hpp>

#include <dlfcn.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdlib>
#include <cstring>

namespace bezkit::system::detail {

std::filesystem::path own_program() {
    return std::filesystem::read_symlink("/proc/self/exe");
}

std::optional<std::string> library_defining(const char* symbol) {
    const void* address = dlsym(RTLD_DEFAULT, symbol);
    Dl_info library{};
    if (address == nullptr || dladdr(address, &library) == 0) return std::nullopt;
    return library.dli_fname;
}

bool is_standard_input(const std::filesystem::path& file) {
    struct stat named;
    struct stat input;
    return stat(file.c_str(), &named) == 0 && fstat(STDIN_FILENO, &input) == 0 &&
           named.st_dev == input.st_dev && named.st_ino == input.st_ino;
}

void set_environment(const char* name, const std::string& value) {
    setenv(name, value.c_str(), 1);
}

void check_readable(const std::string& file) {
    if (access(file.c_str(), R_OK) != 0) {
        throw FileError(fmt::format("{}: {}", file, std::strerror(errno)));
    }
}

void become_program(const std::vector<std::string>& words) {
    std::vector<char*> arguments(words.size() + 1);
    std::ranges::transform(words, arguments.begin(),
                           [](const std::string& word) { return const_cast<char*>(word.c_str()); });
    execvp(arguments[0], arguments.data());
}

ChildEnding run_child(const std::string& name,
                      const std::function<void(const std::string&)>& start) {
    std::array<int, 2> ends{};
    const pid_t child = pipe2(ends.data(), O_NONBLOCK) == 0 ? fork() : -1;
    if (child < 0) {
        throw FileError(fmt::format("{} could not be started: {}", name, std::strerror(errno)));
    }
    if (child == 0) {
        start(fmt::format("/dev/fd/{}", ends[1]));
        _exit(EXIT_FAILURE);
    }
    int status = 0;
    waitpid(child, &status, 0);
    std::array<char, 16> reply{};
    const ssize_t size = read(ends[0], reply.data(), reply.size());
    for (const int end : ends) close(end);
    return {std::string(reply.data(), std::max<ssize_t>(size, 0)),
            WIFEXITED(status) ? std::optional(WEXITSTATUS(status)) : std::nullopt};
}

}  // namespace bezkit::system::detail
