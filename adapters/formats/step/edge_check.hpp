#pragma once

#include "formats/step/checked_file.hpp"
#include "formats/step/translation.hpp"

namespace bezkit::formats::detail::step {

/// Holds the edges that OCCT makes against the file's own curves and vertices. An edge that differs
/// gets our reading of its curve for the next transfer, and is named if it differs even then.
class EdgeCheck {
public:
    EdgeCheck(CheckedFile& checked, const Reading& reading)
        : checked_(checked), reading_(reading) {}

    /// Gives our curves to the edges that have differed, and to those on kinds of curve that OCCT
    /// is known to misread.
    void prepare(Translation& translation);

    /// Whether an edge differs for the first time, so that another transfer is needed.
    bool finds_more(const Translation& translation);

    /// Names what still differed at the last check, and surfaces whose boundary OCCT has misread.
    void report(const Translation& translation);

private:
    std::optional<Edge> own_edge(Index entity);
    void check_boundaries(Index surface, const TopoDS_Shape& face);

    CheckedFile& checked_;
    const Reading& reading_;
    std::set<Index> mended_;
    std::vector<std::pair<Index, double>> differing_;
};

}  // namespace bezkit::formats::detail::step
