#pragma once

#include <unordered_map>

#include "occt/destination.hpp"
#include "occt/topology_copy.hpp"

namespace bezkit::occt::detail {

/// What is done to an edge so that its faces stay valid.
struct Care {
    /// Its p-curves follow the new parameter, whatever the destination.
    bool pcurves = false;
    /// How much of the tolerance it may use.
    double share = 1;
    /// As in EdgeNeeds.
    int segments = 1;
    /// It keeps the curve that it had.
    bool original = false;

    bool operator==(const Care&) const = default;

    /// Enough for two faces.
    Care with(const Care& other) const;
};

/// What became of an edge.
struct EdgeOutcome {
    enum class Form { no_length, bezier, analytic, original };

    Form form = Form::no_length;
    std::string source{};
    std::size_t segments = 0;
    int degree = 0;
    double deviation = 0;
};

/// An edge that one or more instances share.
struct SharedEdge {
    TopoDS_Edge unplaced;
    /// Of its first instance, from 1.
    int number = 0;
    double old_tolerance = 0;
    std::size_t instances = 0;
    double largest_scale = 0;
    bool bounds_face = false;
    /// Whether `keep_analytic` cannot spare it, for the destination's sake.
    bool must_convert = false;
    /// The care that it gets in any case, and all that it is to get.
    Care least{};
    Care wanted{};
    /// The care that it has got, and how many times it has been converted.
    Care given{};
    int conversions = 0;
    EdgeOutcome outcome{};

    ConversionOptions narrowed(ConversionOptions options, double share) const;
};

/// The edges of a shape, converted in place. Those of faces can be converted anew.
class SharedEdges {
public:
    SharedEdges(const TopoDS_Shape& shape, const ConversionOptions& options,
                const Destination& destination);

    SharedEdge& at(const TopoDS_Shape& edge) { return edges_[index_.at(edge.TShape().get())]; }
    std::vector<SharedEdge>& all() { return edges_; }

    /// A face, or a part of one, as it was before any conversion.
    TopoDS_Shape original(const TopoDS_Shape& shape) { return originals_(shape); }

    /// Gives each edge the care that it is to get, unless it has got just that.
    void convert();

private:
    void convert(SharedEdge& edge, double share);
    void convert_anew(SharedEdge& edge);
    void restore(const SharedEdge& edge);

    ConversionOptions options_;
    PCurves pcurves_;
    std::vector<SharedEdge> edges_;
    std::unordered_map<const TopoDS_TShape*, std::size_t> index_;
    TopologyCopies originals_;
};

}  // namespace bezkit::occt::detail
