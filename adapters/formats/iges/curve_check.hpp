#pragma once

#include <set>

#include "formats/iges/curves.hpp"
#include "formats/iges/translation.hpp"

namespace bezkit::formats::detail::iges {

/// Holds OCCT's reading of the curves that surfaces and solids are made of against ours. One that
/// differs is rewritten in a form that OCCT reads well, and is named if it differs even then.
class CurveCheck {
public:
    CurveCheck(IgesFile& file, const Units& units, const Reading& reading)
        : file_(file), units_(units), reading_(reading) {}

    /// Checks the entities that are `used`. After a rewrite, OCCT has to load the file again.
    void run(const Translation& translation, const std::vector<bool>& used);

private:
    void rewrite(Index entity, const ParametricCurve& curve);

    IgesFile& file_;
    const Units& units_;
    const Reading& reading_;
    std::set<Index> mended_;
};

}  // namespace bezkit::formats::detail::iges
