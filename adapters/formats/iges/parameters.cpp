#include "formats/iges/parameters.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "source/limits.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail::iges {
namespace {

void add_parameter(IgesFile& file, std::vector<Parameter>& parameters, Kind kind,
                   const std::string& text) {
    parameters.push_back({kind, static_cast<std::uint32_t>(file.texts.size())});
    file.texts.append(text).push_back('\0');
}

}  // namespace

std::optional<double> number_of(const IgesFile& file, const Parameter& parameter) {
    if (parameter.kind != Kind::integer && parameter.kind != Kind::real) return std::nullopt;
    std::string_view digits = file.texts.data() + parameter.text;
    if (digits.starts_with('+')) digits.remove_prefix(1);
    double value = 0;
    const char* const end = digits.data() + digits.size();
    if (const char* stop = std::from_chars(digits.data(), end, value).ptr;
        stop != end && to_upper(*stop) == 'D') {
        std::string respelt(digits);
        respelt[stop - digits.data()] = 'E';
        std::from_chars(respelt.data(), respelt.data() + respelt.size(), value);
    }
    return value;
}

double Parameters::number(std::size_t position, double fallback) const {
    const std::vector<Parameter>& all = file_.entities[entity_].parameters;
    return position < all.size() ? number_of(file_, all[position]).value_or(fallback) : fallback;
}

std::size_t Parameters::count(std::size_t position) const {
    const double value = number(position);
    if (!(value >= 0 && value < static_cast<double>(file_.entities[entity_].parameters.size()))) {
        throw BadEntity(
            entity_, fmt::format("is malformed: its parameter {}, {}, does not count what follows",
                                 position, value));
    }
    return static_cast<std::size_t>(value);
}

std::optional<Index> Parameters::pointer(std::size_t position) const {
    const double value = number(position);
    if (value == 0) return std::nullopt;
    const std::optional<Index> target =
        std::abs(value) < 1e9 ? pointee(file_, static_cast<int>(value)) : std::nullopt;
    if (!target)
        throw BadEntity(entity_,
                        fmt::format("refers to D{}, which is missing from the file", value));
    return target;
}

Index Parameters::entity(std::size_t position) const {
    const std::optional<Index> target = pointer(position);
    if (!target) {
        throw BadEntity(entity_,
                        fmt::format("is malformed: its parameter {} points to nothing", position));
    }
    return *target;
}

Affine matrix_of(const IgesFile& file, Index entity, double unit) {
    Affine total;
    for (int depth = 0; file.entities[entity].fields[transformation] > 0; ++depth) {
        if (depth == limits::reference_depth)
            throw BadEntity(entity, "is placed by itself, through a cycle of matrices");
        const int pointer = file.entities[entity].fields[transformation];
        const std::optional<Index> matrix = pointee(file, pointer);
        if (!matrix || file.entities[*matrix].fields[type] != 124)
            throw BadEntity(entity, fmt::format("is placed by D{}, which is no matrix", pointer));
        entity = *matrix;
        const Parameters rows(file, entity);
        const auto column = [&](std::size_t k) {
            return Point3{rows.number(k), rows.number(k + 4), rows.number(k + 8)};
        };
        total = Affine{column(1), column(2), column(3), unit * column(4)} * total;
        if (!std::isfinite(norm(total.x) + norm(total.y) + norm(total.z) + norm(total.origin)))
            throw BadEntity(entity, "has numbers that are too large to be held");
    }
    return total;
}

void add_integer(IgesFile& file, std::vector<Parameter>& parameters, long value) {
    add_parameter(file, parameters, Kind::integer, fmt::to_string(value));
}

void add_real(IgesFile& file, std::vector<Parameter>& parameters, double value) {
    add_parameter(file, parameters, Kind::real, fmt::format("{:.16E}", value));
}

int add_matrix(IgesFile& file, const Affine& matrix) {
    Entity entity;
    entity.fields[type] = entity.fields[type_again] = 124;
    entity.fields[form] = matrix.determinant() < 0 ? 1 : 0;
    add_integer(file, entity.parameters, 124);
    for (std::size_t row = 0; row < 3; ++row) {
        for (const Point3& column : {matrix.x, matrix.y, matrix.z, matrix.origin})
            add_real(file, entity.parameters, column[row]);
    }
    file.entities.push_back(std::move(entity));
    return static_cast<int>(2 * file.entities.size() - 1);
}

}  // namespace bezkit::formats::detail::iges
