#pragma once

#include <bezkit/commands.hpp>

#include <optional>
#include <vector>

#include "cli/fitted_table.hpp"

namespace bezkit::cli {

/// What the numbers of a path, or of all inputs, are judged against.
struct Scale {
    double size = 0;
    /// A coordinate or a distance below this is only rounding.
    double noise = 0;
    /// The length of the parameter's interval.
    double span = 0;
    double segments = 1;
};

struct Scales {
    Scales() = default;
    explicit Scales(const std::vector<Document>& inputs);

    Scale whole;
    /// By input, and then by path.
    std::vector<std::vector<Scale>> paths;
};

/// Numbers get 6 significant digits, or as many as tell places on their path apart, and rounding
/// noise becomes 0. With `digits`, each gets that many and is otherwise left as it is.
TextTable readable_cells(const std::vector<commands::Row>& rows, const Scales& scales,
                         std::optional<int> digits);

}  // namespace bezkit::cli
