#pragma once

#include <map>

#include "formats/iges/curves.hpp"
#include "formats/iges/translation.hpp"

namespace bezkit::formats::detail::iges {

/// Takes from the file the matrices that OCCT would ignore or misapply, and makes each chain of
/// matrices one. Returns those of free surfaces and solids, for `ShapeBuilder` to apply.
std::map<Index, Affine> take_matrices(IgesFile& file, const Graph& links, const Units& units,
                                      Findings& findings);

/// Makes the shapes of free curves, groups and subfigures. OCCT makes the surfaces and solids in
/// them.
class ShapeBuilder {
public:
    ShapeBuilder(const IgesFile& file, const Graph& links, const Units& units,
                 const std::map<Index, Affine>& matrices, const Reading& reading,
                 Translation& translation);

    /// Gives the root its shape, unless OCCT can be left to make it. False if it has none.
    bool prepare(Index root);

    const std::vector<Fault>& faults() const { return faults_; }
    /// Whether the entity gave no shape for a reason that has been noted, or is no loss.
    bool is_settled(Index entity) const { return settled_[entity]; }

private:
    bool places_anew(Index group) const;
    bool is_read_elsewhere(Index group, Index member) const;
    bool is_ours(Index entity);
    std::vector<Index> members_of(Index entity) const;
    TopoDS_Shape shape_of(Index entity, const Affine& stretch);
    TopoDS_Shape make(Index entity, const Affine& stretch);
    TopoDS_Shape free_curve(Index entity, const Affine& stretch);
    TopoDS_Shape points(Index entity, const Affine& stretch) const;
    TopoDS_Shape group(Index entity, const Affine& stretch);

    const IgesFile& file_;
    const Units& units_;
    const std::map<Index, Affine>& matrices_;
    const Reading& reading_;
    Translation& translation_;
    CurveReader curves_;
    /// Whether a curve, a surface or a solid is made of each entity.
    std::vector<bool> is_ingredient_;
    std::vector<bool> in_subfigure_;
    /// By member, among the groups that leave their members where they are.
    std::map<Index, Index> first_group_;
    std::vector<std::optional<bool>> is_ours_;
    std::map<Index, TopoDS_Shape> shapes_;
    std::map<Index, TopoDS_Shape> made_by_occt_;
    std::vector<bool> settled_;
    std::vector<Fault> faults_;
};

}  // namespace bezkit::formats::detail::iges
