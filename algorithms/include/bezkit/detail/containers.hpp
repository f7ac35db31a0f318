#pragma once

// GCC cannot see that a small_vector's size fits its inline storage, and warns at every move.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wstringop-overread"
#include <boost/container/small_vector.hpp>
#pragma GCC diagnostic pop
#else
#include <boost/container/small_vector.hpp>
#endif

#include <concepts>
#include <initializer_list>
#include <span>

namespace bezkit::detail {

/// Holds the control points of the usual degrees without allocating.
template <class T, std::size_t Inline = 8>
using SmallVector = boost::container::small_vector<T, Inline>;

/// A read-only span that also takes a braced list. For parameters only: it owns nothing.
template <class T>
class List : public std::span<const T> {
public:
    List() = default;
    List(std::initializer_list<T> items) : std::span<const T>(items.begin(), items.size()) {}

    template <class Range>
    requires std::convertible_to<decltype(std::declval<const Range&>().data()), const T*> List(
        const Range& items)
        : std::span<const T>(items.data(), items.size()) {}
};

}  // namespace bezkit::detail
