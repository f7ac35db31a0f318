#pragma once

#include <bezkit/error.hpp>

#include "commands/request.hpp"
#include "drawing/contours.hpp"

namespace bezkit::commands::detail {

/// The selected paths as contours, whose origins count in the whole input.
class FlatInput {
public:
    using Contour = formats::detail::Contour;
    using Sheet = formats::detail::Sheet;

    /// Takes the argument "gap", and notes what is left out.
    FlatInput(const Request& request, Result& result);

    std::optional<Sheet> sheet_of(const Contour& contour) const;

    /// Throws `not_flat()` if there is none.
    Sheet common_sheet() const;
    InvalidArgument not_flat() const;
    bool is_of_a_whole_model() const;

    /// Throws InvalidArgument if no contour is closed, and otherwise notes those that are not.
    void expect_loops(std::string_view outcome, Result& result) const;
    void keep_only_loops(Result& result);

    /// An outline that was meant to be closed would be offset to whichever side is its right.
    void warn_of_small_gaps(Result& result) const;

    /// The loops of a model's parts become those of all together, so that a pin fills its hole.
    void unite_parts(const Sheet& sheet);

    std::vector<Path2> laid_on(const Sheet& sheet) const;

    /// These two are in the dimension of the input.
    Value point_value(const Sheet& sheet, const Point2& point) const;
    AnyPath path_value(const Sheet& sheet, const Path2& path) const;

    double flatness() const { return flatness_; }
    double largest_deviation() const;

    std::vector<Contour> contours;

private:
    std::string describe_gap(const Contour& open) const;

    const Document& document_;
    double flatness_;
    bool in_the_plane_;
};

}  // namespace bezkit::commands::detail
