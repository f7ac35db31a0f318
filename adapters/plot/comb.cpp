#include "plot/comb.hpp"

#include <bezkit/bounds.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace bezkit::plot::detail {
namespace {

/// A radius of this many times the size of all paths is rounding noise on a line.
constexpr double straight_radius = 1e8;

double magnitude(const Sample& sample) {
    return sample.curvature ? norm(*sample.curvature) : 0;
}

/// The curvature that gets a tooth of full length: the largest, unless that is a narrow peak that
/// would leave all other teeth too short to see.
double reference_curvature(const std::vector<Profile>& profiles, double size) {
    std::vector<double> at_teeth;
    double largest = 0;
    for (const Profile& profile : profiles) {
        for (const Sample& sample : profile) {
            const double curvature = magnitude(sample);
            if (curvature * size * straight_radius < 1) continue;
            largest = std::max(largest, curvature);
            if (sample.has_tooth) at_teeth.push_back(curvature);
        }
    }
    if (at_teeth.empty()) return largest > 0 ? largest : 1 / size;
    const auto ninth_decile = at_teeth.begin() + std::ssize(at_teeth) * 9 / 10;
    std::ranges::nth_element(at_teeth, ninth_decile);
    return std::min(largest, 3 * *ninth_decile);
}

/// Down to two digits, so that the scale in a caption is the one that was used.
double two_digits(double value) {
    const double unit = std::pow(10, std::floor(std::log10(value)) - 1);
    return std::floor(value / unit) * unit;
}

}  // namespace

double size_of(const Document& document) {
    std::optional<Box3> box;
    for (const NamedPath& named : document.paths) {
        const Box3 own = bounds(in_space(named.path));
        box = unite(box.value_or(own), own);
    }
    const double size = box ? distance(box->min, box->max) : 0;
    if (!std::isfinite(size)) throw InvalidArgument("the coordinates are too large to be plotted");
    return size > 0 ? size : 1;
}

Combs::Combs(const Document& document, const CombOptions& options)
    : unit_(document.unit), size_(size_of(document)) {
    if (!(options.density >= 0.01 && options.density <= 100)) {
        throw InvalidArgument(
            fmt::format("the comb's density must be from 0.01 to 100, not {}", options.density));
    }
    if (options.scale && !(*options.scale > 0 && std::isfinite(*options.scale))) {
        throw InvalidArgument(
            fmt::format("the comb's scale must be positive, not {}", *options.scale));
    }
    profiles_ = profiles_of(document, size_, options.density);
    for (std::size_t i = 0; i < profiles_.size(); ++i) curved_paths_ += is_curved(i) ? 1 : 0;
    // The more combs share the picture, the shorter they are.
    const double full_length = size_ * 0.3 / std::sqrt(static_cast<double>(curved_paths_ + 3));
    scale_ =
        options.scale.value_or(two_digits(full_length / reference_curvature(profiles_, size_)));
    longest_tooth_ = options.scale ? 10 * size_ : 1.25 * full_length;
}

bool Combs::is_curved(std::size_t path) const {
    return std::ranges::any_of(profiles_[path], [&](const Sample& sample) {
        return magnitude(sample) * size_ * straight_radius >= 1;
    });
}

bool Combs::is_cut(const Sample& sample) const {
    return scale_ * magnitude(sample) > longest_tooth_;
}

std::optional<Point3> Combs::tip(const Sample& sample) const {
    if (!sample.curvature) return std::nullopt;
    const double scale = is_cut(sample) ? longest_tooth_ / magnitude(sample) : scale_;
    return sample.point - scale * *sample.curvature;
}

std::vector<Polyline> Combs::teeth(std::size_t path) const {
    std::vector<Polyline> lines;
    if (!is_curved(path)) return lines;
    for (const Sample& sample : profiles_[path]) {
        const std::optional<Point3> end = sample.has_tooth ? tip(sample) : std::nullopt;
        if (end && distance(*end, sample.point) > 1e-6 * longest_tooth_) {
            lines.push_back({sample.point, *end});
        }
    }
    return lines;
}

bool Combs::is_break(const Sample& before, const Sample& sample) const {
    return before.t == sample.t && distance(before.point, sample.point) > 1e-4 * size_;
}

std::vector<Polyline> Combs::envelope(std::size_t path) const {
    if (!is_curved(path)) return {};
    std::vector<Polyline> lines(1);
    const Profile& profile = profiles_[path];
    for (std::size_t i = 0; i < profile.size(); ++i) {
        const std::optional<Point3> end = is_cut(profile[i]) ? std::nullopt : tip(profile[i]);
        if (!end || (i > 0 && is_break(profile[i - 1], profile[i]))) lines.emplace_back();
        Polyline& line = lines.back();
        if (end && (line.empty() || distance(line.back(), *end) > 1e-6 * size_)) {
            line.push_back(*end);
        }
    }
    std::erase_if(lines, [](const Polyline& line) { return line.size() < 2; });
    return lines;
}

std::string Combs::caption() const {
    std::string text = fmt::format("tooth length = curvature × {:g} {}²", scale_, symbol(unit_));
    const auto has_cut = [&](const Profile& profile) {
        return std::ranges::any_of(profile, [&](const Sample& sample) { return is_cut(sample); });
    };
    if (std::ranges::any_of(profiles_, has_cut)) {
        text += fmt::format(", cut short at radii under {:.3g} {}", scale_ / longest_tooth_,
                            symbol(unit_));
    }
    return text;
}

}  // namespace bezkit::plot::detail
