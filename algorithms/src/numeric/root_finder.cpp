// Real roots of a Bernstein polynomial. Subdivision cuts [0, 1] into pieces that hold at most one
// root, by Descartes' rule. Where it cannot, which is around multiple roots, the derivative's roots
// do the cutting. A multiple root is then a simple root of some derivative, and is found there to
// full precision. It ends because subdivision has a fixed depth, and each derivative has a lower
// degree.

#include "numeric/root_finder.hpp"

#include <bit>

#include "numeric/binomials.hpp"
#include "numeric/rounding.hpp"

namespace bezkit::detail {
namespace {

/// Horner's rule in extended precision, so that only the coefficients' own error counts.
class Evaluator {
public:
    explicit Evaluator(std::span<const double> values) : terms_(long_binomials(values.size() - 1)) {
        for (std::size_t i = 0; i < terms_.size(); ++i) terms_[i] *= values[i];
    }

    struct Sample {
        Extended value;
        Extended newton_step;
    };

    /// The value is divided by max(u, 1 - u)^degree, which is positive and the same for any
    /// polynomial of this degree.
    Sample operator()(double u) const {
        const std::size_t n = terms_.size() - 1;
        const bool from_start = u <= 0.5;
        const Extended near = from_start ? Extended(u) : 1 - Extended(u);
        const Extended far = 1 - near;
        const Extended ratio = near / far;
        Extended value = 0;
        Extended slope = 0;
        for (std::size_t k = 0; k <= n; ++k) {
            slope = slope * ratio + value;
            value = value * ratio + terms_[from_start ? n - k : k];
        }
        const Extended step = value * far * far / (slope - n * far * value);
        return {value, from_start ? -step : step};
    }

private:
    SmallVector<Extended, 32> terms_;
};

/// A place between two pieces. Its rank is its multiplicity as a root of the derivative.
struct Cut {
    double u;
    int rank;
};

struct RankedRoot {
    Root root;
    int multiplicity;
};

template <class Number>
int sign_of(const Number& value, const std::type_identity_t<Number>& error) {
    return static_cast<int>(value > error) - static_cast<int>(value < -error);
}

/// Whether every polynomial within the error has at most one root here, a simple one.
bool has_one_root_at_most(const Inexact& piece) {
    const int n = piece.value.degree();
    int changes = 0;
    int trend = 0;
    for (int i = 0; i < n; ++i) {
        const int product = sign_of(piece.value[i], piece.error[i]) *
                            sign_of(piece.value[i + 1], piece.error[i + 1]);
        changes += 1 - product + static_cast<int>(product == 0) * n * 2;
        trend += sign_of(piece.value[i + 1] - piece.value[i], piece.error[i] + piece.error[i + 1]);
    }
    return changes <= 2 || std::abs(trend) == n;
}

struct Pieces {
    std::vector<Cut> cuts;
    std::vector<Interval> unresolved;
};

void subdivide(const Inexact& piece, Interval range, int depth, Pieces& pieces) {
    if (has_one_root_at_most(piece)) {
        pieces.cuts.push_back({range.end, 0});
    } else if (depth == 0 || piece.is_noise()) {
        if (!pieces.unresolved.empty() && pieces.unresolved.back().end == range.start) {
            pieces.unresolved.back().end = pieces.cuts.back().u = range.end;
        } else {
            pieces.unresolved.push_back(range);
            pieces.cuts.push_back({range.end, 0});
        }
    } else {
        const auto values = split(piece.value, 0.5);
        const auto errors = split(piece.error, 0.5);
        const double middle = range.at(0.5);
        subdivide({values.first, errors.first}, {range.start, middle}, depth - 1, pieces);
        subdivide({values.second, errors.second}, {middle, range.end}, depth - 1, pieces);
    }
}

/// Newton's method, which bisects whenever a step leaves the bracket or fails to shrink.
double solve(const Evaluator& evaluate, Interval bracket, int sign_before, double guess) {
    double u = guess;
    double last_step = bracket.length();
    // Bisection alone runs out of doubles within this many steps.
    for (int iteration = 0; iteration < 2200; ++iteration) {
        const auto [value, step] = evaluate(u);
        if (value == 0) break;
        (sign_of(value, 0) == sign_before ? bracket.start : bracket.end) = u;
        double next = static_cast<double>(u + step);
        if (next == u) break;
        if (!(bracket.start < next && next < bracket.end &&
              2 * std::abs(static_cast<double>(step)) <= last_step)) {
            next = bracket.at(0.5);
            if (next == bracket.start || next == bracket.end) break;
        }
        last_step = std::abs(next - u);
        u = next;
    }
    return u;
}

std::vector<RankedRoot> roots_within(const Inexact& polynomial, Interval range);

/// Ascending places, with at most one root between neighbours.
std::vector<Cut> find_cuts(const Inexact& polynomial, Interval range) {
    Pieces pieces{{{range.start, 0}}, {}};
    const auto degree = static_cast<unsigned>(polynomial.value.degree());
    const int depth = 3 + static_cast<int>(std::bit_width(degree));
    subdivide(trim(polynomial, range), range, depth, pieces);
    if (pieces.unresolved.empty()) return pieces.cuts;
    // The scale keeps the repeated derivatives of a high degree within a double's range.
    const Inexact slope = std::ldexp(1.0, -std::ilogb(degree)) * derivative(polynomial);
    for (const Interval& part : pieces.unresolved) {
        for (const auto& [root, multiplicity] : roots_within(slope, part)) {
            pieces.cuts.push_back({root.u, multiplicity});
        }
    }
    std::sort(pieces.cuts.begin(), pieces.cuts.end(), [](Cut a, Cut b) { return a.u < b.u; });
    return pieces.cuts;
}

/// Which of a run of cuts, all zero but for rounding, stands for the root: an end of [0, 1], or
/// else the middle one of those where the most derivatives vanish.
Cut representative(std::span<const Cut> run) {
    int rank = 0;
    for (const Cut& cut : run) rank = std::max(rank, cut.rank);
    if (run.front().u == 0) return {0, rank};
    if (run.back().u == 1) return {1, rank};
    std::vector<Cut> best;
    std::copy_if(run.begin(), run.end(), std::back_inserter(best),
                 [rank](Cut cut) { return cut.rank == rank; });
    return best[best.size() / 2];
}

std::vector<RankedRoot> roots_within(const Inexact& polynomial, Interval range) {
    if (polynomial.value.degree() == 0 || polynomial.is_noise()) return {};
    const std::vector<Cut> cuts = find_cuts(polynomial, range);
    const Evaluator value(polynomial.value.coefficients());
    const Evaluator error(polynomial.error.coefficients());
    std::vector<RankedRoot> found;
    int before = 0;
    std::size_t first_zero = 0;
    for (std::size_t i = 0; i <= cuts.size(); ++i) {
        const bool past_end = i == cuts.size();
        const int sign = past_end ? 0 : sign_of(value(cuts[i].u).value, error(cuts[i].u).value);
        if (sign == 0 && !past_end) continue;
        const bool has_zeros = first_zero < i;
        const Cut zero = has_zeros ? representative({&cuts[first_zero], i - first_zero}) : Cut{};
        if (before * sign < 0 && zero.rank == 0) {
            const Interval bracket{cuts[first_zero - 1].u, cuts[i].u};
            found.push_back({{solve(value, bracket, before, bracket.at(0.5)), before, sign}, 1});
        } else if (has_zeros) {
            found.push_back({{zero.u, before, sign}, zero.rank + 1});
        }
        before = sign;
        first_zero = i + 1;
    }
    return found;
}

/// Descartes' rule alone, with one error for all control values.
struct ClearRootSearch {
    static constexpr int halvings = 8;

