#include "document/result_limits.hpp"

#include <bezkit/error.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <string>

namespace bezkit::detail {

void ResultLimit::check(double count, std::string_view remedy, double in_input) const {
    if (count <= std::max(most, in_input)) return;
    const std::string size =
        count < 999e6 ? fmt::format("{:.3g} million", count / 1e6) : fmt::format("{:.2g}", count);
    throw InvalidArgument(
        fmt::format("the result would have about {} {} in all, and the limit is {:.0f}; {}", size,
                    items, most, remedy));
}

}  // namespace bezkit::detail
