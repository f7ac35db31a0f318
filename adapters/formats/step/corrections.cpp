#include "formats/step/corrections.hpp"

#include <set>

#include "formats/step/attributes.hpp"
#include "formats/step/parser.hpp"

namespace bezkit::formats::detail::step {
namespace {

void spell_out_units(const StepFile& file, Index context, const Units& units, Amendments& text) {
    const auto millimetre = text.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))");
    const auto radian = text.add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))");
    const auto length = text.add(
        "(CONVERSION_BASED_UNIT('',#{})LENGTH_UNIT()NAMED_UNIT(#{}))",
        text.add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE({:.16E}),#{})", units.length, millimetre),
        text.add("DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)"));
    const auto angle =
        text.add("(CONVERSION_BASED_UNIT('',#{})NAMED_UNIT(#{})PLANE_ANGLE_UNIT())",
                 text.add("PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE({:.16E}),#{})",
                          units.angle, radian),
                 text.add("DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.)"));
    const auto uncertainty =
        text.add("UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE({:.16E}),#{},'','')",
                 units.uncertainty / units.length, length);
    text.replace(file.entities[context].number,
                 "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#{}))"
                 "GLOBAL_UNIT_ASSIGNED_CONTEXT((#{},#{}))REPRESENTATION_CONTEXT('',''))",
                 uncertainty, length, angle);
}

/// The placements whose first axis decides where something lies. On a circle between vertices, or
/// on a round surface without curves in its parameters, it only moves the seam.
std::set<Index> deciding_placements(const StepFile& file) {
    std::set<Index> found;
    const auto add_from = [&](Value user) {
        user.for_each_reference([&](Value used) {
            if (used.entity().is("AXIS2_PLACEMENT_3D")) found.insert(used.target());
        });
    };
    for (const Index user :
         file.all_like({"ELLIPSE", "PARABOLA", "HYPERBOLA", "ITEM_DEFINED_TRANSFORMATION",
                        "MAPPED_ITEM", "REPRESENTATION_MAP"}))
        add_from(file[user]);
    for (const Index user : file.all_like(
             {"PCURVE", "RECTANGULAR_TRIMMED_SURFACE", "TRIMMED_CURVE", "COMPOSITE_CURVE_SEGMENT"}))
        file[user].for_each_reference([&](Value basis) { add_from(basis.entity()); });
    return found;
}

void spell_out_axis(const StepFile& file, Index placement, Amendments& text) try {
    const Value record = file[placement][0];
    if (file[placement].size() > 1 || record[2].target() == missing) return;
    const Affine frame = read_frame(file, placement, 1);
    const std::optional<Point3> given =
        Attributes(file, placement, "AXIS2_PLACEMENT_3D").direction(record[3]);
    if (given && dot(*given, frame.x) > 1e-9) return;
    text.replace(
        file.entities[placement].number, "AXIS2_PLACEMENT_3D('',{},{},#{})", record[1].text(),
        record[2].text(),
        text.add("DIRECTION('',({:.16E},{:.16E},{:.16E}))", frame.x[0], frame.x[1], frame.x[2]));
} catch (const BadEntity&) {
    // It is reported where it is used.
    return;
}

}  // namespace

void correct_for_occt(StepFile& file, const UnitTable& units) {
    Amendments text(file);
    for (const auto& [context, own] : units.contexts()) {
        if (!own.is_plain && file[context].is_like("CONTEXT"))
            spell_out_units(file, context, own, text);
    }
    for (const Index placement : deciding_placements(file)) spell_out_axis(file, placement, text);
    amend(file, text.text());
}

}  // namespace bezkit::formats::detail::step
