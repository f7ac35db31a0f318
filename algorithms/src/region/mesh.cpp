// Snapping makes the chords consistent. Points nearer than the snap distance are one vertex, an
// edge is led through each vertex that near it, and edges that still cross get a vertex where their
// curves do. Curves that coincide thus get the same edges. A changed edge is checked again. Leading
// an edge through a vertex shortens it, so only new crossings could go on for ever: the passes are
// counted.

#include "region/mesh.hpp"

#include <bezkit/error.hpp>
#include <bezkit/nearest.hpp>
#include <bezkit/split.hpp>

#include <bit>
#include <cstdint>
#include <optional>
#include <tuple>

#include "curve/hull_bound.hpp"
#include "curve/point_and_derivatives.hpp"
#include "region/chords.hpp"

namespace bezkit::detail {
namespace {

/// Finds the vertex near a point, in a hash table of grid cells.
class VertexGrid {
public:
    VertexGrid(std::vector<Mesh::Vertex>& vertices, double snap, std::size_t expected)
        : vertices_(vertices), snap_(snap), heads_(std::bit_ceil(2 * expected + 2), none) {}

    std::optional<std::size_t> near(const Point2& point) const {
        std::optional<std::size_t> found;
        double least = snap_ * snap_;
        const std::int64_t last_x = cell(point[0] + snap_);
        const std::int64_t last_y = cell(point[1] + snap_);
        for (std::int64_t x = cell(point[0] - snap_); x <= last_x; ++x) {
            for (std::int64_t y = cell(point[1] - snap_); y <= last_y; ++y) {
                for (std::size_t v = heads_[slot(x, y)]; v != none; v = next_[v]) {
                    const Point2 gap = vertices_[v].point - point;
                    if (dot(gap, gap) >= least) continue;
                    least = dot(gap, gap);
                    found = v;
                }
            }
        }
        return found;
    }

    std::size_t add(const Point2& point) {
        vertices_.push_back({point});
        next_.push_back(none);
        const std::size_t added = vertices_.size() - 1;
        const bool grows = added == heads_.size();
        if (grows) heads_.assign(4 * heads_.size(), none);
        for (std::size_t v = grows ? 0 : added; v <= added; ++v) {
            const Point2& place = vertices_[v].point;
            next_[v] = std::exchange(heads_[slot(cell(place[0]), cell(place[1]))], v);
        }
        return added;
    }

private:
    static constexpr std::size_t none = -1;

    std::int64_t cell(double coordinate) const {
        return static_cast<std::int64_t>(coordinate / (8 * snap_));
    }

    std::size_t slot(std::int64_t x, std::int64_t y) const {
        const std::uint64_t mixed = static_cast<std::uint64_t>(x) * 0x9E3779B97F4A7C15U +
                                    static_cast<std::uint64_t>(y) * 0xC2B2AE3D27D4EB4FU;
        return (mixed >> 32U) & (heads_.size() - 1);
    }

    std::vector<Mesh::Vertex>& vertices_;
    double snap_;
    std::vector<std::size_t> heads_;
    std::vector<std::size_t> next_;
};

/// Where two curves cross within the ranges, by Newton's method from the fractions given.
std::optional<Point2> crossing_of_curves(const Curve2& a, Interval on_a, double u, const Curve2& b,
                                         Interval on_b, double v) {
    double s = on_a.at(u);
    double t = on_b.at(v);
    for (int step = 0; step < 8 && on_a.contains(s) && on_b.contains(t); ++step) {
        const PointAndDerivatives<2> p = point_and_derivatives(a, s);
        const PointAndDerivatives<2> q = point_and_derivatives(b, t);
        const double turn = cross(p.first, q.first);
        const double ds = cross(q.point - p.point, q.first) / turn;
        const double dt = cross(q.point - p.point, p.first) / turn;
        if (std::abs(ds) < 1e-8 && std::abs(dt) < 1e-8) return p.point + ds * p.first;
        s += ds;
        t += dt;
    }
    return std::nullopt;
}

class Snapper {
public:
    Snapper(Mesh& mesh, const std::vector<Chord>& chords)
        : mesh_(mesh), grid_(mesh.vertices, mesh.snap, chords.size()) {
        mesh_.edges.reserve(chords.size());
        for (std::size_t first = 0, i = 0; first < chords.size(); first = i) {
            const std::size_t loop = mesh_.side_loops[chords[first].side];
            const auto in_loop = [&](std::size_t k) {
                return k < chords.size() && mesh_.side_loops[chords[k].side] == loop;
            };
            const std::size_t start = vertex_at(chords[first].start);
            for (std::size_t from = start; in_loop(i); ++i) {
                const Chord& chord = chords[i];
                const std::size_t to = in_loop(i + 1) ? vertex_at(chord.end) : start;
                if (to != from)
                    mesh_.edges.push_back({from, to, chord.side, chord.range, chord.flat});
                from = to;
            }
        }
        changed_.assign(mesh_.edges.size(), true);
    }

