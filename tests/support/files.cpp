#include "support/files.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace bezkit::test {

namespace fs = std::filesystem;

fs::path source_file(std::string_view relative) {
    return fs::path(BEZKIT_SOURCE_DIR) / relative;
}

fs::path corpus_folder() {
    return fs::path(BEZKIT_SHARED_DIR) / "corpus";
}

std::string read_text(const fs::path& file) {
    std::ifstream stream(file, std::ios::binary);
    if (!stream) throw std::runtime_error("cannot read " + file.string());
    std::ostringstream text;
    text << stream.rdbuf();
    return text.str();
}

Scratch::Scratch() {
    std::string pattern = (fs::temp_directory_path() / "bezkit-test-XXXXXX").string();
    if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot make " + pattern);
    folder_ = pattern;
}

Scratch::~Scratch() {
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
}

fs::path Scratch::write(std::string_view name, std::string_view content) const {
    std::ofstream(folder_ / name, std::ios::binary) << content;
    return folder_ / name;
}

}  // namespace bezkit::test
