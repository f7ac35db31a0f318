#include "formats/step/topology.hpp"

#include <algorithm>

#include "formats/step/texts.hpp"

namespace bezkit::formats::detail::step {
namespace {

/// The pieces that an edge became: one, unless its curve is composite.
struct Pieces {
    std::size_t first = 0;
    std::size_t count = 0;
    bool same_sense = true;
};

void turn_round(Wire& wire) {
    std::reverse(wire.steps.begin(), wire.steps.end());
    for (Wire::Step& step : wire.steps) step.reversed = !step.reversed;
}

class TopologyReader {
public:
    TopologyReader(CheckedFile& checked, const Units& units, std::vector<bool>& taken,
                   Findings& findings)
        : checked_(checked),
          file_(checked.file()),
          units_(units),
          taken_(taken),
          findings_(findings) {}

    Outline take() { return std::move(outline_); }

    /// `forwards` is false under an odd number of reversals.
    void add(Index entity, bool forwards) try {
        if (entity == missing || checked_.dropped()[entity] || !seen_.insert(entity).second) return;
        const Value records = file_[entity];
        if (records.is("ADVANCED_FACE") || records.is("FACE_SURFACE") || records.is("FACE") ||
            records.is("SUBFACE")) {
            add_face(entity, forwards);
        } else if (records.is_like("ORIENTED_")) {
            const Attributes own(file_, entity, "ORIENTED_FACE", 2);
            add(own.entity(0, "element"), forwards == own.flag(1, "orientation"));
        } else if (records.is("CONNECTED_EDGE_SET")) {
            add_edge_set(entity);
        } else if (records.is_like("_LOOP")) {
            add_loop(entity, forwards, std::nullopt);
        } else if (is_shape_item(records) || records.is_like("_SHELL") || records.is_like("_SET")) {
            for (const Index child : checked_.structure().references.children(entity))
                add(child, forwards);
        } else {
            throw BadEntity(entity, "stands where a shell, a face or a loop should");
        }
    } catch (const NeedsSurface&) {
        throw;
    } catch (const BadEntity& error) {
        findings_.damage(file_.describe(error.fault()));
    }

private:
    void add_face(Index face, bool forwards) {
        taken_[face] = true;
        const std::size_t number = outline_.faces++;
        const Attributes own(file_, face, "FACE");
        if (own[0].kind() != Kind::list) own.refuse("bounds", "a list");
        for (const Value item : own[0]) {
            if (!item.entity().is_like("_BOUND")) own.refuse("bounds", "face bounds");
            const Attributes bound(file_, item.target(), "FACE_BOUND");
            add_loop(bound.entity(0, "loop"), forwards == bound.flag(1, "orientation"), number);
        }
    }

    void add_loop(Index loop, bool forwards, std::optional<std::size_t> face) {
        if (file_[loop].is("VERTEX_LOOP")) return;
        Wire wire{.steps = {}, .closed = true, .face = face};
        const bool is_polygon = file_[loop].is("POLY_LOOP");
        if (!is_polygon && !file_[loop].is("EDGE_LOOP")) throw BadEntity(loop, "is not a loop");
        const Attributes own(file_, loop, is_polygon ? "POLY_LOOP" : "PATH");
        std::vector<Index> members;
        for (const Value member : own[0]) members.push_back(member.target());
        if (own[0].kind() != Kind::list || std::count(members.begin(), members.end(), missing) > 0)
            own.refuse("members", "a list of entities");
        for (std::size_t i = 0; i < members.size(); ++i) {
            if (is_polygon) {
                add_side(members[i], members[(i + 1) % members.size()], wire);
            } else {
                add_steps(members[i], true, wire);
            }
        }
        if (!forwards) turn_round(wire);
        if (!wire.steps.empty()) outline_.wires.push_back(std::move(wire));
    }

    /// Its edges come in any order, so it has a wire for each run of them that follow one another.
    void add_edge_set(Index set) {
        Wire all;
        for (const Value edge : Attributes(file_, set, "CONNECTED_EDGE_SET")[0]) {
            if (edge.target() != missing && !checked_.dropped()[edge.target()])
                add_steps(edge.target(), true, all);
        }
        ParametricCurve chain;
        for (const auto [piece, reversed] : all.steps) {
            chain.spans.push_back(outline_.pieces[piece].span);
            chain.spans.back().backwards ^= reversed;
        }
        for (const auto [first, count, closed] : connected_runs(chain, units_.uncertainty)) {
            const auto steps = std::span(all.steps).subspan(first, count);
            outline_.wires.push_back({{steps.begin(), steps.end()}, closed});
        }
    }

