#include "formats/svg/caveats.hpp"

#include <fmt/format.h>

namespace bezkit::formats::detail::svg {

void Caveats::add(std::string_view what, const std::string& where) {
    const auto [entry, is_new] = places_.try_emplace(what, Places{where});
    if (!is_new) ++entry->second.others;
}

void Caveats::report(Findings& findings) const {
    for (const auto& [what, places] : places_) {
        const std::string more =
            places.others > 0 ? fmt::format(" and {} more", places.others) : "";
        findings.note(fmt::format("{}: {}{}", what, places.first, more));
    }
}

}  // namespace bezkit::formats::detail::svg
