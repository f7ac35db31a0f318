// The rules of docs/architecture.md on what a folder may include.

#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <fstream>
#include <map>
#include <optional>
#include <set>
#include <vector>

#include "support/files.hpp"

namespace {

namespace fs = std::filesystem;
using Lines = std::vector<std::string>;

struct Folder {
    std::string path;
    /// It includes only itself and folders on lower rows.
    int row;
    bool sees_occt = false;
};

/// Each folder under adapters/formats is one of its own, on the row of "adapters/formats/".
const std::vector<Folder> folders{
    {"algorithms/src/numeric/", 0},
    {"algorithms/src/curve/", 1},
    {"algorithms/src/differential/", 2},
    {"algorithms/src/measure/", 3},
    {"algorithms/src/batch/", 4},
    {"algorithms/src/intersect/", 4},
    {"algorithms/src/approximate/", 5},
    {"algorithms/src/chain/", 5},
    {"algorithms/src/join/", 5},
    {"algorithms/src/parametric/", 6},
    {"algorithms/src/region/", 6},
    {"adapters/text/", 10},
    {"adapters/document/", 11},
    {"adapters/system/", 11},
    {"adapters/source/", 12},
    {"adapters/drawing/", 13},
    {"adapters/occt/", 13, true},
    {"adapters/plot/", 14},
    {"adapters/model/", 14, true},
    {"adapters/formats/step/", 15, true},
    {"adapters/formats/iges/", 15, true},
    {"adapters/formats/brep/", 15, true},
    {"adapters/formats/", 15},
    {"adapters/files/", 16, true},
    {"plugin/commands/", 20, true},
    {"plugin/cli/", 21, true},
    {"plugin/draw/", 21, true},
    {"plugin/python/", 21, true},
    {"plugin/manual/", 22, true},
};

/// Any other header under include/ belongs to the folder that has a source file of its name.
const std::map<std::string, std::string> homes_of_headers{
    {"containers", "algorithms/src/numeric/"},
    {"error", "algorithms/src/numeric/"},
    {"extended", "algorithms/src/numeric/"},
    {"interval", "algorithms/src/numeric/"},
    {"point", "algorithms/src/numeric/"},
    {"unroll", "algorithms/src/numeric/"},
    {"batch", "algorithms/src/batch/"},
    {"join", "algorithms/src/join/"},
    {"format_options", "adapters/document/"},
    {"occt", "adapters/occt/"},
    {"formats", "adapters/files/"},
    {"commands", "plugin/commands/"},
};

const std::set<std::string> system_headers{
    "clocale", "csignal",   "dirent.h", "dlfcn.h", "fcntl.h",  "iconv.h",  "locale.h",
    "poll.h",  "pthread.h", "signal.h", "spawn.h", "unistd.h", "windows.h"};

/// Of a line as clang-format writes it. Empty if it includes nothing.
std::string included_name(const std::string& line) {
    constexpr std::string_view directive = "#include ";
    if (!line.starts_with(directive)) return {};
    const std::size_t start = directive.size() + 1;
    return line.substr(start, line.find_first_of(">\"", start) - start);
}

std::optional<Folder> folder_at(const std::string& file) {
    const auto holds = [&](const Folder& folder) { return file.starts_with(folder.path); };
    const auto found = std::ranges::find_if(folders, holds);
    if (found == folders.end()) return std::nullopt;
    Folder folder = *found;
    if (folder.path != "adapters/formats/") return folder;
    const std::size_t end = file.find('/', folder.path.size());
    if (end == std::string::npos) return std::nullopt;
    folder.path = file.substr(0, end + 1);
    return folder;
}

std::string layer_of(const std::string& file) {
    return file.substr(0, file.find('/'));
}

/// The C++ files of the three layers, by their paths from the top folder.
class Tree {
public:
    explicit Tree(fs::path root) : root_(std::move(root)) {
        for (const char* layer : {"algorithms", "adapters", "plugin"}) {
            std::error_code absent;
            for (const auto& entry : fs::recursive_directory_iterator(root_ / layer, absent)) {
                const std::string file = entry.path().lexically_relative(root_).generic_string();
                // The header that includes all others has no place in the order.
                if (file.ends_with("pp") && !file.ends_with("/bezkit.hpp")) files_.push_back(file);
            }
        }
        std::ranges::sort(files_);
    }

    std::size_t size() const { return files_.size(); }

