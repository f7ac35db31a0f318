#include "files/output_ending.hpp"

#include "text/ascii.hpp"

namespace bezkit::formats::detail {

std::string dotted(const std::string& ending) {
    return ending.starts_with('.') ? ending : '.' + ending;
}

const Format* format_for_output(const std::filesystem::path& file) {
    const std::string name = to_upper(file.string());
    for (const Format& format : format_table()) {
        for (const std::string_view ending : format.endings) {
            if (format.write && name.ends_with(to_upper(ending))) return &format;
        }
    }
    return nullptr;
}

}  // namespace bezkit::formats::detail
