#pragma once

#include <bezkit/commands.hpp>

#include <Geom_BezierCurve.hxx>

#include <chrono>

// One operation, run through bezkit and through OCCT on many curves and judged by a reference.

namespace bezkit::commands::detail {

/// A curve over [0, 1] and the arguments that operations take. OCCT's curve is built beforehand, as
/// a careful user would have it, and is null where OCCT cannot hold it.
struct Case {
    Case(const Curve3& own, double t, const Point3& direction);

    Curve3 curve;
    Handle(Geom_BezierCurve) geom;
    double t;
    Point3 target;
    /// P, P' and P'' at `t`, from the reference.
    std::array<Point3, 3> exact;
    /// The larger of the curve's size and its coordinates: no double can place it better than that.
    double scale;
    /// For the operations on regions, if the input has flat loops that do not cross themselves.
    std::optional<Path2> loop;
};

class Stopwatch {
public:
    /// Gives what `work` gives. Work too short for the clock is repeated.
    template <class Work>
    auto time(const Work& work) {
        using Clock = std::chrono::steady_clock;
        const auto since = [](Clock::time_point start) {
            return std::chrono::duration<double, std::nano>(Clock::now() - start).count();
        };
        auto start = Clock::now();
        auto result = work();
        nanoseconds_ = since(start);
        if (nanoseconds_ < 3000) {
            constexpr int repeats = 16;
            start = Clock::now();
            for (int i = 0; i < repeats; ++i) {
                const auto again = work();
                // The compiler must believe that the result is used and the input may have changed.
                asm volatile("" : : "r"(&again), "r"(&work) : "memory");
            }
            nanoseconds_ = since(start) / repeats;
        }
        return result;
    }

    double nanoseconds() const { return nanoseconds_; }
    void set(double nanoseconds) { nanoseconds_ = nanoseconds; }

private:
    double nanoseconds_ = 0;
};

using Numbers = std::vector<double>;

/// The right answer, and what errors are divided by. Without numbers, the case does not apply.
struct Expected {
    Numbers numbers;
    double scale = 1;
};

struct Operation {
    std::string name;
    std::string occt_call;
    Expected (*reference)(const Case&);
    /// No numbers mean that no answer was found.
    Numbers (*bezkit)(const Case&, Stopwatch&);
    Numbers (*occt)(const Case&, Stopwatch&);
    /// For an approximation. Each answer then ends in its number of segments, which is reported and
    /// not judged, and only the first few cases are played, as OCCT takes long.
    bool approximates = false;
    /// Its side then runs in a process of its own, for a limited time.
    bool occt_may_crash = false;
};

/// Adds the operation's row, led by `label`, and a note where OCCT could not answer. The result
/// fails if bezkit's own error passes `tolerance`.
void run_contest(const Operation& operation, const std::vector<Case>& cases, const Row& label,
                 double tolerance, Result& result);

}  // namespace bezkit::commands::detail
