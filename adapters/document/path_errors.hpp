#pragma once

#include <bezkit/document.hpp>

namespace bezkit::detail {

/// "path 7", or "path 7 (bracket/edge 8)".
inline std::string describe_path(const Document& document, std::size_t index) {
    const std::string& name = document.paths[index].name;
    return "path " + std::to_string(index) + (name.empty() ? "" : " (" + name + ")");
}

/// Runs `work`. An error of the mathematics keeps its type, and gains the path's number and name.
template <class Work>
void naming_the_path(const Document& document, std::size_t index, const Work& work) {
    const auto named = [&](const Error& error) {
        return describe_path(document, index) + ": " + error.what();
    };
    try {
        work();
    } catch (const InvalidArgument& error) {
        throw InvalidArgument(named(error));
    } catch (const Undefined& error) {
        throw Undefined(named(error));
    } catch (const NotConverged& error) {
        throw NotConverged(named(error));
    }
}

}  // namespace bezkit::detail
