#pragma once

#include <string>

#include "adapters/support/constructions.hpp"

namespace bezkit::test {

struct Nest {
    std::string file;
    /// In millimetres.
    Formula curve;
};

/// A STEP file of one curve: a random nest of curves, trims, replicas and offsets, in random units,
/// under random mapped items and occurrences. It is a free curve, or else an edge's.
Nest random_step_nest(unsigned seed, bool as_edge = false);

/// The same in IGES, with chains of matrices that may stretch, groups and subfigures.
Nest random_iges_nest(unsigned seed);

/// A nest or a solid of either format, with a few of its numbers, references or types replaced by
/// awkward ones. It still parses, so the damage reaches the readers of curves.
std::string mutant(unsigned seed);

}  // namespace bezkit::test