    /// Returns whether any edge was cut.
    bool run_pass() {
        std::vector<Box2> boxes;
        boxes.reserve(mesh_.edges.size());
        for (const Mesh::Edge& edge : mesh_.edges) {
            const Point2 a = point(edge.from);
            const Point2 b = point(edge.to);
            boxes.push_back(padded(unite<2>({a, a}, {b, b}), mesh_.snap / 2));
        }
        mesh_.boxes = BoxHierarchy(boxes);
        cuts_.clear();
        mesh_.boxes.for_each_pair([&](std::size_t i, std::size_t j) {
            if (!changed_[i] && !changed_[j]) return;
            const std::size_t before = cuts_.size();
            cut_at_ends(i, mesh_.edges[j]);
            cut_at_ends(j, mesh_.edges[i]);
            if (cuts_.size() == before) cut_at_crossing(i, j);
            check_mesh_size(cuts_.size() + mesh_.edges.size());
        });
        if (cuts_.empty()) return false;
        apply_cuts();
        return true;
    }

private:
    struct Cut {
        std::size_t edge;
        double along;
        std::size_t vertex;
    };

    Point2 point(std::size_t vertex) const { return mesh_.vertices[vertex].point; }

    void widen(std::size_t vertex, double spread) {
        mesh_.vertices[vertex].spread = std::max(mesh_.vertices[vertex].spread, spread);
    }

    std::size_t vertex_at(const Point2& place) {
        const std::optional<std::size_t> known = grid_.near(place);
        if (!known) return grid_.add(place);
        widen(*known, distance(point(*known), place));
        return *known;
    }

    static bool ends_at(const Mesh::Edge& edge, std::size_t vertex) {
        return vertex == edge.from || vertex == edge.to;
    }

    bool is_shortened_by(const Mesh::Edge& edge, std::size_t vertex) const {
        const Point2 a = point(edge.from) - point(vertex);
        const Point2 b = point(edge.to) - point(vertex);
        return std::max(dot(a, a), dot(b, b)) < dot(b - a, b - a);
    }

    void cut(std::size_t index, std::size_t vertex) {
        const Mesh::Edge& edge = mesh_.edges[index];
        if (ends_at(edge, vertex)) return;
        const Point2 start = point(edge.from);
        cuts_.push_back({index, dot(point(vertex) - start, point(edge.to) - start), vertex});
    }

    void cut_at_ends(std::size_t index, const Mesh::Edge& other) {
        const Mesh::Edge& edge = mesh_.edges[index];
        if (!edge.flat) return;
        for (const std::size_t vertex : {other.from, other.to}) {
            if (!ends_at(edge, vertex) && is_shortened_by(edge, vertex) &&
                distance_to_segment(point(vertex), point(edge.from), point(edge.to)) < mesh_.snap)
                cut(index, vertex);
        }
    }

    /// The fraction of `edge` at which it passes the other's line.
    std::optional<double> passing(const Mesh::Edge& edge, const Mesh::Edge& other) const {
        const Point2 origin = point(other.from);
        const Point2 along = point(other.to) - origin;
        const double before = cross(along, point(edge.from) - origin);
        const double after = cross(along, point(edge.to) - origin);
        if (!(before < 0 && after > 0) && !(before > 0 && after < 0)) return std::nullopt;
        return before / (before - after);
    }

