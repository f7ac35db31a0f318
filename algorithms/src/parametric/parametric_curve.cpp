#include <bezkit/detail/parametric_curve.hpp>
#include <bezkit/split.hpp>

#include <algorithm>
#include <limits>

namespace bezkit::detail::parametric {
namespace {

/// As shares of a closed curve's period: what is only rounding in a difference of parameters, and
/// how far a period that a file has rounded up may pass the true one.
constexpr double same_parameter = 1e-10;
constexpr double rounded_period = 1e-5;

/// The same points at -u.
ParametricCurve mirrored(ParametricCurve curve) {
    std::reverse(curve.spans.begin(), curve.spans.end());
    for (Span& span : curve.spans) {
        span.arc = reversed(span.arc);
        span.own = {0 - span.own.end, 0 - span.own.start};
    }
    return curve;
}

void add_part(ParametricCurve& curve, const Span& span, Interval part) {
    const double first = span.on_arc(part.start);
    const double last = span.on_arc(part.end);
    const double start = curve.spans.empty() ? 0 : curve.domain().end;
    if (first == last || start + part.length() == start) return;
    curve.spans.push_back({part_of(span.arc, {std::min(first, last), std::max(first, last)}),
                           {start, start + part.length()},
                           span.backwards});
}

/// Leaves out what only rounding has put beyond a joint.
void add_parts(ParametricCurve& result, const ParametricCurve& curve, Interval part) {
    for (const Span& span : curve.spans) {
        const Interval shared{std::max(part.start, span.own.start),
                              std::min(part.end, span.own.end)};
        if (shared.length() > same_parameter * std::min(span.own.length(), part.length()))
            add_part(result, span, shared);
    }
}

ParametricCurve round_the_loop(const ParametricCurve& curve, double from, double to) {
    const Interval domain = curve.domain();
    const double period = domain.length();
    const double turns = (to - from) / period;
    const double beyond = turns - std::floor(turns + same_parameter);
    const bool is_whole = beyond <= (turns > 0.5 ? rounded_period : same_parameter);
    const double shift = period * std::floor(domain.fraction(from) + same_parameter);
    const double start = std::max(from - shift, domain.start);
    double end = is_whole ? start + period : to - shift - period * std::floor(turns);
    if (std::abs(end - domain.end) <= same_parameter * period) end = domain.end;

    ParametricCurve result;
    if (curve.spans.size() == 1 && !curve.spans[0].backwards) {
        if (start < end) add_part(result, curve.spans[0], {start, end});
        return result;
    }
    add_parts(result, curve, {start, end});
    add_parts(result, curve, {domain.start, end - period});
    return result;
}

bool is_whole_ellipse(const ParametricCurve& curve) {
    const Arc& arc = curve.spans[0].arc;
    return curve.spans.size() == 1 && std::holds_alternative<Conic>(arc.form) &&
           std::get<Conic>(arc.form).kind == Conic::Kind::ellipse &&
           std::abs(arc.range.length() - full_turn) < 1e-14;
}

}  // namespace

double Span::on_arc(double u) const {
    if (own == arc.range && !backwards) return u;
    return arc.range.at(backwards ? 1 - own.fraction(u) : own.fraction(u));
}

const Span& ParametricCurve::span_at(double u) const {
    return *std::partition_point(spans.begin(), spans.end() - 1,
                                 [u](const Span& span) { return span.own.end <= u; });
}

Point3 ParametricCurve::operator()(double u) const {
    const Span& span = span_at(u);
    return point_at(span.arc, span.on_arc(u));
}

ParametricCurve whole(Arc arc) {
    const Interval own = arc.range;
    return whole(std::move(arc), own);
}

ParametricCurve whole(Arc arc, Interval own) {
    if (!std::isnormal(own.length()) || !std::isnormal(arc.range.length()))
        throw InvalidCurve("the range is empty or not finite");
    ParametricCurve curve;
    curve.spans.push_back({std::move(arc), own});
    return curve;
}

double size_of(const ParametricCurve& curve) {
    double size = 0;
    for (const Span& span : curve.spans) size += size_of(span.arc);
    return size;
}

double deviation_of(const ParametricCurve& curve) {
    double largest = 0;
    for (const Span& span : curve.spans) largest = std::max(largest, span.arc.deviation);
    return largest;
}

bool is_closed(const ParametricCurve& curve, double gap) {
    if (curve.unbounded || curve.spans.empty()) return false;
    if (is_whole_ellipse(curve)) return true;
    const Point3 start = curve.spans.front().start();
    const double apart = distance(start, curve.spans.back().end());
    const double size = size_of(curve);
    return apart <= std::max(gap, 1e-9 * size + 1e-15 * norm(start)) && apart < size / 100;
}

double parameter_of(const ParametricCurve& curve, const Point3& point) {
    double best = 0;
    double least = std::numeric_limits<double>::infinity();
    for (const Span& span : curve.spans) {
        const Interval range = span.arc.range;
        double t = parameter_of(span.arc, point);
        if (!curve.unbounded) t = std::clamp(t, range.start, range.end);
        const double apart = curve.spans.size() > 1 ? distance(point_at(span.arc, t), point) : 0;
        if (apart >= least) continue;
        least = apart;
        best = span.own == range && !span.backwards
                   ? t
                   : span.own.at(span.backwards ? 1 - range.fraction(t) : range.fraction(t));
    }
    return best;
}

ParametricCurve trimmed(const ParametricCurve& curve, double from, double to, bool forwards,
                        double gap) {
    if (!std::isfinite(to - from)) throw InvalidCurve("the range is not finite");
    ParametricCurve result;
    if (curve.spans.empty()) return result;
    if (is_closed(curve, gap))
        return forwards ? round_the_loop(curve, from, to)
                        : round_the_loop(mirrored(curve), 0 - from, 0 - to);
    if (to < from) return trimmed(mirrored(curve), 0 - from, 0 - to, true, gap);
    if (curve.unbounded) {
        add_part(result, curve.spans[0], {from, to});
    } else {
        add_parts(result, curve, {from, to});
    }
    return result;
}

ParametricCurve between(const ParametricCurve& curve, const Point3& from, const Point3& to,
                        bool forwards, double gap) {
    if (curve.spans.empty()) return {};
    const double size = size_of(curve);
    if (is_closed(curve, gap) && from != to && distance(from, to) <= std::min(gap, 1e-6 * size))
        return between(curve, from, from, forwards, gap);
    if (curve.unbounded || is_whole_ellipse(curve))
        return trimmed(curve, parameter_of(curve, from), parameter_of(curve, to), forwards, gap);
    const double reach = std::clamp(gap, 1e-9 * size, 1e-3 * size);
    const auto foot = [&](const Point3& point, bool at_start) {
        const double own_end = at_start ? curve.domain().start : curve.domain().end;
        const double to_end = distance(curve(own_end), point);
        if (to_end <= reach / 1000) return own_end;
        const double u = parameter_of(curve, point);
        // Where the ends nearly meet, the other one may be the nearer by chance.
        const bool is_across = std::abs(u - own_end) > curve.domain().length() / 2;
        return is_across && to_end <= std::max(reach, 2 * distance(curve(u), point)) ? own_end : u;
    };
    return trimmed(curve, foot(from, forwards), foot(to, !forwards), forwards, gap);
}

void append(ParametricCurve& curve, const ParametricCurve& more, bool forwards,
            std::optional<double> length) {
    if (more.unbounded) throw InvalidCurve("a segment has no ends");
    const std::size_t count = more.spans.size();
    for (std::size_t i = 0; i < count; ++i) {
        const Span& span = more.spans[forwards ? i : count - 1 - i];
        const double start = curve.spans.empty() ? 0 : curve.domain().end;
        const double end =
            start + span.own.length() * (length ? *length / more.domain().length() : 1);
        if (!std::isfinite(end)) throw InvalidCurve("the range is not finite");
        curve.spans.push_back({span.arc,
                               {start, std::max(end, std::nextafter(start, HUGE_VAL))},
                               forwards ? span.backwards : !span.backwards});
    }
}

ParametricCurve transformed(ParametricCurve curve, const Affine& map, double tolerance) {
    for (Span& span : curve.spans) span.arc = transformed(span.arc, map, tolerance);
    return curve;
}

ParametricCurve offset(ParametricCurve curve, const Point3& normal, double distance,
                       double tolerance) {
    for (Span& span : curve.spans) {
        span.arc = offset_arc(span.arc, normal, span.backwards ? -distance : distance, tolerance);
        if (curve.unbounded && span.arc.deviation > 0)
            throw InvalidCurve("an offset of an offset in another direction needs ends");
    }
    return curve;
}

Approximation<3> to_one_path(const ParametricCurve& curve, double tolerance) {
    std::vector<Curve3> segments;
    double deviation = 0;
    for (const Span& span : curve.spans) {
        const Approximation<3> own = to_path(span.arc, tolerance);
        deviation = std::max(deviation, own.deviation);
        const Path3 directed = span.backwards ? reverse(own.path) : own.path;
        for (const Curve3& segment : directed.segments()) {
            std::vector<Point3> points(segment.points().begin(), segment.points().end());
            Interval range = segment.interval();
            if (!segments.empty()) {
                const double start = segments.back().interval().end;
                if (range.start != start) range = {start, start + range.length()};
                points.front() = segments.back().end();
            }
            segments.emplace_back(points, segment.weights(), range);
        }
    }
    return {Path3(std::move(segments)), deviation};
}

std::vector<Run> connected_runs(const ParametricCurve& curve, double gap) {
    const auto meet = [&](const Span& before, const Span& span) {
        const double apart = distance(before.end(), span.start());
        return apart <= gap || apart <= 1e-3 * std::min(size_of(before.arc), size_of(span.arc));
    };
    std::vector<Run> runs;
    for (std::size_t i = 0; i < curve.spans.size(); ++i) {
        if (i == 0 || !meet(curve.spans[i - 1], curve.spans[i])) runs.push_back({i, 0, false});
        ++runs.back().count;
    }
    for (Run& run : runs) {
        const Span& first = curve.spans[run.first];
        const Span& last = curve.spans[run.first + run.count - 1];
        const double apart = distance(last.end(), first.start());
        const double size = size_of(first.arc);
        run.closed = run.count > 1 ? apart <= std::max(gap, 1e-9 * size)
                                   : apart <= std::max(1e-7, 1e-12 * size) && apart < size / 100;
    }
    return runs;
}

}  // namespace bezkit::detail::parametric
