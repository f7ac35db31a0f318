// Reading a whole model back would take as long as the rest of its conversion. So only the delicate
// faces are tried, each alone. One that fails takes another remedy; its edges get the care that all
// their faces ask for, and the faces whose edges changed are tried in the next round. The rounds
// end because a face has only so many remedies.
//
// On a face that is only just valid, OCCT's repair can end differently beside its neighbours. So
// once the faces pass alone, the solids and shells in which that is likely are tried whole.

#include "occt/face_protection.hpp"

#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "occt/collections.hpp"
#include "occt/delicate_faces.hpp"
#include "occt/face_verdict.hpp"
#include "occt/remedies.hpp"

namespace bezkit::occt::detail {
namespace {

/// All that a trial's result depends on. While it stays the same, the trial is not repeated.
struct Circumstances {
    int conversions = 0;
    double tolerance = 0;
    std::vector<TopoDS_Face> faces_with_pcurves{};

    bool operator==(const Circumstances&) const = default;
};

struct Finding {
    Verdict verdict = Verdict::sound;
    double tolerance = 0;
};

struct WatchedFace {
    TopoDS_Face unplaced;
    /// Of its first instance, from 0.
    int number = 0;
    std::size_t part = 0;
    bool is_delicate = false;
    /// It has failed badly, or is thin and has an approximated edge.
    bool is_doubtful = false;
    std::optional<FaceReference> reference{};
    Remedies remedies{};
    Circumstances tried{};
    Finding alone{};
    Finding in_body{};

    Finding worst() const { return in_body.verdict > alone.verdict ? in_body : alone; }
};

/// A solid, or a shell outside any.
struct Body {
    TopoDS_Shape shape;
    Circumstances tried{};
    /// The faces that were not sound in it.
    std::vector<std::pair<WatchedFace*, Finding>> findings{};
};

double widest_edge(const TopoDS_Shape& shape) {
    return BRep_Tool::MaxTolerance(shape, TopAbs_EDGE);
}

double widest_tolerance(const TopoDS_Shape& shape) {
    return std::max(widest_edge(shape), BRep_Tool::MaxTolerance(shape, TopAbs_VERTEX));
}

bool is_one_face(const TopoDS_Shape& shape) {
    IndexedShapes faces;
    TopExp::MapShapes(shape, TopAbs_FACE, faces);
    return faces.Extent() == 1;
}

class Protection {
public:
    Protection(const TopoDS_Shape& shape, SharedEdges& edges, const ConversionOptions& options,
               const Destination& destination)
        : edges_(edges),
          tolerance_(options.tolerance),
          destination_(destination),
          parts_(destination.parts.empty() ? std::vector{shape} : destination.parts),
          averages_(parts_.size()) {
        watch_faces(shape);
        if (destination.read_back) find_bodies(shape);
    }

    void run() {
        while (try_faces() || try_bodies()) give_care();
    }

    ProtectedFaces report() {
        ProtectedFaces result;
        std::vector<int> without_area, original, invalid, loose;
        const WatchedFace* loosest = nullptr;
        for (WatchedFace& face : faces_) {
            if (!face.reference) continue;
            if (face.remedies.current().pcurves) result.with_pcurves.push_back(face.unplaced);
            if (face.remedies.current().original) original.push_back(face.number);
            if (!face.reference->has_area()) without_area.push_back(face.number);
            const auto [verdict, tolerance] = face.worst();
            if (verdict < Verdict::loose) continue;
            (verdict == Verdict::invalid ? invalid : loose).push_back(face.number);
            if (verdict == Verdict::invalid) continue;
            if (loosest == nullptr || tolerance > loosest->worst().tolerance) loosest = &face;
        }
        const auto note = [&](std::string_view what, const std::vector<int>& numbers) {
            if (numbers.empty()) return;
            result.notes.push_back(fmt::format("{}: {}", what, name_faces(numbers)));
        };
        note("faces that have no area as OCCT read them", without_area);
        note("faces that keep their original edges, as OCCT rejects them with Bézier edges",
             original);
        note("faces that OCCT reads back invalid or misshapen, even with their original edges",
             invalid);
        if (loosest != nullptr) {
            note(fmt::format("faces whose edges' tolerance grew by more than the deviation when "
                             "OCCT read them back, at most from {:.3g} to {:.3g} mm",
                             widest_edge(edges_.original(loosest->unplaced)),
                             loosest->worst().tolerance),
                 loose);
        }
        return result;
    }

private:
    void watch_faces(const TopoDS_Shape& shape) {
        IndexedShapes placed;
        TopExp::MapShapes(shape, TopAbs_FACE, placed);
        for (int i = 1; i <= placed.Extent(); ++i) {
            if (!index_.try_emplace(placed(i).TShape().get(), faces_.size()).second) continue;
            TopoDS_Face face = TopoDS::Face(placed(i).Located({}));
            if (face.Orientation() != TopAbs_REVERSED) face.Orientation(TopAbs_FORWARD);
            const Delicacy delicacy = delicacy_of(face);
            const bool exact = has_exact_edges(face);
            faces_.push_back(
                {.unplaced = face,
                 .number = i - 1,
                 .is_delicate = delicacy > (exact ? Delicacy::plain_pole : Delicacy::none),
                 .is_doubtful = delicacy == Delicacy::thin && !exact});
            faces_.back().tried.conversions = conversions_of(face);
        }
        for (std::size_t part = 1; part < parts_.size(); ++part) {
            for (TopExp_Explorer face(parts_[part], TopAbs_FACE); face.More(); face.Next()) {
                if (index_.contains(face.Current().TShape().get())) at(face.Current()).part = part;
            }
        }
    }

