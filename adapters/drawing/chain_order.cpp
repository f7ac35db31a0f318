#include "drawing/chain_order.hpp"

#include <bezkit/detail/nesting.hpp>

#include <cmath>
#include <cstdint>
#include <functional>
#include <map>
#include <utility>

namespace bezkit::formats::detail {

void put_holes_first(std::vector<bezkit::detail::Chain>& chains) {
    using bezkit::detail::Chain;
    std::vector<Path2> loops;
    for (Chain chain : chains) {
        if (!chain.closed) continue;
        std::vector<double> no_bridges;
        close_gaps(chain, HUGE_VAL, /*move_starts=*/true, no_bridges);
        loops.push_back(transform(path_of(chain.strokes), with_dimension<2, 3>));
    }
    const std::vector<std::size_t> depths = bezkit::detail::nesting_depths(loops);
    auto depth = depths.begin();
    std::multimap<std::size_t, Chain, std::greater<>> deepest_first;
    for (Chain& chain : chains) {
        const std::size_t own = chain.closed ? *depth++ : SIZE_MAX;
        deepest_first.emplace(own, std::move(chain));
    }
    auto place = chains.begin();
    for (auto& [own, chain] : deepest_first) *place++ = std::move(chain);
}

}  // namespace bezkit::formats::detail
