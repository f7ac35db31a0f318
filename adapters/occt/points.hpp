#pragma once

#include <bezkit/point.hpp>

#include <gp_Pnt.hxx>
#include <gp_Pnt2d.hxx>

namespace bezkit::occt::detail {

/// Any of OCCT's points, vectors and directions, in the plane or in space.
template <class Gp>
auto to_point(const Gp& value) {
    if constexpr (requires { value.Z(); }) {
        return Point3{value.X(), value.Y(), value.Z()};
    } else {
        return Point2{value.X(), value.Y()};
    }
}

inline gp_Pnt to_gp(const Point3& point) {
    return {point[0], point[1], point[2]};
}

inline gp_Pnt2d to_gp(const Point2& point) {
    return {point[0], point[1]};
}

}  // namespace bezkit::occt::detail
