// A blend is the bridge that bends least. Beside a short handle, where the neighbour's curvature is
// huge, that one is a wide detour, and a second search of a fixed number of steps tries far lower
// speeds.

#include <bezkit/continuity.hpp>
#include <bezkit/detail/modest_join.hpp>

#include "curve/resolution.hpp"
#include "join/bridge.hpp"
#include "numeric/rounding.hpp"

namespace bezkit {
namespace {

using detail::Bridge;
using detail::Speeds;

/// A neighbour's segment, and how the blend meets it.
template <std::size_t Dim>
struct Bank {
    Bank(const Path<Dim>& path, const BlendEnd& how)
        : segment(detail::segment_at_end(path, how.side)),
          end(how),
          ways(detail::ways_onward(path, how.side, how.order)) {}

    bool is_met_by(const Curve<Dim>& curve, End own_end) const {
        return continuity(segment, end.side, curve, own_end, end.order).geometric == end.order;
    }

    const Curve<Dim>& segment;
    BlendEnd end;
    std::vector<detail::LocalDerivatives<Dim>> ways;
};

/// One of each bank's ways, and the speed along it.
struct Choice {
    std::array<std::size_t, 2> ways;
    Speeds speeds;
};

template <std::size_t Dim>
class Blender {
public:
    Blender(Bank<Dim> from, Bank<Dim> to) : banks_{std::move(from), std::move(to)} {}

    Curve<Dim> blend() const {
        const Speeds tensions{std::log2(banks_[0].end.tension), std::log2(banks_[1].end.tension)};
        const Choice usual{{}, bridge({}).fairest_speeds()};
        // A tension may itself be the cause of a detour, or its cure.
        if (is_good(curve(usual, tensions)) || is_good(curve(usual))) return curve(usual, tensions);
        const Choice slower = shortest_fair_choice();
        const auto length = [&](const Choice& own) { return detail::detour(curve(own)); };
        const bool is_better = is_smooth(curve(slower)) &&
                               (!is_smooth(curve(usual)) || length(slower) < length(usual) / 2);
        return curve(is_better ? slower : usual, tensions);
    }

private:
    Bridge<Dim> bridge(const Choice& choice) const {
        return {banks_[0].ways[choice.ways[0]], banks_[0].end.order, banks_[1].ways[choice.ways[1]],
                banks_[1].end.order};
    }

    Curve<Dim> curve(const Choice& choice, const Speeds& tensions = {}) const {
        return bridge(choice).curve(choice.speeds + tensions);
    }

    bool is_smooth(const Curve<Dim>& own) const {
        return banks_[0].is_met_by(own, End::start) && banks_[1].is_met_by(own, End::end);
    }

    bool is_good(const Curve<Dim>& own) const {
        return detail::detour(own) <= detail::modest_detour && is_smooth(own);
    }

    /// The tight turn that a short handle calls for has a limited cost here; a detour has not.
    double cost(const Choice& choice) const {
        const auto [energy, length] = bridge(choice).bending(choice.speeds, 20);
        return (energy + 1) * length * length * std::pow(std::max(length / 2, 1.0), 6) *
               (1 - 0.02 * (choice.speeds[0] + choice.speeds[1] - 4));
    }

    /// From the lowest speeds, where the neighbours' bends have least effect, each end in turn
    /// takes the best of all its speeds.
    Choice shortest_fair_choice() const {
        const int degree = banks_[0].end.order + banks_[1].end.order + 1;
        const double chord = bridge({}).chord();
        const double resolution =
            std::max({detail::resolution(banks_[0].segment), detail::resolution(banks_[1].segment),
                      detail::epsilon * chord});
        const double lowest =
            std::min(std::log2(detail::shortest_chosen_handle * degree * resolution / chord), 0.0);
        Choice best{{banks_[0].ways.size() - 1, banks_[1].ways.size() - 1}, {lowest, lowest}};
        for (const int side : {0, 1, 0, 1}) {
            double least = HUGE_VAL;
            Choice own = best;
            for (own.ways[side] = 0; own.ways[side] < banks_[side].ways.size(); ++own.ways[side]) {
                for (int step = 0; 2 - step / 2.0 >= lowest; ++step) {
                    own.speeds[side] = 2 - step / 2.0;
                    const double found = cost(own);
                    if (found < least &&
                        banks_[side].is_met_by(curve(own), side == 0 ? End::start : End::end)) {
                        least = found;
                        best = own;
                    }
                }
            }
        }
        return best;
    }

    std::array<Bank<Dim>, 2> banks_;
};

}  // namespace

template <std::size_t Dim>
Curve<Dim> blend(const Path<Dim>& first, const BlendEnd& from, const Path<Dim>& second,
                 const BlendEnd& to) {
    for (const double tension : {from.tension, to.tension}) {
        if (!(tension >= 1e-3 && tension <= 1e3)) {
            throw InvalidArgument(fmt::format("the tension {} is not from 0.001 to 1000", tension));
        }
    }
    return Blender<Dim>({first, from}, {second, to}).blend();
}

template Curve2 blend(const Path2&, const BlendEnd&, const Path2&, const BlendEnd&);
template Curve3 blend(const Path3&, const BlendEnd&, const Path3&, const BlendEnd&);

}  // namespace bezkit
