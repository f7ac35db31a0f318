#include <bezkit/detail/modest_join.hpp>
#include <bezkit/length.hpp>

namespace bezkit::detail {

template <std::size_t Dim>
double modest_movement(const Path<Dim>& first, const Path<Dim>& second) {
    return distance(first.end(), second.start()) + extent(second.segments().front());
}

template <std::size_t Dim>
double detour(const Curve<Dim>& blend) {
    return arc_length(blend, 1e-3).length / distance(blend.start(), blend.end());
}

template double modest_movement(const Path2&, const Path2&);
template double modest_movement(const Path3&, const Path3&);
template double detour(const Curve2&);
template double detour(const Curve3&);

}  // namespace bezkit::detail
