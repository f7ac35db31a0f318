#include <bezkit/detail/gaps.hpp>

#include <algorithm>
#include <limits>

namespace bezkit::detail {

template <std::size_t Dim>
double rounding_error(const Path<Dim>& path) {
    return 16 * std::numeric_limits<double>::epsilon() * (norm(path.start()) + extent(path));
}

template <std::size_t Dim>
std::vector<Path<Dim>> connected_stretches(const Path<Dim>& path) {
    const double widest = 1e-9 * extent(path) + rounding_error(path);
    const auto apart = [&](const Curve<Dim>& a, const Curve<Dim>& b) {
        return distance(a.end(), b.start()) > widest;
    };
    std::vector<Path<Dim>> stretches;
    const auto end = path.segments().end();
    for (auto first = path.segments().begin(); first != end;) {
        auto next = std::adjacent_find(first, end, apart);
        if (next != end) ++next;
        stretches.emplace_back(std::vector<Curve<Dim>>(first, next));
        first = next;
    }
    return stretches;
}

template <std::size_t Dim>
void append_segments(std::vector<Curve<Dim>>& segments, const Path<Dim>& path) {
    for (const Curve<Dim>& segment : path.segments()) {
        const double start = segments.empty() ? 0 : segments.back().interval().end;
        // A short interval must not vanish behind long ones.
        const double length = std::max(segment.interval().length(), 0x1p-50 * std::abs(start));
        segments.emplace_back(segment.points(), segment.weights(), Interval{start, start + length});
    }
}

template void append_segments(std::vector<Curve2>&, const Path2&);
template void append_segments(std::vector<Curve3>&, const Path3&);
template double rounding_error(const Path2&);
template double rounding_error(const Path3&);
template std::vector<Path2> connected_stretches(const Path2&);
template std::vector<Path3> connected_stretches(const Path3&);

}  // namespace bezkit::detail
