#include <fmt/format.h>
#include <fmt/ranges.h>
#include <TDF_TagSource.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <algorithm>

#include "formats/step/parser.hpp"
#include "formats/step/part_files.hpp"
#include "formats/step/step.hpp"
#include "formats/step/step_shapes.hpp"
#include "model/repair.hpp"
#include "source/limits.hpp"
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
          shapes_(XCAFDoc_DocumentTool::ShapeTool(model.xcaf->Main())) {}

    void add_file(Source source, Findings& findings) {
        open_files_.push_back(source.place.identity());
        const std::vector<step::EmptyPart> parts =
            step::add_shapes(std::move(source.bytes),
                             {reading_.options, reading_.need, reading_.known, findings}, model_);
        const double unit = model_.file_unit;
        std::vector<std::string> absent;
        for (const step::EmptyPart& part : parts) {
            if (fill(part, source.place, findings)) continue;
            const std::string& name = part.file_names.front();
            if (!step::has_step_ending(name)) {
                findings.note(
                    fmt::format("left out a part whose only content is the document {}", name));
            } else if (std::find(absent.begin(), absent.end(), name) == absent.end()) {
                absent.push_back(name);
            }
        }
        if (!absent.empty()) {
            findings.damage(fmt::format(
                "the assembly names external part files that are missing from its folder: {}",
                fmt::join(absent, ", ")));
        }
        if (!parts.empty() && open_files_.size() == 1) shapes_->UpdateAssemblies();
        model_.file_unit = unit;
        open_files_.pop_back();
    }

private:
    /// False if the part's file is not there.
    bool fill(const step::EmptyPart& part, const Place& assembly, Findings& findings) {
        for (const std::string& name : part.file_names) {
            const std::optional<Place> place = find_beside(assembly, name);
            if (!place) continue;
            // Some programs attach to each product the very file that it is in.
            if (place->identity() == open_files_.back()) return true;
            if (!read_.contains(place->identity()) && !read_part(*place, name, findings)) continue;
            if (part.label.IsNull()) return true;
            for (const auto& [root, location] : read_[place->identity()])
                shapes_->AddComponent(part.label, root, location);
            return true;
        }
        return false;
    }

    /// False if the file is some other document.
    bool read_part(const Place& place, const std::string& name, Findings& findings) {
        Findings own(reading_.options.salvage);
        const int tags_before = last_tag();
        const std::size_t depth = open_files_.size();
        try {
            check_nesting(place);
            Source source = load(place, reading_.known, own);
            if (match_step(source.bytes) == Match::none) {
                if (!step::has_step_ending(name)) return false;
                throw Unreadable(reading_.known.identify(source.bytes)
                                     ? "it is not a STEP file"
                                     : reading_.known.describe_foreign(source.bytes));
            }
            add_file(std::move(source), own);
        } catch (const Unreadable& error) {
            open_files_.resize(depth);
            findings.damage(fmt::format("its part file {}: {}", name, error.what()));
        }
        for (const std::string& note : own.notes())
            findings.note(fmt::format("{}: {}", name, note));
        read_[place.identity()] = roots_after(tags_before);
        return true;
    }

    void check_nesting(const Place& place) const {
        if (std::find(open_files_.begin(), open_files_.end(), place.identity()) !=
            open_files_.end()) {
            throw Unreadable("it is part of itself, through a cycle of part files");
        }
        if (open_files_.size() >= limits::nesting) {
            throw Unreadable(
                fmt::format("part files nest deeper than the limit of {}", limits::nesting));
        }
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
    std::vector<std::filesystem::path> open_files_;
    std::map<std::filesystem::path, Roots> read_;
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
    AssemblyReader(reading, model).add_file(std::move(source), reading.findings);
    return model;
}

}  // namespace bezkit::formats::detail
