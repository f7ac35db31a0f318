#pragma once

#include <bezkit/bspline.hpp>

#include <optional>

#include "approximate/guide.hpp"

namespace bezkit::detail {

/// The spline with given joints that comes nearest to a guide's points, improved step by step.
template <std::size_t Dim>
class SplineFit {
public:
    /// How one segment does.
    struct Span {
        /// The largest distance of a sample, as a share of the tolerance plus its slack.
        double error = 0;
        /// How many of the given points are its own.
        std::size_t points = 0;
    };

    struct Sample : Guide<Dim>::Sample {
        std::size_t span;
        /// Whether it is one of the given points.
        bool is_given;
        double weight = 1;
        /// From the spline: never too small, and seldom a thousandth too large.
        double distance = 0;
    };

    /// `joints` ascend from 0 to the guide's length.
    SplineFit(const Guide<Dim>& guide, int degree, const std::vector<double>& joints);

    /// A round of least squares, after which each sample slides to its foot on the spline. A miss
    /// along the curve counts `sliding_cost` times as much as one across it, or up to 20 times more
    /// where `tolerance` would let a sample slide far.
    void step(double tolerance, double sliding_cost);

    /// Gives the samples that were missed by most more weight in the next step (Lawson's method).
    void stress_the_worst();

    // These are known after a step.
    const Path<Dim>& path() const { return *path_; }
    const std::vector<Span>& spans() const { return spans_; }
    const std::vector<Sample>& samples() const { return samples_; }
    /// The largest distance of a sample beyond its slack.
    double excess() const { return excess_; }

private:
    void take_samples(const Guide<Dim>& guide);
    template <class Degree>
    void solve(Degree degree, double tolerance, double sliding_cost);
    /// Moves the sample towards its foot on its own segment, and returns the distance.
    template <class Degree>
    double slide(Degree degree, Sample& sample) const;
    template <class Degree>
    void project(Degree degree, double tolerance);
    void look_between_samples(double tolerance, bool is_first_step);
    void count_miss(std::size_t span, double miss, double slack, double tolerance);

    std::size_t span_count() const { return spans_.size(); }
    Interval span(std::size_t i) const { return {knots_[i + degree_], knots_[i + degree_ + 1]}; }

    std::size_t degree_;
    /// The joints, with `degree` more knots at each end.
    std::vector<double> knots_;
    BSpline<Dim> spline_;
    std::vector<Sample> samples_;
    std::vector<Span> spans_;
    std::optional<Path<Dim>> path_;
    double excess_ = 0;
};

}  // namespace bezkit::detail
