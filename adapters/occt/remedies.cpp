#include "occt/remedies.hpp"

#include <array>
#include <utility>

namespace bezkit::occt::detail {
namespace {

constexpr int few_segments = 6;

/// More segments help even where they are exact, as OCCT then follows a curve more closely.
constexpr std::array<Care, 10> kinds_of_care{{
    {},
    {.pcurves = true},
    {.share = 1.0 / 8, .segments = few_segments},
    {.pcurves = true, .share = 1.0 / 8, .segments = few_segments},
    {.share = 1.0 / 64, .segments = 24},
    {.pcurves = true, .share = 1.0 / 64, .segments = 24},
    {.share = 1.0 / 1024, .segments = 96},
    {.pcurves = true, .share = 1.0 / 1024, .segments = 96},
    {.original = true},
    {.pcurves = true, .original = true},
}};

/// How many of them are worth trying to improve on this verdict. A valid face has Bézier edges.
std::size_t worth_trying(Verdict verdict) {
    if (verdict == Verdict::invalid) return kinds_of_care.size();
    return verdict == Verdict::very_loose ? 8 : 4;
}

}  // namespace

const Care& Remedies::current() const {
    return kinds_of_care.at(current_);
}

bool Remedies::move_on(Verdict verdict, Prospects prospects) {
    if (gave_up_) return false;
    // The best one can turn out worse beside other faces.
    if (verdict < best_verdict_ || current_ == best_) {
        best_ = current_;
        best_verdict_ = verdict;
    }
    for (std::size_t next = furthest_ + 1; next < worth_trying(best_verdict_); ++next) {
        const Care& care = kinds_of_care.at(next);
        if (care.pcurves && !prospects.pcurves) continue;
        if (care.segments > few_segments && !prospects.many_segments) continue;
        current_ = furthest_ = next;
        return true;
    }
    if (best_verdict_ == Verdict::invalid) {
        gave_up_ = true;
        best_ = 0;
    }
    return std::exchange(current_, best_) != best_;
}

}  // namespace bezkit::occt::detail
