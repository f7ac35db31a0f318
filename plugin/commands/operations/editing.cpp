#include <bezkit/conic.hpp>
#include <bezkit/elevate.hpp>
#include <bezkit/hodograph.hpp>
#include <bezkit/rational.hpp>
#include <bezkit/reparameterise.hpp>
#include <bezkit/split.hpp>

#include <numbers>

#include "commands/notation.hpp"
#include "commands/operations.hpp"
#include "document/result_limits.hpp"

namespace bezkit::commands::detail {
namespace {

/// For operations after which each path still has its ends, and so is as closed as it was.
template <class Operation>
Result map_keeping_ends(const Request& request, const Operation& operation) {
    Result result = map_paths(request, operation);
    for (std::size_t i = 0; i < result.document.paths.size(); ++i) {
        result.document.paths[i].closed = request.document().paths[request.selection()[i]].closed;
    }
    return result;
}

/// For operations whose result is another curve, which the origin's source and deviation do not
/// describe.
Result as_new_curves(Result result, const std::string& source) {
    for (NamedPath& named : result.document.paths) {
        if (named.deviation > 0) {
            result.notes.push_back(named.name + " is approximate, and no bound is known for its " +
                                   source);
        }
        named.source = source;
        named.deviation = 0;
    }
    return result;
}

/// For operations that give each segment the degree `new_degree` returns for it.
template <class NewDegree>
void check_new_degrees(const Request& request, const NewDegree& new_degree,
                       std::string_view remedy) {
    double present = 0;
    const double points = request.total([&](const auto& path) {
        double own = 0;
        for (const auto& segment : path.segments()) {
            // A degree out of range has an error of its own.
            if (const double degree = new_degree(segment); degree <= max_degree) own += degree + 1;
            present += segment.degree() + 1;
        }
        return own;
    });
    bezkit::detail::control_point_limit.check(points, remedy, present);
}

void check_split_size(const Request& request) {
    const auto cuts = static_cast<double>(request["at"].list().size());
    const bool triangle = request.has("triangle");
    const double paths = request.total(
        [&](const auto& path) { return triangle ? cuts * (path.degree() + 1) : cuts + 1; });
    const double points = request.total([&](const auto& path) {
        const int row = path.degree() + 1;
        return cuts * row * (triangle ? (row + 1) / 2.0 : 1);
    });
    constexpr std::string_view remedy = "cut at fewer parameters, or take fewer paths";
    bezkit::detail::path_limit.check(paths, remedy);
    bezkit::detail::control_point_limit.check(points, remedy);
}

/// A fraction that misses a joint only by rounding, as the middle of a half circle may, is taken
/// to mean the joint. It would leave a segment too short for a CAD file.
template <std::size_t Dim>
std::vector<double> cuts_in(const Request& request, const std::string& name,
                            const Path<Dim>& path) {
    const Interval whole = path.interval();
    std::vector<double> cuts = parameters_in(request, name, whole);
    if (!request.has("relative")) return cuts;
    const double rounding = 1e-14 * std::max(std::abs(whole.start), std::abs(whole.end));
    for (double& t : cuts) {
        const Interval own = path.segment_at(t).interval();
        const double joint = t - own.start < own.end - t ? own.start : own.end;
        if (whole.start < joint && joint < whole.end &&
            std::abs(t - joint) <= std::min(rounding, 1e-6 * own.length()))
            t = joint;
    }
    return cuts;
}

Result run_split(const Request& request) {
    check_split_size(request);
    return map_paths(request, [&]<class AnyDim>(const AnyDim& path) {
        const std::vector<double> cuts = cuts_in(request, "at", path);
        if (!request.has("triangle")) return split_at(path, cuts);
        std::vector<AnyDim> rows;
        for (const double t : cuts) {
            for (const auto& row : de_casteljau(path.segment_at(t), t)) rows.emplace_back(row);
        }
        return rows;
    });
}

Result run_trim(const Request& request) {
    request.interval("range");
    return map_paths(request, [&](const auto& path) {
        const std::vector<double> ends = cuts_in(request, "range", path);
        return trim(path, {ends[0], ends[1]});
    });
}

Result run_reverse(const Request& request) {
    return map_keeping_ends(request, [](const auto& path) { return reverse(path); });
}

Result run_elevate(const Request& request) {
    const std::string_view how = request.one_of({"by", "to"});
    const auto raised = [&, amount = request.integer(how)](const auto& segment) {
        return amount + (how == "by" ? segment.degree() : 0);
    };
    check_new_degrees(request, raised, "choose a lower degree, or take fewer paths");
    return map_keeping_ends(request, [&](const auto& path) {
        return how == "by" ? elevate(path, request.integer(how))
                           : elevate_to(path, request.integer(how));
    });
}

Result run_hodograph(const Request& request) {
    const auto derived = [order = request.integer("order")](const auto& segment) {
        return segment.degree() * (segment.is_rational() ? order + 1.0 : 1.0);
    };
    check_new_degrees(request, derived, "choose a lower order, or take fewer paths");
    const auto derive = [&](const auto& path) { return hodograph(path, request.integer("order")); };
    return as_new_curves(map_paths(request, derive), "hodograph");
}

Result run_reparam(const Request& request) {
    const std::string_view how = request.one_of({"interval", "factor", "balance", "standard"});
    return map_keeping_ends(request, [&](const auto& path) {
        if (how == "interval") return with_interval(path, request.interval("interval"));
        if (how == "factor") return reweight(path, request["factor"].number());
        return how == "balance" ? balance(path) : standardise(path);
    });
}

Result run_perspective(const Request& request) {
    const auto project = [](const auto& path) -> Path2 {
        if constexpr (std::is_same_v<decltype(path), const Path3&>) return perspective(path);
        throw InvalidArgument("a perspective image needs a space curve, and this one is plane");
    };
    return as_new_curves(map_paths(request, project), "perspective");
}

Result run_arc(const Request& request) {
    const std::vector<double> radii = numbers(request.arguments(), "radius", 1, 2);
    const std::vector<double> centre = numbers(request.arguments(), "centre", 2, 3);
    const std::vector<double> degrees = numbers(request.arguments(), "angles", 2, 2);
    if (radii.front() <= 0 || radii.back() <= 0)
        throw InvalidArgument("--radius: must be positive");
    if (degrees[0] == degrees[1]) throw InvalidArgument("--angles: the two are the same");
    const auto radians = [](double angle) { return angle / 180 * std::numbers::pi; };
    const Interval angles{radians(std::min(degrees[0], degrees[1])),
                          radians(std::max(degrees[0], degrees[1]))};
    Path2 arc =
        elliptic_arc<2>({centre[0], centre[1]}, {radii.front(), 0}, {0, radii.back()}, angles);
    if (degrees[0] > degrees[1]) arc = reverse(arc);
    const auto lifted = [&](const Point2& point) { return Point3{point[0], point[1], centre[2]}; };
    Result result;
    result.document.paths.push_back(
        {centre.size() == 2 ? AnyPath(arc) : AnyPath(transform(arc, lifted)), "arc",
         radii.front() == radii.back() ? "circle" : "ellipse"});
    return result;
}

}  // namespace

std::vector<Command> editing_commands() {
    return {
        {.name = "split",
         .summary = "Cut each path at one parameter or several",
         .description = "The parts come in order, and each keeps its stretch of the parameter.",
         .parameters = {{"at", Type::numbers, "T,...", "Where to cut", {}, true},
                        relative_parameter(),
                        {"triangle", Type::flag, "",
                         "Give the rows of de Casteljau's triangle instead"}},
         .positional = {"at"},
         .example = "bezkit split --curve \"0,0 1,2 3,2 4,0\" --at 0.3",
         .draw_example = "bzsplit left right c 0.3",
         .implementation = run_split,
         .draw = {.objects = 1}},
        {.name = "trim",
         .summary = "Keep the part between two parameters",
         .description = "The part keeps its stretch of the parameter.",
         .parameters = {{"range", Type::numbers, "A,B", "The part to keep", {}, true},
                        relative_parameter()},
         .positional = {"range"},
         .example = "bezkit trim --curve \"0,0 1,2 3,2 4,0\" --range 0.25,0.75",
         .draw_example = "bztrim middle c 0.25 0.75",
         .implementation = run_trim},
        {.name = "reverse",
         .summary = "Run each path backwards",
         .description = "The interval stays the same.",
         .example = "bezkit reverse --curve \"0,0 1,2 3,2 4,0\"",
         .draw_example = "bzreverse back c",
         .implementation = run_reverse},
        {.name = "elevate",
         .summary = "Raise the degree without changing the curve",
         .description = "Every parameter keeps its point.",
         .parameters = {{"by", Type::integer, "K", "Add this many degrees to each segment"},
                        {"to", Type::integer, "N", "Give each segment this degree"}},
         .positional = {"by"},
         .example = "bezkit elevate --curve \"0,0 1,2 3,2 4,0\" --by 2",
         .draw_example = "bzelevate higher c 2",
         .implementation = run_elevate},
        {.name = "hodograph",
         .summary = "Give a derivative as a curve",
         .description = "The result has the same interval. The M-th derivative of a rational curve "
                        "of degree n is rational, of degree (M + 1) n.",
         .parameters = {{"order", Type::integer, "M", "Which derivative", 1}},
         .positional = {"order"},
         .example = "bezkit hodograph --curve \"0,0 1,2 3,2 4,0\"",
         .draw_example = "bzhodograph velocity c",
         .implementation = run_hodograph},
        {.name = "reparam",
         .summary = "Give the same shape another parameter",
         .description = "Weights change segment by segment. After a factor B, the point at the "
                        "fraction u of a segment is the one that was at B u / (1 - u + B u).",
         .parameters = {{"interval", Type::numbers, "A,B", "A new interval"},
                        {"factor", Type::number, "B", "Multiply weight i by B^i"},
                        {"balance", Type::flag, "",
                         "The least ratio of largest to smallest weight"},
                        {"standard", Type::flag, "", "End weights of 1"}},
         .example = "bezkit reparam --curve \"0,0 1,2 3,2 4,0\" --weights 8,2,3,1 --balance",
         .draw_example = "bzreparam result c -factor 2",
         .implementation = run_reparam},
        {.name = "perspective",
         .summary = "Project a space curve to the plane curve (x/z, y/z)",
         .description = "The image is exact and rational. A curve that meets z = 0 has none.",
         .example = "bezkit perspective --curve \"0,0,1 1,2,2 3,2,3 4,0,2\"",
         .draw_example = "translate c 0 0 5; bzperspective image c",
         .implementation = run_perspective},
        {.name = "arc",
         .summary = "Make an exact circle, ellipse or arc",
         .description = "Rational quadratics in a plane of constant z, over the angles in radians.",
         .takes = Takes::nothing,
         .parameters = {as_length({"radius", Type::numbers, "R[,RY]",
                                   "The radius, or the half-axes in x and y", 1}),
                        as_length({"centre", Type::numbers, "X,Y[,Z]", "The centre", "0,0"}),
                        {"angles", Type::numbers, "A,B", "From and to, in degrees from the x axis",
                         "0,360"}},
         .positional = {"radius"},
         .example = "bezkit arc --radius 10 --angles 0,90",
         .draw_example = "bzarc quarter 10 -centre {0 0 0} -angles {0 90}",
         .implementation = run_arc},
    };
}

}  // namespace bezkit::commands::detail
