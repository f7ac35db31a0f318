// Cusps, inflections and extrema of curvature are the roots of the shape polynomials, or changes of
// their sign across a smooth joint. Each segment has at most 16 stretches, and a few more around
// each near-cusp, and only the root finder iterates.

#include <bezkit/continuity.hpp>
#include <bezkit/features.hpp>

#include <numbers>

#include "differential/local_derivatives.hpp"
#include "differential/near_cusps.hpp"
#include "differential/retraction.hpp"
#include "differential/shape_polynomials.hpp"
#include "numeric/root_finder.hpp"
#include "numeric/rounding.hpp"

namespace bezkit {
namespace {

using detail::Inexact;
using detail::Root;
using detail::ShapePolynomials;

/// Features closer than this share of their segment are one, and the earliest kind names it.
constexpr double same_place = 1e-6;
/// A space curve from a file is flat only to its digits, and its bend passes zero only this nearly.
constexpr double flatness = 1e-8;

/// A vector's direction just inside each end of a stretch, and the places where it vanishes.
struct Zeros {
    std::vector<Root> roots;
    Point3 first{};
    Point3 last{};
};

/// The roots of any component at which the others vanish too.
Zeros find_zeros(const std::vector<Inexact>& vector, double slack) {
    Zeros zeros;
    for (std::size_t k = 0; k < vector.size(); ++k) {
        const Inexact& own = vector[k];
        if (own.is_noise()) continue;
        const std::vector<Root> roots = find_roots(own);
        // At an end that is a root, the sign comes from inside and the size from the slope.
        const Bernstein slope = derivative(own.value);
        const auto beside = [&](double u, int sign) {
            return sign * (same_place * std::abs(slope(u)) + own.error(u) + 1e-100);
        };
        const bool starts_at_zero = !roots.empty() && roots.front().u == 0;
        const bool ends_at_zero = !roots.empty() && roots.back().u == 1;
        zeros.first[k] = starts_at_zero ? beside(0, roots.front().sign_after) : own.value(0);
        zeros.last[k] = ends_at_zero ? beside(1, roots.back().sign_before) : own.value(1);
        for (const Root& root : roots) {
            const double near = slack * std::abs(slope(root.u));
            const auto vanishes = [&](const Inexact& other) {
                return std::abs(other.value(root.u)) <=
                       2 * (other.error(root.u) + own.error(root.u)) + near;
            };
            if (std::all_of(vector.begin(), vector.end(), vanishes)) zeros.roots.push_back(root);
        }
    }
    return zeros;
}

bool opposed(const Point3& a, const Point3& b) {
    return dot(a, b) < -0.5 * norm(a) * norm(b);
}

/// What one stretch of a segment holds.
struct Stretch {
    std::size_t segment;
    Interval range;
    Zeros velocity;
    Zeros bend;
    Zeros slope;
};

template <std::size_t Dim>
class Finder {
public:
    explicit Finder(const Path<Dim>& path) : path_(path) {
        for (std::size_t i = 0; i < path.segments().size(); ++i) add_segment(i);
    }

    std::vector<Feature<Dim>> find() {
        for (std::size_t i = 0; i < stretches_.size(); ++i) {
            look_inside(stretches_[i]);
            if (i > 0) look_between(stretches_[i - 1], stretches_[i], stretches_[i].range.start);
        }
        if (!stretches_.empty() && path_.is_closed()) {
            look_between(stretches_.back(), stretches_.front(), path_.interval().start);
        }
        for (const detail::Tip& tip : tips_) add_tip(tip);
        return each_place_once();
    }

private:
    void add_segment(std::size_t index) {
        const Curve<Dim> segment = detail::retracted(path_.segments()[index]);
        std::vector<ShapePolynomials> shapes = detail::shape_polynomials(segment);
        const std::vector<detail::Tip> tips = detail::find_tips(segment, shapes);
        tips_.insert(tips_.end(), tips.begin(), tips.end());
        const std::vector<double> cuts = detail::cuts_around(tips, segment.interval());
        if (!cuts.empty()) shapes = detail::shape_polynomials(segment, cuts);
        for (const ShapePolynomials& own : shapes) {
            const auto slope =
                own.curvature_slope ? std::vector{*own.curvature_slope} : std::vector<Inexact>{};
            stretches_.push_back({index, own.range, find_zeros(own.velocity, 0),
                                  find_zeros(own.bend, flatness), find_zeros(slope, 0)});
        }
    }

