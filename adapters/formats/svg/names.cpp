#include "formats/svg/names.hpp"

#include <fmt/format.h>

#include <charconv>
#include <initializer_list>

#include "source/encoding.hpp"
#include "text/ascii.hpp"
#include "text/escaping.hpp"

namespace bezkit::formats::detail::svg {
namespace {

/// A name is copied to every path that has it.
constexpr std::size_t longest_name = 250;

std::string tidied(std::string_view name) {
    return on_one_line(std::string(whole_characters(trimmed(name), longest_name)));
}

/// Illustrator and CorelDRAW write a character that an id cannot hold as "_x28_" or "_x0020_".
std::string unescaped(std::string_view id) {
    std::string name;
    const char* const end = id.data() + id.size();
    for (const char* next = id.data(); next != end; ++next) {
        name += *next;
        if (!std::string_view(next, end).starts_with("_x")) continue;
        unsigned char code = 0;
        const char* const last = std::from_chars(next + 2, end, code, 16).ptr;
        const bool is_escape =
            (last == next + 4 || last == next + 6) && last != end && *last == '_';
        if (!is_escape || code < ' ' || code > '~') continue;
        name.back() = static_cast<char>(code);
        next = last;
    }
    return name;
}

std::string name_of(const Element& element) {
    for (const char* label : {"inkscape:label", "data-name"}) {
        if (const auto name = element.attribute(label)) return tidied(*name);
    }
    return unescaped(tidied(element.attribute("id").value_or("")));
}

std::string title_text(const Element& element, const Tree& tree) {
    for (const Index child : element.children) {
        if (tree[child].tag == "title") return tidied(tree[child].text);
    }
    return {};
}

std::string_view first_of(std::initializer_list<std::string_view> names) {
    for (const std::string_view name : names) {
        if (!name.empty()) return name;
    }
    return {};
}

}  // namespace

Labels<std::string> labels_of(const Element& element, const Tree& tree) {
    const std::string_view tag = element.tag;
    if (tag == "svg" || tag == "symbol" || tag == "switch" || tag == "a") return {};
    if (tag != "g") return {.title = title_text(element, tree), .id = name_of(element)};
    if (element.attribute("inkscape:groupmode") == "layer") return {.layer = name_of(element)};
    return {.group = name_of(element)};
}

Labels<std::string_view> nested(const Labels<std::string>& own,
                                const Labels<std::string_view>& outer) {
    return {first_of({own.layer, outer.layer}), first_of({own.title, outer.title}),
            first_of({outer.group, own.group}), first_of({own.id, outer.id})};
}

void Namer::name(NamedPath& path, const Labels<std::string_view>& labels, std::string_view tag) {
    path.part = first_of({labels.layer, labels.title, labels.group});
    path.name = path.part.empty() ? "" : path.part + '/';
    path.name += first_of({labels.id, tag});
    const std::size_t number = ++uses_[path.name];
    if (labels.id.empty()) {
        path.name += fmt::format(" {}", number);
    } else if (number > 1) {
        path.name += fmt::format(" ({})", number);
    }
}

}  // namespace bezkit::formats::detail::svg
