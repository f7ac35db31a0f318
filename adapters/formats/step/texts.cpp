#include "formats/step/texts.hpp"

#include <Interface_Check.hxx>
#include <StepData_StepReaderData.hxx>
#include <TCollection_HAsciiString.hxx>

#include "text/ascii.hpp"

namespace bezkit::formats::detail::step {

std::string decoded(Value text) {
    if (text.kind() != Kind::text) return {};
    const std::string_view content = text.text().substr(1, text.text().size() - 2);
    if (content.find_first_of("\\'") == std::string_view::npos)
        return std::string(trimmed(content));
    StepData_StepReaderData data(0, 1, 1, Resource_FormatType_UTF8);
    data.AddParam(1, text.c_str(), Interface_ParamText);
    data.InitParams(1);
    Handle(Interface_Check) check = new Interface_Check;
    Handle(TCollection_HAsciiString) result;
    data.ReadString(1, 1, "name", check, result);
    return result ? std::string(trimmed(result->ToCString())) : "";
}

}  // namespace bezkit::formats::detail::step
