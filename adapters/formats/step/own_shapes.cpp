#include "formats/step/own_shapes.hpp"

#include "occt/arc_shapes.hpp"
#include "occt/path_shapes.hpp"

namespace bezkit::formats::detail::step {
namespace {

class SetReader {
public:
    SetReader(CheckedFile& checked, Findings& findings, FreeCurves& result)
        : checked_(checked), file_(checked.file()), findings_(findings), result_(result) {}

    /// OCCT's repair would drop short curves, so it gets no set that it need not see. But it passes
    /// over an aspect whose set has a shape already.
    void add(Index set, bool is_aspect) {
        std::vector<TopoDS_Shape> all;
        bool is_whole = !is_aspect;
        for (const Value item : members(file_[set])) {
            const Index element = item.target();
            if (element == missing || checked_.dropped()[element]) continue;
            if (!is_curve(file_[element]) && !file_[element].is("CARTESIAN_POINT")) {
                is_whole = false;
            } else if (const TopoDS_Shape shape = shape_of(element, checked_.units().of(set));
                       !shape.IsNull()) {
                all.push_back(shape);
            }
        }
        if (is_whole) result_.shapes.emplace(set, occt::detail::compound_of(all));
    }

private:
    TopoDS_Shape shape_of(Index element, const Units& units) try {
        const auto [known, is_new] = shapes_.try_emplace({element, units.length, units.angle});
        if (is_new) known->second = blaming(element, [&] { return read(element, units); });
        result_.shapes.emplace(element, known->second);
        return known->second;
    } catch (const BadEntity& error) {
        result_.faults.push_back(error.fault());
        return {};
    }

    TopoDS_Shape read(Index element, const Units& units) {
        if (file_[element].is("CARTESIAN_POINT")) {
            const Point3 point = read_point(file_, element, units.length);
            return occt::detail::make_vertex(point, point);
        }
        const ParametricCurve* curve = checked_.free_curve(element, units);
        if (!curve) {
            result_.empty.push_back(element);
            return {};
        }
        if (const double deviation = deviation_of(*curve); deviation > 0) {
            findings_.approximated(file_.describe(element), deviation);
        }
        return occt::detail::to_free_shape(*curve, units.uncertainty, is_composite(file_[element]));
    }

    CheckedFile& checked_;
    const StepFile& file_;
    Findings& findings_;
    FreeCurves& result_;
    /// Representations with different units may share a curve.
    std::map<std::tuple<Index, double, double>, TopoDS_Shape> shapes_;
};

}  // namespace

FreeCurves read_free_curves(CheckedFile& checked, Findings& findings) {
    const Assembly& assembly = checked.assembly();
    std::set<Index> of_aspects;
    for (const Index group : assembly.groups()) {
        for (const Member& member : *assembly.members_of(group)) {
            if (member.is_aspect) of_aspects.insert(member.content);
        }
    }
    FreeCurves result;
    SetReader reader(checked, findings, result);
    for (const Index group : assembly.groups()) {
        for (const Member& member : *assembly.members_of(group)) {
            if (is_geometric_set(checked.file()[member.content]))
                reader.add(member.content, of_aspects.contains(group));
        }
    }
    return result;
}

void place_instances(const StepFile& file, const Assembly& assembly, Translation& translation) {
    for (const Index group : assembly.groups()) {
        for (const Member& member : *assembly.members_of(group)) {
            if (member.placed_by == missing) continue;
            translation.take_as_part(member.content);
            if (member.is_plain) continue;
            TopoDS_Shape shown =
                occt::detail::mapped(translation.transfer_one(member.content), member.placement);
            // Alone in its representation, it would be taken for that, and not for an instance.
            if (!is_label(file[group]) && assembly.members_of(group)->size() == 1 &&
                !shown.IsNull())
                shown = occt::detail::compound_of({&shown, 1});
            translation.give_shape(member.placed_by, shown);
        }
    }
}

}  // namespace bezkit::formats::detail::step