    void find_bodies(const TopoDS_Shape& shape) {
        ShapeSet seen;
        for (const auto& [kind, outside] :
             {std::pair{TopAbs_SOLID, TopAbs_SHAPE}, {TopAbs_SHELL, TopAbs_SOLID}}) {
            for (TopExp_Explorer next(shape, kind, outside); next.More(); next.Next()) {
                const TopoDS_Shape body =
                    destination_.flattens ? next.Current() : next.Current().Located({});
                if (seen.Add(body)) bodies_.push_back({body});
            }
        }
    }

    WatchedFace& at(const TopoDS_Shape& face) { return faces_[index_.at(face.TShape().get())]; }

    FaceReference& reference_of(WatchedFace& face) {
        if (!face.reference) face.reference.emplace(TopoDS::Face(edges_.original(face.unplaced)));
        return *face.reference;
    }

    bool has_exact_edges(const TopoDS_Face& face) {
        for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
            if (edges_.at(edge.Current()).outcome.deviation > 0) return false;
        }
        return true;
    }

    int conversions_of(const TopoDS_Shape& shape) {
        int sum = 0;
        for (TopExp_Explorer edge(shape, TopAbs_EDGE); edge.More(); edge.Next()) {
            sum += edges_.at(edge.Current()).conversions;
        }
        return sum;
    }

    Circumstances circumstances_of(const TopoDS_Shape& shape) {
        Circumstances now{conversions_of(shape)};
        for (TopExp_Explorer next(shape, TopAbs_FACE); next.More(); next.Next()) {
            const WatchedFace& face = at(next.Current());
            if (face.remedies.current().pcurves) now.faces_with_pcurves.push_back(face.unplaced);
            std::optional<double>& average = averages_[face.part];
            if (!average) average = average_tolerance(parts_[face.part]);
            now.tolerance = *average;
        }
        return now;
    }

    TopoDS_Shape read_back(const TopoDS_Shape& shape, const Circumstances& now) const {
        if (!destination_.read_back) return shape;
        return destination_.read_back(shape, {now.tolerance, now.faces_with_pcurves});
    }

    /// For a `result` that is valid, and was written with tolerances up to `own`.
    Finding looseness_of(const TopoDS_Shape& result, double own) const {
        const double tolerance = widest_edge(result);
        const double allowed = 2 * own + tolerance_;
        if (tolerance <= allowed) return {is_one_face(result) ? Verdict::sound : Verdict::split};
        return {tolerance <= 10 * allowed ? Verdict::loose : Verdict::very_loose, tolerance};
    }

    /// Nothing is promised of a face that came invalid.
    Finding unless_it_came_so(WatchedFace& face, Finding finding) {
        const bool counts = finding.verdict != Verdict::sound && reference_of(face).is_valid();
        return counts ? finding : Finding{};
    }

    bool move_on(WatchedFace& face, Verdict verdict) {
        if (verdict == Verdict::sound) return false;
        face.is_delicate = true;
        face.is_doubtful = face.is_doubtful || verdict > Verdict::loose;
        const bool flat = BRepAdaptor_Surface(face.unplaced, false).GetType() == GeomAbs_Plane;
        return face.remedies.move_on(
            verdict, {.pcurves = destination_.pcurves == PCurves::ignore && !flat,
                      .many_segments = !reference_of(face).is_hairline(tolerance_)});
    }

    /// Returns whether a face has taken another remedy.
    bool try_faces() {
        bool changed = false;
        for (WatchedFace& face : faces_) {
            if (!face.is_delicate && conversions_of(face.unplaced) == face.tried.conversions)
                continue;
            Circumstances now = circumstances_of(face.unplaced);
            // The model's precision drifts with every remedy, and only a leap is worth a trial.
            if (std::abs(std::log2(face.tried.tolerance / now.tolerance)) < 1) {
                now.tolerance = face.tried.tolerance;
            }
            if (std::exchange(face.tried, now) != now) {
                const TopoDS_Shape result = read_back(face.unplaced, now);
                const double own = widest_tolerance(face.unplaced);
                const bool matches = reference_of(face).is_matched_by(result, own);
                face.alone = unless_it_came_so(
                    face, matches ? looseness_of(result, own) : Finding{Verdict::invalid});
            }
            changed = move_on(face, face.alone.verdict) || changed;
        }
        return changed;
    }

