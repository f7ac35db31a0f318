#pragma once

#include "occt/shared_edges.hpp"

namespace bezkit::occt::detail {

/// How a face is read back, from best to worst. One that is split into several is valid, and so is
/// a loose one, but with a wider tolerance than it was written with.
enum class Verdict { sound, split, loose, very_loose, invalid };

/// Which kinds of care could make a difference to a face.
struct Prospects {
    bool pcurves = false;
    /// These take OCCT the longest to check, and most of all where the sides coincide.
    bool many_segments = false;
};

/// A face's way through the kinds of care that may keep it valid, the least intrusive first.
class Remedies {
public:
    const Care& current() const;
    bool has_begun() const { return furthest_ > 0; }

    /// Chooses another after a bad verdict on the current one, and returns whether there was one.
    /// When all have failed, that is the one that did best. So this is true only a few times.
    bool move_on(Verdict verdict, Prospects prospects);

private:
    std::size_t current_ = 0;
    std::size_t furthest_ = 0;
    std::size_t best_ = 0;
    Verdict best_verdict_ = Verdict::invalid;
    bool gave_up_ = false;
};

}  // namespace bezkit::occt::detail
