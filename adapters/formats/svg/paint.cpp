#include "formats/svg/paint.hpp"

#include <algorithm>
#include <string>

#include "formats/svg/scanner.hpp"
#include "text/ascii.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail::svg {
namespace {

bool shows(std::string_view visibility) {
    return !is_keyword(visibility, "HIDDEN") && !is_keyword(visibility, "COLLAPSE");
}

bool is_something(std::string_view paint) {
    return !is_keyword(paint, "NONE") && !is_keyword(paint, "TRANSPARENT");
}

bool is_above_zero(std::string_view opacity) {
    if (opacity.ends_with('%')) opacity.remove_suffix(1);
    return to_number(opacity).value_or(1) > 0;
}

struct InheritedProperty {
    std::string_view name;
    bool initial;
    bool (*is_on)(std::string_view value);
};

/// In the order of `Paint::Property`.
constexpr InheritedProperty inherited_properties[] = {
    {"visibility", true, shows},
    {"fill", true, is_something},
    {"fill-opacity", true, is_above_zero},
    {"stroke", false, is_something},
    {"stroke-opacity", true, is_above_zero},
    {"marker-start", false, is_something},
    {"marker-mid", false, is_something},
    {"marker-end", false, is_something},
};

bool lists_english(std::string_view languages) {
    std::string list = to_upper(languages);
    std::ranges::replace(list, ',', ' ');
    return std::ranges::any_of(words_of(list), [](std::string_view language) {
        return language == "EN" || language.starts_with("EN-");
    });
}

}  // namespace

bool is_hidden(const Element& element) {
    const bool is_displayed =
        element.tag == "symbol" || !is_keyword(element.property("display").value_or(""), "NONE");
    return !is_displayed || !is_above_zero(element.property("opacity").value_or("1"));
}

bool meets_conditions(const Element& element) {
    return !element.attribute("requiredExtensions") &&
           lists_english(element.attribute("systemLanguage").value_or("en"));
}

Paint::Paint(const Element& element) {
    for (std::size_t i = 0; i < values_.size(); ++i) {
        const InheritedProperty& property = inherited_properties[i];
        const std::string_view value = element.property(property.name).value_or("inherit");
        if (is_keyword(value, "INHERIT") || is_keyword(value, "UNSET")) continue;
        values_[i] = is_keyword(value, "INITIAL") ? property.initial : property.is_on(value);
    }
}

Paint Paint::within(const Paint& parent) const {
    Paint result = parent;
    for (std::size_t i = 0; i < values_.size(); ++i) {
        if (values_[i].has_value()) result.values_[i] = values_[i];
    }
    return result;
}

bool Paint::is_painted() const {
    return (is_on(fill) && is_on(fill_opacity)) || (is_on(stroke) && is_on(stroke_opacity));
}

std::vector<std::string_view> Paint::markers() const {
    std::vector<std::string_view> names;
    for (const Property property : {marker_start, marker_mid, marker_end}) {
        if (is_on(property)) names.push_back(inherited_properties[property].name);
    }
    return names;
}

bool Paint::is_on(Property property) const {
    return values_[property].value_or(inherited_properties[property].initial);
}

}  // namespace bezkit::formats::detail::svg
