#pragma once

#include <Geom_Curve.hxx>
#include <STEPCAFControl_Reader.hxx>

#include "formats/step/occt_entities.hpp"
#include "formats/step/units.hpp"
#include "model/model.hpp"

namespace bezkit::formats::detail::step {

/// OCCT's part of reading one file, and what it says of each entity. It needs an OcctSession.
class Translation {
public:
    /// Loads the wanted entities.
    Translation(const StepFile& file, const Structure& structure, const UnitTable& units,
                const std::vector<bool>& wanted);

    /// The geometry and topology whose parameters OCCT could not take.
    std::vector<Fault> misread() const;

    /// Makes and repairs the shapes. `prepare` runs first, and may call the four functions below.
    void transfer(const Progress& progress, Need need, const std::function<void()>& prepare);

    /// OCCT takes these in place of its own reading of an entity, or of an edge's curve.
    void give_shape(Index entity, const TopoDS_Shape& shape);
    void give_curve(Index edge, const Handle(Geom_Curve) & curve);
    /// Of a product or a representation.
    TopoDS_Shape transfer_one(Index entity);
    /// OCCT would show a product that only a mapped item places once more, unplaced.
    void take_as_part(Index product);

    TopoDS_Shape all_shapes() const { return reader_.Reader().OneShape(); }

    bool is_loaded(Index entity) const { return !entities_[entity].IsNull(); }
    bool is_unknown(Index entity) const;
    bool was_tried(Index entity) const;

    /// Null if it gave none.
    TopoDS_Shape shape(Index entity) const;
    /// OCCT's words on why the entity failed, or none.
    std::string complaint(Index entity) const;

    /// Adds the shapes to the model, with their names and, for a whole model, colours and layers.
    void add_to(Model& model, Need need, Findings& findings);
    /// Where the entity's shape went. Null if nowhere.
    TDF_Label label(Index entity) const;

private:
    void correct_entities(const UnitTable& units);
    void name_free_curves() const;

    const StepFile& file_;
    const Structure& structure_;
    STEPCAFControl_Reader reader_;
    Handle(StepData_StepModel) model_ = new StepData_StepModel;
    std::vector<Handle(Standard_Transient)> entities_;
    Handle(Transfer_TransientProcess) process_;
};

}  // namespace bezkit::formats::detail::step
