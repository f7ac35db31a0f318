#pragma once

#include <bezkit/format_options.hpp>

#include <TDocStd_Document.hxx>
#include <TopoDS_Face.hxx>

#include "source/reading.hpp"

namespace bezkit::formats::detail {

/// A CAD file as it was read: what the STEP, IGES and BREP readers give and their writers take.
struct Model {
    /// Shapes in millimetres, with their names, colours and assembly structure.
    Handle(TDocStd_Document) xcaf;
    /// How many millimetres the file's own unit is. STEP and IGES output keeps it.
    double file_unit = 1;
    /// Harmless flaws, and with `salvage` what could not be read.
    std::vector<std::string> notes;
    /// What the file holds and `xcaf` does not, such as "12 dimensions and tolerances (PMI)".
    std::vector<std::string> not_carried;
    /// For STEP output, which has p-curves only on these faces.
    std::vector<TopoDS_Face> faces_with_pcurves;
    /// For STEP output, which otherwise gives the edges of a free wire one by one.
    bool keeps_closed_wires = false;
};

/// An XCAF document in millimetres, without shapes.
Model empty_model();

/// Adds `not_carried` to the notes.
void note_what_is_not_carried(Model& model);

/// What a format did not hold, or what it changed: a sentence each.
using Notes = std::vector<std::string>;

}  // namespace bezkit::formats::detail
