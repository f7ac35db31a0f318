#include "formats/step/part_loader.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "formats/step/part_files.hpp"
#include "formats/step/step.hpp"
#include "source/limits.hpp"

namespace bezkit::formats::detail::step {

std::size_t PartLoader::open(Source& source, Findings& findings) {
    open_files_.push_back(source.place);
    const std::size_t content = read_(source, findings);
    open_files_.pop_back();
    return content;
}

std::vector<std::optional<std::size_t>> PartLoader::load_parts(
    const std::vector<std::vector<std::string>>& parts, Findings& findings) {
    std::vector<std::optional<std::size_t>> contents(parts.size());
    std::vector<std::string> absent;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (load_one(parts[i], contents[i], findings)) continue;
        const std::string& name = parts[i].front();
        if (!has_step_ending(name)) {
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
    return contents;
}

/// False if the part's file is not there.
bool PartLoader::load_one(const std::vector<std::string>& names,
                          std::optional<std::size_t>& content, Findings& findings) {
    for (const std::string& name : names) {
        const std::optional<Place> place = find_beside(open_files_.back(), name);
        if (!place) continue;
        // Some programs attach to each product the very file that it is in.
        if (place->identity() == open_files_.back().identity()) return true;
        if (!contents_.contains(place->identity()) && !read_part(*place, name, findings)) continue;
        content = contents_[place->identity()];
        return true;
    }
    return false;
}

/// False if the file is some other document.
bool PartLoader::read_part(const Place& place, const std::string& name, Findings& findings) {
    Findings own(reading_.options.salvage);
    const std::size_t depth = open_files_.size();
    std::optional<std::size_t> content;
    try {
        check_nesting(place);
        Source source = load(place, reading_.known, own);
        if (match_step(source.bytes) == Match::none) {
            if (!has_step_ending(name)) return false;
            throw Unreadable(reading_.known.identify(source.bytes)
                                 ? "it is not a STEP file"
                                 : reading_.known.describe_foreign(source.bytes));
        }
        content = open(source, own);
    } catch (const Unreadable& error) {
        open_files_.resize(depth);
        findings.damage(fmt::format("its part file {}: {}", name, error.what()));
    }
    for (const std::string& note : own.notes()) findings.note(fmt::format("{}: {}", name, note));
    contents_[place.identity()] = content;
    return true;
}

void PartLoader::check_nesting(const Place& place) const {
    const auto is_this = [&](const Place& open) { return open.identity() == place.identity(); };
    if (std::any_of(open_files_.begin(), open_files_.end(), is_this))
        throw Unreadable("it is part of itself, through a cycle of part files");
    if (open_files_.size() >= limits::nesting) {
        throw Unreadable(
            fmt::format("part files nest deeper than the limit of {}", limits::nesting));
    }
}

}  // namespace bezkit::formats::detail::step
