#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "formats/dxf/contents.hpp"
#include "formats/dxf/tables.hpp"

namespace bezkit::formats::detail::dxf {

/// Whether entities of this type, in capitals, can give paths.
bool is_geometry(std::string_view type);

/// Where an entity stands. Only in the ENTITIES section does it say itself which space it is in.
enum class Owner { entities_section, block, paper_space };

class EntityReader {
public:
    EntityReader(Records& records, Tables& tables, Findings& findings)
        : records_(records), tables_(tables), findings_(findings) {}

    /// Takes the current record, and a polyline's vertices after it. Gives nothing if they are
    /// garbled, which it reports, or if the file ends among them.
    std::optional<Entity> take(Owner owner);

private:
    struct Vertices {
        std::vector<Vertex> drawn;
        /// The message for the first malformed one.
        std::optional<std::string> fault;
        bool are_garbled = false;
    };

    std::optional<Entity> take_polyline(Owner owner);
    Vertices take_vertices(const Label& polyline);
    /// Whether the record has all its groups. It also counts it against the size limit.
    bool admit(const Record& record);
    template <class Read>
    Entity entity_of(const Record& record, Owner owner, const Read& read);
    Entity::Content content_of(const Record& record);
    Entity::Content insert_of(const Record& record);

    Records& records_;
    Tables& tables_;
    Findings& findings_;
    std::unordered_map<std::string, std::size_t> counts_by_type_;
    std::size_t items_ = 0;
};

}  // namespace bezkit::formats::detail::dxf
