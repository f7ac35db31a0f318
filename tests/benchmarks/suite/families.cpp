#include "families.hpp"

#include <bezkit/formats.hpp>
#include <bezkit/length.hpp>
#include <bezkit/reparameterise.hpp>

#include "harness.hpp"
#include "support/curves.hpp"

namespace bezkit::bench {
namespace {

template <std::size_t Dim>
Family<Dim> random_family(const std::string& prefix, int degree, bool rational) {
    test::Random random(degree);
    Family<Dim> family{prefix + std::to_string(degree), {}};
    // The cheap operations of low degrees need the most curves to keep branches unpredictable.
    const int count = degree <= 3 ? 512 : degree <= 10 ? 64 : 32;
    for (int i = 0; i < count; ++i) {
        const Curve<Dim> curve = random.curve<Dim>(degree, rational);
        family.cases.push_back({curve, random.uniform(0.05, 0.95), random.point<Dim>(), 100,
                                arc_length(curve).length});
    }
    return family;
}

/// A random sample of the file's segments, each with a target within its own size.
Family<3> file_family(const std::filesystem::path& file) {
    std::vector<Curve3> segments;
    for (const NamedPath& named : formats::read(file).paths) {
        const Path3 path = in_space(named.path);
        segments.insert(segments.end(), path.segments().begin(), path.segments().end());
    }
    test::Random random(1);
    Family<3> family{"file", {}};
    for (int i = 0; i < 512; ++i) {
        const auto pick = random.uniform(0, static_cast<double>(segments.size()));
        const Curve3 curve = with_interval(segments[static_cast<std::size_t>(pick)], {});
        const double size = extent(curve) / 2;
        family.cases.push_back({curve, random.uniform(0.05, 0.95),
                                curve(0.5) + size / 100 * random.point<3>(), size,
                                arc_length(curve).length});
    }
    return family;
}

}  // namespace

template <>
const std::vector<Family<2>>& families() {
    static const std::vector<Family<2>> all{random_family<2>("plane-", 3, false),
                                            random_family<2>("plane-", 10, false)};
    return all;
}

template <>
const std::vector<Family<3>>& families() {
    static const std::vector<Family<3>> all = [] {
        std::vector<Family<3>> made;
        for (const int degree : {2, 3, 5, 10, 25})
            made.push_back(random_family<3>("", degree, false));
        for (const int degree : {2, 5}) made.push_back(random_family<3>("rational-", degree, true));
        if (!real_file().empty()) made.push_back(file_family(real_file()));
        return made;
    }();
    return all;
}

}  // namespace bezkit::bench
