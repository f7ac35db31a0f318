#pragma once

#include <optional>

#include "region/loop.hpp"

namespace bezkit::detail {

/// How one loop lies among the others.
struct Containment {
    /// The loops that it lies within, and may touch. None of them is a repeat.
    std::vector<std::size_t> containers;
    /// The first loop with the same outline, if that is an earlier one.
    std::optional<std::size_t> repeats;
    bool meets_itself = false;
    bool meets_others = false;
};

std::vector<Containment> containments(std::span<const Loop> loops, double snap);

/// The loops' indices, with each after its containers.
std::vector<std::size_t> outermost_first(const std::vector<Containment>& containments);

}  // namespace bezkit::detail
