#include "formats/brep/brep_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <optional>

#include "text/ascii.hpp"
#include "text/escaping.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail {
namespace {

constexpr std::array<std::string_view, 8> tables{
    "Locations", "Curve2ds",       "Curves", "Polygon3D", "PolygonOnTriangulations",
    "Surfaces",  "Triangulations", "TShapes"};
constexpr std::array<std::string_view, 8> shape_types{"Ve", "Ed", "Wi", "Fa",
                                                      "Sh", "So", "CS", "Co"};
constexpr std::array<std::string_view, 7> continuities{"C0", "C1", "C2", "C3", "CN", "G1", "G2"};
constexpr std::array<std::string_view, 3> versions{"CASCADE Topology V1, (c) Matra-Datavision",
                                                   "CASCADE Topology V2, (c) Matra-Datavision",
                                                   "CASCADE Topology V3, (c) Open Cascade"};

/// OCCT reads words into buffers of this size, unchecked.
constexpr std::size_t longest_word = 200;

std::optional<std::size_t> to_count(std::string_view word) {
    std::size_t count = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), count);
    return error == std::errc() && end == word.data() + word.size() ? std::optional(count)
                                                                    : std::nullopt;
}

class BrepText {
public:
    explicit BrepText(std::string& text) : text_(text) {}

    void check_tables() {
        check_version();
        next();
        for (const std::string_view table : tables) {
            if (!take_as(table)) fail(fmt::format("the table {}", table));
            const std::size_t count = take_count(text_.size(), "the number of its entries");
            if (table == "Locations") locations_ = count;
            if (table == "Curves") curves_ = count;
            if (table == "TShapes") {
                shapes_ = count;
            } else {
                skip_numbers(table == "Locations" || table == "Curves");
            }
        }
    }

    void check_shapes() {
        // Shapes are numbered down to 1, and each is made of earlier ones.
        for (std::size_t number = shapes_; number > 0; --number) {
            sound_size_ = start_;
            check_geometry();
            while (!take_as("*")) check_use(number);
        }
        sound_size_ = start_;
        if (shapes_ > 0) check_use(0);
    }

    std::size_t sound_size() const { return sound_size_; }

private:
    void next() {
        start_ = std::find_if_not(text_.begin() + std::ptrdiff_t(start_ + word_.size()),
                                  text_.end(), is_blank) -
                 text_.begin();
        const std::string_view rest = std::string_view(text_).substr(start_);
        word_ = rest.substr(0, std::find_if(rest.begin(), rest.end(), is_blank) - rest.begin());
        if (word_.size() > longest_word) fail("a shorter word");
    }

    [[noreturn]] void fail(std::string_view expected) const {
        const auto line =
            std::count(text_.begin(), text_.begin() + std::ptrdiff_t(start_), '\n') + 1;
        if (start_ + word_.size() == text_.size())
            throw Unreadable(fmt::format("it is cut off at line {}, before {}", line, expected));
        throw Unreadable(
            fmt::format("line {}: {} stands where {} should", line, excerpt(word_), expected));
    }

    /// Takes the word if it ends in `keyword`, in any case, and spells it so.
    bool take_as(std::string_view keyword, std::size_t skip = 0) {
        if (word_.size() != skip + keyword.size() ||
            !starts_in_any_case(word_.substr(skip), to_upper(keyword)))
            return false;
        std::copy(keyword.begin(), keyword.end(), text_.begin() + std::ptrdiff_t(start_ + skip));
        next();
        return true;
    }

    std::size_t take_count(std::size_t most, std::string_view what) {
        const std::size_t count = to_count(word_).value_or(most + 1);
        if (count > most) fail(what);
        next();
        return count;
    }

    void check_version() {
        const std::size_t start =
            std::min(text_.size(), find_in_any_case(text_, "CASCADE TOPOLOGY"));
        const std::size_t end = std::min(text_.size(), text_.find('\n', start));
        const std::string found = to_upper(std::string_view(text_).substr(start, end - start));
        for (const std::string_view version : versions) {
            if (!found.starts_with(to_upper(version.substr(0, version.find(',') + 1)))) continue;
            const auto lines =
                std::count(text_.begin(), text_.begin() + std::ptrdiff_t(start), '\n');
            text_.replace(0, end, std::string(lines, '\n') + std::string(version));
            start_ = lines + version.size();
            return;
        }
        throw Unreadable(
            "it is not a BREP file of version 1, 2 or 3, which are those that OCCT reads");
    }

    /// Meshes and unused surfaces may hold numbers that are not finite.
    void skip_numbers(bool finite_only) {
        const auto is_infinite = [&] {
            return find_in_any_case(word_, "INF") <= 1 || find_in_any_case(word_, "NAN") <= 1;
        };
        while (true) {
            if (is_number(word_) || (!finite_only && is_infinite())) {
                next();
            } else if (finite_only || !take_as("p")) {
                return;
            }
        }
    }

    bool take_continuity() {
        const std::size_t digits =
            std::find_if_not(word_.begin(), word_.end(), is_digit) - word_.begin();
        return std::any_of(continuities.begin(), continuities.end(),
                           [&](std::string_view name) { return take_as(name, digits); });
    }

    /// From a shape's type to its seven flags, which stand on a line of their own.
    void check_geometry() {
        const bool is_edge = starts_in_any_case(word_, "ED");
        if (std::none_of(shape_types.begin(), shape_types.end(),
                         [&](std::string_view type) { return take_as(type); }))
            fail("a shape's type");
        for (int count = 0; !is_flags(); ++count) {
            if (is_edge && count == 4 && take_as("1")) {
                take_count(curves_, "the number of a curve in the file");
                take_count(locations_, "the number of a location in the file");
            } else if (is_number(word_)) {
                next();
            } else if (!take_continuity()) {
                fail("a finite number");
            }
        }
        next();
    }

    bool is_flags() const {
        const std::size_t after = text_.find_first_not_of(" \t", start_ + word_.size());
        return word_.size() == 7 && word_.find_first_not_of("01") == std::string_view::npos &&
               text_[text_.find_last_not_of(" \t", start_ - 1)] == '\n' &&
               after != std::string::npos && text_[after] == '\n';
    }

    /// An orientation and a shape's number, then a location.
    void check_use(std::size_t user) {
        const bool has_sign =
            !word_.empty() && std::string_view("+-ie").find(word_[0]) != std::string_view::npos;
        const std::size_t used = has_sign ? to_count(word_.substr(1)).value_or(0) : 0;
        if (used <= user || used > shapes_) fail("the number of a shape in the file");
        next();
        take_count(locations_, "the number of a location in the file");
    }

    std::string& text_;
    std::size_t start_ = 0;
    std::string_view word_;
    std::size_t locations_ = 0;
    std::size_t curves_ = 0;
    std::size_t shapes_ = 0;
    std::size_t sound_size_ = 0;
};

void use_plain_blanks(std::string& text) {
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '\r' && text[i + 1] != '\n') text[i] = '\n';
        if (is_blank(text[i]) && text[i] != '\n') text[i] = ' ';
    }
}

}  // namespace

void prepare_brep_text(std::string& text, Findings& findings) {
    use_plain_blanks(text);
    BrepText brep(text);
    brep.check_tables();
    try {
        brep.check_shapes();
    } catch (const Unreadable& error) {
        findings.damage(error.what());
        text.resize(brep.sound_size());
    }
}

}  // namespace bezkit::formats::detail
