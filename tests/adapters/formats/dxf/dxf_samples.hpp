#pragma once

#include <bezkit/document.hpp>

#include <string>
#include <string_view>

// DXF files made in memory. Groups are written "0=LINE 10=1.5", with ~ for a space in a value.

namespace bezkit::test::dxf {

inline constexpr std::string_view unit_line = " 0=LINE 10=0 20=0 11=1 21=0 ";

struct Sections {
    std::string header = "9=$INSUNITS 70=4";
    std::string layers{};
    std::string blocks{};
    std::string entities{};
};

std::string groups_of(const Sections& sections);

/// A block with its base point at the origin.
std::string block(std::string_view name, std::string_view entities);

std::string as_text(std::string_view groups);

enum class CodeSize { one_byte, two_bytes };
std::string as_binary(std::string_view groups, CodeSize size);

/// A text file in millimetres.
std::string file_of(std::string_view entities, std::string_view blocks = "");

/// Each kind of curve, a layer, a block and a text.
Sections assortment();

/// The one path that the entity gives. It checks that neighbours share their ends to the bit, and
/// that a closed path does.
NamedPath only_path(std::string_view entity, std::string_view blocks = "");

}  // namespace bezkit::test::dxf
