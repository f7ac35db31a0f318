#pragma once

#include <TopoDS_Face.hxx>

#include <optional>

#include "occt/face_size.hpp"

namespace bezkit::occt::detail {

/// By OCCT's own check.
bool passes_check(const TopoDS_Shape& shape);

/// A face as it was read, against which what becomes of it is judged.
class FaceReference {
public:
    explicit FaceReference(const TopoDS_Face& original);

    bool is_valid();
    bool has_area();

    /// Whether its sides are so close that even the finest share of `tolerance` would not keep
    /// their approximations apart.
    bool is_hairline(double tolerance);

    /// Whether OCCT finds `result` valid, and it covers this face as far as an outline that has
    /// moved by `tolerance` allows.
    bool is_matched_by(const TopoDS_Shape& result, double tolerance);

private:
    double area();
    bool is_narrower_than(double width);
    bool has_area_of(const TopoDS_Shape& result, double tolerance);

    TopoDS_Face face_;
    RoughSize rough_;
    std::optional<double> area_;
    std::optional<bool> valid_;
};

}  // namespace bezkit::occt::detail
