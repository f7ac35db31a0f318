#pragma once

#include <ostream>
#include <string>
#include <string_view>

namespace bezkit::formats::detail {

/// Prints the lines of OCCT's STEP writer as the standard and other programs want them: text in
/// ASCII with \X2\ escapes and on one line, and each number in its shortest exact form.
class StepPrinter {
public:
    explicit StepPrinter(std::ostream& out) : out_(out) {}

    /// OCCT strips the white space around a name, and may take its backslashes for escapes. This
    /// prevents both, and `print` undoes it.
    static std::string protect(const std::string& name);

    void print(std::string_view line);

private:
    std::ostream& out_;
    /// Lines that are held back until the text in them has ended.
    std::string pending_;
    bool in_text_ = false;
    std::string tidied_;
};

}  // namespace bezkit::formats::detail
