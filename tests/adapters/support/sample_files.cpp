#include "adapters/support/sample_files.hpp"

#include <bezkit/length.hpp>

#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepTools.hxx>
#include <BinTools.hxx>

#include <fmt/format.h>
#include <zlib.h>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <sstream>
#include <stdexcept>

#include "support/files.hpp"

namespace bezkit::test {
namespace {

bool has_all(std::string_view text, std::initializer_list<std::string_view> words) {
    return std::all_of(words.begin(), words.end(), [&](std::string_view word) {
        return text.find(word) != std::string_view::npos;
    });
}

}  // namespace

Document read_bytes(std::string_view bytes, const formats::ReadOptions& options) {
    const Scratch scratch;
    return formats::read(scratch.write("sample", bytes), options);
}

void check_refused(std::string_view bytes, std::initializer_list<std::string_view> words,
                   const formats::ReadOptions& options) {
    try {
        read_bytes(bytes, options);
        BOOST_ERROR("not refused, where the message should have: " << *words.begin());
    } catch (const FileError& error) {
        const std::string_view message = error.what();
        BOOST_TEST((has_all(message, words) && has_all(message, {"sample: "}) &&
                    !has_all(message, {"\n"})),
                   message);
    }
}

bool has_note(const Document& document, std::initializer_list<std::string_view> words) {
    return std::any_of(document.notes.begin(), document.notes.end(),
                       [&](const std::string& note) { return has_all(note, words); });
}

bool have_same_curves(const Document& a, const Document& b) {
    return std::equal(a.paths.begin(), a.paths.end(), b.paths.begin(), b.paths.end(),
                      [](const NamedPath& x, const NamedPath& y) { return x.path == y.path; });
}

double total_length(const Document& document) {
    double sum = 0;
    for (const NamedPath& named : document.paths) sum += arc_length(in_space(named.path)).length;
    return sum;
}

std::string replaced(std::string text, std::string_view old, std::string_view replacement) {
    const std::size_t place = text.find(old);
    // Constants call this too, before Boost.Test has started.
    if (place == std::string::npos) throw std::logic_error("the sample lacks " + std::string(old));
    return text.replace(place, old.size(), replacement);
}

std::string all_replaced(std::string_view text, std::string_view old,
                         std::string_view replacement) {
    std::string result;
    for (std::size_t place = 0; (place = text.find(old)) != std::string_view::npos;
         text.remove_prefix(place + old.size())) {
        result.append(text.substr(0, place)).append(replacement);
    }
    return result.append(text);
}

std::string gzipped(std::string_view bytes) {
    const Scratch scratch;
    gzFile file = gzopen((scratch / "packed").c_str(), "wb");
    gzwrite(file, bytes.data(), static_cast<unsigned>(bytes.size()));
    gzclose(file);
    return read_text(scratch / "packed");
}

std::string step_file(std::string_view entities) {
    std::string text = read_text(source_file("data/cases/bezier_two_cubics.stp"));
    text.erase(text.find("#11="), text.find("#20=") - text.find("#11="));
    const std::size_t points = text.find("#100=");
    return text.replace(points, text.rfind("ENDSEC") - points, std::string(entities) + '\n');
}

std::string step_curves(std::string_view list, std::string_view entities) {
    return step_file(fmt::format("#11=GEOMETRIC_CURVE_SET('',({}));\n{}", list, entities));
}

std::string step_points(int first, std::initializer_list<std::string_view> points) {
    std::string text;
    for (const std::string_view point : points)
        text += fmt::format("\n#{}=CARTESIAN_POINT('',({}));", first++, point);
    return text + '\n';
}

std::string iges_file(const std::vector<IgesEntity>& entities, std::string_view unit) {
    std::string directory;
    std::string parameters;
    int entry = 1;
    int line = 1;
    for (const auto& [data, form, transformation, colour] : entities) {
        const int type = std::stoi(data);
        const int first = line;
        for (std::string_view rest = data; !rest.empty();) {
            const std::string_view piece =
                rest.size() > 64 ? rest.substr(0, rest.rfind(',', 63) + 1) : rest;
            parameters += fmt::format("{}{}{:8}P{:7}\n", piece, std::string(64 - piece.size(), ' '),
                                      entry, line++);
            rest.remove_prefix(piece.size());
        }
        directory += fmt::format("{:8}{:8}{:32}{:8}{:8}00000000D{:7}\n", type, first, "",
                                 transformation, 0, entry);
        directory += fmt::format("{:8}{:8}{:8}{:8}{:8}{:32}D{:7}\n", type, 0, colour, line - first,
                                 form, "", entry + 1);
        entry += 2;
    }
    return fmt::format("{:72}S{:7}\n", "A sample", 1) +
           fmt::format("{:72}G{:7}\n",
                       "1H,,1H;,4Hpart,4Hfile,4Htest,4Htest,32,38,6,308,15,4Hpart,1.,", 1) +
           fmt::format("{:72}G{:7}\n",
                       fmt::format("{},1,1.,15H20260101.000000,1.E-7,100.,,,11,0,;", unit), 2) +
           directory + parameters +
           fmt::format("S{:7}G{:7}D{:7}P{:7}{:40}T{:7}\n", 1, 2, entry - 1, line - 1, "", 1);
}

std::string brep_box(bool binary) {
    const TopoDS_Shape box = BRepPrimAPI_MakeBox(1, 2, 3).Shape();
    std::ostringstream out;
    if (binary) {
        BinTools::Write(box, out);
    } else {
        BRepTools::Write(box, out);
    }
    return out.str();
}

}  // namespace bezkit::test
