#pragma once

#include <IGESCAFControl_Reader.hxx>
#include <IGESData_IGESModel.hxx>
#include <Transfer_TransientProcess.hxx>

#include "formats/iges/iges_file.hpp"
#include "model/model.hpp"

namespace bezkit::formats::detail::iges {

/// OCCT's part of reading one file, and what it says of each entity. It needs an OcctSession.
class Translation : private IGESCAFControl_Reader {
public:
    /// Has OCCT build its entities from our parameters. Dropped ones become null entities.
    Translation(const IgesFile& file, const std::vector<bool>& dropped);

    /// Which entities each one refers to.
    std::vector<Graph::Link> links() const;
    /// The geometry that nothing refers to, which is where OCCT starts.
    std::vector<Index> roots();

    /// OCCT's words on why it could not take the entity's parameters, or none.
    std::string misreading(Index entity) const;
    /// Whether it follows a pointer to no entity, other than to a mere property.
    bool points_nowhere(Index entity) const;
    /// Whether it is a line whose ends coincide.
    bool is_point_like(Index entity) const;
    /// The edges that OCCT makes of a curve, apart from any transfer. Null if it makes none.
    TopoDS_Shape trial_curve(Index entity) const;

    /// Makes and repairs the shapes of the roots for which `prepare` is true. That runs first, and
    /// may call the two functions below.
    void transfer(const Progress& progress, const std::function<bool(Index)>& prepare);
    /// OCCT takes this in place of its own reading of the entity.
    void give_shape(Index entity, const TopoDS_Shape& shape);
    TopoDS_Shape transfer_one(Index entity);

    /// Adds the shapes to the model.
    void add_to(detail::Model& model, Need need);

    bool has_shape(Index entity) const;
    /// OCCT's words on why the entity failed, or none.
    std::string complaint(Index entity) const;

private:
    void name_free_curves(const detail::Model& model) const;
    Index nowhere() const { return static_cast<Index>(model_->NbEntities() - 1); }

    const Handle(Standard_Transient) & entity_at(Index entity) const {
        return model_->Value(static_cast<int>(entity) + 1);
    }

    Handle(IGESData_IGESModel) model_;
    Handle(Transfer_TransientProcess) process_;
};

}  // namespace bezkit::formats::detail::iges
