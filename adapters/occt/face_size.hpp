#pragma once

#include <TopoDS_Face.hxx>
#include <TopoDS_Shape.hxx>
#include <gp_Pnt.hxx>

// A measure that OCCT fails to take is NaN.

namespace bezkit::occt::detail {

struct RoughSize {
    double area = 0;
    double perimeter = 0;
};

/// Of all the shape's faces, from some hundred points an edge. It is good to five digits where the
/// surface and the edges are smooth and simple, and may be some percent off elsewhere.
RoughSize rough_size(const TopoDS_Shape& shape);

/// To five digits, in many times as long.
double area_of(const TopoDS_Shape& shape);

/// To about nine digits. OCCT's adaptive integration does not see the knots of a swept spline, and
/// may be half a percent off there, whatever it is asked for.
double precise_area(const TopoDS_Face& face);

/// The centre and the length of a face's outline, by which it is known again after a trip through
/// a file.
struct Outline {
    explicit Outline(const TopoDS_Shape& face);

    double difference(const Outline& other) const;

    gp_Pnt centre;
    double length = 0;
};

}  // namespace bezkit::occt::detail
