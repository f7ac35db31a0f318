#include "plot/profile.hpp"

#include <bezkit/curvature.hpp>
#include <bezkit/length.hpp>

#include <algorithm>

#include "document/path_errors.hpp"
#include "document/result_limits.hpp"

namespace bezkit::plot::detail {
namespace {

constexpr double length_tolerance = 1e-7;

struct Fineness {
    /// The arc length between teeth, and the fewest spaces between them on a path.
    double spacing;
    double fewest_spaces;
    /// How far the curvature may stray from linear between samples, as a share of itself.
    double share;
    /// A curvature too small to matter.
    double negligible;
    int halvings;

    double spaces_on(double length) const {
        return std::max(fewest_spaces, std::round(length / spacing));
    }
};

bool is_linear(const Sample& a, const Sample& middle, const Sample& b, const Fineness& fineness) {
    if (!a.curvature || !middle.curvature || !b.curvature) return false;
    const double largest = std::max({norm(*a.curvature), norm(*b.curvature), fineness.negligible});
    const double before = distance(a.point, middle.point);
    const double chords = before + distance(middle.point, b.point);
    const double u = chords > 0 ? before / chords : 0.5;
    return distance(*middle.curvature, (1 - u) * *a.curvature + u * *b.curvature) <=
           fineness.share * largest;
}

/// Adds the samples after the profile's last, up to and with `end`.
void extend(Profile& profile, const Curve3& segment, const Sample& end, const Fineness& fineness,
            int halvings) {
    if (halvings > 0) {
        const Sample middle = sample_at(segment, (profile.back().t + end.t) / 2);
        if (!is_linear(profile.back(), middle, end, fineness)) {
            extend(profile, segment, middle, fineness, halvings - 1);
            extend(profile, segment, end, fineness, halvings - 1);
            return;
        }
    }
    profile.push_back(end);
}

/// Shares a known arc length out among samples, by their chords.
void measure(std::span<Sample> stretch, double end_length) {
    const double start_length = stretch.front().length;
    double chords = 0;
    for (std::size_t i = 1; i < stretch.size(); ++i) {
        stretch[i].length = chords += distance(stretch[i - 1].point, stretch[i].point);
    }
    for (Sample& sample : stretch.subspan(1)) {
        const double share = chords > 0 ? sample.length / chords : 1;
        sample.length = start_length + share * (end_length - start_length);
    }
}

Profile profile_of(const Path3& path, double length, const Fineness& fineness) {
    const double spaces = fineness.spaces_on(length);
    const std::vector<double> teeth = path.degree() > 1 && length > 0
                                          ? divide(path, static_cast<int>(spaces), length_tolerance)
                                          : std::vector<double>();
    Profile profile;
    std::size_t tooth = 0;
    double walked = 0;
    for (const Curve3& segment : path.segments()) {
        const auto reach = [&](double t, double length_there) {
            const std::size_t from = profile.size() - 1;
            extend(profile, segment, sample_at(segment, t), fineness,
                   segment.degree() > 1 ? fineness.halvings : 0);
            measure(std::span(profile).subspan(from), length_there);
        };
        const auto [start, end] = segment.interval();
        profile.push_back(sample_at(segment, start));
        profile.back().length = walked;
        for (; tooth < teeth.size() && teeth[tooth] < end; ++tooth) {
            if (teeth[tooth] > start)
                reach(teeth[tooth], length * static_cast<double>(tooth) / spaces);
            profile.back().has_tooth = true;
        }
        walked += arc_length(segment, length_tolerance).length;
        reach(end, walked);
    }
    profile.back().has_tooth = !teeth.empty();
    return profile;
}

}  // namespace

Sample sample_at(const Curve3& curve, double t) {
    Sample sample{t, 0, curve(t)};
    const auto local = frame(curve, t);
    if (!local.tangent || !local.curvature) return sample;
    sample.curvature = *local.curvature * local.normal.value_or(Point3{});
    sample.turn = cross(*local.tangent, *sample.curvature);
    return sample;
}

std::vector<Profile> profiles_of(const Document& document, double size, double density) {
    std::vector<double> lengths;
    double curved_length = 0;
    std::size_t curved_segments = 0;
    for (const NamedPath& named : document.paths) {
        const Path3 path = in_space(named.path);
        bezkit::detail::naming_the_path(document, lengths.size(), [&] {
            lengths.push_back(arc_length(path, length_tolerance).length);
        });
        if (path.degree() <= 1) continue;
        curved_length += lengths.back();
        curved_segments += path.segments().size();
    }
    const bool crowded = curved_segments > 20'000;
    const Fineness fineness{.spacing = std::max(size / 90, curved_length / 3000) / density,
                            .fewest_spaces = std::ceil((crowded ? 2 : 12) * density),
                            .share = curved_segments > 200 ? 0.01 : 0.002,
                            .negligible = 0.1 / size,
                            .halvings = crowded ? 2 : 6};
    double teeth = 0;
    for (std::size_t i = 0; i < lengths.size(); ++i) {
        const auto degree = [](const auto& path) { return path.degree(); };
        if (std::visit(degree, document.paths[i].path) > 1) teeth += fineness.spaces_on(lengths[i]);
    }
    bezkit::detail::tooth_limit.check(teeth, "lower the density, or take fewer paths");
    std::vector<Profile> profiles;
    profiles.reserve(lengths.size());
    for (std::size_t i = 0; i < lengths.size(); ++i) {
        profiles.push_back(profile_of(in_space(document.paths[i].path), lengths[i], fineness));
    }
    return profiles;
}

}  // namespace bezkit::plot::detail
