#include "source/main_member.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "source/encoding.hpp"
#include "source/limits.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail {
namespace {

std::string bare_name(std::string_view path) {
    return to_upper(path.substr(path.find_last_of("/\\") + 1));
}

/// What a file is found to hold, the least promising first.
enum class Holds { nothing, other_data, unknown, table, drawing, model };

Holds holds_of(FileKind kind) {
    return kind == FileKind::model     ? Holds::model
           : kind == FileKind::drawing ? Holds::drawing
                                       : Holds::table;
}

/// Looks into an archive's files, and through any packing: a spreadsheet is a zip file too.
class Survey {
public:
    Survey(const KnownFormats& known, UnpackingLimit limit) : known_(known), limit_(limit) {}

    Holds look_at(const std::string& name, const std::string& bytes, int depth = 1) {
        if (is_packed(bytes)) return look_into(name, bytes, depth);
        try {
            if (!known_.identify(without_wide_encoding(bytes.substr(0, 1 << 16))))
                return Holds::nothing;
            return look_at_text(name, without_wide_encoding(bytes));
        } catch (const Unreadable&) {
            return Holds::nothing;
        }
    }

    bool is_part(const std::string& name) const { return parts_.contains(bare_name(name)); }

private:
    Holds look_at_text(const std::string& name, std::string_view text) {
        const std::optional<std::size_t> row = known_.identify(text);
        if (!row) return Holds::nothing;
        const ContentTest& test = known_.tests[*row];
        if (test.holds_curves && !test.holds_curves(text)) return Holds::other_data;
        if (!test.part_files) return holds_of(test.kind);
        try {
            for (const std::string& part : test.part_files(text)) {
                if (bare_name(part) != bare_name(name)) parts_.insert(bare_name(part));
            }
        } catch (const Unreadable&) {
            // Its reader says what is wrong with it.
            return Holds::model;
        }
        return Holds::model;
    }

    Holds look_into(const std::string& name, std::string_view bytes, int depth) try {
        if (depth >= limits::packing_depth) return Holds::unknown;
        const auto [files, damage] = unpack(bytes, limit_);
        Holds best = damage.empty() ? Holds::nothing : Holds::unknown;
        for (const auto& [inner, content] : files) {
            best = std::max(best, look_at(files.size() == 1 ? name : inner, content, depth + 1));
        }
        return best;
    } catch (const Unreadable&) {
        return Holds::unknown;
    }

    const KnownFormats& known_;
    UnpackingLimit limit_;
    std::set<std::string> parts_;
};

}  // namespace

std::string main_member(const Archive& archive, const KnownFormats& known, UnpackingLimit limit,
                        Findings& findings) {
    Survey survey(known, limit);
    std::map<std::string, Holds> members;
    for (const auto& [name, content] : archive) members[name] = survey.look_at(name, content);
    std::map<Holds, std::vector<std::string>> by_content;
    for (const auto& [name, holds] : members) {
        if (!survey.is_part(name)) by_content[holds].push_back(name);
    }
    std::vector<std::string> names = by_content[Holds::model];
    for (const Holds holds : {Holds::drawing, Holds::table}) {
        // A member that cannot be unpacked may be the model that they lie beside.
        if (names.empty() && by_content[Holds::unknown].empty()) names = by_content[holds];
    }
    if (names.size() == 1) {
        for (const std::string& name : by_content[Holds::unknown])
            findings.note(fmt::format("left out {}, which cannot be unpacked", name));
    }
    // Reading the only file that could be meant gives the exact reason why it is no model.
    for (const Holds holds : {Holds::unknown, Holds::other_data}) {
        if (names.empty() && by_content[holds].size() == 1) names = by_content[holds];
    }
    if (names.empty()) throw Unreadable("it is an archive without a " + known.names + " file");
    const std::size_t count = names.size();
    if (count == 1) return names.front();
    names.resize(std::min<std::size_t>(count, 3));
    throw Unreadable(
        fmt::format("it is an archive of {} separate models ({}{}): unpack it and name one", count,
                    fmt::join(names, ", "), count > names.size() ? ", ..." : ""));
}

}  // namespace bezkit::formats::detail
