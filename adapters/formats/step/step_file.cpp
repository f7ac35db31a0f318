#include "formats/step/step_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace bezkit::formats::detail::step {
namespace {

/// Of a complex entity's types, the one that says most is usually the longest but for a few.
std::string_view telling_type(Value entity) {
    std::string_view best;
    for (const Value record : entity) {
        const std::string_view type = record.text();
        const bool is_general =
            type.ends_with("REPRESENTATION_ITEM") || type.starts_with("BOUNDED_");
        if (best.empty() ||
            (!is_general && (type.size() > best.size() || best.starts_with("BOUNDED_"))))
            best = type;
    }
    return best;
}

}  // namespace

std::optional<double> Value::number() const {
    if (kind() != Kind::integer && kind() != Kind::real) return std::nullopt;
    std::string_view digits = text();
    if (digits.starts_with('+')) digits.remove_prefix(1);
    double value = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return value;
}

std::size_t Value::size() const {
    std::size_t count = 0;
    for (Iterator member = begin(); member != end(); ++member) ++count;
    return count;
}

Value Value::operator[](std::size_t position) const {
    for (const Value member : *this) {
        if (position-- == 0) return member;
    }
    return {*file_, 0};
}

Value Value::record(std::string_view keyword) const {
    for (const Value member : *this) {
        if (member.text() == keyword) return member;
    }
    return {*file_, 0};
}

bool Value::is_like(std::string_view part) const {
    for (const Value member : *this) {
        if (member.text().find(part) != std::string_view::npos) return true;
    }
    return false;
}

std::span<const Index> StepFile::all(std::string_view keyword) const {
    const auto found = by_type.find(keyword);
    return found == by_type.end() ? std::span<const Index>() : found->second;
}

std::vector<Index> StepFile::all_like(std::initializer_list<std::string_view> parts) const {
    std::vector<Index> found;
    for (const auto& [type, members] : by_type) {
        const auto is_in_type = [&type = type](std::string_view part) {
            return type.find(part) != std::string::npos;
        };
        if (std::any_of(parts.begin(), parts.end(), is_in_type)) {
            const auto added = found.insert(found.end(), members.begin(), members.end());
            std::inplace_merge(found.begin(), added, found.end());
        }
    }
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

std::string StepFile::describe(Index entity) const {
    const std::string_view type = telling_type({*this, entities[entity].original_node});
    return fmt::format("#{} ({}{}line {})", entities[entity].number, type, type.empty() ? "" : ", ",
                       entities[entity].line);
}

Graph StepFile::references() const {
    std::vector<Graph::Link> links;
    for (Index entity = 0; entity < size(); ++entity) {
        (*this)[entity].for_each_reference([&](Value reference) {
            if (reference.target() != missing) links.push_back({entity, reference.target()});
        });
    }
    return {size(), links};
}

}  // namespace bezkit::formats::detail::step
