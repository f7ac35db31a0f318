#include "system/signals.hpp"

#include <array>
#include <csignal>
#include <thread>
#include <vector>

namespace bezkit::system::detail {

namespace {

/// Only one exists at a time.
class FaultHandlers {
public:
    explicit FaultHandlers(const std::function<void()>& escape) : escape_(escape) {
        active = this;
        // A stack of its own lets the handler run when a recursion has used up the thread's.
        const stack_t own{.ss_sp = stack_.data(), .ss_flags = 0, .ss_size = stack_.size()};
        sigaltstack(&own, &host_stack_);
        struct sigaction action {};
        action.sa_handler = on_fault;
        action.sa_flags = SA_ONSTACK | SA_NODEFER;
        for (std::size_t i = 0; i < signals.size(); ++i) sigaction(signals[i], &action, &host_[i]);
    }
    FaultHandlers(const FaultHandlers&) = delete;
    FaultHandlers& operator=(const FaultHandlers&) = delete;
    ~FaultHandlers() {
        restore();
        sigaltstack(&host_stack_, nullptr);
        active = nullptr;
    }

private:
    static constexpr std::array signals{SIGSEGV, SIGBUS, SIGFPE};
    static inline FaultHandlers* active = nullptr;

    static void on_fault(int) {
        // Another thread's fault is the host's: it comes again when this handler returns.
        if (std::this_thread::get_id() != active->thread_) return active->restore();
        active->escape_();
    }

    void restore() const {
        for (std::size_t i = 0; i < signals.size(); ++i) sigaction(signals[i], &host_[i], nullptr);
    }

    std::thread::id thread_ = std::this_thread::get_id();
    const std::function<void()>& escape_;
    std::vector<char> stack_ = std::vector<char>(1 << 17);
    stack_t host_stack_{};
    std::array<struct sigaction, signals.size()> host_{};
};

}  // namespace

void with_fault_handlers(const std::function<void()>& escape, const std::function<void()>& work) {
    const FaultHandlers handlers(escape);
    work();
}

}  // namespace bezkit::system::detail
