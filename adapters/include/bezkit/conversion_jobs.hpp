#pragma once

#include <bezkit/formats.hpp>

namespace bezkit::formats {

struct JobOptions {
    std::filesystem::path out_dir;
    /// The outputs' ending, with or without its dot.
    std::string ending;
    /// How many processes work at once.
    int jobs = 1;
    /// Leave outputs that exist, to resume a run.
    bool skip_existing = false;
    /// Allow an output to replace an input.
    bool overwrite_inputs = false;
    Progress progress{};
};

struct Outcome {
    enum class Status { converted, skipped, failed };

    std::filesystem::path input;
    std::filesystem::path output;
    Status status = Status::failed;
    /// Why it failed or was skipped.
    std::string message{};
    Summary summary{};
};

/// Converts files, and the files under folders, in child processes, so that a bad or crashing one
/// does not stop the others. It forks: call it from a program with one thread. Two inputs never
/// share an output. The outcomes are in the order of the inputs.
std::vector<Outcome> convert_many(const std::vector<std::filesystem::path>& inputs,
                                  const JobOptions& jobs, const ConvertOptions& options = {});

}  // namespace bezkit::formats
