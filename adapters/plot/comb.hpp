#pragma once

#include <bezkit/plot.hpp>

#include "plot/profile.hpp"

namespace bezkit::plot::detail {

using Polyline = std::vector<Point3>;

/// The diagonal of the paths' box, or 1 if that has none.
double size_of(const Document& document);

/// The curvature combs of a document's paths, on one scale.
class Combs {
public:
    /// Throws InvalidArgument for a scale or a density out of range.
    Combs(const Document& document, const CombOptions& options);

    double size() const { return size_; }
    const Profile& profile(std::size_t path) const { return profiles_[path]; }
    /// How many paths are not straight.
    std::size_t curved_paths() const { return curved_paths_; }
    bool is_curved(std::size_t path) const;

    /// Where the sample's tooth would end, if it has a curvature.
    std::optional<Point3> tip(const Sample& sample) const;
    /// Teeth near a cusp grow without bound, so those beyond a limit are cut short.
    bool is_cut(const Sample& sample) const;
    /// Whether the path has a gap between these neighbours.
    bool is_break(const Sample& before, const Sample& sample) const;

    std::vector<Polyline> teeth(std::size_t path) const;
    /// The line through the tips, broken where they are cut or undefined.
    std::vector<Polyline> envelope(std::size_t path) const;

    /// The scale in words.
    std::string caption() const;

private:
    std::vector<Profile> profiles_;
    std::size_t curved_paths_ = 0;
    Unit unit_;
    double size_;
    double scale_ = 1;
    double longest_tooth_ = 0;
};

}  // namespace bezkit::plot::detail
