#pragma once

#include <functional>
#include <string>
#include <vector>

namespace bezkit::system::detail {

/// What came back from a task.
struct Reply {
    enum class Ending { returned, crashed, not_started };

    Ending ending;
    /// What the task returned, how its process ended, or why it had none.
    std::string text;
};

/// Runs `task` on each of `items`, started in their order, in up to `processes` children, and calls
/// `done` in this process as each ends. A child takes task after task, to load and start OCCT only
/// once; one that dies costs only the task that it had. Where the system allows fewer processes
/// or open files, fewer children do the work.
void run_in_processes(const std::vector<std::size_t>& items, int processes,
                      const std::function<std::string(std::size_t)>& task,
                      const std::function<void(std::size_t, const Reply&)>& done);

/// For a task that may never end: its process dies once it has used this much processor time.
void end_process_after(int seconds);

}  // namespace bezkit::system::detail
