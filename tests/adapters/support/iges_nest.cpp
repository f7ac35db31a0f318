#include <fmt/format.h>
#include <fmt/ranges.h>

#include <numbers>

#include "adapters/support/nests.hpp"
#include "adapters/support/sample_files.hpp"

namespace bezkit::test {
namespace {

class IgesNest {
public:
    explicit IgesNest(unsigned seed) : random_(seed) {}

    Nest make() {
        Entry entry = elementary();
        if (entry.can_be_offset && pick(random_, 3) == 0) entry = offset(entry);
        entry = moved(entry);
        for (int level = pick(random_, 3); level > 0; --level) entry = moved(composite(entry));
        for (int level = pick(random_, 3); level > 0; --level) entry = instance(entry);
        const std::pair<const char*, double> units[] = {
            {"2,2HMM", 1}, {"1,2HIN", 25.4}, {"3,4HFEET", 304.8}, {"10,2HCM", 10}};
        const auto unit = units[pick(random_, 4)];
        return {iges_file(entities_, unit.first),
                entry.formula.under([=](const Point3& p) { return p * unit.second; })};
    }

private:
    struct Entry {
        int pointer;
        Formula formula;
        bool can_be_offset = false;
    };

    int add(std::string_view whole_numbers, const std::vector<double>& reals, int form = 0) {
        entities_.push_back({fmt::format("{}{}{:.17E};", whole_numbers, reals.empty() ? "" : ",",
                                         fmt::join(reals, ",")),
                             form});
        return static_cast<int>(2 * entities_.size() - 1);
    }

    static void append(std::vector<double>& numbers, const Point3& point) {
        numbers.insert(numbers.end(), point.coordinates.begin(), point.coordinates.end());
    }

    Entry line(const Point3& from) {
        const Point3 to = random_.point<3>();
        return {add("110", {from[0], from[1], from[2], to[0], to[1], to[2]}),
                {[=](double u) { return from + u * (to - from); }, {0, 1}},
                true};
    }

    Entry circle() {
        const Point3 centre = random_.point<3>();
        const double radius = random_.uniform(20, 40);
        const double first = random_.uniform(0.1, 6);
        const Formula arc{[=](double u) {
                              return centre + radius * Point3{std::cos(u), std::sin(u), 0};
                          },
                          {first, first + random_.uniform(0.5, 6)}};
        return {add("100", {centre[2], centre[0], centre[1], arc.start()[0], arc.start()[1],
                            arc.end()[0], arc.end()[1]}),
                arc, true};
    }

    /// p x² + q y² + r x + s = 0 on axes that are turned and moved, or are those of the standard.
    Entry conic() {
        const double a = random_.uniform(20, 40);
        const double b = random_.uniform(20, 40);
        const int form = 1 + pick(random_, 3);
        const bool is_standard = pick(random_, 2) == 0;
        const double turn =
            is_standard ? pick(random_, 4) * std::numbers::pi / 2 : random_.uniform(0, 6);
        const auto rounded = [&](double value) { return is_standard ? std::round(value) : value; };
        const double c = rounded(std::cos(turn));
        const double s = rounded(std::sin(turn));
        const Point3 centre = random_.point<3>() * (is_standard ? 0 : 1);
        const double sense = form == 1 || pick(random_, 2) == 0 ? 1 : -1;
        const auto at = [=](double u) {
            const Point2 own = form == 1   ? Point2{a * std::cos(u), b * std::sin(u)}
                               : form == 2 ? Point2{a * std::cosh(u), sense * b * std::sinh(u)}
                                           : Point2{a * u * u, sense * 2 * a * u};
            return centre + Point3{c * own[0] - s * own[1], s * own[0] + c * own[1], 0};
        };
        const double first = random_.uniform(-2, 0);
        const Formula arc{at, {first, first + random_.uniform(0.5, form == 1 ? 6 : 2)}};
        const double p = form == 3 ? 0 : 1 / (a * a);
        const double q = form == 3 ? 1 : (form == 1 ? 1 : -1) / (b * b);
        const double r = form == 3 ? -4 * a : 0;
        const double x = -(c * centre[0] + s * centre[1]);
        const double y = s * centre[0] - c * centre[1];
        return {add("104",
                    {p * c * c + q * s * s, 2 * (p - q) * c * s, p * s * s + q * c * c,
                     (2 * p * x + r) * c - 2 * q * y * s, (2 * p * x + r) * s + 2 * q * y * c,
                     p * x * x + q * y * y + r * x - (form == 3 ? 0 : 1), centre[2], arc.start()[0],
                     arc.start()[1], arc.end()[0], arc.end()[1]},
                    form),
                arc};
    }

