#pragma once

#include <optional>
#include <string_view>

// DXF's lowest level, in text and in binary: a file is a list of groups, each a code and a value.

namespace bezkit::formats::detail::dxf {

inline constexpr std::string_view binary_mark = "AutoCAD Binary DXF";

struct Group {
    static constexpr int comment = 999;
    /// The code of what stands where a code should, and is none.
    static constexpr int garbled = -1000;

    int code = 0;
    /// As it is written. Empty for a number in a binary file.
    std::string_view text{};
    /// For a code that stands for a number. It is not finite if the value is malformed.
    double number = 0;
    /// The value's line, from 1, or in a binary file the group's byte offset.
    std::size_t position = 0;
};

/// Two lines for each group. After a garbled group it goes on at the next entity.
class TextGroups {
public:
    explicit TextGroups(std::string_view text);

    /// Nothing at the end.
    std::optional<Group> next();

    std::size_t position() const { return lines_.number; }
    std::string_view rest() const { return lines_.rest; }

private:
    /// A place in the text. A copy looks ahead.
    struct Lines {
        std::string_view rest;
        /// Of the line that was last taken.
        std::size_t number = 0;

        std::optional<std::string_view> take();
        std::optional<std::string_view> take_filled();
        /// Returns how many there were.
        std::size_t skip_blank(std::size_t most = std::string_view::npos);
    };

    std::optional<std::string_view> take_value(int code);
    std::optional<bool> goes_on_with_a_code() const;
    void skip_to_entity();

    Lines lines_;
    /// How many blank lines follow every line, as they do after a faulty change of line ends.
    std::size_t spacing_ = std::string_view::npos;
    bool lost_ = false;
};

/// Codes of one byte, as up to R12, or of two. Nothing can be read after a garbled group.
class BinaryGroups {
public:
    explicit BinaryGroups(std::string_view bytes);

    /// Nothing at the end.
    std::optional<Group> next();

    std::size_t position() const { return size_ - rest_.size(); }
    std::string_view rest() const { return rest_; }

private:
    std::optional<std::string_view> take(std::size_t count);
    template <class Number>
    std::optional<Number> take_number();
    std::optional<int> take_code();
    std::optional<Group> with_value(Group group);

    std::size_t size_;
    std::string_view rest_;
    bool has_wide_codes_ = false;
};

}  // namespace bezkit::formats::detail::dxf
