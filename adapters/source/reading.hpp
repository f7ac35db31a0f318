#pragma once

#include <bezkit/format_options.hpp>

#include "source/source.hpp"

namespace bezkit::formats::detail {

/// How much of a file is needed. Either way the curves are the same.
enum class Need { curves, whole_model };

/// What every reader gets beside its source. A reader throws Unreadable or tells `findings`, whose
/// notes its caller puts into the result.
struct Reading {
    const ReadOptions& options;
    Need need;
    const KnownFormats& known;
    Findings& findings;

    /// The options' tolerance in millimetres.
    double tolerance() const { return options.tolerance * millimetres(options.unit); }
};

}  // namespace bezkit::formats::detail
