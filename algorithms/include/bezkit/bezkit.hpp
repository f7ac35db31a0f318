#pragma once

// All of bezkit, as far as it is linked: the CMake targets of the upper layers define the macros.

#include <bezkit/arcs.hpp>
#include <bezkit/basis.hpp>
#include <bezkit/batch.hpp>
#include <bezkit/bernstein.hpp>
#include <bezkit/bounds.hpp>
#include <bezkit/bspline.hpp>
#include <bezkit/conic.hpp>
#include <bezkit/continuity.hpp>
#include <bezkit/curvature.hpp>
#include <bezkit/curve.hpp>
#include <bezkit/distance.hpp>
#include <bezkit/elevate.hpp>
#include <bezkit/error.hpp>
#include <bezkit/evaluate.hpp>
#include <bezkit/explicit.hpp>
#include <bezkit/extend.hpp>
#include <bezkit/features.hpp>
#include <bezkit/fit.hpp>
#include <bezkit/hodograph.hpp>
#include <bezkit/interpolate.hpp>
#include <bezkit/intersect.hpp>
#include <bezkit/interval.hpp>
#include <bezkit/join.hpp>
#include <bezkit/length.hpp>
#include <bezkit/nearest.hpp>
#include <bezkit/offset.hpp>
#include <bezkit/path.hpp>
#include <bezkit/path_index.hpp>
#include <bezkit/point.hpp>
#include <bezkit/rational.hpp>
#include <bezkit/reduce.hpp>
#include <bezkit/region.hpp>
#include <bezkit/reparameterise.hpp>
#include <bezkit/roots.hpp>
#include <bezkit/simplify.hpp>
#include <bezkit/split.hpp>

#ifdef BEZKIT_HAS_ADAPTERS
#include <bezkit/conversion.hpp>
#include <bezkit/conversion_jobs.hpp>
#include <bezkit/document.hpp>
#include <bezkit/format_options.hpp>
#include <bezkit/formats.hpp>
#include <bezkit/joints.hpp>
#include <bezkit/occt.hpp>
#include <bezkit/plot.hpp>
#include <bezkit/unit.hpp>
#endif

#ifdef BEZKIT_HAS_COMMANDS
#include <bezkit/commands.hpp>
#include <bezkit/value.hpp>
#endif
