#include <TDF_TagSource.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include "formats/step/parser.hpp"
#include "formats/step/part_files.hpp"
#include "formats/step/part_loader.hpp"
#include "formats/step/step.hpp"
#include "formats/step/step_shapes.hpp"
#include "model/repair.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail {
namespace {

/// A file's top shapes, each with its place.
using Roots = std::vector<std::pair<TDF_Label, TopLoc_Location>>;

/// Reads a STEP file and the part files that it names into one model, each file once.
class AssemblyReader {
public:
    AssemblyReader(const Reading& reading, Model& model)
        : reading_(reading),
          model_(model),
          shapes_(XCAFDoc_DocumentTool::ShapeTool(model.xcaf->Main())),
          loader_(reading, [this](Source& source, Findings& findings) {
              return add_file(std::move(source.bytes), findings);
          }) {}

    void read(Source& source) { loader_.open(source, reading_.findings); }

private:
    std::size_t add_file(std::string text, Findings& findings) {
        const int tags_before = last_tag();
        const std::vector<step::EmptyPart> parts = step::add_shapes(
            std::move(text), {reading_.options, reading_.need, reading_.known, findings}, model_);
        const double unit = model_.file_unit;
        std::vector<std::vector<std::string>> names;
        names.reserve(parts.size());
        for (const step::EmptyPart& part : parts) names.push_back(part.file_names);
        const auto files = loader_.load_parts(names, findings);
        for (std::size_t i = 0; i < parts.size(); ++i) {
            const std::optional<std::size_t> file = files[i];
            if (!file || parts[i].label.IsNull()) continue;
            for (const auto& [root, location] : roots_[*file])
                shapes_->AddComponent(parts[i].label, root, location);
        }
        model_.file_unit = unit;
        const bool is_main = loader_.is_in_main_file();
        if (is_main && !parts.empty()) shapes_->UpdateAssemblies();
        roots_.push_back(is_main ? Roots() : roots_after(tags_before));
        return roots_.size() - 1;
    }

    int last_tag() const { return TDF_TagSource::Set(shapes_->Label())->Get(); }

    Roots roots_after(int tag) const {
        Roots roots;
        for (const int last = last_tag(); tag < last;) {
            const TDF_Label label = shapes_->Label().FindChild(++tag, false);
            if (label.IsNull() || !XCAFDoc_ShapeTool::IsShape(label) ||
                !XCAFDoc_ShapeTool::IsFree(label))
                continue;
            TDF_Label referred = label;
            XCAFDoc_ShapeTool::GetReferredShape(label, referred);
            roots.emplace_back(referred, XCAFDoc_ShapeTool::GetLocation(label));
            if (referred != label) label.ForgetAllAttributes();
        }
        return roots;
    }

    const Reading& reading_;
    Model& model_;
    Handle(XCAFDoc_ShapeTool) shapes_;
    step::PartLoader loader_;
    /// By each file's number.
    std::vector<Roots> roots_;
};

}  // namespace

Match match_step(std::string_view bytes) {
    const std::string_view start = start_of_content(bytes);
    return starts_in_any_case(start, "ISO-10303-21") || starts_in_any_case(start, "STEP;")
               ? Match::certain
               : Match::none;
}

std::vector<std::string> step_part_files(std::string_view bytes) {
    std::vector<std::string> names;
    if (find_in_any_case(bytes, "DOCUMENT") == std::string_view::npos) return names;
    Findings reported_later(true);
    for (const step::PartFile& part : step::find_part_files(step::parse(bytes, reported_later))) {
        names.insert(names.end(), part.names.begin(), part.names.end());
    }
    return names;
}

Model read_step(Source source, const Reading& reading) {
    OcctSession session(OcctSession::Translator::step);
    if (reading.need == Need::curves) skip_regularity(session);
    Model model = empty_model();
    AssemblyReader(reading, model).read(source);
    return model;
}

}  // namespace bezkit::formats::detail
