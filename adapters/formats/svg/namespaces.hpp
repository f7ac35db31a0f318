#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace bezkit::formats::detail::svg {

/// The prefixes in force at a place in the file. Unlike expat's own resolution, it takes the usual
/// meaning for one that is not declared, as in drawings that were cut out of web pages.
class Namespaces {
public:
    /// Starts an element's scope.
    void enter() { declared_.emplace_back(); }
    void leave();

    /// Takes in an attribute of that element, if it is a declaration.
    void declare(std::string_view attribute, std::string_view uri);

    /// As `Element::tag` has it.
    std::string tag(std::string_view written) const;

    /// As `Element::attributes` has it, or empty if it is of no use.
    std::string attribute(std::string_view written) const;

private:
    /// "svg", "xlink", "inkscape" or something else.
    std::string_view meaning_of(std::string_view prefix) const;

    std::map<std::string, std::vector<std::string_view>, std::less<>> meanings_;
    /// For each open element.
    std::vector<std::vector<std::string>> declared_;
};

}  // namespace bezkit::formats::detail::svg
