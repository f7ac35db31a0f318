#pragma once

#include <NCollection_Sequence.hxx>
#include <TDF_Label.hxx>
#include <TopoDS_Shape.hxx>

#include <string>
#include <vector>

#include "model/model.hpp"

namespace bezkit::formats::detail {

using Labels = NCollection_Sequence<TDF_Label>;

/// The labels of the shapes that are part of no assembly.
Labels root_labels(const Model& model);

bool has_assembly(const Model& model);

/// All placed shapes: the only root, or a compound of them.
TopoDS_Shape whole_shape(const Model& model);

/// Whether it has no shape at all, as an offset that leaves nothing. OCCT's translators refuse
/// that.
bool is_empty(const Model& model);

/// In UTF-8. Empty if the label has no name, or one that OCCT made up, such as "SOLID".
std::string given_name(const TDF_Label& label);

void set_name(const TDF_Label& label, const std::string& name);

/// The parent of all parts and assemblies.
TDF_Label parts_label(const Model& model);

/// A part under `parts_label`, or a sub-shape under its part. It takes constant time, where XCAF's
/// own functions search for the shape first.
TDF_Label add_label(const TDF_Label& parent, const TopoDS_Shape& shape, const std::string& name);

/// Every part, assembly, instance and labelled sub-shape, each once.
std::vector<TDF_Label> shape_labels(const Model& model);

}  // namespace bezkit::formats::detail
