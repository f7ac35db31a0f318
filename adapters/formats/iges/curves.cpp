#include "formats/iges/curves.hpp"

#include <fmt/format.h>

#include "formats/iges/offsets.hpp"
#include "formats/iges/splines.hpp"
#include "source/limits.hpp"

namespace bezkit::formats::detail::iges {
namespace {

/// The parameter runs from 0 to 1.
ParametricCurve read_line(const Parameters& own, double unit) {
    const Point3 start = own.point(1) * unit;
    const Point3 end = own.point(4) * unit;
    if (distance(start, end) <= 1e-15 * norm(start)) return {};
    return whole(parametric::line_between(start, end), {0, 1});
}

double gap_between(const ParametricCurve& before, bool first_forwards, const ParametricCurve& next,
                   bool forwards) {
    return distance(first_forwards ? before.spans.back().end() : before.spans.front().start(),
                    forwards ? next.spans.front().start() : next.spans.back().end());
}

/// Each member should start where the one before it ends, and some writers turn members round.
/// That is undone where it closes a gap.
std::vector<bool> directions(const std::vector<ParametricCurve>& members, double resolution) {
    std::vector<bool> forwards(members.size(), true);
    for (std::size_t i = 1; i < members.size(); ++i) {
        const auto gap = [&](bool before, bool own) {
            return gap_between(members[i - 1], before, members[i], own);
        };
        const double as_given = gap(forwards[i - 1], true);
        if (as_given <= resolution) continue;
        const double much_less = as_given / 100;
        if (gap(forwards[i - 1], false) < much_less) {
            forwards[i] = false;
        } else if (i == 1 && std::min(gap(false, true), gap(false, false)) < much_less) {
            forwards[0] = false;
            forwards[1] = gap(false, true) < much_less;
        }
    }
    return forwards;
}

}  // namespace

bool CurveReader::can_read(Index entity) const {
    const Entity& own = file_.entities[entity];
    const Parameters parameters(file_, entity);
    switch (own.fields[type]) {
        case 100:
        case 104:
        case 110:
        case 112:
        case 126:
            return true;
        case 106:
            return !is_points(own);
        case 130:
            return can_read(parameters.entity(1));
        case 102:
            for (std::size_t i = 0; i < parameters.count(1); ++i) {
                const std::optional<Index> member = parameters.pointer(2 + i);
                const int kind = member ? file_.entities[*member].fields[type] : 0;
                if (kind == 141 || kind == 142) return false;
                if (member && (kind == 102 || kind == 130) && !can_read(*member)) return false;
            }
            return true;
        default:
            return false;
    }
}

ParametricCurve CurveReader::curve(Index entity, const Affine& outer) {
    ParametricCurve result = blaming(entity, [&] {
        const Affine matrix = outer * matrix_of(file_, entity, units_.length);
        const int kind = file_.entities[entity].fields[type];
        if (kind == 102) return composite(entity, matrix);
        if (kind == 106) return read_polyline(file_, entity, units_, matrix);
        return transformed(unplaced(entity), matrix, reading_.tolerance());
    });
    // Curves that are made of one another can double at each level.
    pieces_ += result.spans.size() + file_.entities[entity].parameters.size() / 16 + 1;
    if (pieces_ > limits::placed_items) {
        throw Unreadable(file_.describe(
            {entity, fmt::format("passes the limit of {} segments", limits::placed_items)}));
    }
    return result;
}

ParametricCurve CurveReader::unplaced(Index entity) {
    const Parameters own(file_, entity);
    switch (file_.entities[entity].fields[type]) {
        case 100:
            return read_circular_arc(own, units_);
        case 104:
            return read_conic_arc(file_, entity, units_, reading_.findings);
        case 110:
            return read_line(own, units_.length);
        case 112:
            return read_power_spline(file_, entity, units_);
        case 126:
            return read_b_spline(file_, entity, units_, reading_.findings);
        case 130:
            return offset(entity);
        default:
            throw BadEntity(entity, "stands where a curve should");
    }
}

/// The parameter runs from 0 through each member's range in turn.
ParametricCurve CurveReader::composite(Index entity, const Affine& matrix) {
    const Parameters own(file_, entity);
    std::vector<ParametricCurve> members;
    for (std::size_t i = 0; i < own.count(1); ++i) {
        const std::optional<Index> member = own.pointer(2 + i);
        if (!member || (i > 0 && member == own.pointer(1 + i))) continue;
        const Entity& part = file_.entities[*member];
        if (part.fields[type] == 0 || is_points(part)) continue;
        ParametricCurve next = curve(*member, matrix);
        if (next.spans.empty()) {
            reading_.findings.note(
                fmt::format("left out {}: it has no length", file_.describe(*member)));
        } else {
            members.push_back(std::move(next));
        }
    }
    const std::vector<bool> forwards = directions(members, units_.resolution);
    ParametricCurve result;
    for (std::size_t i = 0; i < members.size(); ++i) append(result, members[i], forwards[i]);
    return result;
}

ParametricCurve CurveReader::offset(Index entity) {
    const Parameters own(file_, entity);
    const ParametricCurve basis = curve(own.entity(1));
    const ParametricCurve law = own.number(2) == 3 ? curve(own.entity(3)) : ParametricCurve{};
    return read_offset(own, basis, law, units_.length, reading_.tolerance());
}

bool is_points(const Entity& entity) {
    const int kind = entity.fields[type];
    return kind == 116 || kind == 132 ||
           (kind == 106 && entity.fields[form] >= 1 && entity.fields[form] <= 3);
}

}  // namespace bezkit::formats::detail::iges
