#pragma once

#include <Interface_FloatWriter.hxx>
#include <Message_ProgressRange.hxx>
#include <TopoDS_Shape.hxx>
#include <Transfer_FinderProcess.hxx>

#include <array>
#include <set>
#include <unordered_map>

#include "model/model.hpp"

// What the STEP and the IGES writer have in common.

namespace bezkit::formats::detail {

/// OCCT's name for a unit of so many millimetres, or with a note that of the millimetre.
std::string unit_name(double file_unit, Notes& notes);

/// Runs OCCT's `transfer` of a model to a file's entities. Throws Undefined if it fails or crashes.
void translate(const Progress& progress,
               const std::function<bool(const Message_ProgressRange&)>& transfer);

/// What a trial of OCCT's writer and reader gives, or a null shape if either fails or crashes.
TopoDS_Shape shape_or_null(const std::function<TopoDS_Shape()>& trial);

/// Seventeen digits, which read back to the same double, in place of OCCT's nine or twelve.
void use_all_digits(Interface_FloatWriter& numbers);

/// The faces and edges that a writer has written. It knows them by their geometry, since
/// OCCT's writers work on copies.
class WrittenEdges {
public:
    /// Starts with those for which the transfer made an entity.
    explicit WrittenEdges(const Transfer_FinderProcess& transfer);

    void add(const TopoDS_Shape& edge);

    /// Throws Undefined if one of the model's edges is missing, unless the format has no place for
    /// it: that gives a note, as a missing face does.
    void check(const Model& model, Notes& notes) const;

private:
    /// The range, and the point in its middle.
    using Key = std::array<double, 5>;
    static Key key_of(const TopoDS_Shape& edge);
    static std::set<Key> keys_of(const TopoDS_Shape& face);

    std::vector<int> missing_faces(const TopoDS_Shape& shape) const;

    std::set<Key> keys_;
    /// The model's own where OCCT has kept track of them, and its copies.
    std::unordered_map<const TopoDS_TShape*, TopoDS_Shape> faces_;
};

/// Whether an edge or a face lies inside or outside what it is part of, instead of on its boundary.
bool bounds_nothing(const TopoDS_Shape& shape);

}  // namespace bezkit::formats::detail
