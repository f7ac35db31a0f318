#include "occt/placed_face.hpp"

#include <BRepAdaptor_Surface.hxx>
#include <BRepGProp_Face.hxx>
#include <BRep_Tool.hxx>
#include <GeomLib_IsPlanarSurface.hxx>
#include <Geom_Surface.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>
#include <gp_Pln.hxx>

#include <array>
#include <cmath>
#include <utility>

#include "occt/exceptions.hpp"
#include "occt/face_size.hpp"
#include "occt/points.hpp"

namespace bezkit::occt::detail {
namespace {

/// It is measured without its placement, since OCCT goes wrong on one that scales or mirrors.
class PlacedFace : public bezkit::detail::Face {
public:
    PlacedFace(const TopoDS_Face& face, std::string part)
        : face_(TopoDS::Face(face.Located({}))), place_(face.Location()), part_(std::move(part)) {}

    std::string part() const override { return part_; }

    std::string surface() const override {
        // In the order of GeomAbs_SurfaceType.
        constexpr std::array names{"plane",     "cylinder", "cone",    "sphere",
                                   "torus",     "bezier",   "bspline", "revolution",
                                   "extrusion", "offset",   "other"};
        if (!has_surface()) return names.back();
        return names.at(BRepAdaptor_Surface(face_, false).GetType());
    }

    double area() const override {
        if (!has_surface()) return NAN;
        const double scale = place_.Transformation().ScaleFactor();
        return precise_area(face_) * scale * scale;
    }

    std::optional<Point3> normal() const override {
        if (!has_surface()) return std::nullopt;
        return catching_occt_errors("measuring a face", [this] { return flat_normal(); });
    }

    std::size_t loops() const override {
        std::size_t count = 0;
        for (TopoDS_Iterator child(face_); child.More(); child.Next())
            count += child.Value().ShapeType() == TopAbs_WIRE ? 1 : 0;
        return count;
    }

private:
    /// A face may be only a mesh.
    bool has_surface() const { return !BRep_Tool::Surface(face_).IsNull(); }

    std::optional<Point3> flat_normal() const {
        // The face's own tolerance may be wide enough to hide a real bend.
        constexpr double flatness = 1e-6;
        const GeomLib_IsPlanarSurface flat(BRep_Tool::Surface(face_), flatness);
        if (!flat.IsPlanar()) return std::nullopt;
        const gp_Vec across(flat.Plan().Axis().Direction());
        const gp_Vec outward = dot_with_own_normal(across) < 0 ? -across : across;
        // Adding 0 turns -0 into 0.
        return to_point(outward.Transformed(place_.Transformation()).Normalized()) + Point3{};
    }

    /// Summed over several points, since the normal may vanish at one.
    double dot_with_own_normal(const gp_Vec& vector) const {
        const BRepGProp_Face surface(face_);
        Interval u;
        Interval v;
        surface.Bounds(u.start, u.end, v.start, v.end);
        double sum = 0;
        for (const double share : {0.3, 0.5, 0.6}) {
            gp_Pnt point;
            gp_Vec normal;
            surface.Normal(u.at(share), v.at(share), point, normal);
            sum += normal.Dot(vector);
        }
        return sum;
    }

    TopoDS_Face face_;
    TopLoc_Location place_;
    std::string part_;
};

}  // namespace

std::shared_ptr<const bezkit::detail::Face> placed_face(const TopoDS_Face& face, std::string part) {
    return std::make_shared<const PlacedFace>(face, std::move(part));
}

}  // namespace bezkit::occt::detail
