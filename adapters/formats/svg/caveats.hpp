#pragma once

#include <map>
#include <string>
#include <string_view>

#include "source/findings.hpp"

namespace bezkit::formats::detail::svg {

/// Where a valid file may look otherwise than its curves do. Each kind makes one note, however
/// often it occurs.
class Caveats {
public:
    /// `what` is a literal.
    void add(std::string_view what, const std::string& where);

    void report(Findings& findings) const;

private:
    struct Places {
        std::string first;
        std::size_t others = 0;
    };

    std::map<std::string_view, Places> places_;
};

}  // namespace bezkit::formats::detail::svg
