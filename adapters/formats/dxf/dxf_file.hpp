#pragma once

#include <bezkit/bounds.hpp>
#include <bezkit/unit.hpp>

#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "formats/dxf/dxf_pen.hpp"

namespace bezkit::formats::detail {

/// The part's name without what a layer's name may not hold.
std::string layer_name(std::string_view part);

/// DXF's group codes and values, and the sections that AutoCAD insists on around the entities.
class DxfFile {
public:
    /// A layer for each part, in this order. The part without a name is layer 0. The pen is
    /// given to both layers and entities, since programs differ in which they read.
    DxfFile(Unit unit, std::vector<std::string> parts, const DxfPen& pen = {});

    /// Starts an entity in model space, on the layer of a part. `group` and `point` go on with it.
    void entity(std::string_view type, std::string_view subclass, std::size_t part);
    void group(int code, std::string_view text);
    void group(int code, std::size_t integer) { group(code, std::to_string(integer)); }
    void real(int code, double number);
    void point(int code, const Point3& point);
    /// Widens the drawing's extents.
    void cover(const Box3& box) { extents_ = unite(extents_.value_or(box), box); }

    void write(std::ostream& out) &&;

private:
    struct Layer {
        std::string name;
        std::string part;
    };

    void groups(std::string_view pairs);
    std::size_t object(std::string_view type, std::size_t owner, std::size_t handle = 0);
    std::size_t table(std::string_view name, std::size_t records);
    void record(std::string_view type, std::string_view subclass, std::size_t table,
                std::string_view name, std::size_t handle = 0);
    void header();
    void viewport_table();
    void layer_table();
    void line_type_table();
    void other_tables();
    void blocks();
    void objects();

    Unit unit_;
    DxfPen pen_;
    std::vector<Layer> layers_;
    std::string text_;
    std::size_t next_handle_ = 0x20;
    std::optional<Box3> extents_;
};

}  // namespace bezkit::formats::detail
