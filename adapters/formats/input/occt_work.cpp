// With this, OCC_CATCH_SIGNALS marks the place to which `BadAccess::jump` returns.
#ifndef OCC_CONVERT_SIGNALS
#define OCC_CONVERT_SIGNALS
#endif

#include "formats/input/occt_work.hpp"

#include <Message_ProgressIndicator.hxx>
#include <OSD_SIGSEGV.hxx>
#include <Standard_ErrorHandler.hxx>
#include <Standard_Version.hxx>

#include <array>
#include <csignal>
#include <thread>

#include "formats/input/findings.hpp"
#include "occt/guard.hpp"

namespace bezkit::formats::detail {
namespace {

/// An exception that is made beforehand, since a signal handler must not allocate.
class BadAccess {
public:
    /// Goes back to the innermost OCC_CATCH_SIGNALS, and is thrown from there.
    void jump() const {
#if OCC_VERSION_HEX >= 0x080000
        Standard_ErrorHandler::Abort(failure_);
#else
        failure_->Jump();
#endif
    }

private:
    static constexpr const char* reason = "a value in the file is out of range";
#if OCC_VERSION_HEX >= 0x080000
    OSD_SIGSEGV failure_{reason};
#else
    Handle(Standard_Failure) failure_ = new OSD_SIGSEGV(reason);
#endif
};

/// Only one exists at a time.
class FaultHandlers {
public:
    FaultHandlers() {
        active = this;
        // A stack of its own lets the handler run when OCCT's recursion has used up the thread's.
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
        active->bad_access_.jump();
    }

    void restore() const {
        for (std::size_t i = 0; i < signals.size(); ++i) sigaction(signals[i], &host_[i], nullptr);
    }

    std::thread::id thread_ = std::this_thread::get_id();
    BadAccess bad_access_;
    std::vector<char> stack_ = std::vector<char>(1 << 17);
    stack_t host_stack_{};
    std::array<struct sigaction, signals.size()> host_{};
};

/// OCCT reports progress from destructors, so the callback's exception has to wait.
class ProgressRelay : public Message_ProgressIndicator {
public:
    explicit ProgressRelay(const Progress& progress) : progress_(progress) {}

    void rethrow() const {
        if (thrown_) std::rethrow_exception(thrown_);
    }

private:
    bool UserBreak() override { return thrown_ != nullptr; }

    void Show(const Message_ProgressScope&, const bool) override {
        if (thrown_ || GetPosition() < shown_ + 0.005) return;
        shown_ = GetPosition();
        try {
            progress_("reading", shown_);
        } catch (...) {
            thrown_ = std::current_exception();
        }
    }

    const Progress& progress_;
    double shown_ = -1;
    std::exception_ptr thrown_;
};

}  // namespace

void run_shielded(const std::function<void()>& work) {
    const FaultHandlers handlers;
    occt::detail::guarded<Unreadable>("it is damaged", [&] {
        OCC_CATCH_SIGNALS
        work();
    });
}

void run_shielded(const Progress& progress,
                  const std::function<void(const Message_ProgressRange&)>& work) {
    if (!progress) return run_shielded([&] { work({}); });
    const Handle(ProgressRelay) relay = new ProgressRelay(progress);
    run_shielded([&] { work(relay->Start()); });
    relay->rethrow();
}

}  // namespace bezkit::formats::detail
