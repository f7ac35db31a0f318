#pragma once

#include <Draw.hxx>
#include <TopoDS_Shape.hxx>

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What a word names in DRAW.

namespace bezkit::draw {

/// DRAW's usual getters wait for a mouse click when the name is ".", and this one does not.
template <class Drawable>
Handle(Drawable) variable(const std::string& name) {
    return Handle(Drawable)::DownCast(Draw::GetExisting(name.c_str()));
}

/// Whether the word names a curve or a shape.
bool is_object(const std::string& word);

/// The shape of that name; null for anything else.
TopoDS_Shape shape_named(const std::string& name);

/// The value of a variable made by `dset`.
std::optional<double> number_named(const std::string& name);

/// The two or three coordinates of a point or a vertex; none for anything else.
std::vector<double> point_named(const std::string& name);

/// The letters, digits and underscores that the text starts with, unless a digit is first.
std::string_view leading_name(std::string_view text);

enum class Kind { object, number, point };

/// "'word' is not EXPECTED", with what it is instead, or with a variable of one of these kinds
/// whose name is nearly the same.
std::string is_not(const std::string& word, std::string_view expected,
                   std::initializer_list<Kind> kinds);

}  // namespace bezkit::draw
