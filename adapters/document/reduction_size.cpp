// A formula gives a generous count for each segment, and nearly always their sum settles it.
// Otherwise a few short stretches are really reduced, at places that are spread evenly over that
// sum, and the formula is scaled by what they needed.

#include "document/reduction_size.hpp"

#include <bezkit/reparameterise.hpp>
#include <bezkit/split.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "document/path_errors.hpp"

namespace bezkit::detail {
namespace {

constexpr int sampled_stretches = 128;
/// With this many pieces in a stretch, it matters little that the last is short.
constexpr double pieces_per_stretch = 6;

class ReductionSize {
public:
    ReductionSize(const Document& document, const Limits& limits, double tolerance)
        : document_(document), limits_(limits), tolerance_(tolerance) {}

    double estimate(double of_interest) const {
        double kept = 0;
        double generous = 0;
        each_segment([&](std::size_t /*path*/, const auto& segment) {
            if (is_kept(segment)) kept += 1;
            generous += generous_count(segment);
        });
        if (kept + generous <= of_interest) return kept + generous;

        const double step = generous / sampled_stretches;
        double passed = 0;
        int taken = 0;
        double needed = kept;
        each_segment([&](std::size_t path, const auto& segment) {
            const double own = generous_count(segment);
            for (; own > 0 && place_of(taken) * step < passed + own; ++taken) {
                const double u = (place_of(taken) * step - passed) / own;
                naming_the_path(document_, path, [&] { needed += step * pace(segment, u) / own; });
            }
            passed += own;
        });
        return needed;
    }

private:
    template <class Work>
    void each_segment(const Work& work) const {
        for (std::size_t i = 0; i < document_.paths.size(); ++i) {
            const auto of_path = [&](const auto& path) {
                for (const auto& segment : path.segments()) work(i, segment);
            };
            std::visit(of_path, document_.paths[i].path);
        }
    }

    /// Uneven, so that no period of the input can hide between the samples.
    static double place_of(int sample) {
        return sample + std::fmod((sample + 1) * std::numbers::phi, 1);
    }

    template <std::size_t Dim>
    bool is_kept(const Curve<Dim>& segment) const {
        return segment.degree() <= limits_.max_degree.value_or(max_degree) &&
               !(limits_.polynomial && segment.is_rational());
    }

    /// The error of a piece of degree d falls at least as the power d + 1 of its length.
    template <std::size_t Dim>
    double generous_count(const Curve<Dim>& segment) const {
        if (is_kept(segment)) return 0;
        const int order = std::min(limits_.max_degree.value_or(3), 3) + 1;
        const double fineness = std::min(extent(segment) / tolerance_, 1e18);
        return 1 + segment.degree() * std::pow(fineness, 1.0 / order);
    }

    /// The pieces that the whole segment would need if it were everywhere as at the fraction `u`.
    template <std::size_t Dim>
    double pace(const Curve<Dim>& segment, double u) const {
        const Path<Dim> whole = balance(Path<Dim>(with_interval(segment, {0, 1})));
        double width = std::min(1.0, pieces_per_stretch / generous_count(segment));
        while (true) {
            const double start = std::clamp(u - width / 2, 0.0, 1 - width);
            const Path<Dim> stretch = trim(whole, {start, std::min(1.0, start + width)});
            const auto pieces =
                static_cast<double>(reduce(stretch, limits_, tolerance_).path.segments().size());
            if (width == 1) return pieces;
            if (pieces >= pieces_per_stretch) return (pieces - 0.5) / width;
            width = std::min(1.0, width * 2 * pieces_per_stretch / pieces);
        }
    }

    const Document& document_;
    Limits limits_;
    double tolerance_;
};

}  // namespace

double estimate_segments(const Document& document, const Limits& limits, double tolerance,
                         double of_interest) {
    return ReductionSize(document, limits, tolerance).estimate(of_interest);
}

void check_reduction(const Document& document, const Limits& limits, double tolerance,
                     const ResultLimit& limit) {
    // `reduce` itself says what is wrong with such a request.
    if (!(tolerance > 0) || limits.max_degree.value_or(1) < 1) return;
    double present = 0;
    for (const NamedPath& named : document.paths) {
        present += static_cast<double>(
            std::visit([](const auto& path) { return path.segments().size(); }, named.path));
    }
    const double most = std::max(limit.most, present);
    limit.check(estimate_segments(document, limits, tolerance, most),
                "allow a wider tolerance or a higher degree, or take fewer paths", present);
}

}  // namespace bezkit::detail
