#include <bezkit/path.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "curve/curve_access.hpp"
#include "curve/resolution.hpp"

namespace bezkit {
namespace {

template <std::size_t Dim>
double control_box_diagonal(std::span<const Curve<Dim>> curves) {
    Point<Dim> low = curves.front().start();
    Point<Dim> high = low;
    for (const Curve<Dim>& curve : curves) {
        for (const Point<Dim>& point : curve.points()) {
            for (std::size_t k = 0; k < Dim; ++k) {
                low[k] = std::min(low[k], point[k]);
                high[k] = std::max(high[k], point[k]);
            }
        }
    }
    return distance(low, high);
}

}  // namespace

template <std::size_t Dim>
Path<Dim>::Path(std::vector<Curve<Dim>> segments) : segments_(std::move(segments)) {
    if (segments_.empty()) throw InvalidCurve("a path needs at least one segment");
    for (std::size_t i = 1; i < segments_.size(); ++i) {
        const double previous_end = segments_[i - 1].interval().end;
        if (segments_[i].interval().start != previous_end) {
            throw InvalidCurve(
                fmt::format("the interval of segment {} starts at {}, but segment {} ends at {}", i,
                            segments_[i].interval().start, i - 1, previous_end));
        }
    }
}

template <std::size_t Dim>
Path<Dim>::Path(Curve<Dim> segment) {
    segments_.push_back(std::move(segment));
}

template <std::size_t Dim>
Path<Dim> Path<Dim>::chain(std::vector<Curve<Dim>> segments) {
    double start = 0;
    for (Curve<Dim>& segment : segments) {
        detail::CurveAccess::interval(segment) = {start, start + 1};
        start += 1;
    }
    return Path(std::move(segments));
}

template <std::size_t Dim>
int Path<Dim>::degree() const {
    int highest = 0;
    for (const Curve<Dim>& segment : segments_) highest = std::max(highest, segment.degree());
    return highest;
}

template <std::size_t Dim>
bool Path<Dim>::is_rational() const {
    return std::any_of(segments_.begin(), segments_.end(),
                       [](const Curve<Dim>& segment) { return segment.is_rational(); });
}

template <std::size_t Dim>
bool Path<Dim>::is_closed() const {
    const double size = extent(*this);
    const double rounding = 4 * detail::resolution(segments_.front());
    return size > rounding && distance(start(), end()) <= 1e-9 * size + rounding;
}

template <std::size_t Dim>
std::size_t Path<Dim>::locate(double t) const {
    const auto holder = std::partition_point(
        segments_.begin(), segments_.end() - 1,
        [t](const Curve<Dim>& segment) { return segment.interval().end <= t; });
    return static_cast<std::size_t>(holder - segments_.begin());
}

template <std::size_t Dim>
double extent(const Curve<Dim>& curve) {
    return control_box_diagonal<Dim>({&curve, 1});
}

template <std::size_t Dim>
double extent(const Path<Dim>& path) {
    return control_box_diagonal<Dim>(path.segments());
}

template class Path<2>;
template class Path<3>;
template double extent(const Curve2&);
template double extent(const Curve3&);
template double extent(const Path2&);
template double extent(const Path3&);

}  // namespace bezkit
