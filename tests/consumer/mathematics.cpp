#include <bezkit/bezkit.hpp>

#include <iostream>

int main() {
    const bezkit::Curve2 arc({{1, 0}, {1, 1}, {0, 1}}, {1, std::sqrt(0.5), 1});
    const auto [left, right] = split(arc, 0.5);
    const auto [length, error] = arc_length(left, 1e-12);
    std::cout << "an eighth of the unit circle: " << length << '\n';
}
