#pragma once

#include <limits>
#include <map>
#include <optional>
#include <string_view>
#include <unordered_map>

#include "source/graph.hpp"

// The entities of a STEP file (ISO 10303-21) as they are written, with no schema behind them.

namespace bezkit::formats::detail::step {

enum class Kind : std::uint8_t {
    unset,
    derived,
    integer,
    real,
    text,
    enumeration,
    binary,
    reference,
    list
};

/// What a reference points to when its entity is not in the file.
inline constexpr Index missing = std::numeric_limits<Index>::max();

struct StepFile;

/// A view of a parameter. A record such as LINE('', #1, #2) is a list with a keyword, and an entity
/// is the list of its records: one, or several if it is complex. What is not there reads as unset.
class Value {
public:
    Value(const StepFile& file, Index node) : file_(&file), node_(node) {}

    Kind kind() const;
    /// In capitals, except for a text, which is UTF-8 in its quotes. A list's is its keyword.
    const char* c_str() const;
    std::string_view text() const { return c_str(); }
    std::optional<double> number() const;
    /// The entity that a reference points to, or else `missing`.
    Index target() const;
    /// That entity itself.
    Value entity() const;

    class Iterator;
    Iterator begin() const;
    Iterator end() const;
    std::size_t size() const;
    Value operator[](std::size_t position) const;

    /// An entity's record of this type.
    Value record(std::string_view keyword) const;
    bool is(std::string_view keyword) const { return record(keyword).kind() == Kind::list; }
    /// Whether the type of any of an entity's records contains `part`.
    bool is_like(std::string_view part) const;

    /// Calls `visit` with each reference in it, at any depth.
    template <class Visit>
    void for_each_reference(const Visit& visit) const;

private:
    Index next_node() const;

    const StepFile* file_;
    Index node_;
};

class Value::Iterator {
public:
    explicit Iterator(Value value) : value_(value) {}
    Value operator*() const { return value_; }
    void operator++() { value_.node_ = value_.next_node(); }
    bool operator==(const Iterator& other) const { return value_.node_ == other.value_.node_; }

private:
    Value value_;
};

struct StepFile {
    /// Parameters lie in one array, each list followed by its members.
    struct Node {
        Kind kind;
        /// Where it starts in `texts`.
        std::uint32_t text;
        /// A list's is the node after its last member, and a reference's is its entity.
        Index link;
    };
    struct Entity {
        std::uint64_t number;
        Index node;
        std::uint32_t line;
        /// As it was read, whatever has replaced it since.
        Index original_node = node;
    };

    std::vector<Node> nodes{{Kind::unset, 0, 0}};
    /// Each ends in a zero byte, as OCCT wants them.
    std::string texts = std::string(1, '\0');
    std::vector<Entity> entities;
    std::unordered_map<std::uint64_t, Index> by_number;
    std::map<std::string, std::vector<Index>, std::less<>> by_type;
    /// Entities that could not be parsed. Of these only the type is known, if that.
    std::vector<Fault> malformed;

    Index size() const { return static_cast<Index>(entities.size()); }
    Value operator[](Index entity) const {
        return {*this, entity < size() ? entities[entity].node : 0};
    }

    /// The entities that were read with a record of this type, in the file's order.
    std::span<const Index> all(std::string_view keyword) const;
    /// The same for every type that contains one of `parts`.
    std::vector<Index> all_like(std::initializer_list<std::string_view> parts) const;

    /// "#12 (BEZIER_CURVE, line 20)".
    std::string describe(Index entity) const;
    std::string describe(const Fault& fault) const {
        return describe(fault.entity) + ' ' + fault.cause;
    }

    Graph references() const;
};

inline Kind Value::kind() const {
    return file_->nodes[node_].kind;
}

inline const char* Value::c_str() const {
    return file_->texts.data() + file_->nodes[node_].text;
}

inline Index Value::target() const {
    return kind() == Kind::reference ? file_->nodes[node_].link : missing;
}

inline Value Value::entity() const {
    return (*file_)[target()];
}

inline Index Value::next_node() const {
    return kind() == Kind::list ? file_->nodes[node_].link : node_ + 1;
}

inline Value::Iterator Value::begin() const {
    return Iterator({*file_, node_ + 1});
}

inline Value::Iterator Value::end() const {
    return Iterator({*file_, next_node()});
}

template <class Visit>
void Value::for_each_reference(const Visit& visit) const {
    for (Index node = node_, last = next_node(); node < last; ++node) {
        if (file_->nodes[node].kind == Kind::reference) visit(Value(*file_, node));
    }
}

}  // namespace bezkit::formats::detail::step
