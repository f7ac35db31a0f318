#include "commands/compare/contest.hpp"

#include <bezkit/occt.hpp>
#include <bezkit/reparameterise.hpp>

#include <fmt/format.h>

#include <cstring>

#include "commands/compare/reference.hpp"
#include "occt/exceptions.hpp"
#include "system/process_pool.hpp"

namespace bezkit::commands::detail {
namespace {

constexpr std::size_t most_approximations = 5;
constexpr std::size_t most_loops = 100;
constexpr int most_seconds = 5;

/// Infinite if the answers differ in length, or one is not a number.
double difference(const Numbers& a, const Numbers& b, double scale) {
    double largest = a.size() == b.size() ? 0 : HUGE_VAL;
    for (std::size_t i = 0; i < std::min(a.size(), b.size()); ++i) {
        largest = std::max(largest, std::isfinite(a[i] - b[i]) ? std::abs(a[i] - b[i]) : HUGE_VAL);
    }
    return largest / scale;
}

/// Plays a side in a child process, whose crash or endless loop is thrown here as an Error.
Numbers in_own_process(Numbers (*side)(const Case&, Stopwatch&), const Case& one,
                       Stopwatch& watch) {
    using system::detail::Reply;
    constexpr char answered = '+';
    const auto task = [&](std::size_t /*item*/) -> std::string {
        system::detail::end_process_after(most_seconds);
        try {
            Numbers numbers = occt::detail::catching_occt_errors("an exception",
                                                                 [&] { return side(one, watch); });
            numbers.push_back(watch.nanoseconds());
            return answered + std::string(reinterpret_cast<const char*>(numbers.data()),
                                          numbers.size() * sizeof(double));
        } catch (const std::exception& thrown) {
            return thrown.what();
        }
    };
    Reply reply{};
    system::detail::run_in_processes({0}, 1, task,
                                     [&](std::size_t /*item*/, const Reply& own) { reply = own; });
    if (reply.ending == Reply::Ending::crashed)
        throw Error(fmt::format("its process ended: {}", reply.text));
    if (!reply.text.starts_with(answered)) throw Error(reply.text);
    Numbers numbers(reply.text.size() / sizeof(double));
    std::memcpy(numbers.data(), reply.text.data() + 1, reply.text.size() - 1);
    watch.set(numbers.back());
    numbers.pop_back();
    return numbers;
}

/// One side's record over all cases.
struct Score {
    std::optional<double> error;
    std::vector<double> times;
    bool counts_segments = false;
    bool may_crash = false;
    long segments = 0;
    std::size_t failures = 0;
    std::string first_failure;

    /// Gives the side's answer, or nothing if it has none.
    Numbers play(Numbers (*side)(const Case&, Stopwatch&), const Case& one,
                 const Expected& expected) {
        Stopwatch watch;
        Numbers answer;
        try {
            answer = occt::detail::catching_occt_errors("an exception", [&] {
                return may_crash ? in_own_process(side, one, watch) : side(one, watch);
            });
        } catch (const Error& thrown) {
            fail(thrown.what());
            return {};
        }
        if (counts_segments && !answer.empty()) {
            segments += std::lround(answer.back());
            answer.pop_back();
        }
        const double found = difference(answer, expected.numbers, expected.scale);
        if (std::isinf(found)) {
            fail("it found none");
            return {};
        }
        error = std::max(error.value_or(0), found);
        times.push_back(watch.nanoseconds());
        return answer;
    }

    void fail(const std::string& reason) {
        if (failures++ == 0) first_failure = reason;
    }

    /// The median, which an interrupted run does not move.
    std::optional<double> time() {
        if (times.empty()) return std::nullopt;
        std::sort(times.begin(), times.end());
        return std::round(10 * times[times.size() / 2]) / 10;
    }
};

/// The side whose figure is clearly the lower one.
Value winner(std::optional<double> ours, std::optional<double> theirs, double margin) {
    if (!ours || !theirs) return {};
    return *ours * margin < *theirs ? "bezkit" : *theirs * margin < *ours ? "OCCT" : "neither";
}

/// Three digits, rounded up, as more would only widen the table.
std::optional<double> shortened(std::optional<double> error) {
    if (!error || *error == 0) return error;
    return std::stod(fmt::format("{:.2e}", *error * 1.005));
}

}  // namespace

Case::Case(const Curve3& own, double t, const Point3& direction)
    : curve(with_interval(own, {0, 1})),
      t(t),
      target(curve(0.5) + extent(curve) * direction),
      exact(reference::derivatives(curve, t)),
      scale(extent(curve)) {
    if (curve.degree() <= Geom_BezierCurve::MaxDegree()) {
        try {
            geom = occt::to_geom(curve);
        } catch (const Error&) {
            geom.Nullify();
        }
    }
    for (const Point3& point : curve.points()) {
        for (const double value : point.coordinates) scale = std::max(scale, std::abs(value));
    }
}

void run_contest(const Operation& operation, const std::vector<Case>& cases, const Row& label,
                 double tolerance, Result& result) {
    Score ours;
    Score theirs;
    ours.counts_segments = theirs.counts_segments = operation.approximates;
    theirs.may_crash = operation.occt_may_crash;
    std::optional<double> apart;
    std::size_t count = 0;
    for (const Case& one : cases) {
        if (operation.approximates && count >= (one.loop ? most_loops : most_approximations)) break;
        const Expected expected = operation.reference(one);
        if (expected.numbers.empty()) continue;
        ++count;
        const Numbers a = ours.play(operation.bezkit, one, expected);
        if (one.geom.IsNull()) {
            theirs.fail(fmt::format("it cannot hold this curve of degree {}", one.curve.degree()));
            continue;
        }
        const Numbers b = theirs.play(operation.occt, one, expected);
        if (!a.empty() && !b.empty())
            apart = std::max(apart.value_or(0), difference(a, b, expected.scale));
    }
    Row row{{"operation", operation.name}};
    row.insert(row.end(), label.begin(), label.end());
    row.insert(row.end(), {{"cases", count},
                           {"difference", shortened(apart)},
                           {"bezkit_error", shortened(ours.error)},
                           {"occt_error", shortened(theirs.error)},
                           {"bezkit_ns", ours.time()},
                           {"occt_ns", theirs.time()},
                           {"closer", winner(ours.error, theirs.error, 1.5)},
                           {"faster", winner(ours.time(), theirs.time(), 1.1)},
                           {"occt_failures", theirs.failures},
                           {"occt_call", operation.occt_call}});
    if (operation.approximates) {
        row.emplace_back("bezkit_segments", ours.segments);
        row.emplace_back("occt_segments", theirs.times.empty() ? Value() : Value(theirs.segments));
    }
    result.rows.push_back(std::move(row));
    const auto tell = [&](std::string_view side, const Score& score) {
        if (score.failures == 0) return;
        result.notes.push_back(fmt::format("{}: {} gave no answer in {} of {} cases: {}",
                                           operation.name, side, score.failures, count,
                                           score.first_failure));
    };
    tell("OCCT", theirs);
    tell("bezkit", ours);
    if (ours.error > tolerance) {
        result.notes.push_back(
            fmt::format("{}: bezkit's error of {:.3g} passes the tolerance of {:.3g}",
                        operation.name, *ours.error, tolerance));
    }
    if (ours.failures > 0 || ours.error > tolerance) result.passed = false;
}

}  // namespace bezkit::commands::detail
