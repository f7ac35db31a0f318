#pragma once

#include <STEPCAFControl_Reader.hxx>

#include "formats/step/occt_entities.hpp"
#include "formats/step/structure.hpp"
#include "model/model.hpp"

namespace bezkit::formats::detail::step {

/// OCCT's part of reading one file, and what it says of each entity. It needs an OcctSession.
class Translation {
public:
    /// Loads the wanted entities.
    Translation(const StepFile& file, const Structure& structure, const std::vector<bool>& wanted);

    /// The geometry and topology whose parameters OCCT could not take.
    std::vector<Fault> misread() const;

    /// How many millimetres the unit of the shapes is, if the file says.
    std::optional<double> unit() const { return unit_; }

    /// Makes and repairs the shapes.
    void transfer(const Progress& progress, Need need);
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
    void find_unit();
    void correct_entities();
    void name_free_curves() const;

    const StepFile& file_;
    const Structure& structure_;
    STEPCAFControl_Reader reader_;
    Handle(StepData_StepModel) model_ = new StepData_StepModel;
    std::vector<Handle(Standard_Transient)> entities_;
    Handle(Transfer_TransientProcess) process_;
    std::optional<double> unit_;
};

}  // namespace bezkit::formats::detail::step
