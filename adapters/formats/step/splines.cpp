#include "formats/step/splines.hpp"

#include <bezkit/point.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>

#include "formats/step/attributes.hpp"
#include "formats/step/parser.hpp"
#include "source/limits.hpp"

namespace bezkit::formats::detail::step {
namespace {

constexpr int highest_degree = 25;

struct SplineEntity {
    std::string name;
    int degree = 0;
    std::vector<Index> points;
    std::vector<double> weights;
    /// Each as often as its multiplicity.
    std::vector<double> knots;
    bool closed = false;
    /// Whether the entity as it stands will do for OCCT.
    bool fit = true;
};

template <class... Arguments>
void require(bool condition, fmt::format_string<Arguments...> cause, Arguments&&... arguments) {
    if (!condition) throw InvalidCurve(fmt::format(cause, std::forward<Arguments>(arguments)...));
}

std::vector<double> numbers(Value list, std::string_view what) {
    std::vector<double> result;
    for (const Value member : list) {
        const std::optional<double> number = member.number();
        require(number.has_value(), "has {} that are not numbers", what);
        result.push_back(number.value_or(0));
    }
    return result;
}

std::vector<double> listed_knots(Value multiplicities, Value values, std::size_t most) {
    const std::vector<double> counts = numbers(multiplicities, "multiplicities");
    const std::vector<double> distinct = numbers(values, "knots");
    require(counts.size() == distinct.size() && !counts.empty(),
            "has {} multiplicities for {} knots", counts.size(), distinct.size());
    const double slack = 1e-9 * std::abs(distinct.back() - distinct.front());
    std::vector<double> knots;
    for (std::size_t i = 0; i < counts.size(); ++i) {
        const double previous = knots.empty() ? distinct[i] : knots.back();
        require(distinct[i] >= previous - slack, "has knots that decrease");
        require(counts[i] >= 0 && counts[i] <= double(most - knots.size()),
                "has more knots than its points and degree allow");
        knots.insert(knots.end(), static_cast<std::size_t>(counts[i]),
                     std::max(distinct[i], previous));
    }
    return knots;
}

/// The knots that ISO 10303-42 gives to the kinds of spline that list none.
std::vector<double> implied_knots(Value entity, int degree, int points) {
    const bool is_bezier = entity.is("BEZIER_CURVE");
    require(!is_bezier || (points - 1) % degree == 0,
            "has {} points, which do not make whole segments of degree {}", points, degree);
    const int last = is_bezier ? (points - 1) / degree : points - degree;
    std::vector<double> knots;
    for (int i = 0; i < points + degree + 1; ++i) {
        const int knot = is_bezier ? (i - 1) / degree : i - degree;
        knots.push_back(entity.is("UNIFORM_CURVE") ? knot : std::clamp(knot, 0, last));
    }
    return knots;
}

SplineEntity read_spline(Value entity) {
    // A complex entity spreads over several records what a simple one has in one, after its name.
    const bool is_complex = entity.size() > 1;
    const Value common = is_complex ? entity.record("B_SPLINE_CURVE") : entity[0];
    const std::size_t first = is_complex ? 0 : 1;
    const Value name = (is_complex ? entity.record("REPRESENTATION_ITEM") : common)[0];
    const double degree = common[first].number().value_or(0);
    require(degree >= 1 && degree <= highest_degree, "has degree {}, and OCCT holds only 1 to {}",
            degree, highest_degree);

    SplineEntity spline{.name = name.kind() == Kind::text ? name.c_str() : "''",
                        .degree = static_cast<int>(degree),
                        .points = {},
                        .weights = numbers(entity.record("RATIONAL_B_SPLINE_CURVE")[0], "weights"),
                        .knots = {},
                        .closed = common[first + 3].text() == ".T."};
    for (const Value point : common[first + 1]) spline.points.push_back(point.target());
    const int count = static_cast<int>(spline.points.size());
    if (const Value own = entity.record("B_SPLINE_CURVE_WITH_KNOTS"); own.kind() == Kind::list) {
        const std::size_t place = is_complex ? 0 : 6;
        spline.knots = listed_knots(own[place], own[place + 1], count + spline.degree + 1);
        spline.fit = is_complex != spline.weights.empty();
    } else {
        require(count > spline.degree, "has {} points, too few for degree {}", count,
                spline.degree);
        spline.knots = implied_knots(entity, spline.degree, count);
        spline.fit = false;
    }
    return spline;
}

std::size_t multiplicity(const std::vector<double>& knots, std::size_t first) {
    return std::upper_bound(knots.begin(), knots.end(), knots[first]) - knots.begin() - first;
}

bool has_all_knots(const SplineEntity& spline) {
    return spline.knots.size() == spline.points.size() + spline.degree + 1;
}

void check(const SplineEntity& spline) {
    const std::size_t count = spline.points.size();
    require(std::count(spline.points.begin(), spline.points.end(), missing) == 0,
            "has control points that are not entities");
    require(spline.weights.empty() || spline.weights.size() == count,
            "has {} weights for {} points", spline.weights.size(), count);
    require(std::all_of(spline.weights.begin(), spline.weights.end(),
                        [](double weight) { return weight > 0; }),
            "has a weight that is not positive");
    // Some writers give a closed curve the knots of one period, which OCCT understands.
    const bool is_periodic =
        !spline.knots.empty() && spline.knots.size() == count + multiplicity(spline.knots, 0);
    require(has_all_knots(spline) || is_periodic,
            "has {} knots, where {} points of degree {} need {}", spline.knots.size(), count,
            spline.degree, count + spline.degree + 1);
}

Point3 position(Value point) {
    const Value coordinates = point[0][1];
    Point3 result{};
    for (std::size_t k = 0; k < 3; ++k) result[k] = coordinates[k].number().value_or(0);
    return result;
}

double extent(const StepFile& file, const SplineEntity& spline) {
    const Point3 start = position(file[spline.points[0]]);
    return std::accumulate(spline.points.begin(), spline.points.end(), 0.0,
                           [&](double far, Index point) {
                               return std::max(far, distance(start, position(file[point])));
                           });
}

/// At an inner knot of full multiplicity, one segment ends and the next starts, each at a point of
/// its own. Makes these one point, scaling the later weights to agree there, which changes no
/// segment. Returns the widest gap between such points.
double join_segments(const StepFile& file, SplineEntity& spline) {
    const std::size_t degree = spline.degree;
    const SplineEntity old = spline;
    std::vector<bool> surplus(old.knots.size());
    std::vector<double> scale(old.knots.size(), 1);
    double gap = 0;
    for (std::size_t first = multiplicity(old.knots, 0); old.knots[first] < old.knots.back();
         first += multiplicity(old.knots, first)) {
        if (multiplicity(old.knots, first) <= degree) continue;
        const std::size_t end = first - 1;
        const std::size_t start = end + multiplicity(old.knots, first) - degree;
        gap = std::max(
            gap, distance(position(file[old.points[end]]), position(file[old.points[start]])));
        for (std::size_t i = first; i <= start; ++i) surplus[i] = true;
        if (!old.weights.empty()) scale[start] = old.weights[end] / old.weights[start];
        spline.fit = false;
    }
    std::partial_sum(scale.begin(), scale.end(), scale.begin(), std::multiplies());
    for (std::size_t i = 0; i < spline.weights.size(); ++i) spline.weights[i] *= scale[i];
    const auto thin = [&](auto& values) {
        std::size_t kept = 0;
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (!surplus[i]) values[kept++] = values[i];
        }
        values.resize(kept);
    };
    thin(spline.points);
    thin(spline.weights);
    thin(spline.knots);
    return gap;
}

std::string to_entity(const StepFile& file, Index entity, const SplineEntity& spline) {
    std::vector<std::uint64_t> points;
    points.reserve(spline.points.size());
    for (const Index point : spline.points) points.push_back(file.entities[point].number);
    std::vector<std::size_t> counts;
    std::vector<double> knots;
    for (std::size_t first = 0; first < spline.knots.size(); first += counts.back()) {
        counts.push_back(multiplicity(spline.knots, first));
        knots.push_back(spline.knots[first]);
    }
    const std::string common = fmt::format("{},(#{}),.UNSPECIFIED.,.{}.,.F.", spline.degree,
                                           fmt::join(points, ",#"), spline.closed ? 'T' : 'F');
    const std::string own =
        fmt::format("({}),({:.16E}),.UNSPECIFIED.", fmt::join(counts, ","), fmt::join(knots, ","));
    const std::uint64_t number = file.entities[entity].number;
    if (spline.weights.empty())
        return fmt::format("#{}=B_SPLINE_CURVE_WITH_KNOTS({},{},{});", number, spline.name, common,
                           own);
    return fmt::format(
        "#{}=(BOUNDED_CURVE()B_SPLINE_CURVE({})B_SPLINE_CURVE_WITH_KNOTS({})CURVE()"
        "GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_CURVE(({:.16E}))REPRESENTATION_ITEM({}))"
        ";",
        number, common, own, fmt::join(spline.weights, ","), spline.name);
}

/// The text of the entity that replaces this one, or none if it can stay.
std::string rewritten(const StepFile& file, Index entity, Findings& findings) {
    SplineEntity spline = read_spline(file[entity]);
    check(spline);
    require(spline.knots.front() < spline.knots.back(), "has knots that are all equal");
    const double gap = has_all_knots(spline) ? join_segments(file, spline) : 0;
    if (const double size = gap > 0 ? extent(file, spline) : 0; gap > limits::rounding_gap * size) {
        require(gap <= limits::widest_gap * size,
                "is not one curve: its segments lie {:.3g} apart at a knot", gap);
        findings.note(fmt::format("closed a gap of {:.2g} between the segments of {}", gap,
                                  file.describe(entity)));
    }
    if (!spline.weights.empty()) {
        const auto [least, most] =
            std::minmax_element(spline.weights.begin(), spline.weights.end());
        require(*least > 0 && std::isfinite(*most), "has weights too far apart to be held");
        // OCCT makes a closed curve periodic by giving its last point the weight of its first.
        if (spline.closed && has_all_knots(spline) &&
            std::abs(spline.weights.front() / spline.weights.back() - 1) > 1e-9) {
            spline.closed = spline.fit = false;
        }
    }
    return spline.fit ? "" : to_entity(file, entity, spline);
}

/// OCCT passes over a curve with a single knot, where other faults make it give up a whole solid.
/// From 7.9 on it insists on a control point, and any will do.
std::string empty_curve(const StepFile& file, Index entity) {
    const auto& points = file.all("CARTESIAN_POINT");
    return fmt::format(
        "#{}=B_SPLINE_CURVE_WITH_KNOTS('',1,({}),.UNSPECIFIED.,.F.,.F.,(1),(0.),.UNSPECIFIED.);",
        file.entities[entity].number,
        points.empty() ? "" : fmt::format("#{}", file.entities[points.front()].number));
}

bool is_intact(const StepFile& file, Index entity) {
    bool intact = file[entity][0].size() > 0 || file[entity].size() > 1;
    file[entity].for_each_reference(
        [&](Value reference) { intact &= reference.target() != missing; });
    return intact;
}

}  // namespace

