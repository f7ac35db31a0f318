// Meetings can grow as the square of the segments. Those among a few segments that are drawn at
// random tell how many there are among all.

#include "commands/operations/meeting_count.hpp"

#include <bezkit/intersect.hpp>

#include <algorithm>
#include <random>
#include <set>

namespace bezkit::commands::detail {
namespace {

constexpr std::size_t sampled_segments = 250;
/// With fewer pairs of segments than this, the work is soon done in any case.
constexpr double fewest_pairs = 1e6;
/// A sample with fewer crossings says too little.
constexpr double fewest_crossings = 500;

std::size_t count_segments(const Document& document, const std::set<std::size_t>& paths) {
    std::size_t count = 0;
    for (const std::size_t index : paths) {
        count += std::visit([](const auto& path) { return path.segments().size(); },
                            document.paths[index].path);
    }
    return count;
}

/// Each of the `count` segments is as likely as any other to be in it.
std::vector<Path3> draw_segments(const Document& document, const std::set<std::size_t>& paths,
                                 std::size_t count, std::mt19937_64& random) {
    std::vector<Path3> sample;
    for (const std::size_t index : paths) {
        const auto draw_from = [&]<std::size_t Dim>(const Path<Dim>& path) {
            for (const Curve<Dim>& segment : path.segments()) {
                if (random() % count-- < sampled_segments - sample.size())
                    sample.push_back(in_space(Path<Dim>(segment)));
            }
        };
        std::visit(draw_from, document.paths[index].path);
    }
    return sample;
}

/// Those inside two different segments. Meetings at their ends, and overlaps, may be left out of
/// the report or be one row for many segments.
double count_crossings(const std::vector<Intersection<3>>& found, const std::vector<Path3>& first,
                       const std::vector<Path3>& second) {
    const auto is_inside = [](const Path3& path, double t) {
        const double u = path.interval().fraction(t);
        return u > 1e-6 && u < 1 - 1e-6;
    };
    return static_cast<double>(std::ranges::count_if(found, [&](const Intersection<3>& own) {
        const Path3& a = first[own.paths[0]];
        const Path3& b = second[own.paths[1]];
        return own.kind == Contact::crossing && &a != &b && is_inside(a, own.t[0]) &&
               is_inside(b, own.t[1]);
    }));
}

}  // namespace

void check_meeting_count(const Request& request, double tolerance) {
    const std::set<std::size_t> selection(request.selection().begin(), request.selection().end());
    const Document* other = request.other();
    std::set<std::size_t> others;
    for (std::size_t i = 0; other != nullptr && i < other->paths.size(); ++i)
        others.insert(others.end(), i);
    const std::size_t count = count_segments(request.document(), selection);
    const std::size_t other_count = other != nullptr ? count_segments(*other, others) : count;
    const double pairs = static_cast<double>(count) * static_cast<double>(other_count);
    if (pairs < fewest_pairs) return;

    std::mt19937_64 random(count);
    const std::vector<Path3> first = draw_segments(request.document(), selection, count, random);
    std::vector<Path3> drawn;
    if (other != nullptr) drawn = draw_segments(*other, others, other_count, random);
    const std::vector<Path3>& second = other != nullptr ? drawn : first;
    double crossings = 0;
    try {
        crossings = count_crossings(
            other != nullptr ? intersect(first, second, tolerance) : intersect(first, tolerance),
            first, second);
    } catch (const NotConverged&) {
        // The search among the whole paths tells, if they are as hard.
        return;
    }
    if (crossings < fewest_crossings) return;
    check_report_size(crossings * pairs / static_cast<double>(first.size() * second.size()), 1,
                      "take fewer paths");
}

}  // namespace bezkit::commands::detail
