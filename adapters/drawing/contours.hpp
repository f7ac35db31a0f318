#pragma once

#include "drawing/view.hpp"

// A document as loops and open chains in a plane, for offsets and areas.

namespace bezkit::formats::detail {

struct Contour {
    /// It has no gap, and a closed one ends exactly at its start. It runs as its wire does, or else
    /// as its first path.
    Path3 path;
    /// The first of the document's paths that it is made of.
    std::size_t origin;
    /// Of those paths, and of closing the gaps between them.
    double deviation;
    bool closed;
};

struct Contours {
    /// In the order of their origins.
    std::vector<Contour> contours;
    /// What was left out.
    std::vector<std::string> notes;
};

/// Each closed wire and each closed path, and the other paths chained where their ends are within
/// `gap`, within each part first. An edge that repeats another, and closes no loop, is left out.
Contours contours_of(const Document& document, double gap);

/// A plane, with the axes of a view onto it.
struct Sheet {
    View view;
    double height;
    /// How far the curves stand out from it.
    double thickness;

    Path2 laid(const Path3& path) const { return transform(path, view); }
    Point3 lifted(const Point2& point) const {
        return point[0] * view.right + point[1] * view.up + height * view.towards;
    }
    Path3 lifted(const Path2& path) const {
        return transform(path, [this](const Point2& point) { return lifted(point); });
    }
};

/// The plane within `tolerance` of all the contours, if there is one.
std::optional<Sheet> sheet_of(std::span<const Contour> contours, double tolerance);

}  // namespace bezkit::formats::detail
