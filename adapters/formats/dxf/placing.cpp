#include "formats/dxf/placing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "source/left_out.hpp"

namespace bezkit::formats::detail::dxf {
namespace {

/// Beyond it, the square of a length would overflow in some unit.
constexpr double largest_coordinate = 1e145;

struct ImageFacts {
    bool is_finite = true;
    bool is_flat = true;
    bool has_length = false;
};

ImageFacts facts_of(const Path3& path, const Affine& map) {
    ImageFacts facts;
    const Point3 start = map(path.start());
    for (const Curve3& segment : path.segments()) {
        for (const Point3& point : segment.points()) {
            const Point3 image = map(point);
            for (const double value : image.coordinates)
                facts.is_finite &= std::abs(value) <= largest_coordinate;
            facts.is_flat &= image[2] == 0;
            facts.has_length |= image != start;
        }
    }
    return facts;
}

template <std::size_t Dim>
AnyPath placed(const Path3& path, const Affine& map) {
    return transform(path, [&](const Point3& point) { return with_dimension<Dim>(map(point)); });
}

/// A circle that is stretched in its plane is an ellipse.
std::string_view placed_source(const Shape& shape, const Affine& map) {
    if (shape.source != "circle") return shape.source;
    const Affine plane = map * object_axes(shape.normal);
    return bezkit::detail::is_circle(plane.x, plane.y) ? "circle" : "ellipse";
}

/// "LINE 2F", or without a handle "LINE #7".
std::string entity_name(const Entity& entity) {
    if (!entity.label.handle.empty()) return entity.label.name();
    return entity.label.type + " #" + std::to_string(entity.ordinal);
}

/// What an entity takes from the inserts that place it.
struct Setting {
    Affine map;
    /// It stands in for layer 0.
    Index layer = layer_zero;
    /// The one in model space, if there is any.
    const Entity* insert = nullptr;
};

class Placer {
public:
    Placer(Contents contents, Findings& findings)
        : contents_(std::move(contents)), findings_(findings) {}

    Document place_all(const Scale& scale) && {
        const double factor = scale.factor;
        const Setting world{{{factor, 0, 0}, {0, factor, 0}, {0, 0, factor}}};
        std::vector<Entity>& model = contents_.blocks[model_space_block].entities;
        document_.unit = scale.unit;
        document_.paths.reserve(model.size());
        for (Entity& entity : model) {
            place(entity, world);
            // Each is placed once, and its memory serves the next path.
            if (std::holds_alternative<Shape>(entity.content)) entity.content = Unread{};
        }
        report_undrawn_faults();
        left_out_.report(document_, findings_);
        return std::move(document_);
    }

private:
    void place(Entity& entity, Setting setting) {
        if (entity.layer != layer_zero) setting.layer = entity.layer;
        const Layer& layer = contents_.layers[setting.layer];
        const auto* insert = std::get_if<Insert>(&entity.content);
        if (const auto* unread = std::get_if<Unread>(&entity.content)) {
            left_out_.add(unread->kind);
        } else if (layer.is_frozen || (layer.is_off && !insert)) {
            // An insert on a layer that is only off still shows what it has on other layers.
            left_out_.add(entity.label.type + " on a hidden layer");
        } else if (insert) {
            if (!setting.insert) setting.insert = &entity;
            place_copies(*insert, setting);
        } else if (auto* damaged = std::get_if<Damaged>(&entity.content)) {
            if (!damaged->message.empty()) findings_.damage(std::exchange(damaged->message, {}));
        } else {
            place_shape(entity, setting);
        }
    }

    void place_copies(const Insert& insert, const Setting& outer) {
        Block& block = contents_.blocks[insert.block];
        Setting inner = outer;
        for (int row = 0; row < insert.rows; ++row) {
            for (int column = 0; column < insert.columns; ++column) {
                Affine copy = insert.placement;
                copy.origin =
                    copy(-block.base) + column * insert.column_step + row * insert.row_step;
                inner.map = outer.map * copy;
                for (Entity& entity : block.entities) place(entity, inner);
            }
        }
    }

    void place_shape(Entity& entity, const Setting& setting) {
        Shape& shape = std::get<Shape>(entity.content);
        const ImageFacts facts = facts_of(shape.path, setting.map);
        if (!facts.is_finite) {
            report_overflow(entity, setting);
        } else if (!facts.has_length) {
            left_out_.add(entity.label.type + " without length");
        } else {
            if (!shape.remark.empty())
                findings_.flaw(entity.label.with(std::exchange(shape.remark, {})));
            document_.paths.push_back(
                {.path = (facts.is_flat ? placed<2> : placed<3>)(shape.path, setting.map),
                 .name = path_name(entity, setting),
                 .source = std::string(placed_source(shape, setting.map)),
                 .closed = shape.closed,
                 .part = contents_.layers[setting.layer].part});
        }
    }

    std::string path_name(const Entity& entity, const Setting& setting) const {
        const std::string& part = contents_.layers[setting.layer].part;
        std::string name = part.empty() ? entity_name(entity) : part + '/' + entity_name(entity);
        if (setting.insert) name += " in " + entity_name(*setting.insert);
        return name;
    }

    void report_overflow(const Entity& entity, const Setting& setting) {
        const std::string where = setting.insert ? " in " + entity_name(*setting.insert) : "";
        findings_.damage(entity.label.with("has coordinates that overflow" + where));
    }

    void report_undrawn_faults() {
        for (const Block& block : contents_.blocks) {
            for (const Entity& entity : block.entities) {
                const auto* damaged = std::get_if<Damaged>(&entity.content);
                if (damaged && !damaged->message.empty()) findings_.flaw(damaged->message);
            }
        }
    }

    Contents contents_;
    Findings& findings_;
    Document document_;
    LeftOut left_out_;
};

}  // namespace

Document place_model_space(Contents contents, const Scale& scale, Findings& findings) {
    return Placer(std::move(contents), findings).place_all(scale);
}

}  // namespace bezkit::formats::detail::dxf
