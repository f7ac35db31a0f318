#pragma once

#include <bezkit/error.hpp>
#include <bezkit/point.hpp>

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "formats/dxf/groups.hpp"

namespace bezkit::formats::detail::dxf {

/// What is wrong with one record, as a whole message. Whether that is damage or only a flaw
/// depends on whether the record is drawn.
class Malformed : public Error {
public:
    using Error::Error;
};

/// What a user finds a record by.
struct Label {
    /// In capitals.
    std::string type;
    /// Empty if it has none.
    std::string handle;
    std::size_t position = 0;
    bool in_binary = false;

    /// "LINE 2F".
    std::string name() const;
    /// "line 120" or "byte 4096".
    std::string place() const;
    /// "LINE 2F at line 120", and then the cause.
    std::string with(std::string_view cause) const;
};

/// An entity, a table's entry or the start of a section: the groups from one code 0 to the next.
/// Whatever gives a number throws Malformed if it is malformed, or is needed and missing.
struct Record {
    Label label;
    std::vector<Group> groups;

    const Group* find(int code) const;
    std::size_t count(int code) const;

    /// Without blanks around it. Empty if it is missing.
    std::string_view text(int code) const;

    double number(const Group& group) const;
    double number(int code) const;
    double number_or(int code, double otherwise) const;
    int integer(const Group& group) const;
    int integer_or(int code, int otherwise) const;

    /// By the code of its x. Only z may be missing.
    Point3 point(int code) const;
    Point3 point_or(int code, const Point3& otherwise) const;
    /// All that have this code.
    std::vector<Point3> points(int code) const;

    /// Throws Malformed if there are fewer things than the group `code` announces.
    void require_announced(int code, std::size_t found, std::string_view things) const;

    /// The message for the first malformed number, or for a garbled group.
    std::optional<std::string> malformed_number() const;
    std::optional<std::string> garbling() const;

    [[noreturn]] void fail(std::string_view cause) const;
};

/// Goes through a file's records, without its comments.
class Records {
public:
    /// Starts at the first record.
    explicit Records(std::string_view bytes);

    const Record& current() const { return current_; }
    void advance();

    /// Whether the current record is the file's end mark.
    bool at_end() const { return current_.label.type == "EOF"; }
    /// Whether the bytes end within the current record, which may therefore be incomplete.
    bool is_cut_off() const { return !following_ && !at_end(); }

    /// How far the file has been read, and what is left of it.
    std::size_t position() const;
    std::string_view rest() const;

private:
    std::optional<Group> next_group();

    std::variant<TextGroups, BinaryGroups> groups_;
    std::optional<Group> following_;
    Record current_;
};

}  // namespace bezkit::formats::detail::dxf
