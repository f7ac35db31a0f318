#pragma once

#include "files/format_table.hpp"
#include "model/model_curves.hpp"

namespace bezkit::formats::detail {

/// The second half of a conversion: brings what was read within the limits and writes it.
class OutputFile {
public:
    /// Refuses a wrong request and a file that cannot be written before any work is done.
    OutputFile(std::filesystem::path file, ConvertOptions options);

    /// Whether the options and the format let a model through with its faces.
    bool takes_faces() const;

    /// Whether this model gets through so. With `arcs` it must have no other edges.
    bool takes_faces_of(const Model& model) const;

    /// How much of the tolerance reading may spend on curves that have no exact form.
    double reading_tolerance() const;

    /// Converts the model's edges in place. An error in one of them names `input`.
    Summary write(const Model& model, const std::filesystem::path& input) const;

    /// Only the paths that the options pick. STEP and IGES get a unit of `file_unit` millimetres.
    Summary write(Wireframe wireframe, double file_unit) const;

private:
    Summary write_free_edges(Wireframe wireframe, double file_unit) const;
    Summary write_drawing(Wireframe wireframe) const;
    Summary write_document(Document document) const;
    void write_model(const Model& model, Summary& summary) const;
    void replace_file(const std::function<void(std::ostream&)>& content) const;

    std::filesystem::path file_;
    ConvertOptions options_;
    OutputFormat format_;
};

}  // namespace bezkit::formats::detail
