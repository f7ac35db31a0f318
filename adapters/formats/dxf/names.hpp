#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "source/findings.hpp"

// The names of layers and blocks, from the bytes and escapes of a file to UTF-8.

namespace bezkit::formats::detail::dxf {

class NameDecoder {
public:
    NameDecoder(std::string_view file, Findings& findings) : file_(file), findings_(findings) {}

    /// From $ACADVER and $DWGCODEPAGE.
    void set_release(std::string_view release);
    void set_code_page(std::string_view code_page);

    /// Notes it if the encoding had to be guessed.
    std::string decode(std::string_view bytes);

private:
    std::string in_utf8(std::string_view bytes);
    bool uses_code_page();

    std::string_view file_;
    Findings& findings_;
    /// By iconv's name. Empty if the file names none that is known.
    std::string encoding_;
    /// Unknown until the release says so, or a name makes it matter.
    std::optional<bool> is_utf8_;
};

/// The same for UTF-8 names that differ only in case.
std::string name_key(std::string_view name);

}  // namespace bezkit::formats::detail::dxf
