#pragma once

#include <bezkit/formats.hpp>

#include <BRepTools.hxx>

#include "adapters/support/shape_facts.hpp"
#include "support/files.hpp"

namespace bezkit::test {

inline const std::string model_endings[] = {".step", ".igs", ".brep"};

/// Converts files, and reads the results back with plain OCCT.
struct Conversions : Scratch {
    static std::filesystem::path sample(const std::string& name) {
        return source_file("data/cases/writing/" + name);
    }

    std::filesystem::path save(const TopoDS_Shape& shape) const {
        BRepTools::Write(shape, (*this / "in.brep").c_str());
        return *this / "in.brep";
    }

    TopoDS_Shape converted(const std::filesystem::path& input, const std::string& ending,
                           const formats::ConvertOptions& options = {}) {
        output = *this / ("out" + ending);
        summary = formats::convert(input, output, options);
        return read_plainly(output);
    }

    /// The first with these words, or nothing.
    std::string note(std::string_view words) const {
        for (const std::string& one : summary.notes) {
            if (one.find(words) != std::string::npos) return one;
        }
        return {};
    }

    bool output_has(std::string_view words) const {
        return read_text(output).find(words) != std::string::npos;
    }

    std::filesystem::path output;
    Summary summary;
};

}  // namespace bezkit::test
