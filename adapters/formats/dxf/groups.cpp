#include "formats/dxf/groups.hpp"

#include <boost/endian/conversion.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <limits>

#include "text/ascii.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail::dxf {
namespace {

constexpr int highest_code = 1071;

enum class ValueType : std::uint8_t { text, real, int8, int16, int32, int64, chunk };

constexpr auto value_types = [] {
    using enum ValueType;
    struct Codes {
        int first;
        int last;
        ValueType type;
    };
    constexpr Codes ranges[] = {
        {10, 59, real},     {60, 79, int16},     {90, 99, int32},    {110, 149, real},
        {160, 169, int64},  {170, 179, int16},   {210, 239, real},   {270, 289, int16},
        {290, 299, int8},   {310, 319, chunk},   {370, 389, int16},  {400, 409, int16},
        {420, 429, int32},  {440, 459, int32},   {460, 469, real},   {1004, 1004, chunk},
        {1010, 1059, real}, {1060, 1070, int16}, {1071, 1071, int32}};
    std::array<ValueType, highest_code + 1> types{};
    for (const auto& [first, last, type] : ranges)
        std::fill(types.begin() + first, types.begin() + last + 1, type);
    return types;
}();

bool stands_for_number(int code) {
    if (code < 0 || code > highest_code) return false;
    return value_types[code] != ValueType::text && value_types[code] != ValueType::chunk;
}

/// If it is all of the text, and spelt in the plainest way.
template <class Number>
std::optional<Number> plain_number(std::string_view text) {
    Number number{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
    return number;
}

std::optional<int> code_in(std::string_view line) {
    const std::optional<std::int16_t> code = plain_number<std::int16_t>(trimmed(line));
    if (!code || *code <= Group::garbled) return std::nullopt;
    return *code;
}

double number_in(std::string_view line) {
    line = trimmed(line);
    if (const std::optional<double> plain = plain_number<double>(line)) return *plain;
    return to_number(line).value_or(std::numeric_limits<double>::quiet_NaN());
}

/// "LINE" or "3DFACE".
bool may_be_type(std::string_view line) {
    line = trimmed(line);

    return line.size() >= 3 && is_letter(line[1]) && is_letter(line[2]);
}

}  // namespace

std::optional<std::string_view> TextGroups::Lines::take() {
    if (rest.empty()) return std::nullopt;
    ++number;
    return take_line(rest);
}

std::optional<std::string_view> TextGroups::Lines::take_filled() {
    std::optional<std::string_view> line = take();
    while (line && std::ranges::all_of(*line, is_blank)) line = take();
    return line;
}

std::size_t TextGroups::Lines::skip_blank(std::size_t most) {
    std::size_t count = 0;
    for (Lines ahead = *this; count < most; ++count, *this = ahead) {
        const std::optional<std::string_view> line = ahead.take();
        if (!line || !trimmed(*line).empty()) break;
    }
    return count;
}

TextGroups::TextGroups(std::string_view text) : lines_{text} {
    Lines ahead = lines_;
    for (int i = 0; i < 4; ++i) {
        ahead.take_filled();
        spacing_ = std::min(spacing_, ahead.skip_blank());
    }
}

std::optional<Group> TextGroups::next() {
    if (lost_) skip_to_entity();
    const std::optional<std::string_view> line = lines_.take_filled();
    if (!line) return std::nullopt;
    const std::optional<int> code = code_in(*line);
    const std::optional<std::string_view> value = code ? take_value(*code) : line;
    if (!value) return std::nullopt;
    lost_ = !code;
    if (lost_) return Group{Group::garbled, *line, 0, lines_.number};
    return Group{*code, *value, stands_for_number(*code) ? number_in(*value) : 0, lines_.number};
}

/// A blank line is an empty value, unless that would put the following groups out of step.
std::optional<std::string_view> TextGroups::take_value(int code) {
    lines_.skip_blank(spacing_);
    const std::optional<std::string_view> line = lines_.take();
    if (!line || !trimmed(*line).empty()) return line;
    const bool may_be_empty = code != 0 && !stands_for_number(code);
    return goes_on_with_a_code().value_or(may_be_empty) ? line : lines_.take_filled();
}

/// The first line that is no integer must be a value. Nothing if none comes soon, or if another
/// blank line leaves it open.
std::optional<bool> TextGroups::goes_on_with_a_code() const {
    constexpr int groups_to_try = 16;
    Lines ahead = lines_;
    for (int i = 0; i < groups_to_try; ++i) {
        const std::optional<std::string_view> code = ahead.take_filled();
        if (code && !code_in(*code)) return false;
        ahead.skip_blank(spacing_);
        const std::string_view value = trimmed(ahead.take().value_or(""));
        if (value.empty()) break;
        if (!code_in(value)) return true;
    }
    return std::nullopt;
}

void TextGroups::skip_to_entity() {
    for (Lines ahead = lines_; const auto line = ahead.take_filled(); lines_ = ahead) {
        if (code_in(*line) == 0 && may_be_type(Lines(ahead).take_filled().value_or(""))) return;
    }
}

BinaryGroups::BinaryGroups(std::string_view bytes) : size_(bytes.size()), rest_(bytes) {
    // The mark ends in CR, LF, SUB and NUL, and the first code is 0.
    take(binary_mark.size() + 4);
    has_wide_codes_ = rest_.size() > 1 && rest_[1] == 0;
}

std::optional<std::string_view> BinaryGroups::take(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    if (taken.size() < count) return std::nullopt;
    return taken;
}

template <class Number>
std::optional<Number> BinaryGroups::take_number() {
    const std::optional<std::string_view> bytes = take(sizeof(Number));
    if (!bytes) return std::nullopt;
    return boost::endian::endian_load<Number, sizeof(Number), boost::endian::order::little>(
        reinterpret_cast<const unsigned char*>(bytes->data()));
}

std::optional<int> BinaryGroups::take_code() {
    constexpr char wide_code_follows = '\xFF';
    if (!has_wide_codes_) {
        if (!rest_.starts_with(wide_code_follows)) return take_number<std::uint8_t>();
        rest_.remove_prefix(1);
    }
    return take_number<std::uint16_t>();
}

std::optional<Group> BinaryGroups::with_value(Group group) {
    const auto with_number = [&](auto number) -> std::optional<Group> {
        if (!number) return std::nullopt;
        group.number = static_cast<double>(*number);
        return group;
    };
    switch (value_types.at(group.code)) {
        case ValueType::real:
            return with_number(take_number<double>());
        case ValueType::int8:
            return with_number(take_number<std::uint8_t>());
        case ValueType::int16:
            return with_number(take_number<std::int16_t>());
        case ValueType::int32:
            return with_number(take_number<std::int32_t>());
        case ValueType::int64:
            return with_number(take_number<std::int64_t>());
        case ValueType::chunk:
            return take(take_number<std::uint8_t>().value_or(1)) ? std::optional(group)
                                                                 : std::nullopt;
        case ValueType::text:
            break;
    }
    group.text = rest_.substr(0, rest_.find('\0'));
    return take(group.text.size() + 1) ? std::optional(group) : std::nullopt;
}

std::optional<Group> BinaryGroups::next() {
    const std::size_t start = position();
    const std::optional<int> code = take_code();
    if (!code) return std::nullopt;
    if (*code <= highest_code) return with_value({.code = *code, .position = start});
    take(rest_.size());
    return Group{.code = Group::garbled, .position = start};
}

}  // namespace bezkit::formats::detail::dxf
