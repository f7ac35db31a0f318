#pragma once

#include <bezkit/error.hpp>

#include <string>
#include <string_view>

#include "occt/failure.hpp"

namespace bezkit::occt::detail {

/// Runs `work`, and turns OCCT's exceptions, which are no std::exception before OCCT 8, into a
/// `Failure` whose message starts with `context`.
template <class Failure = Error, class Work>
auto catching_occt_errors(std::string_view context, const Work& work) {
    try {
        return work();
    } catch (const Standard_Failure& failure) {
        throw Failure(std::string(context) + ": " + describe(failure));
    }
}

}  // namespace bezkit::occt::detail
