#pragma once

#include <functional>

namespace bezkit::system::detail {

/// Runs `work` with handlers for bad memory accesses and arithmetic faults, and then puts the
/// host's own back. At a fault in this thread they call `escape`, which must neither allocate nor
/// return. Calls do not nest.
void with_fault_handlers(const std::function<void()>& escape, const std::function<void()>& work);

}  // namespace bezkit::system::detail
