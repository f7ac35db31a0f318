#pragma once

#include <pybind11/pybind11.h>

#include <chrono>
#include <thread>

namespace bezkit::python {

/// Gives up Python's lock for a scope. With py::gil_scoped_release, a daemon thread that is still
/// computing when the program ends would abort it.
class Unlocked {
public:
    Unlocked() : state_(PyEval_SaveThread()) {}
    Unlocked(const Unlocked&) = delete;
    Unlocked& operator=(const Unlocked&) = delete;

    ~Unlocked() {
        try {
            PyEval_RestoreThread(state_);
        } catch (...) {
            // Python is ending this thread by unwinding it, which would free objects without the
            // lock. It waits for the exit instead, as it does by itself from Python 3.14 on.
            for (;;) std::this_thread::sleep_for(std::chrono::hours(1));
        }
    }

private:
    PyThreadState* state_;
};

}  // namespace bezkit::python
