#pragma once

#include <bezkit/error.hpp>

#include <Standard_Failure.hxx>

#include <string>
#include <string_view>

namespace bezkit::occt::detail {

/// Runs `work`, and turns OCCT's exceptions, which are no std::exception before OCCT 8, into a
/// `Failure` whose message starts with `context`.
template <class Failure = Error, class Work>
auto guarded(std::string_view context, const Work& work) {
    try {
        return work();
    } catch (const Standard_Failure& failure) {
        const std::string_view reason = failure.GetMessageString();
        throw Failure(std::string(context) + ": OCCT failed with " + failure.DynamicType()->Name() +
                      (reason.empty() ? "" : " (" + std::string(reason) + ")"));
    }
}

}  // namespace bezkit::occt::detail
