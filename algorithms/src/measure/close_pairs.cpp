
#include <bezkit/detail/close_pairs.hpp>

#include <algorithm>

namespace bezkit::detail {

// Points are sorted by their cell in a grid, and each looks into the cells within its reach.
std::vector<std::pair<std::size_t, std::size_t>> close_pairs(std::span<const Point3> points,
                                                             double gap) {
    using Cell = std::array<long, 3>;
    double largest = 1e-200;
    for (const Point3& point : points) largest = std::max(largest, norm(point));
    const double side = std::max(4 * gap, 1e-14 * largest);
    const auto cell_of = [side](const Point3& point, double shift) {
        Cell cell{};
        for (std::size_t k = 0; k < 3; ++k) cell[k] = std::lround((point[k] + shift) / side);
        return cell;
    };
    std::vector<std::pair<Cell, std::size_t>> sorted;
    for (std::size_t i = 0; i < points.size(); ++i) sorted.emplace_back(cell_of(points[i], 0), i);
    std::sort(sorted.begin(), sorted.end());

    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const Cell low = cell_of(points[i], -gap);
        const Cell high = cell_of(points[i], gap);
        for (long x = low[0]; x <= high[0]; ++x) {
            for (long y = low[1]; y <= high[1]; ++y) {
                auto other = std::lower_bound(sorted.begin(), sorted.end(),
                                              std::pair{Cell{x, y, low[2]}, std::size_t{0}});
                for (; other != sorted.end() && other->first <= Cell{x, y, high[2]}; ++other) {
                    const std::size_t j = other->second;
                    if (i < j && distance(points[i], points[j]) <= gap) pairs.emplace_back(i, j);
                }
            }
        }
    }
    std::sort(pairs.begin(), pairs.end());
    return pairs;
}

}  // namespace bezkit::detail
