#include "shell.hpp"

#include <bezkit/error.hpp>

#include <cstdio>

namespace bezkit::bench {
namespace {

std::string shell_word(const std::filesystem::path& path) {
    std::string word = " '";
    for (const char c : path.string()) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return word + "'";
}

}  // namespace

std::string output_of(const std::vector<std::filesystem::path>& words) {
    std::string command;
    for (const std::filesystem::path& word : words) command += shell_word(word);
    FILE* const pipe = popen(command.c_str(), "r");
    std::string output;
    for (int c = 0; pipe != nullptr && (c = std::fgetc(pipe)) != EOF;)
        output += static_cast<char>(c);
    if (pipe == nullptr || pclose(pipe) != 0) throw Error("this failed:" + command);
    return output;
}

}  // namespace bezkit::bench
