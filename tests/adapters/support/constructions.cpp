#include "adapters/support/constructions.hpp"

#include <bezkit/nearest.hpp>

#include <boost/test/unit_test.hpp>

#include "adapters/support/sample_files.hpp"

namespace bezkit::test {
namespace {

/// Chords longer than `longest` are divided again.
double length_by_chords(const Formula& curve, Interval range, double longest) {
    constexpr int chords = 50;
    double length = 0;
    for (int i = 0; i < chords; ++i) {
        const Interval part{range.at(double(i) / chords), range.at(double(i + 1) / chords)};
        const double chord = distance(curve.at(part.start), curve.at(part.end));
        length += chord > longest ? length_by_chords(curve, part, longest) : chord;
    }
    return length;
}

}  // namespace

Formula Formula::under(const Map& map) const {
    return {[map, own = at](double u) { return map(own(u)); }, range};
}

Formula Formula::offset(const Point3& normal, double distance) const {
    const double step = 1e-5 * range.length();
    return {[=, own = at](double u) {
                const Point3 side = cross(normal, own(u + step) - own(u - step));
                return own(u) + side * (distance / norm(side));
            },
            range};
}

Formula one_after_the_other(const Formula& first, const Formula& second) {
    const double joint = first.range.length();
    return {[=](double u) {
                return u <= joint ? first.at(first.range.start + u)
                                  : second.at(second.range.start + u - joint);
            },
            {0, joint + second.range.length()}};
}

Formula bezier_formula(const std::vector<Point3>& points, const std::vector<double>& weights,
                       Interval range) {
    return {[=](double u) {
                std::vector<Point3> p = points;
                std::vector<double> w = weights;
                const double s = range.fraction(u);
                for (std::size_t i = 0; i < p.size(); ++i) p[i] *= w[i];
                for (std::size_t count = p.size() - 1; count > 0; --count) {
                    for (std::size_t i = 0; i < count; ++i) {
                        p[i] = (1 - s) * p[i] + s * p[i + 1];
                        w[i] = (1 - s) * w[i] + s * w[i + 1];
                    }
                }
                return p[0] / w[0];
            },
            range};
}

Frame random_frame(Random& random) {
    const auto unit = [](const Point3& vector) { return vector / norm(vector); };
    const Point3 z = unit(random.point<3>());
    const Point3 x = unit(cross(z, random.point<3>()));
    return {x, cross(z, x), z, random.point<3>()};
}

int pick(Random& random, int count) {
    return static_cast<int>(random.uniform(0, count));
}

void check_follows(const Document& document, const Formula& curve, double tolerance) {
    const double length =
        length_by_chords(curve, curve.range, length_by_chords(curve, curve.range, HUGE_VAL) / 1000);
    BOOST_TEST_REQUIRE(!document.paths.empty());
    // The chords cut corners.
    BOOST_TEST(std::abs(total_length(document) / length - 1) < 0.01);
    const double allowed = tolerance * length;
    BOOST_TEST(distance(in_space(document.paths.front().path).start(), curve.start()) < allowed);
    BOOST_TEST(distance(in_space(document.paths.back().path).end(), curve.end()) < allowed);
    double farthest = 0;
    for (int i = 1; i < 13; ++i) {
        const Point3 point = curve.at(curve.range.at(i / 13.0));
        double least = HUGE_VAL;
        for (const NamedPath& named : document.paths)
            least = std::min(least, nearest(in_space(named.path), point).distance);
        farthest = std::max(farthest, least);
    }
    BOOST_TEST(farthest < allowed);
}

}  // namespace bezkit::test
