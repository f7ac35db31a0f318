// OCCT looks for crossings between polygons on a face's p-curves. It takes two of them for one
// wherever they stay nearer to each other than to their curves, which can be a thousandth of a
// radius and far above any tolerance. So a face is thin where the polygons here, which are coarser
// than OCCT's finest, come that near, or as near as the edges' tolerances reach.

#include "occt/delicate_faces.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Curve2d.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box2d.hxx>
#include <ProjLib.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <algorithm>
#include <vector>

namespace bezkit::occt::detail {
namespace {

/// An edge as a polygon in its face's parameters.
struct Side {
    std::vector<gp_XY> corners{};
    double tolerance = 0;
    /// For each chord, how far from it OCCT may take the edge to be.
    std::vector<double> reach{};
    gp_XY low{};
    gp_XY high{};
};

double squared_distance_to_chord(const gp_XY& point, const gp_XY& start, const gp_XY& end) {
    const gp_XY chord = end - start;
    const double square = chord.SquareModulus();
    const double along = square > 0 ? std::clamp((point - start) * chord / square, 0.0, 1.0) : 0;
    return (point - start - along * chord).SquareModulus();
}

/// An even number.
template <class Adaptor>
int count_chords(const Adaptor& curve) {
    return curve.GetType() == GeomAbs_BSplineCurve ? std::clamp(2 * curve.NbKnots(), 32, 128) : 32;
}

template <class Adaptor, class ToPlane>
std::vector<gp_XY> polygon_on(const Adaptor& curve, int chords, const ToPlane& to_plane) {
    const double first = curve.FirstParameter();
    const double step = (curve.LastParameter() - first) / chords;
    std::vector<gp_XY> corners;
    corners.reserve(chords + 1);
    for (int i = 0; i <= chords; ++i) corners.push_back(to_plane(curve.Value(first + i * step)));
    return corners;
}

/// Files have no p-curves on planes, so there the 3D curve counts.
std::vector<gp_XY> polygon_in_plane(const TopoDS_Edge& edge, const gp_Pln& plane) {
    const BRepAdaptor_Curve curve(edge);
    const bool straight = curve.GetType() == GeomAbs_Line ||
                          (curve.GetType() == GeomAbs_BSplineCurve && curve.NbPoles() == 2);
    return polygon_on(curve, straight ? 2 : count_chords(curve),
                      [&](const gp_Pnt& point) { return ProjLib::Project(plane, point).XY(); });
}

std::vector<gp_XY> polygon_on_surface(const TopoDS_Edge& edge, const TopoDS_Face& face) {
    const BRepAdaptor_Curve2d curve(edge, face);
    if (curve.Curve().IsNull()) return {};
    return polygon_on(curve, count_chords(curve), [](const gp_Pnt2d& uv) { return uv.XY(); });
}

/// Scales the parameters to lengths, on average. Fails if the outline comes near a pole, where the
/// surface has far less area to its parameters than elsewhere.
bool scale_to_lengths(std::vector<Side>& sides, const BRepAdaptor_Surface& surface) {
    constexpr double least_share_of_area = 0.2;
    double least = HUGE_VAL;
    double most = 0;
    gp_XY speeds;
    double count = 0;
    for (const Side& side : sides) {
        for (const gp_XY& uv : side.corners) {
            gp_Pnt point;
            gp_Vec along_u, along_v;
            surface.D1(uv.X(), uv.Y(), point, along_u, along_v);
            const double area = along_u.CrossMagnitude(along_v);
            least = std::min(least, area);
            most = std::max(most, area);
            speeds += gp_XY(along_u.Magnitude(), along_v.Magnitude());
            ++count;
        }
    }
    for (Side& side : sides) {
        for (gp_XY& uv : side.corners) uv.Multiply(speeds / count);
    }
    return least > least_share_of_area * most;
}

void measure_reach(Side& side) {
    const std::vector<gp_XY>& corners = side.corners;
    for (std::size_t i = 0; i + 2 < corners.size(); i += 2) {
        // A chord lies a quarter as far from its curve as one of twice its length.
        const double sag =
            std::sqrt(squared_distance_to_chord(corners[i + 1], corners[i], corners[i + 2])) / 4;
        side.reach.insert(side.reach.end(), 2, 1.5 * sag + 2 * side.tolerance);
    }
    Bnd_Box2d box;
    for (const gp_XY& corner : corners) box.Add(gp_Pnt2d(corner));
    box.Enlarge(*std::max_element(side.reach.begin(), side.reach.end()));
    box.Get(side.low.ChangeCoord(1), side.low.ChangeCoord(2), side.high.ChangeCoord(1),
            side.high.ChangeCoord(2));
}

bool is_near_box(const gp_XY& point, double reach, const Side& side) {
    return side.low.X() <= point.X() + reach && point.X() - reach <= side.high.X() &&
           side.low.Y() <= point.Y() + reach && point.Y() - reach <= side.high.Y();
}

/// Whether a corner of `side`, other than a common end, is within reach of a chord of `other`.
bool comes_near(const Side& side, const Side& other) {
    const std::size_t last = side.corners.size() - 1;
    const double joint = 2 * (side.tolerance + other.tolerance);
    for (std::size_t i = 0; i <= last; ++i) {
        const gp_XY& corner = side.corners[i];
        const double own_reach = side.reach[std::min(i, last - 1)];
        if (!is_near_box(corner, own_reach, other)) continue;
        if ((i == 0 || i == last) && (corner.IsEqual(other.corners.front(), joint) ||
                                      corner.IsEqual(other.corners.back(), joint))) {
            continue;
        }
        for (std::size_t k = 0; k < other.reach.size(); ++k) {
            if (&side == &other && (k == i || k + 1 == i)) continue;
            const double reach = own_reach + other.reach[k];
            if (squared_distance_to_chord(corner, other.corners[k], other.corners[k + 1]) <
                reach * reach) {
                return true;
            }
        }
    }
    return false;
}

bool is_thin(std::vector<Side>& sides) {
    for (Side& side : sides) measure_reach(side);
    std::sort(sides.begin(), sides.end(),
              [](const Side& a, const Side& b) { return a.low.X() < b.low.X(); });
    for (auto a = sides.begin(); a != sides.end(); ++a) {
        if (comes_near(*a, *a)) return true;
        for (auto b = a + 1; b != sides.end() && b->low.X() <= a->high.X(); ++b) {
            if (b->low.Y() > a->high.Y() || a->low.Y() > b->high.Y()) continue;
            if (comes_near(*a, *b) || comes_near(*b, *a)) return true;
        }
    }
    return false;
}

/// Whether it runs along one of the parameters.
bool is_isoparametric(const Side& side) {
    const auto keeps = [&](int axis) {
        return std::all_of(side.corners.begin(), side.corners.end(), [&](const gp_XY& corner) {
            return std::abs(corner.Coord(axis) - side.corners.front().Coord(axis)) < 1e-6;
        });
    };
    return keeps(1) || keeps(2);
}

Delicacy delicacy_of_outline(const TopoDS_Face& face) {
    const BRepAdaptor_Surface surface(face, false);
    const GeomAbs_SurfaceType type = surface.GetType();
    std::vector<Side> sides;
    bool has_pole = false;
    for (TopExp_Explorer next(face, TopAbs_EDGE); next.More(); next.Next()) {
        const TopoDS_Edge& edge = TopoDS::Edge(next.Current());
        if (BRep_Tool::Degenerated(edge)) {
            has_pole = true;
            continue;
        }
        sides.push_back(
            {type == GeomAbs_Plane ? polygon_in_plane(edge, surface.Plane())
                                   : polygon_on_surface(edge, face),
             std::max(BRep_Tool::Tolerance(edge), BRep_Tool::MaxTolerance(edge, TopAbs_VERTEX))});
        if (sides.back().corners.empty()) return Delicacy::thin;
    }
    const bool plain = (type == GeomAbs_Cone || type == GeomAbs_Sphere) &&
                       std::all_of(sides.begin(), sides.end(), is_isoparametric);
    if (type != GeomAbs_Plane && !scale_to_lengths(sides, surface)) has_pole = true;
    if (is_thin(sides)) return Delicacy::thin;
    if (!has_pole) return Delicacy::none;
    return plain ? Delicacy::plain_pole : Delicacy::pole;
}

}  // namespace

Delicacy delicacy_of(const TopoDS_Face& face) {
    TopLoc_Location place;
    if (BRep_Tool::Surface(face, place).IsNull()) return Delicacy::none;
    try {
        return delicacy_of_outline(face);
    } catch (const Standard_Failure&) {
        return Delicacy::thin;
    }
}

}  // namespace bezkit::occt::detail
