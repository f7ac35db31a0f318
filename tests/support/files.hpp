#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace bezkit::test {

/// A file of the project, by its path from the top folder.
std::filesystem::path source_file(std::string_view relative);

/// The folder of real CAD files, which may not exist.
std::filesystem::path corpus_folder();

std::string read_text(const std::filesystem::path& file);

/// An empty folder that is removed with its owner.
class Scratch {
public:
    Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    const std::filesystem::path& folder() const { return folder_; }
    std::filesystem::path operator/(std::string_view name) const { return folder_ / name; }
    std::filesystem::path write(std::string_view name, std::string_view content) const;

private:
    std::filesystem::path folder_;
};

}  // namespace bezkit::test