    void add_steps(Index edge, bool forwards, Wire& wire) {
        if (file_[edge].is("ORIENTED_EDGE") || file_[edge].is("SEAM_EDGE")) {
            const Attributes own(file_, edge, "ORIENTED_EDGE", 3);
            return add_steps(own.entity(0, "edge"), forwards == own.flag(1, "orientation"), wire);
        }
        const auto [known, is_new] = edges_.try_emplace(edge);
        if (is_new) known->second = read_edge(edge);
        const auto [first, count, same_sense] = known->second;
        const bool reversed = forwards != same_sense;
        for (std::size_t i = 0; i < count; ++i)
            wire.steps.push_back({first + (reversed ? count - 1 - i : i), reversed});
    }

    Pieces read_edge(Index entity) try {
        if (!file_[entity].is("EDGE_CURVE")) throw BadEntity(entity, "is not an edge with a curve");
        taken_[entity] = true;
        Edge edge = checked_.curves().edge(entity, units_);
        const Pieces pieces{outline_.pieces.size(), edge.curve.spans.size(), edge.same_sense};
        outline_.degenerate_edges += pieces.count == 0;
        for (parametric::Span& span : edge.curve.spans) {
            outline_.pieces.push_back(
                {std::move(span), pieces.count == 1 && edge.first_vertex == edge.last_vertex});
        }
        return pieces;
    } catch (const NeedsSurface&) {
        throw;
    } catch (const BadEntity& error) {
        findings_.damage(file_.describe(error.fault()));
        return {};
    }

    void add_side(Index from, Index to, Wire& wire) {
        if (const auto known = sides_.find({to, from}); known != sides_.end())
            return wire.steps.push_back({known->second, true});
        const Point3 start = read_point(file_, from, units_.length);
        const Point3 end = read_point(file_, to, units_.length);
        if (!bezkit::detail::direction_of(end - start)) return;
        const auto [side, is_new] = sides_.try_emplace({from, to}, outline_.pieces.size());
        if (is_new) outline_.pieces.push_back({{parametric::line_between(start, end), {}}});
        wire.steps.push_back({side->second, false});
    }

    CheckedFile& checked_;
    const StepFile& file_;
    const Units& units_;
    std::vector<bool>& taken_;
    Findings& findings_;
    Outline outline_;
    std::set<Index> seen_;
    std::unordered_map<Index, Pieces> edges_;
    /// The sides of polygons, by their two points.
    std::map<std::pair<Index, Index>, std::size_t> sides_;
};

}  // namespace

Outline read_topology(CheckedFile& checked, Index item, std::vector<bool>& taken,
                      Findings& findings) {
    TopologyReader reader(checked, checked.units().of(item), taken, findings);
    reader.add(item, true);
    return reader.take();
}

Outline read_free_curve(CheckedFile& checked, Index element, const Units& units,
                        Findings& findings) try {
    Outline outline;
    const ParametricCurve* curve = checked.free_curve(element, units);
    if (!curve) return outline;
    const Value entity = checked.file()[element];
    const bool is_wire = is_composite(entity) || curve->spans.size() > 1;
    const auto runs = blaming(element, [&] { return connected_runs(*curve, units.uncertainty); });
    for (const auto [first, count, closed] : runs) {
        Wire wire{.steps = {}, .closed = closed};
        for (std::size_t i = first; i < first + count; ++i) {
            outline.pieces.push_back({curve->spans[i], closed && count == 1});
            wire.steps.push_back({i, false});
        }
        if (is_wire) outline.wires.push_back(std::move(wire));
    }
    const Value record = entity.size() > 1 ? entity.record("REPRESENTATION_ITEM") : entity[0];
    if (!is_wire && record[0].text() != "'NONE'") outline.name = decoded(record[0]);
    return outline;
} catch (const BadEntity& error) {
    findings.damage(checked.file().describe(error.fault()));
    return {};
}

}  // namespace bezkit::formats::detail::step
