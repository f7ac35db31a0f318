#include "formats/dxf/entities.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "source/limits.hpp"
#include "text/ascii.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail::dxf {
namespace {

struct ShapeReader {
    std::string_view type;
    std::optional<Shape> (*read)(const Record&);
};

/// For the entities that are one record.
constexpr ShapeReader shape_readers[] = {{"LINE", line_shape},     {"ARC", arc_shape},
                                         {"CIRCLE", circle_shape}, {"ELLIPSE", ellipse_shape},
                                         {"SPLINE", spline_shape}, {"LWPOLYLINE", lwpolyline_shape},
                                         {"HELIX", helix_shape},   {"3DLINE", line_shape}};

const ShapeReader* shape_reader_for(std::string_view type) {
    const auto* found = std::ranges::find(shape_readers, type, &ShapeReader::type);
    return found == std::end(shape_readers) ? nullptr : found;
}

Entity::Content shape_or_unread(const Record& record, std::optional<Shape> shape) {
    if (!shape) return Unread{record.label.type + " without length"};
    return std::move(*shape);
}

bool is_in_paper_space(const Record& record, Owner owner) {
    if (owner != Owner::entities_section) return owner == Owner::paper_space;
    const std::string_view layout = record.text(410);
    return record.integer_or(67, 0) != 0 || (!layout.empty() && to_upper(layout) != "MODEL");
}

/// Copies that would lie on each other are placed once.
int copies_of(const Record& insert, int count_code, double spacing) {
    const int count = insert.integer_or(count_code, 1);
    return spacing == 0 ? 1 : std::max(count, 1);
}

}  // namespace

bool is_geometry(std::string_view type) {
    return shape_reader_for(type) || type == "POLYLINE" || type == "VERTEX" || type == "INSERT";
}

std::optional<Entity> EntityReader::take(Owner owner) {
    const Record& record = records_.current();
    if (record.label.type == "POLYLINE") return take_polyline(owner);
    std::optional<Entity> entity;
    if (admit(record) && record.label.type != "SEQEND")
        entity = entity_of(record, owner, [&] { return content_of(record); });
    records_.advance();
    return entity;
}

std::optional<Entity> EntityReader::take_polyline(Owner owner) {
    const Record polyline = records_.current();
    const bool is_whole = admit(polyline);
    records_.advance();
    Vertices vertices = take_vertices(polyline.label);
    const bool is_ended = !records_.is_cut_off() || records_.current().label.type == "SEQEND";
    if (!is_whole || vertices.are_garbled || !is_ended) return std::nullopt;
    return entity_of(polyline, owner, [&]() -> Entity::Content {
        if (is_mesh(polyline)) return Unread{"POLYLINE mesh"};
        if (vertices.fault) throw Malformed(*vertices.fault);
        // Some programs leave it out, but it may also be that the last vertex is spoilt.
        const std::string& next = records_.current().label.type;
        if (next != "SEQEND") findings_.flaw(polyline.label.with("lacks its SEQEND"));
        return shape_or_unread(polyline, polyline_shape(polyline, std::move(vertices.drawn)));
    });
}

EntityReader::Vertices EntityReader::take_vertices(const Label& polyline) {
    Vertices vertices;
    const Record& record = records_.current();
    for (; record.label.type == "VERTEX" && !records_.is_cut_off(); records_.advance()) {
        if (!admit(record)) vertices.are_garbled = true;
        if (vertices.fault) continue;
        try {
            if (const auto vertex = drawn_vertex(record)) vertices.drawn.push_back(*vertex);
            if (const auto fault = record.malformed_number()) findings_.flaw(*fault);
        } catch (const Malformed& error) {
            vertices.fault = polyline.with(fmt::format("is malformed: {}", error.what()));
        }
    }
    return vertices;
}

bool EntityReader::admit(const Record& record) {
    items_ += std::max({std::size_t{1}, record.count(10), record.count(11)});
    if (items_ > limits::drawn_items) {
        throw Unreadable(record.label.with(
            fmt::format("is past the limit of {} entities and points", limits::drawn_items)));
    }
    // Even in a text, the garbled lines may have been a curve's.
    const std::optional<std::string> garbling = record.garbling();
    if (garbling) findings_.damage(*garbling);
    return !garbling;
}

template <class Read>
Entity EntityReader::entity_of(const Record& record, Owner owner, const Read& read) {
    const Label& label = record.label;
    Entity entity{label, ++counts_by_type_[label.type], tables_.layer(record.text(8))};
    try {
        if (is_in_paper_space(record, owner)) {
            entity.content = Unread{label.type + " in paper space"};
        } else if (record.integer_or(60, 0) != 0) {
            entity.content = Unread{"invisible " + label.type};
        } else {
            entity.content = read();
        }
    } catch (const Malformed& error) {
        entity.content =
            is_geometry(label.type) ? Entity::Content(Damaged{error.what()}) : Unread{label.type};
    } catch (const Error& error) {
        entity.content = Damaged{label.with(fmt::format("describes no curve: {}", error.what()))};
    }
    if (!std::holds_alternative<Damaged>(entity.content)) {
        if (const auto fault = record.malformed_number()) findings_.flaw(*fault);
    }
    return entity;
}

Entity::Content EntityReader::content_of(const Record& record) {
    const std::string& type = record.label.type;
    if (const ShapeReader* reader = shape_reader_for(type))
        return shape_or_unread(record, reader->read(record));
    if (type == "INSERT") return insert_of(record);
    if (type == "VERTEX") record.fail("is in no POLYLINE");
    if (type.empty() || is_number(type)) return Damaged{record.label.with("has no type")};
    return Unread{type};
}

/// The block is scaled, then turned, then moved. An array's steps turn with it, but do not scale.
Entity::Content EntityReader::insert_of(const Record& record) {
    if (record.text(2).empty()) record.fail("names no block");
    const Affine axes = object_axes(normal_of(record));
    const Affine frame =
        axes * Affine{.origin = record.point(10)} * rotation_by(record.number_or(50, 0));
    const Point3 scale{record.number_or(41, 1), record.number_or(42, 1), record.number_or(43, 1)};
    if (scale[0] == 0 || scale[1] == 0) return Unread{"INSERT with a scale of 0"};
    const double column_spacing = record.number_or(44, 0);
    const double row_spacing = record.number_or(45, 0);
    return Insert{
        .block = tables_.block(record.text(2)),
        .placement = {scale[0] * frame.x, scale[1] * frame.y, scale[2] * frame.z, frame.origin},
        .columns = copies_of(record, 70, column_spacing),
        .rows = copies_of(record, 71, row_spacing),
        .column_step = column_spacing * frame.x,
        .row_step = row_spacing * frame.y};
}

}  // namespace bezkit::formats::detail::dxf
