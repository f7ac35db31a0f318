#pragma once

#include <bezkit/error.hpp>

#include <set>
#include <string>
#include <vector>

namespace bezkit::formats::detail {

/// What is wrong with a file's content. `read_content` puts the file's name in front.
class Unreadable : public Error {
public:
    using Error::Error;
};

/// Where a reader says what it finds wrong, and the one place that decides what follows from it.
class Findings {
public:
    explicit Findings(bool salvage) : salvage_(salvage) {}

    /// Curves may be lost or wrong. Throws Unreadable, except in a salvage, which notes it.
    void damage(const std::string& what);

    /// The curves are not touched. After the first few, flaws are only counted.
    void flaw(const std::string& what);

    /// Something that the user must know, however much else there is.
    void note(const std::string& what);

    /// A note that the entity has no exact Bézier form. The deviation is in millimetres.
    void approximated(const std::string& entity, double deviation);

    void taken_as_latin_1() { note("its text is not UTF-8, so names are taken as Latin-1"); }

    bool has_damage() const { return damage_ > 0; }
    std::vector<std::string> notes() const;

private:
    bool salvage_;
    std::size_t damage_ = 0;
    std::size_t flaws_ = 0;
    std::vector<std::string> notes_;
    /// A reader may go through a file more than once.
    std::set<std::string> said_;
};

}  // namespace bezkit::formats::detail