    std::span<const double> polynomial;
    double error;
    SmallVector<double>& roots;

    /// Overwrites the piece. False if a sign is in doubt, or the halvings run out.
    bool search(std::span<double> piece, Interval range, int depth) const {
        const std::size_t n = piece.size() - 1;
        int changes = 0;
        std::size_t after = 0;
        bool clear = std::abs(piece[0]) > error;
        for (std::size_t i = 1; i <= n; ++i) {
            const bool change = (piece[i] < 0) != (piece[i - 1] < 0);
            clear &= std::abs(piece[i]) > error;
            changes += static_cast<int>(change);
            after = change ? i : after;
        }
        if (!clear || (changes > 1 && depth == halvings)) return false;
        if (changes == 1) {
            const double on_polygon =
                static_cast<double>(after) - piece[after] / (piece[after] - piece[after - 1]);
            roots.push_back(solve(Evaluator(polynomial), range, sign_of(piece[0], 0),
                                  range.at(on_polygon / static_cast<double>(n))));
        }
        if (changes <= 1) return true;
        SmallVector<double, 32> left(n + 1, boost::container::default_init);
        for (std::size_t level = 0; level <= n; ++level) {
            left[level] = piece[0];
            for (std::size_t i = 0; i + level < n; ++i) piece[i] = (piece[i] + piece[i + 1]) / 2;
        }
        const double middle = range.at(0.5);
        return search({left.data(), n + 1}, {range.start, middle}, depth + 1) &&
               search(piece, {middle, range.end}, depth + 1);
    }
};

}  // namespace

std::optional<SmallVector<double>> find_clear_roots(std::span<const double> values, double error) {
    SmallVector<double, 32> piece(values.begin(), values.end());
    double largest = 0;
    for (const double value : values) largest = std::max(largest, std::abs(value));
    if (largest > std::numeric_limits<double>::max() / 2) return std::nullopt;
    error += ClearRootSearch::halvings * static_cast<double>(values.size()) * epsilon * largest;
    std::optional<SmallVector<double>> roots(std::in_place);
    if (!ClearRootSearch{values, error, *roots}.search({piece.data(), piece.size()}, {0, 1}, 0)) {
        roots.reset();
    }
    return roots;
}

std::vector<Root> find_roots(const Inexact& polynomial) {
    std::vector<Root> roots;
    for (const RankedRoot& found : roots_within(polynomial, {0, 1})) roots.push_back(found.root);
    return roots;
}

}  // namespace bezkit::detail
