#include "draw/files.hpp"

#include <cctype>
#include <filesystem>

#include "files/output_ending.hpp"

namespace bezkit::draw {

bool is_file(const std::string& word) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(word, ignored);
}

bool names_output_file(const std::string& word) {
    return word.find('/') != std::string::npos ||
           formats::detail::format_for_output(word) != nullptr;
}

bool names_input_file(const std::string& word) {
    return names_output_file(word) || has_file_ending(word) || is_file(word);
}

bool has_file_ending(const std::string& word) {
    const std::string ending = std::filesystem::path(word).extension().string();
    return ending.size() > 2 && std::isalpha(static_cast<unsigned char>(ending[1])) != 0;
}

}  // namespace bezkit::draw
