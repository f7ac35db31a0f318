// With this, OCC_CATCH_SIGNALS marks the place to which `BadAccess::jump` returns.
#ifndef OCC_CONVERT_SIGNALS
#define OCC_CONVERT_SIGNALS
#endif

#include "model/occt_crashes.hpp"

#include <Message_ProgressIndicator.hxx>
#include <OSD_SIGSEGV.hxx>
#include <Standard_ErrorHandler.hxx>
#include <Standard_Version.hxx>

#include "model/occt_session.hpp"
#include "occt/exceptions.hpp"
#include "source/findings.hpp"
#include "system/signals.hpp"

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
            with_host_output([&] { progress_("reading", shown_); });
        } catch (...) {
            thrown_ = std::current_exception();
        }
    }

    const Progress& progress_;
    double shown_ = -1;
    std::exception_ptr thrown_;
};

}  // namespace

void catching_occt_crashes(const std::function<void()>& work) {
    const BadAccess bad_access;
    const auto resumable = [&] {
        OCC_CATCH_SIGNALS
        work();
    };
    occt::detail::catching_occt_errors<Unreadable>("it is damaged", [&] {
        system::detail::with_fault_handlers([&] { bad_access.jump(); }, resumable);
    });
}

void catching_occt_crashes(const Progress& progress,
                           const std::function<void(const Message_ProgressRange&)>& work) {
    if (!progress) return catching_occt_crashes([&] { work({}); });
    const Handle(ProgressRelay) relay = new ProgressRelay(progress);
    catching_occt_crashes([&] { work(relay->Start()); });
    relay->rethrow();
}

}  // namespace bezkit::formats::detail
