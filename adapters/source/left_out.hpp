#pragma once

#include <bezkit/document.hpp>

#include <map>
#include <string>

#include "source/findings.hpp"

namespace bezkit::formats::detail {

/// Counts what a valid drawing holds that gives no path, so that none of it is dropped in silence.
class LeftOut {
public:
    /// `kind` is the format's own word, with a reason where it needs one: "MTEXT", "hidden path".
    void add(const std::string& kind, std::size_t count = 1) { counts_[kind] += count; }

    /// Notes the counts. If the document has no paths, it throws Unreadable with them instead.
    void report(const Document& document, Findings& findings) const;

private:
    std::map<std::string, std::size_t> counts_;
};

}  // namespace bezkit::formats::detail
