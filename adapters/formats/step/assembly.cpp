#include "formats/step/assembly.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/step/texts.hpp"

namespace bezkit::formats::detail::step {
namespace {

constexpr std::string_view usage = "NEXT_ASSEMBLY_USAGE_OCCURRENCE";

std::vector<Index> linked(const std::multimap<Index, Index>& links, Index key) {
    std::vector<Index> found;
    for (auto [link, end] = links.equal_range(key); link != end; ++link)
        found.push_back(link->second);
    return found;
}

bool is_definition(Value entity) {
    return entity.is("PRODUCT_DEFINITION") ||
           entity.is("PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS");
}

bool is_shape_representation(Value entity) {
    return entity.is_like("SHAPE_REPRESENTATION") && members(entity).kind() == Kind::list;
}

/// What a property, such as a PRODUCT_DEFINITION_SHAPE, or a shape aspect belongs to.
Index owner_of(const StepFile& file, Index property) {
    return file[property][0][2].target();
}

bool holds_mapped_item(Value representation) {
    for (const Value item : members(representation)) {
        if (item.entity().is("MAPPED_ITEM")) return true;
    }
    return false;
}

bool would_move(const StepFile& file, Index placement) try {
    const Affine frame = read_frame(file, placement, 1);
    return norm(frame.origin) + distance(frame.x, {1, 0, 0}) + distance(frame.z, {0, 0, 1}) > 1e-7;
} catch (const BadEntity&) {
    return false;
}

std::string first_text(std::initializer_list<Value> choices) {
    for (const Value choice : choices) {
        if (std::string text = decoded(choice); !text.empty()) return text;
    }
    return {};
}

}  // namespace

Assembly::Assembly(const StepFile& file, const Structure& structure,
                   const std::vector<bool>& dropped, const UnitTable& units, Findings& findings)
    : file_(file), dropped_(dropped), units_(units) {
    for (const Index representation : file.all_like({"SHAPE_REPRESENTATION"})) {
        for (const Index item : structure.references.children(representation)) {
            if (is_placement(file[item])) listed_placements_.emplace(representation, item);
        }
    }
    link_shapes();
    link_products();
    survey();
    if (faults_.empty()) note_datums(findings);
}

const std::vector<Member>* Assembly::members_of(Index entity) const {
    const auto found = members_.find(entity);
    return found == members_.end() ? nullptr : &found->second;
}

std::vector<Index> Assembly::sound(std::string_view type) const {
    std::vector<Index> found;
    for (const Index entity : file_.all(type)) {
        if (!dropped_[entity]) found.push_back(entity);
    }
    return found;
}

Index Assembly::product_of(Index representation) const {
    const auto found = products_.find(representation);
    return found == products_.end() ? missing : found->second;
}

void Assembly::link_shapes() {
    std::set<Index> toleranced;
    for (const Index tolerance : file_.all_like({"_TOLERANCE"})) {
        file_[tolerance].for_each_reference([&](Value used) { toleranced.insert(used.target()); });
    }
    for (const Index definition : sound("SHAPE_DEFINITION_REPRESENTATION")) {
        const Index property = file_[definition][0][0].target();
        const Index shape = file_[definition][0][1].target();
        const Index owner = owner_of(file_, property);
        if (!is_shape_representation(file_[shape])) continue;
        if (file_[property].is("PRODUCT_DEFINITION_SHAPE") && is_definition(file_[owner])) {
            shapes_.emplace(owner, shape);
            products_.emplace(shape, owner);
        } else if (const Index whole = owner_of(file_, owner);
                   file_[whole].is("PRODUCT_DEFINITION_SHAPE") && !toleranced.contains(owner) &&
                   !file_[owner].is("DATUM_FEATURE")) {
            aspect_shapes_.emplace(owner_of(file_, whole), shape);
        }
    }
    for (const Index relationship : sound("SHAPE_REPRESENTATION_RELATIONSHIP")) {
        const Index first = file_[relationship][0][2].target();
        const Index second = file_[relationship][0][3].target();
        if (file_[relationship].size() > 1 || !is_shape_representation(file_[first]) ||
            !is_shape_representation(file_[second]))
            continue;
        related_.emplace(first, second);
        related_.emplace(second, first);
    }
}

void Assembly::link_products() {
    std::set<Index> parts;
    for (const Index use : sound(usage)) {
        occurrences_.emplace(file_[use][0][3].target(), use);
        parts.insert(file_[use][0][4].target());
    }
    for (const Index placement : sound("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")) {
        relationships_.emplace(owner_of(file_, file_[placement][0][1].target()),
                               file_[placement][0][0].target());
    }
    for (const Index product : file_.all_like({"PRODUCT_DEFINITION"})) {
        if (is_definition(file_[product]) && !dropped_[product] && !parts.contains(product))
            roots_.push_back(product);
    }
}

/// Finds all that the roots lead to, without recursion.
void Assembly::survey() {
    std::vector<Graph::Link> links;
    std::set<Index> placed;
    for (std::vector<Index> waiting = roots_; !waiting.empty();) {
        const Index group = waiting.back();
        waiting.pop_back();
        if (members_.contains(group)) continue;
        try {
            is_definition(file_[group]) ? add_product(group) : add_representation(group);
        } catch (const BadEntity& error) {
            faults_.push_back(error.fault());
        }
        for (const Member& member : members_[group]) {
            links.push_back({group, member.content});
            if (member.placed_by != missing) placed.insert(member.content);
            const Value content = file_[member.content];
            if (is_definition(content) || is_shape_representation(content))
                waiting.push_back(member.content);
        }
    }
    std::erase_if(roots_, [&](Index root) { return placed.contains(root); });
    const Graph::Survey order = Graph(file_.size(), links).survey(Graph::Links::place);
    faults_.insert(faults_.end(), order.faults.begin(), order.faults.end());
    std::copy_if(order.children_first.begin(), order.children_first.end(),
                 std::back_inserter(groups_), [&](Index one) { return members_.contains(one); });
}

void Assembly::add_product(Index product) {
    std::vector<Member>& own = members_[product];
    for (const Index use : linked(occurrences_, product)) {
        if (const std::optional<Member> member = occurrence(use)) own.push_back(*member);
    }
    for (const Index shape : linked(shapes_, product)) {
        own.push_back({shape});
        for (const Index other : linked(related_, shape)) own.push_back({other});
    }
    for (const Index shape : linked(aspect_shapes_, product))
        own.push_back({.content = shape, .is_aspect = true});
}

void Assembly::add_representation(Index representation) {
    std::vector<Member>& own = members_[representation];
    for (const Value listed : members(file_[representation])) {
        const Index item = listed.target();
        if (item == missing || dropped_[item] || !is_shape_item(file_[item])) continue;
        own.push_back(file_[item].is("MAPPED_ITEM") ? mapped_item(item, representation)
                                                    : Member{item});
    }
}

/// Nothing if the file does not say where the part lies.
std::optional<Member> Assembly::occurrence(Index entity) const {
    const auto found = relationships_.find(entity);
    if (found == relationships_.end() || found->second == missing) return std::nullopt;
    const Index relationship = found->second;
    const Attributes related(file_, relationship, "REPRESENTATION_RELATIONSHIP", 0);
    const std::array shapes{related.entity(2, "first shape"), related.entity(3, "second shape")};
    const Index assembly = file_[entity][0][3].target();
    const Index part = file_[entity][0][4].target();
    // The part's shape should come first, and some writers have it second.
    const bool is_reversed = product_of(shapes[1]) == part || product_of(shapes[0]) == assembly;
    const Index shape = shapes[is_reversed ? 1 : 0];

    Member member{product_of(shape), entity};
    if (member.content == missing) {
        member.content = shapes_.contains(part) || occurrences_.contains(part) ? part : shape;
        member.is_plain = false;
    }
    const Index way =
        Attributes(file_, relationship, "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", 4)[0]
            .target();
    if (file_[way].is("ITEM_DEFINED_TRANSFORMATION")) {
        const Attributes items(file_, way, "ITEM_DEFINED_TRANSFORMATION", 0);
        place_between(member, {items.entity(2, "first item"), items.entity(3, "second item")},
                      shapes);
    } else if (way != missing) {
        member.placement = read_frame(file_, way, units_.of(shapes[1]).length);
        member.is_plain = false;
    }
    if (is_reversed) member.placement = inverse(member.placement);
    return member;
}

Member Assembly::mapped_item(Index item, Index holder) const {
    const Attributes own(file_, item, "MAPPED_ITEM");
    const Attributes source(file_, own.entity(0, "source"), "REPRESENTATION_MAP", 0);
    const Index shape = source.entity(1, "representation");
    const Index product = product_of(shape);
    Member member{product == missing || product == product_of(holder) ? shape : product, item};
    // OCCT takes the representation alone, without what else its product has, and adds a mapped
    // assembly to the model twice.
    member.is_plain = member.content == shape ||
                      (!related_.contains(shape) && !occurrences_.contains(product) &&
                       shapes_.count(product) == 1 && !holds_mapped_item(file_[shape]));
    place_between(member, {source.entity(0, "origin"), own.entity(1, "target")}, {shape, holder});
    return member;
}

/// Takes the first item, in the first representation, to the second in the second.
void Assembly::place_between(Member& member, std::array<Index, 2> items,
                             std::array<Index, 2> representations) const {
    const auto lists = [&](std::size_t representation, std::size_t item) {
        return listed_placements_.contains({representations.at(representation), items.at(item)});
    };
    // Some writers swap the two.
    if (!(lists(0, 0) && lists(1, 1)) && lists(0, 1) && lists(1, 0)) std::swap(items[0], items[1]);
    const Affine from = read_frame(file_, items[0], units_.of(representations[0]).length);
    const Affine to = read_frame(file_, items[1], units_.of(representations[1]).length);
    member.placement = to * inverse(from);
    // OCCT multiplies the two in the wrong order.
    member.is_plain &= (from == Affine{} || to == Affine{}) &&
                       file_[items[0]].is("AXIS2_PLACEMENT_3D") &&
                       file_[items[1]].is("AXIS2_PLACEMENT_3D");
}

/// Programs that are built on OCCT show such a model elsewhere than we do.
void Assembly::note_datums(Findings& findings) const {
    std::set<Index> in_use;
    for (const Index way : file_.all("ITEM_DEFINED_TRANSFORMATION"))
        file_[way].for_each_reference([&](Value item) { in_use.insert(item.target()); });
    for (const Index root : roots_) {
        for (const Member& member : members_.at(root)) {
            if (member.placed_by != missing || member.is_aspect) continue;
            if (members_.at(member.content).empty()) continue;
            for (const Value item : members(file_[member.content])) {
                if (!item.entity().is("AXIS2_PLACEMENT_3D") || in_use.contains(item.target()) ||
                    dropped_[item.target()] || !would_move(file_, item.target()))
                    continue;
                return findings.note(file_.describe(
                    {item.target(),
                     "is a datum and moves nothing; plain OCCT would move the model by it"}));
            }
        }
    }
}

std::string name_of_product(const StepFile& file, Index definition) {
    const Value product = file[definition][0][2].entity()[0][2].entity()[0];
    return first_text({product[1], product[0]});
}

std::string name_of_occurrence(const StepFile& file, Index occurrence) {
    if (!file[occurrence].is(usage)) return {};
    const Value record = file[occurrence][0];
    return first_text({record[2], record[1], record[0]});
}

}  // namespace bezkit::formats::detail::step
