#pragma once

#include <TopoDS_Shape.hxx>

#include <string>
#include <vector>

namespace bezkit::test {

struct NamedShape {
    std::string name;
    TopoDS_Shape shape;
};

/// One of each kind of thin or pointed solid, in the seed's proportions and place.
std::vector<NamedShape> thin_shapes(unsigned seed);

}  // namespace bezkit::test
