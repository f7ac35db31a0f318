#include "formats/iges/inspection.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/iges/entity_types.hpp"
#include "formats/iges/records.hpp"
#include "formats/input/text.hpp"

namespace bezkit::formats::detail::iges {
namespace {

void check_looks(IgesFile& file, Index index, Findings& findings) {
    std::array<int, field_count>& fields = file.entities[index].fields;
    for (const Field field : {structure, line_font, level, view, label_display, colour}) {
        const bool is_pointer = field == view || field == label_display ? fields[field] > 0 : fields[field] < 0;
        if (!is_pointer || pointee(file, fields[field])) continue;
        findings.flaw(fmt::format("{} takes its looks from D{}, which is missing from the file", file.describe(index), std::abs(fields[field])));
        fields[field] = 0;
    }
}

void check_transformation(IgesFile& file, Index index) {
    const int pointer = file.entities[index].fields[transformation];
    const std::optional<Index> matrix = pointee(file, pointer);
    if (pointer <= 0 || (matrix && file.entities[*matrix].fields[type] == 124)) return;
    file.malformed.push_back({index, fmt::format("is placed by the transformation D{}, which is missing from the file", pointer)});
}

/// OCCT takes a word for the number 0.
void check_numbers(IgesFile& file, Index index) {
    const Entity& entity = file.entities[index];
    if (!is_geometry(entity) || role_of(entity) == Role::group) return;
    // A spline ends in a normal that nothing needs, and that some writers fill with anything.
    const std::size_t unused = entity.fields[type] == 126 ? 3 : 0;
    for (std::size_t i = 0; i + unused < entity.parameters.size(); ++i) {
        const auto [kind, start] = entity.parameters[i];
        if (kind != Interface_ParamMisc && kind != Interface_ParamText) continue;
        file.malformed.push_back({index, fmt::format("is malformed: its parameter {}, {}, is not a finite number", i, excerpt(file.texts.data() + start))});
        return;
    }
}

}  // namespace

void inspect(IgesFile& file, Findings& findings) {
    for (Index index = 0; index < file.entities.size(); ++index) {
        check_looks(file, index, findings);
        check_transformation(file, index);
        check_numbers(file, index);
    }
}

int stray_pointer(const IgesFile& file, Index entity) {
    int largest = 0;
    for (const auto& [kind, start] : std::span(file.entities[entity].parameters).subspan(1)) {
        const int number = to_integer(file.texts.data() + start).value_or(0);
        if (kind == Interface_ParamInteger && !pointee(file, number)) largest = std::max(largest, number);
    }
    return largest;
}

}  // namespace bezkit::formats::detail::iges