    Lines faults() const {
        Lines found;
        for (const std::string& file : files_) {
            const std::optional<Folder> folder = folder_of(file);
            if (!folder) {
                found.push_back(file + " is in no known folder");
                continue;
            }
            std::ifstream text(root_ / file);
            for (std::string line; std::getline(text, line);) {
                const std::string name = included_name(line);
                if (name.empty()) continue;
                if (const auto fault = fault_of(file, *folder, name)) {
                    found.push_back(fmt::format("{} includes {}: {}", file, name, *fault));
                }
            }
        }
        return found;
    }

private:
    std::optional<Folder> folder_of(const std::string& file) const {
        if (file.find("/include/") == std::string::npos) return folder_at(file);
        const std::string stem = fs::path(file).stem().string();
        if (homes_of_headers.contains(stem)) return folder_at(homes_of_headers.at(stem));
        const auto source = std::ranges::find_if(files_, [&](const std::string& other) {
            return other.ends_with('/' + stem + ".cpp") && layer_of(other) == layer_of(file);
        });
        return source == files_.end() ? std::nullopt : folder_at(*source);
    }

    /// The file of ours that `name` means, if any.
    std::optional<std::string> resolve(const std::string& file, const std::string& name) const {
        for (const fs::path& base : std::initializer_list<fs::path>{
                 fs::path(file).parent_path(), "algorithms/src", "algorithms/include", "adapters",
                 "adapters/include", "plugin", "plugin/include"}) {
            std::string included = (base / name).lexically_normal().generic_string();
            if (std::ranges::binary_search(files_, included)) return included;
        }
        return std::nullopt;
    }

    std::optional<std::string> fault_of(const std::string& file, const Folder& folder,
                                        const std::string& name) const {
        if (name.ends_with(".hxx") && !folder.sees_occt) return "OCCT";
        if (name == "bezkit/bezkit.hpp") return "upwards";
        const bool is_system = name.starts_with("sys/") || system_headers.contains(name);
        if (is_system && folder.path != "adapters/system/") {
            return "the operating system";
        }
        const std::optional<std::string> included = resolve(file, name);
        const std::optional<Folder> other = included ? folder_of(*included) : std::nullopt;
        if (!other || other->path == folder.path) return std::nullopt;
        if (other->row >= folder.row) return other->row > folder.row ? "upwards" : "sideways";
        if (other->sees_occt && !folder.sees_occt) return "OCCT";
        return std::nullopt;
    }

    fs::path root_;
    Lines files_;
};

}  // namespace

BOOST_AUTO_TEST_SUITE(structure)

BOOST_AUTO_TEST_CASE(every_include_follows_the_rules) {
    const Tree tree(bezkit::test::source_file(""));
    BOOST_TEST(tree.size() > 100);
    for (const std::string& fault : tree.faults()) BOOST_ERROR(fault);
}

BOOST_AUTO_TEST_CASE(each_kind_of_fault_is_found) {
    const bezkit::test::Scratch root;
    for (const auto& [file, text] : std::map<std::string, std::string>{
             {"adapters/formats/dxf/a.cpp", "#include \"../svg/a.hpp\"\n"},
             {"adapters/formats/svg/a.hpp", "#include \"model/a.hpp\"\n"},
             {"adapters/model/a.hpp", "#include <gp_Pnt.hxx>\n#include <unistd.h>\n"},
             {"adapters/new/a.cpp", ""},
             {"adapters/text/a.cpp", "#include <gp_Pnt.hxx>\n#include \"model/a.hpp\"\n"},
             {"algorithms/include/bezkit/nearest.hpp", ""},
             {"algorithms/src/curve/a.cpp", "#include <bezkit/nearest.hpp>\n"},
             {"algorithms/src/measure/nearest.cpp", "#include <bezkit/nearest.hpp>\n"}}) {
        fs::create_directories((root / file).parent_path());
        root.write(file, text);
    }
    const Lines expected{"adapters/formats/dxf/a.cpp includes ../svg/a.hpp: sideways",
                         "adapters/formats/svg/a.hpp includes model/a.hpp: OCCT",
                         "adapters/model/a.hpp includes unistd.h: the operating system",
                         "adapters/new/a.cpp is in no known folder",
                         "adapters/text/a.cpp includes gp_Pnt.hxx: OCCT",
                         "adapters/text/a.cpp includes model/a.hpp: upwards",
                         "algorithms/src/curve/a.cpp includes bezkit/nearest.hpp: upwards"};
    BOOST_TEST(Tree(root.folder()).faults() == expected, boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(the_tests_mirror_the_folders) {
    const fs::path tests = bezkit::test::source_file("tests");
    for (const auto& [layer, sources] : std::map<std::string, fs::path>{
             {"algorithms", "algorithms/src"}, {"adapters", "adapters"}}) {
        for (const auto& entry : fs::recursive_directory_iterator(tests / layer)) {
            if (!entry.path().string().ends_with("_test.cpp")) continue;
            const fs::path folder = entry.path().parent_path().lexically_relative(tests / layer);
            BOOST_TEST(folder_at((sources / folder / "").generic_string()).has_value(),
                       entry.path() << " mirrors no folder");
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
