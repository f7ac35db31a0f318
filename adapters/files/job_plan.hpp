#pragma once

#include <bezkit/conversion_jobs.hpp>

namespace bezkit::formats::detail {

/// An outcome for each file, with the files under folders in the order of their names. Those that
/// are to be converted have that status, and an output of their own; the others are settled.
///
/// An output has its input's stem, and its place below the folder that was given. Inputs that would
/// share one all keep their ending too, and then add a checksum of their path, so that no name
/// depends on the order of the inputs or on what an earlier run has written.
std::vector<Outcome> plan_jobs(const std::vector<std::filesystem::path>& inputs,
                               const JobOptions& options);

}  // namespace bezkit::formats::detail