    bool is_doubtful(const Body& body) {
        for (TopExp_Explorer next(body.shape, TopAbs_FACE); next.More(); next.Next()) {
            const WatchedFace& face = at(next.Current());
            if (face.is_doubtful) return true;
        }
        return false;
    }

    /// Returns whether a face has taken another remedy.
    bool try_bodies() {
        for (WatchedFace& face : faces_) face.in_body = {};
        for (Body& body : bodies_) {
            if (!is_doubtful(body)) continue;
            const Circumstances now = circumstances_of(body.shape);
            if (std::exchange(body.tried, now) != now) judge(body, read_back(body.shape, now));
            for (const auto& [face, finding] : body.findings) {
                if (finding.verdict > face->in_body.verdict) face->in_body = finding;
            }
        }
        bool changed = false;
        for (WatchedFace& face : faces_) changed = move_on(face, face.in_body.verdict) || changed;
        return changed;
    }

    void judge(Body& body, const TopoDS_Shape& result) {
        body.findings.clear();
        if (result.IsNull()) return;
        const bool valid = passes_check(result);
        const double own = widest_tolerance(body.shape);
        std::vector<std::pair<WatchedFace*, Outline>> outlines;
        bool explained = valid;
        for (TopExp_Explorer read(result, TopAbs_FACE); read.More(); read.Next()) {
            const Finding finding = valid || passes_check(read.Current())
                                        ? looseness_of(read.Current(), own)
                                        : Finding{Verdict::invalid};
            if (finding.verdict == Verdict::sound) continue;
            explained = explained || finding.verdict == Verdict::invalid;
            if (outlines.empty()) outlines = outlines_of(body);
            WatchedFace& face = nearest_face(outlines, Outline(read.Current()));
            body.findings.emplace_back(&face, unless_it_came_so(face, finding));
        }
        if (explained || !passes_check(edges_.original(body.shape))) return;
        // The faces are valid, but no longer fit together.
        for (TopExp_Explorer next(body.shape, TopAbs_FACE); next.More(); next.Next()) {
            WatchedFace& face = at(next.Current());
            if (face.is_delicate) body.findings.emplace_back(&face, Finding{Verdict::invalid});
        }
    }

    std::vector<std::pair<WatchedFace*, Outline>> outlines_of(const Body& body) {
        std::vector<std::pair<WatchedFace*, Outline>> outlines;
        for (TopExp_Explorer face(body.shape, TopAbs_FACE); face.More(); face.Next()) {
            outlines.emplace_back(&at(face.Current()), Outline(face.Current()));
        }
        return outlines;
    }

    static WatchedFace& nearest_face(const std::vector<std::pair<WatchedFace*, Outline>>& outlines,
                                     const Outline& read) {
        return *std::min_element(outlines.begin(), outlines.end(), [&](auto& a, auto& b) {
                    return a.second.difference(read) < b.second.difference(read);
                })->first;
    }

    void give_care() {
        for (SharedEdge& edge : edges_.all()) edge.wanted = edge.least;
        for (const WatchedFace& face : faces_) {
            if (!face.remedies.has_begun()) continue;
            for (TopExp_Explorer edge(face.unplaced, TopAbs_EDGE); edge.More(); edge.Next()) {
                Care& care = edges_.at(edge.Current()).wanted;
                care = care.with(face.remedies.current());
            }
        }
        edges_.convert();
        averages_.assign(parts_.size(), std::nullopt);
    }

    SharedEdges& edges_;
    double tolerance_;
    const Destination& destination_;
    std::vector<TopoDS_Shape> parts_;
    std::vector<std::optional<double>> averages_;
    std::vector<WatchedFace> faces_;
    std::unordered_map<const TopoDS_TShape*, std::size_t> index_;
    std::vector<Body> bodies_;
};

}  // namespace

ProtectedFaces protect_faces(const TopoDS_Shape& shape, SharedEdges& edges,
                             const ConversionOptions& options, const Destination& destination) {
    Protection protection(shape, edges, options, destination);
    protection.run();
    return protection.report();
}

std::string name_faces(const std::vector<int>& numbers) {
    constexpr std::size_t most = 50;
    std::string names;
    for (std::size_t i = 0; i < std::min(numbers.size(), most); ++i) {
        names += fmt::format("{}face {}", i == 0 ? "" : ", ", numbers[i]);
    }
    if (numbers.size() > most) names += fmt::format(" and {} more", numbers.size() - most);
    return names;
}

}  // namespace bezkit::occt::detail
