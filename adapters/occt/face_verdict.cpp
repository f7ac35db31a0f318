#include "occt/face_verdict.hpp"

#include <BRepAdaptor_Surface.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <Precision.hxx>
#include <TopExp_Explorer.hxx>

#include <cmath>

// The comparisons of sizes are such that a NaN finds no fault.

namespace bezkit::occt::detail {

bool passes_check(const TopoDS_Shape& shape) {
    try {
        return !shape.IsNull() && BRepCheck_Analyzer(shape).IsValid();
    } catch (const Standard_Failure&) {
        return false;
    }
}

FaceReference::FaceReference(const TopoDS_Face& original)
    : face_(original), rough_(rough_size(original)) {}

bool FaceReference::is_valid() {
    if (!valid_) valid_ = passes_check(face_);
    return *valid_;
}

double FaceReference::area() {
    if (!area_) area_ = area_of(face_);
    return *area_;
}

/// On average.
bool FaceReference::is_narrower_than(double width) {
    const double most = width * rough_.perimeter / 2;
    return !(rough_.area > most + 1e-4 * rough_.perimeter * rough_.perimeter) && area() <= most;
}

bool FaceReference::has_area() {
    return !is_narrower_than(Precision::Confusion());
}

bool FaceReference::is_hairline(double tolerance) {
    return is_narrower_than(tolerance / 500);
}

bool FaceReference::is_matched_by(const TopoDS_Shape& result, double tolerance) {
    if (result.IsNull() || !TopExp_Explorer(result, TopAbs_FACE).More()) return false;
    return passes_check(result) && has_area_of(result, tolerance);
}

/// On a curved surface, a reader can take the same edges for the outline of another valid face.
bool FaceReference::has_area_of(const TopoDS_Shape& result, double tolerance) {
    if (BRepAdaptor_Surface(face_, false).GetType() == GeomAbs_Plane || !has_area()) return true;
    // A thin face's area is a small difference of integrals as large as its outline.
    const double allowed =
        5e-4 * rough_.area + rough_.perimeter * (tolerance + 1e-5 * rough_.perimeter);
    return !(std::abs(rough_size(result).area - rough_.area) > allowed &&
             std::abs(area_of(result) - area()) > allowed);
}

}  // namespace bezkit::occt::detail