    Entry b_spline() {
        std::vector<Point3> points;
        std::vector<double> weights;
        for (int i = 0; i < 4; ++i) {
            points.push_back(random_.point<3>());
            weights.push_back(random_.uniform(0.5, 2));
        }
        Formula formula = bezier_formula(points, weights, {-1, 2});
        formula.range = {random_.uniform(-1, 0), random_.uniform(1, 2)};
        std::vector<double> numbers{-1, -1, -1, -1, 2, 2, 2, 2};
        numbers.insert(numbers.end(), weights.begin(), weights.end());
        for (const Point3& point : points) append(numbers, point);
        numbers.insert(numbers.end(), {formula.range.start, formula.range.end, 0, 0, 0});
        return {add("126,3,3,0,0,0,0", numbers), formula};
    }

    Entry power_spline() {
        const std::array terms{random_.point<3>(), random_.point<3>(), random_.point<3>(),
                               random_.point<3>()};
        std::vector<double> numbers{1, 2.5};
        for (std::size_t axis = 0; axis < 3; ++axis) {
            for (const Point3& term : terms) numbers.push_back(term[axis]);
        }
        numbers.resize(numbers.size() + 12);
        return {add("112,3,1,3,1", numbers),
                {[=](double u) {
                     return terms[0] +
                            (u - 1) * (terms[1] + (u - 1) * (terms[2] + (u - 1) * terms[3]));
                 },
                 {1, 2.5}}};
    }

    Entry polyline() {
        const std::array corners{random_.point<3>(), random_.point<3>(), random_.point<3>()};
        std::vector<double> numbers;
        for (const Point3& corner : corners) append(numbers, corner);
        const auto at = [=](double u) {
            return corners[1] + std::abs(u - 1) * (corners.at(u < 1 ? 0 : 2) - corners[1]);
        };
        return {add("106,2,3", numbers, 12), {at, {0, 2}}};
    }

    Entry elementary() {
        switch (pick(random_, 8)) {
            case 0:
                return line(random_.point<3>());
            case 1:
                return circle();
            case 2:
                return b_spline();
            case 3:
                return power_spline();
            case 4:
                return polyline();
            default:
                return conic();
        }
    }

    /// By a distance that is constant, or linear in the parameter.
    Entry offset(const Entry& basis) {
        const Interval whole = basis.formula.range;
        const Interval range{whole.at(random_.uniform(0, 0.4)), whole.at(random_.uniform(0.6, 1))};
        const bool tapers = pick(random_, 2) == 0;
        const Interval distances{random_.uniform(-5, 5), random_.uniform(-5, 5)};
        const auto at = [=, own = basis.formula](double u) {
            return own.offset({0, 0, 1}, distances.at(tapers ? whole.fraction(u) : 0)).at(u);
        };
        return {add(fmt::format("130,{},{},0,0,2", basis.pointer, tapers ? 2 : 1),
                    {distances.start, whole.start, distances.end, whole.end, 0, 0, 1, range.start,
                     range.end}),
                {at, range}};
    }

    /// By a chain of up to two matrices, each of which may scale, mirror or stretch.
    Entry moved(Entry entry) {
        int holder = entry.pointer;
        for (int count = pick(random_, 3); count > 0; --count) {
            Frame frame = random_frame(random_);
            const int kind = pick(random_, 4);
            if (kind == 1) frame.y = -frame.y;
            if (kind == 2) frame = {2 * frame.x, 2 * frame.y, 2 * frame.z, frame.origin};
            if (kind == 3) frame.x = 1.5 * frame.x + 0.4 * frame.y;
            std::vector<double> rows;
            for (std::size_t k = 0; k < 3; ++k)
                rows.insert(rows.end(), {frame.x[k], frame.y[k], frame.z[k], frame.origin[k]});
            const int matrix = add("124", rows, kind == 1 ? 1 : 0);
            entities_[holder / 2].transformation = matrix;
            holder = matrix;
            entry.formula = entry.formula.under(frame);
        }
        return entry;
    }

    Entry composite(const Entry& first) {
        const Entry second = line(first.formula.end());
        return {add(fmt::format("102,2,{},{}", first.pointer, second.pointer), {}),
                one_after_the_other(first.formula, second.formula)};
    }

    Entry instance(Entry entry) {
        if (pick(random_, 3) == 0)
            entry.pointer = add(fmt::format("402,1,{}", entry.pointer), {}, 7);
        const int definition = add(fmt::format("308,0,1HA,1,{}", entry.pointer), {});
        const Point3 shift = random_.point<3>();
        const double scale = pick(random_, 2) == 0 ? 1 : random_.uniform(0.5, 2);
        return moved({add(fmt::format("408,{}", definition), {shift[0], shift[1], shift[2], scale}),
                      entry.formula.under([=](const Point3& p) { return p * scale + shift; })});
    }

    Random random_;
    std::vector<IgesEntity> entities_;
};

}  // namespace

Nest random_iges_nest(unsigned seed) {
    return IgesNest(seed).make();
}

}  // namespace bezkit::test
