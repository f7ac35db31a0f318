#pragma once

#include <Standard_Failure.hxx>
#include <Standard_Version.hxx>

#include <string>

namespace bezkit::occt::detail {

/// "OCCT failed with", its class, and its message. OCCT 8 made its exceptions standard ones.
inline std::string describe(const Standard_Failure& failure) {
#if OCC_VERSION_HEX >= 0x080000
    const std::string kind = failure.ExceptionType();
    const std::string reason = failure.what();
#else
    const std::string kind = failure.DynamicType()->Name();
    const std::string reason = failure.GetMessageString();
#endif
    return "OCCT failed with " + kind + (reason.empty() ? "" : " (" + reason + ")");
}

}  // namespace bezkit::occt::detail
