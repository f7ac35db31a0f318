#include "formats/step/part_files.hpp"

#include <algorithm>

#include "formats/step/step.hpp"
#include "formats/step/texts.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail::step {
namespace {

constexpr std::string_view with_documents = "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS";

/// AP203 attaches a document to a product directly, and AP214 and AP242 by a reference, either to
/// the file or to a stand-in product that lists the files.
class Documents {
public:
    explicit Documents(const StepFile& file) : file_(file) {
        for (const Index assignment : file.all("APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT")) {
            for (const Value item : file[assignment][0][3])
                assignments_.emplace(item.target(), assignment);
        }
        for (const Index definition : file.all(with_documents)) {
            definitions_.emplace(file[definition][0][2].target(), definition);
        }
        for (const Index equivalence : file.all("DOCUMENT_PRODUCT_EQUIVALENCE")) {
            const auto stand_in = definitions_.find(file[equivalence][0][3].target());
            if (stand_in == definitions_.end()) continue;
            stand_ins_.emplace(file[equivalence][0][2].target(), stand_in->second);
            definitions_.erase(stand_in);
        }
    }

    std::vector<PartFile> part_files() const {
        std::vector<PartFile> found;
        for (const Index reference : file_.all("APPLIED_DOCUMENT_REFERENCE")) {
            const Index document = file_[reference][0][0].target();
            const auto stand_in = stand_ins_.find(document);
            const std::vector<std::string> names =
                stand_in == stand_ins_.end() ? names_of(document) : listed_by(stand_in->second);
            for (const Value item : file_[reference][0][2]) {
                if (item.target() != missing) found.push_back({item.target(), names});
            }
        }
        for (const auto& [formation, definition] : definitions_)
            found.push_back({definition, listed_by(definition)});
        std::erase_if(found, [](const PartFile& part) { return part.names.empty(); });
        return found;
    }

private:
    std::vector<std::string> names_of(Index document) const {
        std::vector<std::string> names;
        if (const auto assignment = assignments_.find(document); assignment != assignments_.end()) {
            const Value record = file_[assignment->second][0];
            names = {decoded(record[0]), decoded(record[2].entity()[0][0][0])};
        }
        names.push_back(decoded(file_[document][0][0]));
        names.push_back(decoded(file_[document][0][1]));
        std::erase(names, "");
        std::stable_partition(names.begin(), names.end(), has_step_ending);
        return names;
    }

    std::vector<std::string> listed_by(Index definition) const {
        std::vector<std::string> names;
        for (const Value document : file_[definition][0][4]) {
            for (std::string& name : names_of(document.target())) names.push_back(std::move(name));
        }
        return names;
    }

    const StepFile& file_;
    /// By document.
    std::map<Index, Index> assignments_;
    std::map<Index, Index> stand_ins_;
    /// By formation.
    std::multimap<Index, Index> definitions_;
};

}  // namespace

std::vector<PartFile> find_part_files(const StepFile& file) {
    return Documents(file).part_files();
}

bool has_step_ending(std::string_view name) {
    const std::string upper = to_upper(name);
    const auto ends_it = [&](std::string_view ending) { return upper.ends_with(to_upper(ending)); };
    return std::ranges::any_of(step_endings, ends_it) ||
           std::ranges::any_of(step_input_endings, ends_it) || ends_it(".gz");
}

}  // namespace bezkit::formats::detail::step
