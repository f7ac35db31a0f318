#pragma once

#include <TDF_Label.hxx>
#include <TopoDS_Shape.hxx>

#include <string>
#include <unordered_map>

namespace bezkit::formats::detail {

/// The names that a file gives to free curves, which OCCT keeps only for those that are parts.
class EdgeNames {
public:
    /// Ignores what is not an edge, and a name that says nothing.
    void add(const TopoDS_Shape& edge, std::string name);

    /// If the label is a part, gives each named free edge in it a label with that name.
    void label_edges_of(const TDF_Label& part);

private:
    std::unordered_map<const TopoDS_TShape*, std::string> names_;
};

}  // namespace bezkit::formats::detail
