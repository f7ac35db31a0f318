#include "drawing/approximation.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "document/arc_paths.hpp"
#include "document/path_errors.hpp"
#include "drawing/bends.hpp"

namespace bezkit::formats::detail {
namespace {

/// A stroke that came with too much deviation is still drawn, and the report shows it.
double share_left(double tolerance, double spent) {
    const double left = tolerance - spent;
    return left > tolerance / 1000 ? left : tolerance / 100;
}

/// Counts strokes into a report.
class Tally {
public:
    Tally(DrawingReport& report, const Document& document, double noise)
        : report_(report), document_(document), noise_(noise) {}

    void add_deviation(std::size_t origin, double deviation) {
        const double own = document_.paths[origin].deviation;
        if (deviation - own <= noise_) deviation = own;
        if (deviation > 0 && own == 0) approximated_.insert(origin);
        report_.approximated = approximated_.size();
        report_.deviation = std::max(report_.deviation, deviation);
    }

    void add_segments(const Path3& path) {
        report_.segments += path.segments().size();
        report_.highest_degree = std::max(report_.highest_degree, path.degree());
    }

private:
    DrawingReport& report_;
    const Document& document_;
    double noise_;
    std::set<std::size_t> approximated_;
};

void make_cubics(Stroke& stroke, double own_deviation, double tolerance) {
    const auto within_rest = [&](double spent) {
        return reduce(stroke.path, {.max_degree = 3, .polynomial = true},
                      share_left(tolerance, spent + stroke.moved));
    };
    Approximation<3> cubics = within_rest(own_deviation);
    // What the stroke stands in for takes a share only where it must.
    if (stroke.deviation > own_deviation &&
        stroke.deviation + stroke.moved + cubics.deviation > tolerance) {
        cubics = within_rest(stroke.deviation);
    }
    stroke.path = std::move(cubics.path);
    stroke.moved += cubics.deviation;
}

/// A bend starts where the one before it ends, and so is moved by a gap there.
void count_gaps_as_moves(Chain& chain) {
    const Stroke* before = chain.closed ? &chain.strokes.back() : nullptr;
    for (Stroke& stroke : chain.strokes) {
        if (before != nullptr)
            stroke.moved += gap_leverage * distance(before->path.end(), stroke.path.start());
        before = &stroke;
    }
}

/// The chain's strokes in the runs that are fitted as one. A loop is turned to start where one
/// does.
std::vector<std::vector<Stroke>> runs_to_fit(Chain chain, const Document& document) {
    const auto go_together = [&](const Stroke& a, const Stroke& b) {
        return document.paths[a.origin].part == document.paths[b.origin].part &&
               !bezkit::detail::has_only_arcs(b.path) && !bezkit::detail::has_only_arcs(a.path);
    };
    std::vector<std::vector<Stroke>> runs;
    for (Stroke& stroke : chain.strokes) {
        if (runs.empty() || !go_together(runs.back().back(), stroke)) runs.emplace_back();
        runs.back().push_back(std::move(stroke));
    }
    if (chain.closed && runs.size() > 1 && go_together(runs.back().back(), runs[0][0])) {
        runs[0].insert(runs[0].begin(), runs.back().begin(), runs.back().end());
        runs.pop_back();
    }
    return runs;
}

/// The gaps within the run are closed first, so that an arc can reach across them.
Stroke as_arcs(std::vector<Stroke> strokes, double tolerance, Tally& tally) {
    Chain run{std::move(strokes)};
    close_gaps_by_moving(run);
    double spent = 0;
    for (const Stroke& stroke : run.strokes)
        spent = std::max(spent, stroke.deviation + stroke.moved);
    // No number of arcs undoes a deviation that is past the tolerance.
    const double left = spent < tolerance ? share_left(tolerance, spent) : tolerance;
    auto [path, deviation] = bezkit::detail::fitted_arcs(path_of(run.strokes), left);
    for (const Stroke& stroke : run.strokes)
        tally.add_deviation(stroke.origin, stroke.deviation + stroke.moved + deviation);
    tally.add_segments(path);
    return {std::move(path), run.strokes.front().origin};
}

}  // namespace

void apply_limits(Layout& layout, const Document& document, const Limits& limits, double tolerance,
                  double noise) {
    Tally tally(layout.report, document, noise);
    for (Chain& chain : layout.chains) {
        for (Stroke& stroke : chain.strokes) {
            if (stroke.path.degree() > limits.max_degree.value_or(max_degree) ||
                (limits.polynomial && stroke.path.is_rational())) {
                bezkit::detail::naming_the_path(document, stroke.origin, [&] {
                    make_cubics(stroke, document.paths[stroke.origin].deviation, tolerance);
                });
            }
            tally.add_deviation(stroke.origin, stroke.deviation + stroke.moved);
            tally.add_segments(stroke.path);
        }
    }
}

void apply_arcs(Layout& layout, const Document& document, double tolerance, double noise) {
    Tally tally(layout.report, document, noise);
    for (Chain& chain : layout.chains) {
        if (layout.flat) count_gaps_as_moves(chain);
        for (auto& run : runs_to_fit({std::exchange(chain.strokes, {}), chain.closed}, document)) {
            bezkit::detail::naming_the_path(document, run.front().origin, [&] {
                chain.strokes.push_back(as_arcs(std::move(run), tolerance, tally));
            });
        }
    }
}

}  // namespace bezkit::formats::detail
