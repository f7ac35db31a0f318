#include "commands/operations/intersecting.hpp"

#include <bezkit/intersect.hpp>

#include <algorithm>
#include <set>

#include "commands/notation.hpp"
#include "commands/operations/meeting_count.hpp"
#include "document/meeting_tolerance.hpp"

namespace bezkit::commands::detail {
namespace {

/// Paths of one dimension, with their indices in their document.
template <std::size_t Dim>
struct Subset {
    std::vector<Path<Dim>> paths;
    std::vector<std::size_t> indices;

    void add(Path<Dim> path, std::size_t index) {
        paths.push_back(std::move(path));
        indices.push_back(index);
    }
};

/// One input. Two plane paths meet in the plane, and any other pair in space.
struct Input {
    Input(const Document& document, const std::set<std::size_t>& selection) {
        for (const std::size_t index : selection) {
            const AnyPath& path = document.paths[index].path;
            if (const Path2* flat = std::get_if<Path2>(&path)) plane.add(*flat, index);
            (std::holds_alternative<Path2>(path) ? lifted : space).add(in_space(path), index);
        }
    }

    Subset<2> plane;
    /// The plane paths again, at z = 0.
    Subset<3> lifted;
    Subset<3> space;
};

/// Curves in space only meet to the accuracy of their file, which in CAD is about a nanometre.
double default_space_tolerance(const Document& document) {
    double tolerance = 0;
    for (const NamedPath& named : document.paths)
        tolerance =
            std::max(tolerance, bezkit::detail::meeting_tolerance(named.path, document.unit));
    return tolerance;
}

template <std::size_t Dim>
bool is_at_end(const Path<Dim>& path, double t, double tolerance) {
    const Interval range = path.interval();
    const auto is_near = [&](const Curve<Dim>& segment, const Point<Dim>& end) {
        return segment.interval().contains(t) && distance(segment(t), end) <= 2 * tolerance;
    };
    return t == range.start || t == range.end || is_near(path.segments().front(), path.start()) ||
           is_near(path.segments().back(), path.end());
}

/// Gathers the meetings of pairs of subsets, and puts them in order.
class Report {
public:
    explicit Report(const Request& request)
        : one_input_(request.other() == nullptr), skip_ends_(request.has("skip-ends")) {
        const bool given = request.has("tolerance");
        in_plane_ = given ? request["tolerance"].number() : 0;
        in_space_ = given ? in_plane_ : default_space_tolerance(request.document());
    }

    /// A subset that is given twice is tried against itself.
    template <std::size_t Dim>
    void add(const Subset<Dim>& first, const Subset<Dim>& second) {
        if (first.paths.empty() || second.paths.empty()) return;
        const double tolerance = Dim == 2 ? in_plane_ : in_space_;
        for (Intersection<Dim> found : &first == &second
                                           ? intersect(first.paths, tolerance)
                                           : intersect(first.paths, second.paths, tolerance)) {
            const bool joins_ends = skip_ends_ && found.kind != Contact::overlap &&
                                    is_at_end(first.paths[found.paths[0]], found.t[0], tolerance) &&
                                    is_at_end(second.paths[found.paths[1]], found.t[1], tolerance);
            if (joins_ends) continue;
            const Path<Dim>& second_path = second.paths[found.paths[1]];
            found.paths = {first.indices[found.paths[0]], second.indices[found.paths[1]]};
            if (one_input_ && found.paths[0] > found.paths[1]) exchange_roles(found, second_path);
            rows_.emplace(std::pair(found.paths, found.t), row_of(found));
        }
    }

    Result result() && {
        Result result;
        for (auto& [key, row] : rows_) result.rows.push_back(std::move(row));
        return result;
    }

private:
    template <std::size_t Dim>
    static void exchange_roles(Intersection<Dim>& found, const Path<Dim>& new_first) {
        std::swap(found.paths[0], found.paths[1]);
        std::swap(found.t[0], found.t[1]);
        std::swap(found.t_end[0], found.t_end[1]);
        if (found.t_end[0] < found.t[0]) std::swap(found.t, found.t_end);
        found.point = new_first(found.t[0]);
    }

    template <std::size_t Dim>
    static Row row_of(const Intersection<Dim>& found) {
        const auto list = [](const auto& two) { return Value::List{two[0], two[1]}; };
        Row row{{"paths", list(found.paths)},
                {"t", list(found.t)},
                {"point", found.point},
                {"kind", name_of(found.kind)}};
        if (found.kind == Contact::overlap) row.emplace_back("t_end", list(found.t_end));
        return row;
    }

    bool one_input_;
    bool skip_ends_;
    double in_plane_;
    double in_space_;
    std::multimap<std::pair<std::array<std::size_t, 2>, std::array<double, 2>>, Row> rows_;
};

Result run_intersect(const Request& request) {
    check_meeting_count(request, request.has("tolerance")
                                     ? request["tolerance"].number()
                                     : default_space_tolerance(request.document()));
    const Input first(request.document(), {request.selection().begin(), request.selection().end()});
    Report report(request);
    if (request.other() == nullptr) {
        report.add(first.plane, first.plane);
        report.add(first.space, first.space);
        report.add(first.lifted, first.space);
        return std::move(report).result();
    }
    const Document other = in_unit(*request.other(), request.document().unit);
    std::set<std::size_t> all;
    for (std::size_t i = 0; i < other.paths.size(); ++i) all.insert(all.end(), i);
    const Input second(other, all);
    report.add(first.plane, second.plane);
    report.add(first.space, second.space);
    report.add(first.lifted, second.space);
    report.add(first.space, second.lifted);
    return std::move(report).result();
}

}  // namespace

const char* name_of(Contact kind) {
    return kind == Contact::crossing  ? "crossing"
           : kind == Contact::tangent ? "tangent"
                                      : "overlap";
}

Command intersect_command() {
    return {.name = "intersect",
            .summary = "Find where paths cross, touch or overlap",
            .description =
                "Each meeting once: of each path with itself and with the others, or with "
                "a second input, of each path of the first with each of the second.",
            .takes = Takes::paths_and_other,
            .gives = Gives::rows,
            .parameters =
                {as_length(
                     {"tolerance", Type::number, "D",
                      "Paths this close meet (default: rounding in the plane, 1e-6 mm in space)"}),
                 {"skip-ends", Type::flag, "",
                  "Leave out places where both paths end, such as a solid's vertices"}},
            .example = "bezkit intersect --curve \"0,0 3,2 -1,2 2,0\"",
            .draw_example = "bzintersect c d",
            .implementation = run_intersect};
}

}  // namespace bezkit::commands::detail
