// Covers a curve greedily: from each end so far, it takes the longest piece whose fit is proven to
// be within the tolerance. It ends because a piece has at most `most_trials`, and a pace that would
// pass `most_pieces` is refused.

#include "approximate/cover.hpp"

#include <bezkit/reparameterise.hpp>

#include <fmt/format.h>

#include "approximate/arc_piece.hpp"
#include "approximate/piece_fit.hpp"
#include "numeric/rounding.hpp"

namespace bezkit::detail {
namespace {

constexpr std::size_t most_pieces = 2'000'000;
constexpr int most_trials = 60;
/// A piece that uses this share of the tolerance is long enough.
constexpr double well_used = 0.85;

template <std::size_t Dim>
CoverPiece<Dim> attempt(const Path<Dim>& source, Interval range, const CoverOptions& options) {
    if (options.modest_radius > 0) return arc_piece(source, range, options);
    CoverPiece<Dim> piece{range, {}};
    if (options.degree == 1) {
        piece.curves.push_back(Curve<Dim>({source(range.start), source(range.end)}, {}, range));
        piece.deviation = chord_deviation(source, range, options.negligible);
        return piece;
    }
    for (const Fit<Dim>& one : fit_piece(source, range, options.degree, options.keep_tangents)) {
        const double deviation =
            one.error > options.tolerance
                ? one.error
                : proven_deviation(source, one, options.negligible, options.tolerance);
        piece.curves.push_back(with_interval(one.curve, one.range()));
        piece.deviation = std::max(piece.deviation, deviation);
    }
    return piece;
}

/// Taking the longest pieces can leave a sliver, so the last two share their stretch if they can.
template <std::size_t Dim>
void even_out_the_end(const Path<Dim>& source, std::vector<CoverPiece<Dim>>& pieces,
                      const CoverOptions& options) {
    if (pieces.size() < 2) return;
    CoverPiece<Dim>& before = pieces[pieces.size() - 2];
    CoverPiece<Dim>& last = pieces.back();
    if (last.range.length() > 0.5 * before.range.length()) return;
    const double middle = Interval{before.range.start, last.range.end}.at(0.5);
    CoverPiece<Dim> left = attempt(source, {before.range.start, middle}, options);
    CoverPiece<Dim> right = attempt(source, {middle, last.range.end}, options);
    if (std::max(left.deviation, right.deviation) > options.tolerance) return;
    before = std::move(left);
    last = std::move(right);
}

}  // namespace

// The error grows about as a power of the length, which gives the next trial; the longest length
// that held and the shortest that failed keep it in bounds.
template <std::size_t Dim>
CoverPiece<Dim> longest_piece(const Path<Dim>& source, CoverPiece<Dim> known, double length,
                              const CoverOptions& options) {
    const double start = known.range.start;
    const double end = source.interval().end;
    const double power = options.degree == 3 ? 6 : options.degree + 1;
    CoverPiece<Dim> best = std::move(known);
    Interval open{best.range.length(), infinity};
    for (int trial = 0; trial < most_trials; ++trial) {
        // Reaching the end saves a whole piece, so it is tried whenever it is near.
        const bool to_end =
            start + length >= end || (start + 1.1 * length >= end && end - start < open.end);
        if (to_end) length = end - start;
        const Interval range{start, to_end ? end : start + length};
        if (range.length() <= 1024 * epsilon * std::abs(start)) break;
        CoverPiece<Dim> piece = attempt(source, range, options);
        const double used = piece.deviation / options.tolerance;
        (used <= 1 ? open.start : open.end) = length;
        if (used <= 1) best = std::move(piece);
        if ((used <= 1 && (to_end || used >= well_used)) || open.start > 0.98 * open.end) break;
        length *= std::clamp(std::pow(0.93 / used, 1 / power), 0.1, 4.0);
        if (!(open.start < length && length < open.end) ||
            (open.start > 0 && trial > 4 && open.end < infinity)) {
            length = open.at(0.5);
        }
    }
    if (best.curves.empty()) {
        throw NotConverged(fmt::format("no curve of degree {} comes within {} of this one",
                                       options.degree, options.tolerance));
    }
    return best;
}

template <std::size_t Dim>
Approximation<Dim> cover(const Path<Dim>& source, const CoverOptions& options) {
    const Interval whole = source.interval();
    std::vector<CoverPiece<Dim>> pieces{longest_piece(source, {{whole.start, whole.start}, {}},
                                                      source.segments().front().interval().length(),
                                                      options)};
    while (pieces.back().range.end < whole.end) {
        const Interval last = pieces.back().range;
        // The pace so far refuses a hopeless tolerance long before the limit is reached.
        const auto count = static_cast<double>(pieces.size());
        if (count >= 1000 && count > most_pieces * whole.fraction(last.end)) {
            throw NotConverged(
                fmt::format("a tolerance of {:.3g} needs over {} segments of degree {}",
                            options.tolerance, most_pieces, options.degree));
        }
        pieces.push_back(longest_piece(source, {{last.end, last.end}, {}}, last.length(), options));
    }
    even_out_the_end(source, pieces, options);
    std::vector<Curve<Dim>> segments;
    double deviation = 0;
    for (const CoverPiece<Dim>& piece : pieces) {
        segments.insert(segments.end(), piece.curves.begin(), piece.curves.end());
        deviation = std::max(deviation, piece.deviation);
    }
    return {Path<Dim>(std::move(segments)), deviation};
}

template CoverPiece<2> longest_piece(const Path2&, CoverPiece<2>, double, const CoverOptions&);
template CoverPiece<3> longest_piece(const Path3&, CoverPiece<3>, double, const CoverOptions&);
template Approximation<2> cover(const Path2&, const CoverOptions&);
template Approximation<3> cover(const Path3&, const CoverOptions&);

}  // namespace bezkit::detail
