#include "commands/flat_input.hpp"

#include <bezkit/detail/bodies.hpp>
#include <bezkit/joints.hpp>

#include <fmt/format.h>

#include <map>

#include "document/faces.hpp"
#include "document/path_errors.hpp"
#include "text/numbers.hpp"

namespace bezkit::commands::detail {

using bezkit::detail::came_from_faces;
using bezkit::detail::describe_path;
using formats::detail::counted;

FlatInput::FlatInput(const Request& request, Result& result) : document_(request.document()) {
    Document selected = request.selected();
    selected.from_faces = came_from_faces(document_);
    flatness_ = default_joint_tolerances(selected).gap;
    const double gap = chaining_gap(request, flatness_);
    auto [found, notes] = formats::detail::contours_of(selected, gap);
    contours = std::move(found);
    result.notes = std::move(notes);
    if (contours.empty()) throw InvalidArgument("the input has only points");
    for (Contour& contour : contours) contour.origin = request.selection()[contour.origin];
    in_the_plane_ = std::ranges::all_of(selected.paths, [](const NamedPath& named) {
        return std::holds_alternative<Path2>(named.path);
    });
}

std::optional<FlatInput::Sheet> FlatInput::sheet_of(const Contour& contour) const {
    return formats::detail::sheet_of({&contour, 1}, flatness_);
}

FlatInput::Sheet FlatInput::common_sheet() const {
    if (const std::optional<Sheet> sheet = formats::detail::sheet_of(contours, flatness_))
        return *sheet;
    throw not_flat();
}

InvalidArgument FlatInput::not_flat() const {
    const auto bent =
        std::ranges::find_if(contours, [&](const Contour& own) { return !sheet_of(own); });
    const bool has_faces = came_from_faces(document_);
    InvalidArgument error(fmt::format(
        "the curves are not flat: {} within {:.3g} {} of one plane; {}",
        bent == contours.end() || has_faces ? "they are not all"
                                            : describe_path(document_, bent->origin) + " is not",
        flatness_, symbol(document_.unit),
        has_faces ? "--face largest takes a flat face, and --section a cut"
                  : "--path takes some of them"));
    return error;
}

bool FlatInput::is_of_a_whole_model() const {
    return came_from_faces(document_) && !formats::detail::sheet_of(contours, flatness_);
}

std::string FlatInput::describe_gap(const Contour& open) const {
    return fmt::format("the chain of {} ends {:.3g} {} from its start",
                       describe_path(document_, open.origin),
                       distance(open.path.start(), open.path.end()), symbol(document_.unit));
}

void FlatInput::expect_loops(std::string_view outcome, Result& result) const {
    const auto open = std::ranges::find(contours, false, &Contour::closed);
    if (open == contours.end()) return;
    const std::size_t count = std::ranges::count(contours, false, &Contour::closed);
    if (count == contours.size())
        throw InvalidArgument(fmt::format("there is no closed loop: {}; --gap closes wider gaps",
                                          describe_gap(*open)));
    result.notes.push_back(
        fmt::format("{} {}: {}", counted(count, "open chain"), outcome, describe_gap(*open)));
}

void FlatInput::keep_only_loops(Result& result) {
    expect_loops("left out", result);
    std::erase_if(contours, [](const Contour& contour) { return !contour.closed; });
}

void FlatInput::warn_of_small_gaps(Result& result) const {
    const auto nearly_closes = [](const Contour& own) {
        return !own.closed && distance(own.path.start(), own.path.end()) < extent(own.path) / 20;
    };
    const auto first = std::ranges::find_if(contours, nearly_closes);
    if (first == contours.end()) return;
    result.notes.push_back(fmt::format(
        "warning: {} nearly closed, but offset as open, to one side: {}; --gap closes wider gaps",
        counted(std::ranges::count_if(contours, nearly_closes), "chain"), describe_gap(*first)));
}

void FlatInput::unite_parts(const Sheet& sheet) {
    if (!came_from_faces(document_)) return;
    std::map<std::string, std::size_t> numbers;
    std::vector<std::size_t> bodies;
    std::vector<Path2> loops;
    std::vector<std::size_t> origins;
    for (const Contour& contour : contours) {
        if (!contour.closed) continue;
        bodies.push_back(
            numbers.emplace(document_.paths[contour.origin].part, numbers.size()).first->second);
        loops.push_back(sheet.laid(contour.path));
        origins.push_back(contour.origin);
    }
    if (numbers.size() < 2) return;
    const double given = largest_deviation();
    std::erase_if(contours, [](const Contour& contour) { return contour.closed; });
    for (const OffsetPath& loop : bezkit::detail::united_bodies(loops, bodies, flatness_ / 32))
        contours.push_back(
            {sheet.lifted(loop.path), origins[loop.origin], given + loop.deviation, true});
}

std::vector<Path2> FlatInput::laid_on(const Sheet& sheet) const {
    std::vector<Path2> paths;
    paths.reserve(contours.size());
    for (const Contour& contour : contours) paths.push_back(sheet.laid(contour.path));
    return paths;
}

Value FlatInput::point_value(const Sheet& sheet, const Point2& point) const {
    return in_the_plane_ ? Value(point) : Value(sheet.lifted(point));
}

AnyPath FlatInput::path_value(const Sheet& sheet, const Path2& path) const {
    return in_the_plane_ ? AnyPath(path) : AnyPath(sheet.lifted(path));
}

double FlatInput::largest_deviation() const {
    double largest = 0;
    for (const Contour& contour : contours) largest = std::max(largest, contour.deviation);
    return largest;
}

}  // namespace bezkit::commands::detail
