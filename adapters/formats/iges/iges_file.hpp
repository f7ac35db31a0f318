#pragma once

#include <array>
#include <optional>

#include "source/findings.hpp"
#include "source/graph.hpp"

// The entities of an IGES file as they are written.

namespace bezkit::formats::detail::iges {

enum class Kind : std::uint8_t { unset, integer, real, text, word };

struct Parameter {
    Kind kind;
    /// Where it starts in the file's `texts`.
    std::uint32_t text;
};

/// The numbers of a directory entry, in their order. Its status takes four of them.
enum Field {
    type,
    first_line,
    structure,
    line_font,
    level,
    view,
    transformation,
    label_display,
    blanked,
    subordinate,
    use,
    hierarchy,
    type_again,
    line_weight,
    colour,
    line_count,
    form,
    field_count
};

struct Entity {
    /// All zero for an entry that is missing, which makes it IGES's null entity.
    std::array<int, field_count> fields{};
    std::string label{};
    std::string subscript{};
    std::vector<Parameter> parameters{};
    std::uint32_t line = 0;
};

struct IgesFile {
    std::vector<Parameter> global;
    std::vector<Entity> entities;
    /// Each ends in a zero byte, as OCCT wants them.
    std::string texts;
    /// Entities with a broken entry or without all their lines.
    std::vector<Fault> malformed;

    /// "entity D13 (type 126, B-spline curve, line 18)".
    std::string describe(Index entity) const;
    std::string describe(const Fault& fault) const {
        return describe(fault.entity) + ' ' + fault.cause;
    }
};

/// The entity that a directory pointer means, if it can mean one. Its sign is ignored.
std::optional<Index> pointee(const IgesFile& file, int pointer);

IgesFile parse(std::string_view text, Findings& findings);

}  // namespace bezkit::formats::detail::iges
