#include "source/findings.hpp"

#include <fmt/format.h>

#include "source/encoding.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail {
namespace {

constexpr std::size_t damage_listed = 200;
constexpr std::size_t flaws_listed = 10;

}  // namespace

void Findings::damage(const std::string& what) {
    if (!salvage_) throw Unreadable(what);
    if (++damage_ <= damage_listed) notes_.push_back("not read: " + what);
}

void Findings::flaw(const std::string& what) {
    if (said_.insert(what).second && ++flaws_ <= flaws_listed) notes_.push_back("warning: " + what);
}

void Findings::note(const std::string& what) {
    if (said_.insert(what).second) notes_.push_back(what);
}

void Findings::approximated(const std::string& entity, double deviation) {
    note(fmt::format("{} is approximated within {:.3g} mm", entity, deviation));
}

std::vector<std::string> Findings::notes() const {
    std::vector<std::string> all;
    all.reserve(notes_.size() + 2);
    for (const std::string& note : notes_) all.push_back(on_one_line(note));
    if (damage_ > damage_listed)
        all.push_back("not read: " + counted(damage_ - damage_listed, "more item"));
    if (flaws_ > flaws_listed)
        all.push_back("warning: " + counted(flaws_ - flaws_listed, "more harmless flaw"));
    return all;
}

}  // namespace bezkit::formats::detail
