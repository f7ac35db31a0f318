#pragma once

#include <ostream>

#include "harness.hpp"

namespace bezkit::bench {

/// A row's figures by their keys: "bezkit_ns", "occt_error" ...
struct Result {
    std::string name;
    Figures figures;
};

/// {"results": [...]}, where each row also has "ratio": OCCT's time over bezkit's.
void print_json(const std::vector<Result>& results, std::ostream& out);

/// A Markdown table.
void print_table(const std::vector<Result>& results, std::ostream& out);

}  // namespace bezkit::bench
