#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "formats/dxf/axes.hpp"
#include "formats/dxf/shapes.hpp"
#include "source/findings.hpp"
#include "source/graph.hpp"

// What a DXF file holds, before its blocks are placed.

namespace bezkit::formats::detail::dxf {

struct Layer {
    /// Empty for layer 0, on which the writer puts the paths of no part.
    std::string part;
    bool is_off = false;
    bool is_frozen = false;
};

/// A block placed once, or in an array.
struct Insert {
    Index block = 0;
    /// Of the first copy, for coordinates that are measured from the block's base point.
    Affine placement;
    int columns = 1;
    int rows = 1;
    Point3 column_step{};
    Point3 row_step{};
};

/// An entity that gives no path, by what it is counted as.
struct Unread {
    std::string kind;
};

/// A malformed entity, which is damage only if it is drawn.
struct Damaged {
    /// Empty once it has been reported.
    std::string message;
};

struct Entity {
    using Content = std::variant<Unread, Damaged, Shape, Insert>;

    Label label;
    /// Its place among the file's entities of its type, from 1.
    std::size_t ordinal = 0;
    Index layer = 0;
    Content content{};
};

struct Block {
    std::string name;
    bool is_defined = false;
    /// Its entities are in another file.
    bool is_external = false;
    Point3 base{};
    /// Why it cannot be placed, to follow "which". Empty if it can.
    std::string fault{};
    std::vector<Entity> entities{};
};

inline constexpr Index layer_zero = 0;
inline constexpr Index model_space_block = 0;

struct Contents {
    /// The value of $INSUNITS.
    int unit_code = 0;
    /// All that are defined or named, starting with `layer_zero` and `model_space_block`.
    std::vector<Layer> layers;
    std::vector<Block> blocks;
};

/// Reads the header, the layers, the blocks and the entities, in whatever order they come.
Contents read_contents(std::string_view bytes, Findings& findings);

}  // namespace bezkit::formats::detail::dxf
