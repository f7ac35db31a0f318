// A segment's error grows as the power degree + 1 of its length. So each fit says how many segments
// every part of the curve needs, and the next one spreads that many evenly over the need (de Boor's
// method). The first guess is from how the points bend. Segments that still fail after a few such
// rounds get more joints around them, while the rest stay. A round takes linear time, and their
// number is bounded.

#include "approximate/joint_search.hpp"

#include <numbers>
#include <numeric>

namespace bezkit::detail {
namespace {

constexpr int rounds_at_a_fixed_count = 14;
constexpr int gentle_repairs = 6;
constexpr int most_rounds = 70;
/// Up to this many, the segments are long enough for more steps to save some of them.
constexpr std::size_t few_segments = 16;
constexpr int sliding_steps = 6;
constexpr double most_gained_by_sliding = 20;
constexpr int polishing_steps = 40;
constexpr int levelling_steps = 20;
constexpr double usual_sliding_cost = 0.05;
/// A segment without error says little about how much longer it could be.
constexpr double least_need = 0.4;
/// The errors are never quite even.
constexpr double spare_segments = 1.02;

using Joints = std::vector<double>;

template <std::size_t Dim>
Joints even_joints(const Guide<Dim>& guide, std::size_t segments) {
    Joints joints;
    for (std::size_t i = 0; i <= segments; ++i) {
        joints.push_back(
            Interval{0, guide.length()}.at(static_cast<double>(i) / static_cast<double>(segments)));
    }
    return joints;
}

/// How many segments each one should become. With one for each point, the spline can pass through
/// them all.
template <std::size_t Dim>
std::vector<double> needs_of(const SplineFit<Dim>& fit, int degree) {
    std::vector<double> needs;
    for (const auto& [error, points] : fit.spans()) {
        needs.push_back(std::clamp(std::pow(error, 1.0 / (degree + 1)), least_need,
                                   std::max(static_cast<double>(points), 1.5)));
    }
    return needs;
}

double total(std::span<const double> needs) {
    return std::accumulate(needs.begin(), needs.end(), 0.0);
}

std::size_t count_for(std::span<const double> needs) {
    return static_cast<std::size_t>(std::ceil(spare_segments * total(needs)));
}

/// Adds `count` joints, which share out the need of the segments between `old` joints evenly.
void spread(const double* old, std::span<const double> needs, std::size_t count, Joints& joints) {
    const double share = total(needs) / static_cast<double>(count);
    std::size_t i = 0;
    double passed = 0;
    for (std::size_t k = 1; k < count; ++k) {
        const double wanted = share * static_cast<double>(k);
        while (i + 1 < needs.size() && passed + needs[i] < wanted) passed += needs[i++];
        const double t = Interval{old[i], old[i + 1]}.at((wanted - passed) / needs[i]);
        if (joints.back() < t && t < old[needs.size()]) joints.push_back(t);
    }
    joints.push_back(old[needs.size()]);
}

Joints spread(const Joints& old, const std::vector<double>& needs, std::size_t count) {
    Joints joints{0};
    spread(old.data(), needs, count, joints);
    return joints;
}

/// The joints that would do if each bend were a circular arc. With segments of the angle θ, a
/// spline of degree n misses a circle of radius R by about 2 R (θ / 2π)^(n + 1).
template <std::size_t Dim>
Joints joints_by_bending(const Guide<Dim>& guide, int degree, double tolerance,
                         std::size_t fewest) {
    const auto& samples = guide.samples();
    Joints places{0};
    std::vector<double> needs;
    for (std::size_t i = 1; i < samples.size(); ++i) {
        const double step = samples[i].t - samples[i - 1].t;
        if (step == 0) continue;
        // A straight stretch counts as bent by a hundredth of a radian in all.
        const double turn =
            distance(samples[i].tangent, samples[i - 1].tangent) + 0.01 * step / guide.length();
        const double need = turn * std::pow(2 * step / (turn * tolerance), 1.0 / (degree + 1));
        places.push_back(samples[i].t);
        needs.push_back(std::min(need / (2 * std::numbers::pi), 1.0));
    }
    return spread(places, needs, std::max(fewest, count_for(needs)));
}

/// Where repairs have long been in vain, the cause is another segment that shares a control point
/// with the failing one. This lets those count as failing too.
std::vector<double> with_blame_shared(const std::vector<double>& needs, std::size_t degree) {
    const std::size_t count = needs.size();
    std::vector<double> shared = needs;
    for (std::size_t i = 0; i < count; ++i) {
        for (std::size_t k = 0; needs[i] > 1 && k <= 2 * degree; ++k) {
            double& need = shared[(i + k + degree * (count - 1)) % count];
            need = std::max(need, 1.3);
        }
    }
    return shared;
}

/// Each run of failing segments, with a neighbour on either side, gets at least one more.
Joints repaired(const Joints& old, const std::vector<double>& needs) {
    const auto is_near_failure = [&](std::size_t i) {
        return needs[i] > 1 || (i > 0 && needs[i - 1] > 1) ||
               (i + 1 < needs.size() && needs[i + 1] > 1);
    };
    Joints joints{0};
    for (std::size_t first = 0, end = 0; first < needs.size(); first = end) {
        while (end < needs.size() && is_near_failure(end)) ++end;
        if (end == first) {
            joints.push_back(old[++end]);
            continue;
        }
        const std::span<const double> run(&needs[first], end - first);
        const auto wanted = static_cast<std::size_t>(std::ceil(1.05 * total(run)));
        spread(&old[first], run, std::max(run.size() + 1, wanted), joints);
    }
    return joints;
}

/// A segment much shorter than the tolerance fails only if the guide has put points that lie apart
/// at one parameter, and no joint can help that.
bool is_hopeless(const Joints& joints, const std::vector<double>& needs, double tolerance) {
    for (std::size_t i = 0; i < needs.size(); ++i) {
        if (needs[i] > 1 && joints[i + 1] - joints[i] < 0.1 * tolerance) return true;
    }
    return false;
}

/// A long segment gains most from a pace of its own, which the samples find by sliding.
template <std::size_t Dim>
SplineFit<Dim> after_sliding(SplineFit<Dim> best, double tolerance) {
    SplineFit<Dim> fit = best;
    double sliding_cost = usual_sliding_cost;
    for (int step = 0, in_vain = 0; step < sliding_steps && in_vain < 2; ++step) {
        fit.step(tolerance, sliding_cost *= 0.4);
        in_vain += fit.excess() > 0.95 * best.excess() ? 1 : 0;
        if (fit.excess() < best.excess()) best = fit;
    }
    return best;
}

/// Noise spoils the guide's tangents and makes the errors uneven, so a near miss is then worth a
/// few more steps. Without noise they gain little.
template <std::size_t Dim>
SplineFit<Dim> attempt(const Guide<Dim>& guide, int degree, const Joints& joints, double tolerance,
                       double noise) {
    SplineFit<Dim> fit(guide, degree, joints);
    fit.step(tolerance, usual_sliding_cost);
    // Between sparse points, sliding would buy segments with a less fair curve.
    const std::size_t count = joints.size() - 1;
    const bool may_slide = count <= few_segments && guide.samples().size() > (degree + 1) * count;
    if (may_slide && (count > 1 || fit.excess() > tolerance) &&
        fit.excess() < most_gained_by_sliding * tolerance)
        fit = after_sliding(std::move(fit), tolerance);
    for (int retry = noise > 0.02 * tolerance ? 3 : 0; retry > 0; --retry) {
        if (fit.excess() <= tolerance || fit.excess() > 2 * tolerance) break;
        fit.stress_the_worst();
        fit.step(tolerance, usual_sliding_cost);
    }
    return fit;
}

/// Lets the samples slide ever more freely, and then evens their errors out. After a step that goes
/// astray, sliding is made dearer again.
template <std::size_t Dim>
SplineFit<Dim> polished(SplineFit<Dim> best, double negligible) {
    double cheapest = 1e-7;
    double sliding_cost = usual_sliding_cost;
    SplineFit<Dim> fit = best;
    for (int step = 0; step < polishing_steps + levelling_steps; ++step) {
        if (best.excess() <= negligible) break;
        if (step >= polishing_steps) fit.stress_the_worst();
        fit.step(best.excess(), sliding_cost);
        if (fit.excess() > 10 * best.excess()) {
            fit = best;
            cheapest = std::min(1.0, 4 * sliding_cost);
        } else if (fit.excess() < best.excess()) {
            best = fit;
        }
        sliding_cost = std::max(cheapest, 0.6 * sliding_cost);
    }
    return best;
}

}  // namespace

template <std::size_t Dim>
std::optional<SplineFit<Dim>> fit_within(const Guide<Dim>& guide, int degree, double tolerance,
                                         double noise) {
    const std::size_t fewest = guide.is_closed() ? fewest_in_a_loop : 1;
    // Beyond a few segments for each point, only rounding can be what fails.
    std::size_t most = 20 * guide.samples().size() + 200;
    Joints joints = joints_by_bending(guide, degree, tolerance, fewest);
    std::optional<SplineFit<Dim>> best;
    // The higher the degree, the less one round moves the joints.
    const int spreading_rounds = std::max(degree, 3) + 2;
    for (int round = 0, rounds_left = spreading_rounds; round < most_rounds; ++round) {
        const std::size_t count = joints.size() - 1;
        if (count < fewest || count > most) break;
        SplineFit<Dim> fit = attempt(guide, degree, joints, tolerance, noise);
        std::vector<double> needs = needs_of(fit, degree);
        const std::size_t wanted = count_for(needs);
        // A round in which the count still leaps says little about the spread.
        if (wanted < count + count / 2 || rounds_left < spreading_rounds) --rounds_left;
        if (fit.excess() <= tolerance) {
            best = std::move(fit);
            most = count - 1;
            if (rounds_left < 0 || wanted >= count || count == fewest) break;
        }
        if (noise > 0 && is_hopeless(joints, needs, tolerance)) break;
        if (rounds_left < -gentle_repairs) needs = with_blame_shared(needs, degree);
        joints = rounds_left < 0 ? repaired(joints, needs)
                                 : spread(joints, needs, std::clamp(wanted, fewest, most));
    }
    return best;
}

template <std::size_t Dim>
SplineFit<Dim> fit_with(const Guide<Dim>& guide, int degree, std::size_t segments,
                        double negligible) {
    Joints joints = even_joints(guide, segments);
    double error = 1e-3 * guide.length();
    std::optional<SplineFit<Dim>> best;
    for (int round = 0; round < rounds_at_a_fixed_count && joints.size() == segments + 1; ++round) {
        SplineFit<Dim> fit(guide, degree, joints);
        for (int step = 0; step < 2; ++step) {
            fit.step(error, usual_sliding_cost);
            error = std::max(fit.excess(), negligible);
        }
        joints = spread(joints, needs_of(fit, degree), segments);
        if (!best || fit.excess() < best->excess()) best = std::move(fit);
        if (segments == 1 || error == negligible) break;
    }
    return polished(std::move(*best), negligible);
}

template std::optional<SplineFit<2>> fit_within(const Guide<2>&, int, double, double);
template std::optional<SplineFit<3>> fit_within(const Guide<3>&, int, double, double);
template SplineFit<2> fit_with(const Guide<2>&, int, std::size_t, double);
template SplineFit<3> fit_with(const Guide<3>&, int, std::size_t, double);

}  // namespace bezkit::detail
