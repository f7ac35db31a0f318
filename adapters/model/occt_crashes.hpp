#pragma once

#include <bezkit/format_options.hpp>

#include <Message_ProgressRange.hxx>

#include <functional>

namespace bezkit::formats::detail {

/// Runs OCCT on a file's data, which it trusts: a wrong index or a missing part makes it read
/// through a bad pointer. Meanwhile such a fault is an exception, as it is in DRAW, and the host's
/// own signal handlers are put back afterwards. Throws Unreadable.
void catching_occt_crashes(const std::function<void()>& work);

/// The same, telling `progress` how far the work is. What `progress` throws stops the work and is
/// thrown on.
void catching_occt_crashes(const Progress& progress,
                           const std::function<void(const Message_ProgressRange&)>& work);

}  // namespace bezkit::formats::detail
