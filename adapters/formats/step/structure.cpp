#include "formats/step/structure.hpp"

#include <algorithm>

namespace bezkit::formats::detail::step {
namespace {

bool is_like_any(Value entity, std::initializer_list<std::string_view> parts) {
    return std::any_of(parts.begin(), parts.end(),
                       [&](std::string_view part) { return entity.is_like(part); });
}

bool is_any(Value entity, std::initializer_list<std::string_view> types) {
    return std::any_of(types.begin(), types.end(),
                       [&](std::string_view type) { return entity.is(type); });
}

bool holds(Value representation, bool (*is_wanted)(Value)) {
    for (const Value item : members(representation)) {
        if (is_wanted(item.entity())) return true;
    }
    return false;
}

/// Besides the shapes of products, such entities define the shapes of tolerances and datums.
bool defines_geometry(Value definition) {
    const Value owner = definition[0][0].entity();
    return owner.size() == 0 || owner.is("PRODUCT_DEFINITION_SHAPE") ||
           holds(definition[0][1].entity(), is_shape_item);
}

std::vector<bool> marked(std::size_t size, const std::vector<Index>& entities) {
    std::vector<bool> marks(size);
    for (const Index entity : entities) marks[entity] = true;
    return marks;
}

std::vector<bool> find_shapes(const StepFile& file, const Graph& references) {
    std::vector<Index> seeds =
        file.all_like({"SHAPE_REPRESENTATION_RELATIONSHIP", "CONTEXT_DEPENDENT_SHAPE",
                       "NEXT_ASSEMBLY_USAGE", "EDGE_CURVE"});
    const std::vector<Index> representations = geometric_representations(file);
    seeds.insert(seeds.end(), representations.begin(), representations.end());
    for (const Index definition : file.all("SHAPE_DEFINITION_REPRESENTATION")) {
        if (defines_geometry(file[definition])) seeds.push_back(definition);
    }
    const std::vector<bool> shown_only = marked(
        file.size(),
        file.all_like({"TESSELLATED", "TRIANGULATED", "DRAUGHTING", "ANNOTATION", "STYLE",
                       "TEXT_LITERAL", "COMPOSITE_TEXT", "CAMERA", "PRESENTATION_REPRESENTATION"}));
    std::vector<Index> labels = file.all_like({"PRODUCT"});
    std::erase_if(labels, [&](Index entity) { return !is_label(file[entity]); });
    const std::vector<bool> is_label = marked(file.size(), labels);
    return references.reach(std::move(seeds), [&](Graph::Link link) {
        return !is_label[link.parent] && !shown_only[link.child];
    });
}

std::vector<bool> find_needed(const StepFile& file, const Graph& references,
                              const std::vector<bool>& shape) {
    // A tolerance keeps OCCT from taking the shape of the aspect that it is on.
    std::vector<Index> seeds =
        file.all_like({"PRODUCT_DEFINITION", "SHAPE_DEFINITION_REPRESENTATION",
                       "ITEM_DEFINED_TRANSFORMATION", "_TOLERANCE", "DOCUMENT_PRODUCT"});
    for (Index entity = 0; entity < file.size(); ++entity) {
        if (shape[entity]) seeds.push_back(entity);
    }
    return references.reach(std::move(seeds));
}

bool is_collection(Value entity) {
    return is_like_any(entity, {"_SHELL", "_SET", "_MODEL", "SHAPE_REPRESENTATION"});
}

bool can_stand(Value entity, bool is_shape, const std::vector<bool>& broken) {
    const auto is_lost = [&](Value value) {
        bool lost = false;
        value.for_each_reference([&](Value reference) {
            lost |= reference.target() == missing || broken[reference.target()];
        });
        return lost;
    };
    if (!is_lost(entity) || is_label(entity)) return true;
    if (is_shape && !is_collection(entity)) return false;
    for (const Value record : entity) {
        for (const Value parameter : record) {
            bool has_rest = false;
            for (const Value member : parameter) has_rest |= !is_lost(member);
            if (!has_rest && is_lost(parameter)) return false;
        }
    }
    return true;
}

}  // namespace

Structure::Structure(const StepFile& file)
    : references(file.references()), survey(references.survey(Graph::Links::refer)) {
    // A file may spell its types with the standard's short names, which only OCCT knows.
    const bool has_long_names =
        !file.all_like({"REPRESENTATION", "CARTESIAN_POINT", "EDGE_CURVE"}).empty();
    shape = has_long_names ? find_shapes(file, references) : std::vector<bool>(file.size(), true);
    needed = find_needed(file, references, shape);
}

bool is_shape_item(Value entity) {
    return is_like_any(entity,
                       {"_BREP", "BREP_WITH_VOIDS", "_SURFACE_MODEL", "_WIREFRAME_MODEL"}) ||
           is_any(entity, {"GEOMETRIC_SET", "GEOMETRIC_CURVE_SET", "ADVANCED_FACE", "FACE_SURFACE",
                           "MAPPED_ITEM"});
}

bool is_geometric_set(Value entity) {
    return is_any(entity, {"GEOMETRIC_SET", "GEOMETRIC_CURVE_SET"});
}

bool is_curve(Value entity) {
    return is_any(entity, {"LINE", "POLYLINE", "CIRCLE", "ELLIPSE", "PARABOLA", "HYPERBOLA",
                           "CURVE", "PCURVE", "B_SPLINE_CURVE_WITH_KNOTS", "OFFSET_CURVE_3D",
                           "OFFSET_CURVE_2D", "CURVE_REPLICA", "COMPOSITE_CURVE_ON_SURFACE",
                           "CLOTHOID", "CIRCULAR_INVOLUTE"}) ||
           (entity[0].text().ends_with("_CURVE") && !entity.is("EDGE_CURVE"));
}

bool is_label(Value entity) {
    return is_any(entity, {"PRODUCT", "PRODUCT_DEFINITION",
                           "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS"}) ||
           entity.is_like("PRODUCT_DEFINITION_FORMATION");
}

Value members(Value entity) {
    if (entity.size() < 2) return entity[0][1];
    return entity.is("GEOMETRIC_SET") ? entity.record("GEOMETRIC_SET")[0]
                                      : entity.record("REPRESENTATION")[1];
}

std::vector<Index> geometric_representations(const StepFile& file) {
    std::vector<Index> found =
        file.all_like({"BREP_SHAPE_REPRESENTATION", "SURFACE_SHAPE_REPRESENTATION",
                       "WIREFRAME_SHAPE_REPRESENTATION"});
    for (const Index plain : file.all("SHAPE_REPRESENTATION")) {
        if (holds(file[plain], [](Value item) { return item.is_like("BREP"); }))
            found.push_back(plain);
    }
    return found;
}

std::vector<bool> with_dependants(const StepFile& file, const Structure& structure,
                                  std::vector<bool> broken) {
    broken.resize(file.size());
    const auto is_dangling = [](const StepFile::Node& node) {
        return node.kind == Kind::reference && node.link == missing;
    };
    if (std::find(broken.begin(), broken.end(), true) == broken.end() &&
        std::none_of(file.nodes.begin(), file.nodes.end(), is_dangling))
        return broken;
    for (const Index entity : structure.survey.children_first) {
        if (!broken[entity])
            broken[entity] = !can_stand(file[entity], structure.shape[entity], broken);
    }
    return broken;
}

}  // namespace bezkit::formats::detail::step
