#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace bezkit::cli {

/// A report whose cells are text already.
struct TextTable {
    struct Column {
        std::string key;
        std::vector<std::string> cells;
    };
    std::vector<Column> columns;
    /// Sentences to go below it.
    std::vector<std::string> remarks{};
    /// If not 0, it may be cut into several tables, each of which starts with this many columns.
    std::size_t repeated = 0;

    /// Null if there is none.
    const Column* find(const std::string& key) const;
};

/// Whether each row takes one line.
bool fits(const TextTable& table, std::size_t width);

/// Moves the part's name that most names of paths start with to a remark.
void shorten_names(TextTable& table);

/// Prints all of it in lines of at most `width`. As far as it must, it says once what all rows
/// share, folds cells, cuts the table or gives each row a block.
void print_fitted(TextTable table, std::size_t width);

}  // namespace bezkit::cli
