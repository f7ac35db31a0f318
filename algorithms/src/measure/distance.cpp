// Both distances are found by branch and bound on a `SetPair`. least_distance.cpp and
// greatest_distance.cpp give the methods, and why they end.

#include <bezkit/distance.hpp>

#include "measure/set_pair.hpp"

namespace bezkit {

template <std::size_t Dim>
Separation<Dim> least_distance(const std::vector<Path<Dim>>& first,
                               const std::vector<Path<Dim>>& second,
                               std::optional<double> tolerance) {
    return detail::search_least<Dim>({first, second, tolerance});
}

template <std::size_t Dim>
Separation<Dim> greatest_distance(const std::vector<Path<Dim>>& first,
                                  const std::vector<Path<Dim>>& second,
                                  std::optional<double> tolerance) {
    return detail::search_greatest<Dim>({first, second, tolerance});
}

template Separation<2> least_distance(const std::vector<Path2>&, const std::vector<Path2>&,
                                      std::optional<double>);
template Separation<3> least_distance(const std::vector<Path3>&, const std::vector<Path3>&,
                                      std::optional<double>);
template Separation<2> greatest_distance(const std::vector<Path2>&, const std::vector<Path2>&,
                                         std::optional<double>);
template Separation<3> greatest_distance(const std::vector<Path3>&, const std::vector<Path3>&,
                                         std::optional<double>);

}  // namespace bezkit
