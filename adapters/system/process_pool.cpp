#include "system/process_pool.hpp"

#include <bezkit/error.hpp>

#include <poll.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <list>

namespace bezkit::system::detail {
namespace {

using Task = std::function<std::string(std::size_t)>;

[[noreturn]] void fail(std::string_view action) {
    throw Error(fmt::format("cannot {}: {}", action, std::strerror(errno)));
}

/// False if the other end has gone.
template <class Byte, class Call>
bool move_all(Call call, int socket, Byte* bytes, std::size_t size, int flags) {
    while (size > 0) {
        const ssize_t moved = call(socket, bytes, size, flags);
        if (moved < 0 && errno == EINTR) continue;
        if (moved <= 0) return false;
        bytes += moved;
        size -= moved;
    }
    return true;
}

bool send_bytes(int socket, const void* bytes, std::size_t size) {
    return move_all(send, socket, static_cast<const char*>(bytes), size, MSG_NOSIGNAL);
}

bool receive_bytes(int socket, void* bytes, std::size_t size) {
    return move_all(recv, socket, static_cast<char*>(bytes), size, 0);
}

/// A child's whole life. It must not return or unwind into its copy of the parent's callers.
[[noreturn]] void serve(int socket, const Task& task) noexcept {
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    for (std::size_t item = 0; receive_bytes(socket, &item, sizeof item);) {
        const std::string text = task(item);
        const std::size_t size = text.size();
        if (!send_bytes(socket, &size, sizeof size) || !send_bytes(socket, text.data(), size))
            break;
    }
    _exit(0);
}

class Worker {
public:
    Worker(const Task& task, const std::list<Worker>& siblings) {
        int ends[2];
        if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) fail("open a socket");
        process_ = fork();
        if (process_ == 0) {
            // They would use up the open files that the task needs.
            for (const Worker& sibling : siblings) close(sibling.socket());
            close(ends[0]);
            serve(ends[1], task);
        }
        close(ends[1]);
        socket_ = ends[0];
        if (process_ > 0) return;
        close(socket_);
        fail("start a process");
    }
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;
    ~Worker() {
        // An idle child ends on this, whichever process holds a copy of the socket.
        shutdown(socket_, SHUT_RDWR);
        close(socket_);
        if (process_ <= 0) return;
        if (busy_) kill(process_, SIGKILL);
        wait_for_end();
    }

    int socket() const { return socket_; }
    std::size_t item() const { return item_; }

    /// If the child has died, `finish` says so.
    void start(std::size_t item) {
        item_ = item;
        busy_ = true;
        send_bytes(socket_, &item, sizeof item);
    }

    Reply finish() {
        busy_ = false;
        if (std::size_t size = 0; receive_bytes(socket_, &size, sizeof size)) {
            std::string text(size, '\0');
            if (receive_bytes(socket_, text.data(), size)) return {Reply::Ending::returned, text};
        }
        const int status = wait_for_end();
        return {Reply::Ending::crashed, WIFSIGNALED(status)
                                            ? strsignal(WTERMSIG(status))
                                            : fmt::format("exit status {}", WEXITSTATUS(status))};
    }

private:
    int wait_for_end() {
        int status = 0;
        while (waitpid(process_, &status, 0) < 0 && errno == EINTR) continue;
        process_ = 0;
        return status;
    }

    pid_t process_ = 0;
    int socket_ = -1;
    std::size_t item_ = 0;
    bool busy_ = false;
};

std::list<Worker>::iterator first_to_answer(std::list<Worker>& workers) {
    std::vector<pollfd> sockets;
    for (const Worker& worker : workers) sockets.push_back({worker.socket(), POLLIN, 0});
    while (poll(sockets.data(), sockets.size(), -1) < 0) {
        if (errno != EINTR) fail("wait for a process");
    }
    auto worker = workers.begin();
    for (std::size_t i = 0; sockets[i].revents == 0; ++i) ++worker;
    return worker;
}

}  // namespace

void run_in_processes(const std::vector<std::size_t>& items, int processes, const Task& task,
                      const std::function<void(std::size_t, const Reply&)>& done) {
    std::list<Worker> workers;
    for (auto next = items.begin(); next != items.end() || !workers.empty();) {
        while (next != items.end() && std::ssize(workers) < processes) {
            try {
                workers.emplace_back(task, workers);
                workers.back().start(*next++);
            } catch (const Error& error) {
                processes = std::max(1, static_cast<int>(workers.size()));
                if (workers.empty()) done(*next++, {Reply::Ending::not_started, error.what()});
            }
        }
        if (workers.empty()) break;
        const auto worker = first_to_answer(workers);
        const std::size_t item = worker->item();
        const Reply reply = worker->finish();
        if (reply.ending == Reply::Ending::crashed || next == items.end()) {
            workers.erase(worker);
        } else {
            worker->start(*next++);
        }
        done(item, reply);
    }
}

void end_process_after(int seconds) {
    // A host's own handlers would carry on with the host's work in the child.
    for (const int signal : {SIGXCPU, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT})
        std::signal(signal, SIG_DFL);
    const rlimit time{static_cast<rlim_t>(seconds), static_cast<rlim_t>(seconds) + 1};
    const rlimit no_core_file{0, 0};
    setrlimit(RLIMIT_CPU, &time);
    setrlimit(RLIMIT_CORE, &no_core_file);
}

}  // namespace bezkit::system::detail
