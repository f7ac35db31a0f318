#pragma once

#include <set>
#include <unordered_map>

#include "formats/step/attributes.hpp"
#include "formats/step/units.hpp"

namespace bezkit::formats::detail::step {

/// What a product or a representation consists of.
struct Member {
    /// A product's definition, a representation, or an item such as a solid or a set of curves.
    Index content;
    /// The occurrence or the mapped item that places it, if one does.
    Index placed_by = missing;
    Affine placement{};
    /// Whether that is done by two axis placements in space, one of which moves nothing. That is
    /// all that OCCT gets right.
    bool is_plain = true;
    /// Whether it is the shape of an aspect of the product, such as a datum curve.
    bool is_aspect = false;
};

/// Which products a file has, what they consist of and where that lies, in millimetres. Members
/// are in the order in which OCCT's translator takes them.
class Assembly {
public:
    Assembly(const StepFile& file, const Structure& structure, const std::vector<bool>& dropped,
             const UnitTable& units, Findings& findings);

    /// Placements that are malformed, and what is part of itself or passes a limit. While there
    /// are any, nothing else is of use.
    const std::vector<Fault>& faults() const { return faults_; }

    /// The products that are part of no other.
    const std::vector<Index>& roots() const { return roots_; }

    /// Null for an item.
    const std::vector<Member>* members_of(Index entity) const;

    /// The products and representations that the roots lead to, each after its members.
    const std::vector<Index>& groups() const { return groups_; }

private:
    using Links = std::multimap<Index, Index>;

    void link_products();
    void link_shapes();
    void survey();
    void add_product(Index product);
    void add_representation(Index representation);
    std::optional<Member> occurrence(Index entity) const;
    Member mapped_item(Index item, Index holder) const;
    void place_between(Member& member, std::array<Index, 2> items,
                       std::array<Index, 2> representations) const;
    void note_datums(Findings& findings) const;
    Index product_of(Index representation) const;
    std::vector<Index> sound(std::string_view type) const;

    const StepFile& file_;
    const std::vector<bool>& dropped_;
    const UnitTable& units_;
    /// Each by product.
    Links occurrences_;
    Links shapes_;
    Links aspect_shapes_;
    /// By occurrence: the relationship between the part's and the assembly's representation.
    std::unordered_map<Index, Index> relationships_;
    /// Each by representation.
    std::unordered_map<Index, Index> products_;
    Links related_;
    /// Representations, each with a placement among its items.
    std::set<std::pair<Index, Index>> listed_placements_;

    std::unordered_map<Index, std::vector<Member>> members_;
    std::vector<Index> roots_;
    std::vector<Index> groups_;
    std::vector<Fault> faults_;
};

/// A product's name, or else its id; an occurrence's description, name or id.
std::string name_of_product(const StepFile& file, Index definition);
std::string name_of_occurrence(const StepFile& file, Index occurrence);

}  // namespace bezkit::formats::detail::step
