#include "drawing/chain_order.hpp"

#include <bezkit/bounds.hpp>
#include <bezkit/detail/nesting.hpp>

#include <cmath>
#include <map>
#include <utility>

namespace bezkit::formats::detail {
namespace {

/// A number for each loop that is less than that of any loop around it.
std::vector<double> cutting_ranks(const std::vector<Path2>& loops,
                                  std::vector<std::string>& notes) {
    std::vector<double> ranks;
    ranks.reserve(loops.size());
    try {
        for (const std::size_t depth : bezkit::detail::nesting_depths(loops))
            ranks.push_back(-static_cast<double>(depth));
    } catch (const NotConverged&) {
        // A projection's loops may run back over themselves.
        notes.emplace_back("the loops are too tangled to be nested, and come from small to large");
        for (const Path2& loop : loops) {
            const auto [low, high] = bounds(loop);
            ranks.push_back(distance(low, high));
        }
    }
    return ranks;
}

}  // namespace

void put_holes_first(std::vector<bezkit::detail::Chain>& chains, std::vector<std::string>& notes) {
    using bezkit::detail::Chain;
    std::vector<Path2> loops;
    for (Chain chain : chains) {
        if (!chain.closed) continue;
        close_gaps_by_moving(chain);
        loops.push_back(transform(path_of(chain.strokes), with_dimension<2, 3>));
    }
    const std::vector<double> ranks = cutting_ranks(loops, notes);
    auto next = ranks.begin();
    std::multimap<double, Chain> by_rank;
    for (Chain& chain : chains) {
        const double rank = chain.closed ? *next++ : -HUGE_VAL;
        by_rank.emplace(rank, std::move(chain));
    }
    auto place = chains.begin();
    for (auto& [rank, chain] : by_rank) *place++ = std::move(chain);
}

}  // namespace bezkit::formats::detail
