#include <fmt/format.h>

#include "adapters/support/nests.hpp"
#include "adapters/support/sample_files.hpp"
#include "support/files.hpp"

namespace bezkit::test {
namespace {

constexpr std::array awkward_numbers{"0.",     "0",      "-1.",    "1.",   "2",       "-2",
                                     "1.E308", "1.E150", "-1.E20", "1.E9", "1.E-320", "1.E-160",
                                     "1.E-9",  "360.",   "3",      "7",    "",        "2147483647"};
constexpr std::array step_types{"LINE",
                                "CIRCLE",
                                "ELLIPSE",
                                "PARABOLA",
                                "HYPERBOLA",
                                "POLYLINE",
                                "TRIMMED_CURVE",
                                "COMPOSITE_CURVE",
                                "CURVE_REPLICA",
                                "OFFSET_CURVE_2D",
                                "SEAM_CURVE",
                                "BEZIER_CURVE",
                                "EDGE_CURVE",
                                "ORIENTED_EDGE",
                                "POLY_LOOP",
                                "MAPPED_ITEM",
                                "GEOMETRIC_SET",
                                "ADVANCED_FACE",
                                "CLOSED_SHELL",
                                "AXIS2_PLACEMENT_2D",
                                "PCURVE",
                                "SHAPE_REPRESENTATION",
                                "PRODUCT_DEFINITION"};
constexpr std::array iges_types{"100", "102", "104", "106", "110", "112", "124",
                                "126", "130", "308", "402", "408", "116", "144"};

template <class Choices>
std::string any_of(Random& random, const Choices& choices) {
    return choices.at(pick(random, static_cast<int>(choices.size())));
}

/// Replaces one of the words between the file's signs by one of its kind.
void mutate_step(std::string& text, Random& random) {
    const std::size_t data = text.find("DATA;");
    const auto any_word = [&](std::string_view starts) {
        const std::size_t from = data + pick(random, static_cast<int>(text.size() - data));
        std::size_t start = text.find_first_of("(,=", from);
        while (start != std::string::npos && starts.find(text[start + 1]) == std::string_view::npos)
            start = text.find_first_of("(,=", start + 1);
        start = start == std::string::npos ? text.size() - 1 : start + 1;
        return std::pair(start, text.find_first_of("(),;", start) - start);
    };
    const int kind = pick(random, 8);
    const auto [start, size] = any_word(kind < 3   ? "-0123456789"
                                        : kind < 6 ? "#"
                                        : kind < 7 ? ".#$"
                                                   : "ACELOPST");
    const auto [other, other_size] = any_word("#");
    text.replace(start, size,
                 kind < 3   ? any_of(random, awkward_numbers)
                 : kind < 6 ? text.substr(other, other_size)
                 : kind < 7 ? any_of(random, std::array{"$", ".T.", ".F.", "()", "*"})
                            : any_of(random, step_types));
}

/// Back from the columns of a file.
std::vector<IgesEntity> entities_of(const std::string& file) {
    std::vector<IgesEntity> entities;
    for (std::size_t start = 0; start + 80 < file.size(); start += 81) {
        const auto number = [&](std::size_t column) {
            return std::atoi(file.substr(start + column, 8).c_str());
        };
        if (file[start + 72] == 'P') {
            const std::string data = file.substr(start, 64);
            entities.at(number(64) / 2).parameters +=
                data.substr(0, data.find_last_not_of(' ') + 1);
        } else if (file[start + 72] == 'D' && number(73) % 2 == 1) {
            entities.push_back({"", 0, number(48)});
        } else if (file[start + 72] == 'D') {
            entities.back().form = number(32);
        }
    }
    return entities;
}

void mutate_iges(std::vector<IgesEntity>& entities, Random& random) {
    const int count = static_cast<int>(entities.size());
    IgesEntity& entity = entities.at(pick(random, count));
    std::string& text = entity.parameters;
    const int pointer = 2 * pick(random, count) + 1;
    const int kind = pick(random, 8);
    if (kind == 0) entity.transformation = pointer;
    if (kind == 1) entity.form = pick(random, 2) == 0 ? pick(random, 4) : pick(random, 41);
    if (kind == 2) text.replace(0, 3, any_of(random, iges_types));
    const std::size_t comma = text.rfind(',', 3 + pick(random, static_cast<int>(text.size())));
    if (kind < 3 || comma == std::string::npos) return;
    text.replace(comma + 1, text.find_first_of(",;", comma + 1) - comma - 1,
                 kind == 3 ? fmt::to_string(pointer) : any_of(random, awkward_numbers));
}

}  // namespace

std::string mutant(unsigned seed) {
    Random random(seed);
    const int changes = 1 + pick(random, 3);
    const bool is_solid = seed % 16 < 2;
    if (seed % 2 == 0) {
        std::string text = is_solid ? read_text(source_file("data/plate.step"))
                                    : random_step_nest(seed, seed % 4 == 0).file;
        for (int i = 0; i < changes; ++i) mutate_step(text, random);
        return text;
    }
    std::vector<IgesEntity> entities = entities_of(
        is_solid ? read_text(source_file("data/cases/reading/solid_with_face_groups.iges"))
                 : random_iges_nest(seed).file);
    for (int i = 0; i < changes; ++i) mutate_iges(entities, random);
    return iges_file(entities);
}

}  // namespace bezkit::test
