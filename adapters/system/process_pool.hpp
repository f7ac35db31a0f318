#pragma once

#include <functional>
#include <string>
#include <vector>

namespace bezkit::system::detail {

/// What came back from a task.
struct Reply {
    bool crashed = false;
    /// What the task returned, or how its process ended.
    std::string text;
};

/// Runs `task` on each of `items`, started in their order, in up to `processes` children, and calls
/// `done` in this process as each ends. A child takes task after task, to load and start OCCT only
/// once; one that dies costs only the task that it had.
void run_in_processes(const std::vector<std::size_t>& items, int processes,
                      const std::function<std::string(std::size_t)>& task,
                      const std::function<void(std::size_t, const Reply&)>& done);

}  // namespace bezkit::system::detail