BSpline<3> read_rewritten_spline(const StepFile& file, Index entity, double unit) try {
    SplineEntity own = read_spline(file[entity]);
    check(own);
    const bool is_periodic = !has_all_knots(own);
    BSpline<3> spline{own.degree, {}, std::move(own.weights), std::move(own.knots), is_periodic};
    spline.points.reserve(own.points.size());
    for (const Index point : own.points) {
        require(file[point].is("CARTESIAN_POINT"),
                "is malformed: its control points must be points");
        spline.points.push_back(read_point(file, point, unit));
    }
    if (!is_periodic || spline.points.empty()) return spline;
    // Such a file counts points from the last copy of the first knot, and we from the first copy.
    const auto shift =
        static_cast<std::ptrdiff_t>((multiplicity(spline.knots, 0) - 1) % spline.points.size());
    std::rotate(spline.points.begin(), spline.points.end() - shift, spline.points.end());
    if (!spline.weights.empty())
        std::rotate(spline.weights.begin(), spline.weights.end() - shift, spline.weights.end());
    spline.knots.resize(spline.points.size() + 1);
    return spline;
} catch (const InvalidCurve& error) {
    throw BadEntity(entity, error.what());
}

std::vector<Fault> rewrite_splines(StepFile& file, Findings& findings) {
    std::vector<Fault> unusable;
    std::string replacements;
    for (const Index entity :
         file.all_like({"BEZIER_CURVE", "UNIFORM_CURVE", "B_SPLINE_CURVE_WITH_KNOTS"})) {
        if (!is_intact(file, entity)) continue;
        try {
            replacements += rewritten(file, entity, findings);
        } catch (const InvalidCurve& error) {
            unusable.push_back({entity, error.what()});
            replacements += empty_curve(file, entity);
        }
    }
    amend(file, replacements);
    return unusable;
}

}  // namespace bezkit::formats::detail::step
