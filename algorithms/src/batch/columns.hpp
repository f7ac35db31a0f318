#pragma once

#include <bezkit/error.hpp>

#include <array>
#include <span>

namespace bezkit::detail {

/// Where each output starts. Throws InvalidArgument unless each is as long as `t`.
template <class... Outputs>
std::array<double*, sizeof...(Outputs)> columns_for(std::span<const double> t, Outputs... outputs) {
    if (((outputs.size() != t.size()) || ...)) {
        throw InvalidArgument("each output must be as long as the list of parameters");
    }
    return {outputs.data()...};
}

}  // namespace bezkit::detail
