#pragma once

#include <bezkit/document.hpp>
#include <bezkit/reduce.hpp>

#include <map>
#include <string>
#include <vector>

namespace bezkit {

/// The tolerance of approximations unless another is asked for, in millimetres.
inline constexpr double default_tolerance = 0.001;

/// What the converted curves may be. By default every curve keeps its exact Bézier form.
struct ConversionOptions {
    Limits limits{};
    /// In the unit of the curves; for a file, in the unit that it is read in.
    double tolerance = default_tolerance;
    /// In a CAD model, leave lines and conics as they are.
    bool keep_analytic = false;
    /// Only lines and circular arcs. It goes with neither `max_degree` nor `polynomial`.
    bool arcs = false;
};

/// What a conversion did.
struct Summary {
    std::map<std::string, std::size_t> edges_by_source;
    std::size_t segments = 0;
    int highest_degree = 0;
    std::size_t exact = 0;
    std::size_t approximate = 0;
    double largest_deviation = 0;
    Unit unit = Unit::millimetre;
    std::size_t degenerate_edges = 0;
    /// What was skipped or will be missing, with the reason.
    std::vector<std::string> notes;
};

Summary summarise(const Document& document);

/// A few lines for people, each ending in a line break.
std::string to_text(const Summary& summary);

/// Every path within the options' limits. A path that is already approximate has only the rest of
/// the tolerance to spend, and its `deviation` covers both steps. Throws InvalidArgument
/// before the work if all paths together would need too many segments.
Document convert(Document document, const ConversionOptions& options);

}  // namespace bezkit
