#include "formats/step/loose_curves.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "formats/step/parser.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail::step {
namespace {

using Number = Amendments::Number;

void add_product(Amendments& additions, Number representation) {
    const Number application = additions.add("APPLICATION_CONTEXT('')");
    const Number product = additions.add("PRODUCT('','','',(#{}))",
                                         additions.add("PRODUCT_CONTEXT('',#{},'')", application));
    const Number definition =
        additions.add("PRODUCT_DEFINITION('','',#{},#{})",
                      additions.add("PRODUCT_DEFINITION_FORMATION('','',#{})", product),
                      additions.add("PRODUCT_DEFINITION_CONTEXT('',#{},'')", application));
    additions.add("SHAPE_DEFINITION_REPRESENTATION(#{},#{})",
                  additions.add("PRODUCT_DEFINITION_SHAPE('','',#{})", definition), representation);
}

Number find_context(const StepFile& file, const std::vector<bool>& dropped, Amendments& additions,
                    Findings& findings) {
    const auto sound = [&](std::string_view type, std::string_view also) -> std::optional<Number> {
        for (const Index entity : file.all(type)) {
            if (!dropped[entity] && file[entity].is(also)) return file.entities[entity].number;
        }
        return std::nullopt;
    };
    if (const auto context =
            sound("GLOBAL_UNIT_ASSIGNED_CONTEXT", "GEOMETRIC_REPRESENTATION_CONTEXT"))
        return *context;
    std::optional<Number> unit = sound("LENGTH_UNIT", "CONVERSION_BASED_UNIT");
    if (!unit) unit = sound("LENGTH_UNIT", "SI_UNIT");
    if (!unit) findings.note("its unit is lost, so lengths are taken as millimetres");
    return additions.add(
        "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#{}))REPRESENTATION_"
        "CONTEXT('',''))",
        unit ? *unit : additions.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))"));
}

bool is_bounded_space_curve(Value entity) {
    if (!entity.is_like("B_SPLINE_CURVE") && !entity.is("TRIMMED_CURVE") &&
        !entity.is("POLYLINE") && !entity.is("COMPOSITE_CURVE"))
        return false;
    bool is_plane = false;
    entity.for_each_reference([&](Value point) {
        is_plane |= point.entity().is("CARTESIAN_POINT") && point.entity()[0][1].size() < 3;
    });
    return !is_plane;
}

/// The curves that nothing refers to, or that a shape lists.
std::vector<Index> free_curves(const StepFile& file, const Structure& structure) {
    std::vector<bool> is_used(file.size());
    std::vector<bool> is_listed(file.size());
    for (Index parent = 0; parent < file.size(); ++parent) {
        const bool lists =
            structure.shape[parent] &&
            (is_shape_item(file[parent]) || file[parent].is_like("SHAPE_REPRESENTATION"));
        for (const Index child : structure.references.children(parent))
            (lists ? is_listed : is_used)[child] = true;
    }
    std::vector<Index> curves;
    for (Index entity = 0; entity < file.size(); ++entity) {
        const bool is_round = file[entity].is("CIRCLE") || file[entity].is("ELLIPSE");
        if ((is_listed[entity] && is_round) ||
            ((is_listed[entity] || !is_used[entity]) && is_bounded_space_curve(file[entity]))) {
            curves.push_back(entity);
        }
    }
    return curves;
}

}  // namespace

bool adopt_loose_curves(StepFile& file, const Structure& structure,
                        const std::vector<bool>& dropped, const std::vector<bool>& taken,
                        Findings& findings) {
    std::vector<Index> shapes = geometric_representations(file);
    std::erase_if(shapes, [&](Index shape) {
        const std::span<const Index> items = structure.references.children(shape);
        return dropped[shape] || taken[shape] ||
               std::none_of(items.begin(), items.end(),
                            [&](Index item) { return is_shape_item(file[item]); });
    });
    const std::vector<bool> in_shapes =
        structure.references.reach(shapes, [&](Graph::Link link) { return !dropped[link.child]; });
    const auto is_loose = [&](Index entity) {
        return !dropped[entity] && !taken[entity] && !in_shapes[entity];
    };

    Amendments additions(file);
    for (const Index shape : shapes) add_product(additions, file.entities[shape].number);
    std::vector<Number> edges;
    for (const Index edge : file.all("EDGE_CURVE")) {
        if (is_loose(edge))
            edges.push_back(
                additions.add("CONNECTED_EDGE_SET('',(#{}))", file.entities[edge].number));
    }
    std::vector<Number> curves;
    for (const Index curve : free_curves(file, structure)) {
        if (is_loose(curve)) curves.push_back(file.entities[curve].number);
    }
    std::vector<Number> items;
    if (!edges.empty())
        items.push_back(
            additions.add("EDGE_BASED_WIREFRAME_MODEL('',(#{}))", fmt::join(edges, ",#")));
    if (!curves.empty())
        items.push_back(additions.add("GEOMETRIC_CURVE_SET('',(#{}))", fmt::join(curves, ",#")));
    if (!items.empty()) {
        const Number context = find_context(file, dropped, additions, findings);
        add_product(additions, additions.add("SHAPE_REPRESENTATION('',(#{}),#{})",
                                             fmt::join(items, ",#"), context));
    }
    if (additions.text().empty()) return false;
    const auto note = [&](std::size_t count, std::string_view noun) {
        if (count > 0)
            findings.note(fmt::format("took {} of no product, without any assembly's placement",
                                      counted(count, noun)));
    };
    note(shapes.size(), "shape");
    note(edges.size() + curves.size(), "curve");
    amend(file, additions.text());
    return true;
}

}  // namespace bezkit::formats::detail::step
