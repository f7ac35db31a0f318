#pragma once

#include <bezkit/curve.hpp>

#include <vector>

namespace bezkit {

/// A chain of Bézier segments whose intervals follow one another. The segments need not touch:
/// measuring their gaps is one of the things that paths are for.
template <std::size_t Dim>
class Path {
public:
    static constexpr std::size_t dimension = Dim;

    /// Throws InvalidCurve if there is no segment, or one does not start where the last one ended.
    explicit Path(std::vector<Curve<Dim>> segments);
    explicit Path(Curve<Dim> segment);

    /// Chains the segments whatever their intervals were: segment i gets [i, i + 1].
    static Path chain(std::vector<Curve<Dim>> segments);

    const std::vector<Curve<Dim>>& segments() const { return segments_; }
    Interval interval() const {
        return {segments_.front().interval().start, segments_.back().interval().end};
    }
    const Point<Dim>& start() const { return segments_.front().start(); }
    const Point<Dim>& end() const { return segments_.back().end(); }

    /// The highest degree of a segment.
    int degree() const;
    /// Whether any segment is rational.
    bool is_rational() const;
    /// Whether the ends meet, to a billionth of the path's extent.
    bool is_closed() const;

    /// The index of the segment that holds `t`: at a joint the later one, outside the nearest.
    std::size_t locate(double t) const;
    const Curve<Dim>& segment_at(double t) const { return segments_[locate(t)]; }

    Point<Dim> operator()(double t) const { return segment_at(t)(t); }

    friend bool operator==(const Path&, const Path&) = default;

private:
    std::vector<Curve<Dim>> segments_;
};

using Path2 = Path<2>;
using Path3 = Path<3>;

extern template class Path<2>;
extern template class Path<3>;

/// The path of `operation(segment)` for each segment. The operation keeps the intervals in step.
template <std::size_t Dim, class Operation>
auto map_segments(const Path<Dim>& path, const Operation& operation) {
    using Result = decltype(operation(path.segments().front()));
    std::vector<Result> segments;
    segments.reserve(path.segments().size());
    for (const Curve<Dim>& segment : path.segments()) segments.push_back(operation(segment));
    return Path<Result::dimension>(std::move(segments));
}

/// The image under an affine map from point to point, which may change the dimension.
template <std::size_t Dim, class Map>
auto transform(const Path<Dim>& path, const Map& map) {
    return map_segments(path, [&](const Curve<Dim>& segment) { return transform(segment, map); });
}

/// The diagonal of the control points' box.
template <std::size_t Dim>
double extent(const Path<Dim>& path);

}  // namespace bezkit
