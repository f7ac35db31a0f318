#pragma once

#include <bezkit/length.hpp>

#include <algorithm>

namespace bezkit::detail {

/// A stretch of a segment, in fractions of its interval, that is smooth enough for one Gauss rule
/// or too short to matter.
struct Stretch {
    Interval range;
    double length;
};

/// The arc length, and on request the stretches that it is the sum of, in order.
template <std::size_t Dim>
Length measure_length(const Curve<Dim>& curve, double tolerance,
                      std::vector<Stretch>* stretches = nullptr);

/// A compensated sum of lengths, whose rounding does not grow with the number of terms.
class Sum {
public:
    void operator+=(double term) {
        const double next = sum_ + term;
        lost_ += std::max(sum_, term) - next + std::min(sum_, term);
        sum_ = next;
    }
    double value() const { return sum_ + lost_; }

private:
    double sum_ = 0;
    double lost_ = 0;
};

}  // namespace bezkit::detail
