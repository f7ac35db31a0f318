#include "formats/dxf/record.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "text/ascii.hpp"
#include "text/escaping.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail::dxf {
namespace {

/// Of a type or a handle. Both are repeated wherever a block is placed.
constexpr std::size_t longest_word = 48;

std::string fault_at(Label label, const Group& group, std::string_view cause) {
    label.position = group.position;
    return label.with(cause);
}

std::string value_fault(const Label& label, const Group& group, std::string_view cause) {
    const std::string value =
        label.in_binary ? fmt::to_string(group.number) : excerpt(trimmed(group.text));
    return fault_at(label, group, fmt::format("has {} in group {}, {}", value, group.code, cause));
}

std::string number_fault(const Label& label, const Group& group) {
    std::string with_point(trimmed(group.text));
    std::ranges::replace(with_point, ',', '.');
    return value_fault(
        label, group,
        is_number(with_point) ? "with a decimal comma" : "which is not a finite number");
}

std::string handle_in(std::string_view text) {
    const auto is_visible = [](char c) { return c > ' ' && c <= '~'; };
    const bool is_sound = text.size() <= longest_word && std::ranges::all_of(text, is_visible);
    return is_sound ? to_upper(text) : "";
}

std::variant<TextGroups, BinaryGroups> groups_of(std::string_view bytes) {
    if (bytes.starts_with(binary_mark)) return BinaryGroups(bytes);
    return TextGroups(bytes);
}

}  // namespace

std::string Label::name() const {
    if (type.empty()) return "a record";
    return handle.empty() ? type : type + ' ' + handle;
}

std::string Label::place() const {
    return fmt::format("{} {}", in_binary ? "byte" : "line", position);
}

std::string Label::with(std::string_view cause) const {
    return fmt::format("{} at {} {}", name(), place(), cause);
}

const Group* Record::find(int code) const {
    const auto found = std::ranges::find(groups, code, &Group::code);
    return found == groups.end() ? nullptr : &*found;
}

std::size_t Record::count(int code) const {
    return static_cast<std::size_t>(std::ranges::count(groups, code, &Group::code));
}

std::string_view Record::text(int code) const {
    const Group* group = find(code);
    return group ? trimmed(group->text) : "";
}

double Record::number(const Group& group) const {
    if (!std::isfinite(group.number)) throw Malformed(number_fault(label, group));
    return group.number;
}

double Record::number(int code) const {
    const Group* group = find(code);
    if (!group) fail(fmt::format("lacks group {}", code));
    // Two entities have then run together.
    if (count(code) > 1) fail(fmt::format("has group {} more than once", code));
    return number(*group);
}

double Record::number_or(int code, double otherwise) const {
    const Group* group = find(code);
    return group ? number(*group) : otherwise;
}

int Record::integer(const Group& group) const {
    const double value = number(group);
    if (value != std::trunc(value) || std::abs(value) > std::numeric_limits<int>::max())
        throw Malformed(value_fault(label, group, "which is not an integer of 32 bits"));
    return static_cast<int>(value);
}

int Record::integer_or(int code, int otherwise) const {
    const Group* group = find(code);
    return group ? integer(*group) : otherwise;
}

Point3 Record::point(int code) const {
    // Before R11, z is the entity's elevation.
    const Group* z = find(code + 20);
    return {number(code), number(code + 10), z ? number(*z) : number_or(38, 0)};
}

Point3 Record::point_or(int code, const Point3& otherwise) const {
    return {number_or(code, otherwise[0]), number_or(code + 10, otherwise[1]),
            number_or(code + 20, otherwise[2])};
}

std::vector<Point3> Record::points(int code) const {
    std::vector<Point3> result;
    const Group* x_without_y = nullptr;
    const auto lacking = [&](const Group& group, int missing) {
        return Malformed(fault_at(label, group, fmt::format("lacks a point's group {}", missing)));
    };
    for (const Group& group : groups) {
        if (group.code == code) {
            if (x_without_y) break;
            result.push_back({number(group), 0, 0});
            x_without_y = &group;
        } else if (group.code == code + 10) {
            if (!x_without_y) throw lacking(group, code);
            result.back()[1] = number(group);
            x_without_y = nullptr;
        } else if (group.code == code + 20 && !result.empty()) {
            result.back()[2] = number(group);
        }
    }
    if (x_without_y) throw lacking(*x_without_y, code + 10);
    return result;
}

void Record::require_announced(int code, std::size_t found, std::string_view things) const {
    const int announced = integer_or(code, 0);
    if (announced > 0 && found < static_cast<std::size_t>(announced))
        fail(fmt::format("has only {} of its {} {}", found, announced, things));
}

std::optional<std::string> Record::malformed_number() const {
    for (const Group& group : groups) {
        if (!std::isfinite(group.number)) return number_fault(label, group);
    }
    return std::nullopt;
}

std::optional<std::string> Record::garbling() const {
    const Group* group = find(Group::garbled);
    if (!group) return std::nullopt;
    const std::string found = label.in_binary ? "other bytes" : excerpt(trimmed(group->text));
    return fault_at(label, *group, fmt::format("has {} where a group code should be", found));
}

void Record::fail(std::string_view cause) const {
    throw Malformed(label.with(cause));
}

Records::Records(std::string_view bytes) : groups_(groups_of(bytes)), following_(next_group()) {
    current_.label.in_binary = std::holds_alternative<BinaryGroups>(groups_);
    advance();
}

std::optional<Group> Records::next_group() {
    while (true) {
        const auto group = std::visit([](auto& groups) { return groups.next(); }, groups_);
        if (!group || group->code != Group::comment) return group;
    }
}

void Records::advance() {
    if (!following_) return;
    Label& label = current_.label;
    const std::string_view type = following_->code == 0 ? trimmed(following_->text) : "";
    label.type = to_upper(whole_characters(type, longest_word));
    label.position = following_->position;
    current_.groups.clear();
    following_.reset();
    while (!at_end() && (following_ = next_group()) && following_->code != 0)
        current_.groups.push_back(*following_);
    // The header's variables are groups of its section, and one of them has a handle's code.
    label.handle = label.type == "SECTION" ? "" : handle_in(current_.text(5));
}

std::size_t Records::position() const {
    return std::visit([](const auto& groups) { return groups.position(); }, groups_);
}

std::string_view Records::rest() const {
    return std::visit([](const auto& groups) { return groups.rest(); }, groups_);
}

}  // namespace bezkit::formats::detail::dxf
