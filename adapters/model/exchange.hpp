#pragma once

#include <Interface_FloatWriter.hxx>
#include <Message_ProgressRange.hxx>
#include <TopoDS_Shape.hxx>
#include <Transfer_FinderProcess.hxx>

#include <array>
#include <set>

#include "model/model.hpp"

// What the STEP and the IGES writer have in common.

namespace bezkit::formats::detail {

/// OCCT's name for the model's own unit, or with a note that of the millimetre.
std::string unit_name(const Model& model, Notes& notes);

/// Runs OCCT's `transfer` of a model to a file's entities. Throws Undefined if it fails or crashes.
void translate(const Progress& progress,
               const std::function<bool(const Message_ProgressRange&)>& transfer);

/// Seventeen digits, which read back to the same double, in place of OCCT's nine or twelve.
void use_all_digits(Interface_FloatWriter& numbers);

/// The edges that a writer has written. It knows them by their geometry, since OCCT's writers work
/// on copies.
class WrittenEdges {
public:
    /// Starts with those for which the transfer made an entity.
    explicit WrittenEdges(const Transfer_FinderProcess& transfer);

    void add(const TopoDS_Shape& edge);

    /// Throws Undefined if one of the model's edges is missing, unless the format has no place for
    /// it: that gives a note.
    void check(const Model& model, Notes& notes) const;

private:
    /// The range, and the point in its middle.
    using Key = std::array<double, 5>;
    static Key key_of(const TopoDS_Shape& edge);

    std::set<Key> keys_;
};

/// Whether the edge lies inside a face or a solid, or outside it, instead of on its boundary.
bool bounds_nothing(const TopoDS_Shape& edge);

}  // namespace bezkit::formats::detail
