// Cubic Hermite interpolation, halved until the samples are within the tolerance. It ends because
// the error falls with the fourth power of the length where the curve is smooth, and elsewhere at
// `deepest_cubic`.

#include <bezkit/detail/cubic_fit.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <numbers>

namespace bezkit::detail {
namespace {

constexpr int hermite_samples = 24;
constexpr double sampling_margin = 1.1;
constexpr int deepest_cubic = 48;
constexpr std::size_t most_cubics = 200'000;

template <std::size_t Dim>
class HermiteFitter {
public:
    HermiteFitter(const SampledCurve<Dim>& curve, double tolerance)
        : curve_(curve), tolerance_(tolerance) {}

    Approximation<Dim> run() {
        const std::vector<double>& breaks = curve_.breaks;
        Point<Dim> start = point_near(breaks[0], breaks[1]);
        for (std::size_t i = 1; i < breaks.size(); ++i) {
            const Point<Dim> end = point_near(breaks[i], breaks[i - 1]);
            fit({breaks[i - 1], breaks[i]}, start, end, 0);
            start = end;
        }
        return {Path<Dim>(std::move(segments_)), deviation_};
    }

private:
    /// An offset curve has no point where its basis stands still, but it has a limit there.
    Point<Dim> point_near(double t, double inside) const {
        try {
            return curve_.point(t);
        } catch (const Undefined&) {
            return curve_.point(t + 1e-7 * (inside - t));
        }
    }

    /// Derivatives are taken just inside, since at a break each side has its own.
    Curve<Dim> hermite(Interval part, const Point<Dim>& start, const Point<Dim>& end) const {
        const auto handle = [&](double u) {
            try {
                return curve_.derivative(part.at(u)) * (part.length() / 3);
            } catch (const Undefined&) {
                return (end - start) / 3;
            }
        };
        return Curve<Dim>({start, start + handle(1e-10), end - handle(1 - 1e-10), end}, {}, part);
    }

    /// The samples are unevenly spaced, so that no period of the curve can hide between them.
    double error_of(const Curve<Dim>& cubic) const {
        double largest = 0;
        for (int i = 1; i < hermite_samples; ++i) {
            const double t =
                cubic.interval().at((1 - std::cos(std::numbers::pi * i / hermite_samples)) / 2);
            const Point<Dim> point = point_near(t, cubic.interval().start);
            largest = std::max(largest, distance(cubic(t), point));
        }
        return sampling_margin * largest;
    }

    void fit(Interval part, const Point<Dim>& start, const Point<Dim>& end, int depth) {
        const double rounding = 16 * std::numeric_limits<double>::epsilon() *
                                (norm(start) + norm(end) + std::numeric_limits<double>::min());
        if (!(tolerance_ > 2 * rounding)) {
            throw ToleranceTooFine(
                fmt::format("the tolerance {} is below what doubles can give at these coordinates",
                            tolerance_));
        }
        const Curve<Dim> cubic = hermite(part, start, end);
        if (const double error = error_of(cubic) + rounding; error <= tolerance_) {
            segments_.push_back(cubic);
            deviation_ = std::max(deviation_, error);
            return;
        }
        const double middle = part.at(0.5);
        if (depth == deepest_cubic || segments_.size() > most_cubics ||
            !(part.start < middle && middle < part.end)) {
            throw NotConverged(fmt::format("the curve cannot be followed within {} near t = {}",
                                           tolerance_, middle));
        }
        const Point<Dim> joint = point_near(middle, part.start);
        fit({part.start, middle}, start, joint, depth + 1);
        fit({middle, part.end}, joint, end, depth + 1);
    }

    const SampledCurve<Dim>& curve_;
    double tolerance_;
    std::vector<Curve<Dim>> segments_;
    double deviation_ = 0;
};

}  // namespace

template <std::size_t Dim>
Approximation<Dim> fit_cubics(const SampledCurve<Dim>& curve, double tolerance) {
    return HermiteFitter<Dim>(curve, tolerance).run();
}

template Approximation<2> fit_cubics(const SampledCurve<2>&, double);
template Approximation<3> fit_cubics(const SampledCurve<3>&, double);

}  // namespace bezkit::detail
