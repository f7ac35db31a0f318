#include "formats/iges/inspection.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/iges/entity_types.hpp"
#include "formats/iges/parameters.hpp"
#include "formats/iges/records.hpp"
#include "text/escaping.hpp"

namespace bezkit::formats::detail::iges {
namespace {

void check_looks(IgesFile& file, Index index, Findings& findings) {
    std::array<int, field_count>& fields = file.entities[index].fields;
    for (const Field field : {structure, line_font, level, view, label_display, colour}) {
        const bool is_pointer =
            field == view || field == label_display ? fields[field] > 0 : fields[field] < 0;
        if (!is_pointer || pointee(file, fields[field])) continue;
        findings.flaw(fmt::format("{} takes its looks from D{}, which is missing from the file",
                                  file.describe(index), std::abs(fields[field])));
        fields[field] = 0;
    }
}

void check_transformation(IgesFile& file, Index index) {
    const int pointer = file.entities[index].fields[transformation];
    const std::optional<Index> matrix = pointee(file, pointer);
    if (pointer <= 0 || (matrix && file.entities[*matrix].fields[type] == 124)) return;
    file.malformed.push_back(
        {index, fmt::format("is placed by the transformation D{}, which is missing from the file",
                            pointer)});
}

/// OCCT takes a word for the number 0.
void check_numbers(IgesFile& file, Index index) {
    const Entity& entity = file.entities[index];
    if (!is_geometry(entity) || role_of(entity) == Role::group) return;
    // A spline ends in a normal that nothing needs, and that some writers fill with anything.
    const std::size_t unused = entity.fields[type] == 126 ? 3 : 0;
    for (std::size_t i = 0; i + unused < entity.parameters.size(); ++i) {
        const auto [kind, start] = entity.parameters[i];
        if (kind != Kind::word && kind != Kind::text) continue;
        file.malformed.push_back(
            {index, fmt::format("is malformed: its parameter {}, {}, is not a finite number", i,
                                excerpt(file.texts.data() + start))});
        return;
    }
}

/// How many parameters follow the type, at least, by the counts that they start with.
double parameters_needed(const IgesFile& file, const Entity& entity) {
    const auto count = [&](std::size_t i) -> double {
        return i < entity.parameters.size()
                   ? std::abs(double(
                         to_integer(file.texts.data() + entity.parameters[i].text).value_or(0)))
                   : 0;
    };
    const auto knots = [&](std::size_t last_point, std::size_t degree) {
        return count(last_point) + count(degree) + 2;
    };
    switch (entity.fields[type]) {
        case 100:
            return 7;
        case 104:
            return 11;
        case 106:
            return count(1) == 1 ? 3 + 2 * count(2) : 2 + 3 * count(2);
        case 110:
            return 6;
        case 112:
            return 5 + 13 * count(4);
        case 114:
            return 4 + 48 * count(3) * count(4);
        case 124:
            return 12;
        case 126:
            return 6 + knots(1, 2) + 4 * (count(1) + 1);
        case 128:
            return 9 + knots(1, 3) + knots(2, 4) + 4 * (count(1) + 1) * (count(2) + 1);
        case 141:
            return 4 + count(4);
        case 143:
        case 144:
        case 308:
            return 3 + count(3);
        case 502:
            return 1 + 3 * count(1);
        case 510:
            return 3 + count(2);
        case 102:
        case 402:
        case 504:
        case 508:
        case 514:
            return 1 + count(1);
        default:
            return 0;
    }
}

/// OCCT takes a parameter that is not there for 0, too.
void check_count(IgesFile& file, Index index) {
    const Entity& entity = file.entities[index];
    const double needed = is_geometry(entity) ? parameters_needed(file, entity) : 0;
    if (entity.parameters.empty() || double(entity.parameters.size() - 1) >= needed) return;
    file.malformed.push_back({index, fmt::format("is malformed: it has {} parameters, and needs {}",
                                                 entity.parameters.size() - 1, needed)});
}

void check_list(const IgesFile& file, Index entity, std::size_t position, int kind) {
    const Parameters own(file, entity);
    const Index list = own.entity(position);
    const double place = own.number(position + 1);
    if (file.entities[list].fields[type] == kind && place >= 1 &&
        place <= Parameters(file, list).number(1))
        return;
    throw BadEntity(entity, fmt::format("is malformed: {} is no {} with a member {}",
                                        file.describe(list), name_of_type(kind), place));
}

/// OCCT trusts the places and counts in edge lists and loops, and reads or allocates past all
/// bounds.
void check_topology(IgesFile& file, Index index) try {
    const Parameters own(file, index);
    const int kind = file.entities[index].fields[type];
    if (kind != 504 && kind != 508) return;
    for (std::size_t i = 0, next = 2; i < own.count(1); ++i) {
        check_list(file, index, next + 1, kind == 504 || own.number(next) == 1 ? 502 : 504);
        if (kind == 504) check_list(file, index, next + 3, 502);
        next += kind == 504 ? 5 : 5 + 2 * own.count(next + 4);
    }
} catch (const BadEntity& error) {
    file.malformed.push_back(error.fault());
}

}  // namespace

void inspect(IgesFile& file, Findings& findings) {
    for (Index index = 0; index < file.entities.size(); ++index) {
        check_looks(file, index, findings);
        check_transformation(file, index);
        check_numbers(file, index);
        check_count(file, index);
        check_topology(file, index);
    }
}

int stray_pointer(const IgesFile& file, Index entity) {
    int largest = 0;
    for (const auto& [kind, start] : std::span(file.entities[entity].parameters).subspan(1)) {
        const int number = to_integer(file.texts.data() + start).value_or(0);
        if (kind == Kind::integer && !pointee(file, number)) largest = std::max(largest, number);
    }
    return largest;
}

}  // namespace bezkit::formats::detail::iges