    /// Features closer than this are one.
    double reach_at(double t) const { return same_place * path_.segment_at(t).interval().length(); }

    /// A tip is a cusp if it cannot be told from an inflection beside it, and else an extremum.
    void add_tip(const detail::Tip& tip) {
        const auto has = [&](FeatureKind kind, double reach) {
            return std::ranges::any_of(found_, [&](const Feature<Dim>& own) {
                return own.kind == kind && std::abs(own.t - tip.t) <= reach;
            });
        };
        const double reach = reach_at(tip.t);
        if (tip.is_cusp || has(FeatureKind::inflection, reach)) {
            add(tip.t, FeatureKind::cusp);
        } else if (!has(FeatureKind::curvature_extremum, tip.width)) {
            add(tip.t, FeatureKind::curvature_extremum);
        }
    }

    void add(double t, FeatureKind kind) { found_.push_back({t, path_(t), kind}); }

    void look_inside(const Stretch& stretch) {
        const Curve<Dim>& segment = path_.segments()[stretch.segment];
        for (const Root& root : stretch.velocity.roots) {
            const double t = stretch.range.at(root.u);
            const bool inside = segment.interval().start < t && t < segment.interval().end;
            const int leading =
                derivatives_by_length(segment, t, detail::Heading::forward, 1).leading_order;
            const bool reverses = leading > 1 ? leading % 2 == 0 : root.changes_sign();
            add(t, inside && reverses ? FeatureKind::cusp : FeatureKind::stationary);
        }
        for (const Root& root : stretch.bend.roots) {
            if (root.changes_sign()) add(stretch.range.at(root.u), FeatureKind::inflection);
        }
        for (const Root& root : stretch.slope.roots) {
            if (root.changes_sign()) add(stretch.range.at(root.u), FeatureKind::curvature_extremum);
        }
    }

    /// A change of sign from one stretch to the next counts if the joint is smooth enough for it.
    void look_between(const Stretch& before, const Stretch& after, double t) {
        int smoothness = 2;
        if (before.segment != after.segment || t == path_.interval().start) {
            const Curve<Dim>& first = path_.segments()[before.segment];
            const Curve<Dim>& second = path_.segments()[after.segment];
            const Continuity joint =
                continuity(first, second, 2, {.gap = 1e-6 * (extent(first) + extent(second))});
            smoothness = joint.geometric.value_or(-1);
            if (smoothness == 0 && joint.angle > std::numbers::pi - JointTolerances{}.angle) {
                add(t, FeatureKind::cusp);
            } else if (const auto tip = detail::tip_between(first, second);
                       tip && smoothness >= 0) {
                tips_.push_back(*tip);
            }
        }
        if (smoothness >= 1 && opposed(before.bend.last, after.bend.first))
            add(t, FeatureKind::inflection);
        if (smoothness >= 2 && opposed(before.slope.last, after.slope.first)) {
            add(t, FeatureKind::curvature_extremum);
        }
    }

    std::vector<Feature<Dim>> each_place_once() {
        std::sort(found_.begin(), found_.end(),
                  [](const auto& a, const auto& b) { return a.t < b.t; });
        std::vector<Feature<Dim>> result;
        for (const Feature<Dim>& feature : found_) {
            if (result.empty() || feature.t - result.back().t > reach_at(feature.t)) {
                result.push_back(feature);
            } else if (feature.kind < result.back().kind) {
                result.back() = feature;
            }
        }
        const bool seam_twice = result.size() > 1 && path_.is_closed() &&
                                Interval{result.front().t, result.back().t} == path_.interval();
        if (seam_twice) result.pop_back();
        return result;
    }

    const Path<Dim>& path_;
    std::vector<Stretch> stretches_;
    std::vector<detail::Tip> tips_;
    std::vector<Feature<Dim>> found_;
};

}  // namespace

std::string_view name(FeatureKind kind) {
    constexpr std::array names{"cusp", "stationary", "inflection", "curvature-extremum"};
    return names.at(static_cast<std::size_t>(kind));
}

template <std::size_t Dim>
std::vector<Feature<Dim>> features(const Path<Dim>& path) {
    return Finder<Dim>(path).find();
}

template std::vector<Feature<2>> features(const Path2&);
template std::vector<Feature<3>> features(const Path3&);

}  // namespace bezkit