    void cut_at_crossing(std::size_t i, std::size_t j) {
        const Mesh::Edge& a = mesh_.edges[i];
        const Mesh::Edge& b = mesh_.edges[j];
        if (ends_at(a, b.from) || ends_at(a, b.to)) return;
        const std::optional<double> u = passing(a, b);
        const std::optional<double> v = u ? passing(b, a) : std::nullopt;
        if (!v) return;
        const auto fits = [&](const Mesh::Edge& edge, const Point2& place) {
            return distance_to_segment(place, point(edge.from), point(edge.to)) < mesh_.snap / 2;
        };
        std::optional<Point2> place = crossing_of_curves(mesh_.sides[a.side]->curve, a.range, *u,
                                                         mesh_.sides[b.side]->curve, b.range, *v);
        if (!place || !fits(a, *place) || !fits(b, *place))
            place = point(a.from) + *u * (point(a.to) - point(a.from));
        std::optional<std::size_t> vertex = grid_.near(*place);
        const auto suits = [&](const Mesh::Edge& edge) {
            return ends_at(edge, *vertex) || is_shortened_by(edge, *vertex);
        };
        if (!vertex || !suits(a) || !suits(b)) vertex = grid_.add(*place);
        cut(i, *vertex);
        cut(j, *vertex);
    }

    /// The parameter at which the edge's curve passes the vertex.
    double parameter_at(const Mesh::Edge& edge, std::size_t vertex) {
        const Curve2& curve = mesh_.sides[edge.side]->curve;
        double t = edge.range.start;
        if (curve.degree() == 1 && !curve.is_rational()) {
            const Point2 chord = curve.end() - curve.start();
            t = dot(point(vertex) - curve.start(), chord) / dot(chord, chord);
        } else if (edge.range.length() > 0) {
            t = nearest(trim(curve, edge.range), point(vertex)).t;
        }
        t = std::clamp(t, edge.range.start, edge.range.end);
        widen(vertex, distance(curve(t), point(vertex)));
        return t;
    }

    void apply_cuts() {
        std::sort(cuts_.begin(), cuts_.end(), [](const Cut& a, const Cut& b) {
            return std::tie(a.edge, a.along, a.vertex) < std::tie(b.edge, b.along, b.vertex);
        });
        std::vector<Mesh::Edge> edges;
        edges.reserve(mesh_.edges.size() + cuts_.size());
        changed_.clear();
        auto next = cuts_.begin();
        for (std::size_t i = 0; i < mesh_.edges.size(); ++i) {
            Mesh::Edge rest = mesh_.edges[i];
            const bool is_cut = next != cuts_.end() && next->edge == i;
            for (; next != cuts_.end() && next->edge == i; ++next) {
                if (next->vertex == rest.from) continue;
                Mesh::Edge part = rest;
                part.to = rest.from = next->vertex;
                part.range.end = rest.range.start = parameter_at(rest, next->vertex);
                edges.push_back(part);
            }
            edges.push_back(rest);
            changed_.resize(edges.size(), is_cut);
        }
        mesh_.edges = std::move(edges);
    }

    Mesh& mesh_;
    VertexGrid grid_;
    std::vector<bool> changed_;
    std::vector<Cut> cuts_;
};

}  // namespace

Mesh::Mesh(std::span<const Loop> loops, double snap_distance) : snap(snap_distance) {
    for (std::size_t i = 0; i < loops.size(); ++i) {
        for (const Side& side : loops[i].sides) sides.push_back(&side);
        side_loops.resize(sides.size(), i);
    }
    auto [chords, errors] = chords_of(sides, snap);
    side_errors = std::move(errors);
    Snapper snapper(*this, chords);
    constexpr int most_passes = 40;
    for (int pass = 1; snapper.run_pass(); ++pass) {
        if (pass == most_passes) throw NotConverged("the curves' crossings did not settle");
    }
    if (edges.empty()) return;
    const Point2 size = boxes.bounds().max - boxes.bounds().min;
    rays_go_up = size[1] < size[0];
}

}  // namespace bezkit::detail
