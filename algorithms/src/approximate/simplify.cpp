// Simplification. Each smooth run is covered greedily by the longest pieces that are proven to be
// within the tolerance. The rest of a segment is always such a piece, and exact, so every step
// passes a joint: that ends the work, and gives no more segments than there were.

#include <bezkit/continuity.hpp>
#include <bezkit/detail/gaps.hpp>
#include <bezkit/reparameterise.hpp>
#include <bezkit/simplify.hpp>
#include <bezkit/split.hpp>

#include "approximate/cover.hpp"
#include "approximate/run.hpp"
#include "approximate/tolerance.hpp"

namespace bezkit {
namespace {

using detail::Run;

/// Gathers the merged segments of one run after another.
template <std::size_t Dim>
class Merger {
public:
    void keep(Run<Dim> run) { segments_.insert(segments_.end(), run.begin(), run.end()); }

    void merge(Run<Dim> run, const detail::CoverOptions& options) {
        const Path<Dim> source = detail::with_even_pace(run);
        std::vector<detail::CoverPiece<Dim>> pieces;
        std::size_t first = 0;
        for (double start = 0; first < run.size();) {
            const std::size_t i = source.locate(start);
            const Curve<Dim>& here = source.segments()[i];
            const Interval rest{start, here.interval().end};
            detail::CoverPiece<Dim> piece{rest, {trim(here, rest)}};
            if (i + 1 < run.size()) {
                const double length = source.segments()[i + 1].interval().end - start;
                piece = detail::longest_piece(source, std::move(piece), length, options);
            }
            start = piece.range.end;
            pieces.push_back(std::move(piece));
            // Wherever a piece ends at a joint, the pieces so far must have paid off.
            const std::size_t next =
                start == source.interval().end ? run.size() : source.locate(start);
            if (next < run.size() && source.segments()[next].interval().start != start) continue;
            if (pieces.size() < next - first) {
                take(pieces, source, run);
            } else {
                keep(run.subspan(first, next - first));
            }
            pieces.clear();
            first = next;
        }
    }

    Approximation<Dim> finish() && { return {Path<Dim>(std::move(segments_)), deviation_}; }

private:
    /// The pieces get their stretches of the run's own parameter.
    void take(const std::vector<detail::CoverPiece<Dim>>& pieces, const Path<Dim>& source,
              Run<Dim> run) {
        const auto own = [&](double t) { return detail::run_parameter(run, source, t); };
        for (const auto& [range, curves, deviation] : pieces) {
            const Curve<Dim> curve =
                with_interval(curves.front(), {own(range.start), own(range.end)});
            const bool follows = range.start > 0;
            segments_.push_back(follows ? detail::starting_at(segments_.back().end(), curve)
                                        : curve);
            deviation_ = std::max(deviation_, deviation);
        }
    }

    std::vector<Curve<Dim>> segments_;
    double deviation_ = 0;
};

/// Merges each run of segments that `belong_together`, with the options that `options_for` gives.
template <std::size_t Dim, class Together, class Options>
Approximation<Dim> merge_runs(const Path<Dim>& path, const Together& belong_together,
                              const Options& options_for) {
    Merger<Dim> merger;
    const auto end = path.segments().end();
    for (auto first = path.segments().begin(); first != end;) {
        auto next = first + 1;
        while (next != end && belong_together(next[-1], *next)) ++next;
        const Run<Dim> run(first, next);
        run.size() == 1 ? merger.keep(run) : merger.merge(run, options_for(run));
        first = next;
    }
    return std::move(merger).finish();
}

}  // namespace

template <std::size_t Dim>
Approximation<Dim> simplify(const Path<Dim>& path, double tolerance, double corner_angle) {
    if (!(corner_angle >= 0)) throw InvalidArgument("the corner angle must not be negative");
    double rounding = 0;
    for (const Curve<Dim>& segment : path.segments())
        rounding = std::max(rounding, detail::proof_margin(segment));
    detail::check_tolerance(tolerance, rounding);
    const auto is_smooth = [&](const Curve<Dim>& a, const Curve<Dim>& b) {
        return distance(a.end(), b.start()) <= rounding / 4 &&
               continuity(a, b, 1, {.angle = corner_angle}).geometric == 1;
    };

    // Lines go first, so that none is bent to reach a little way into the curve that follows.
    const double straight = std::min(detail::as_good_as_exact * extent(path), tolerance / 4);
    const auto [lined, bend] = merge_runs(
        detail::without_points(path),
        [&](const Curve<Dim>& a, const Curve<Dim>& b) {
            return a.degree() == 1 && b.degree() == 1 && is_smooth(a, b);
        },
        [&](Run<Dim>) {
            return detail::CoverOptions{1, false, straight + rounding, rounding / 2};
        });

    auto [merged, deviation] = merge_runs(lined, is_smooth, [&, spent = bend](Run<Dim> run) {
        int degree = 3;
        for (const Curve<Dim>& segment : run) degree = std::max(degree, segment.degree());
        return detail::CoverOptions{std::min(degree, detail::highest_fitted_degree), true,
                                    tolerance - spent - rounding, rounding / 2};
    });
    const double total = bend + deviation;
    return {std::move(merged), total <= rounding ? 0 : std::min(total + rounding, tolerance)};
}

template Approximation<2> simplify(const Path2&, double, double);
template Approximation<3> simplify(const Path3&, double, double);

}  // namespace bezkit
