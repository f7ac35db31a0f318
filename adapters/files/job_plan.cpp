#include "files/job_plan.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string/case_conv.hpp>
#include <boost/crc.hpp>

#include <algorithm>
#include <map>
#include <set>

#include "files/format_table.hpp"
#include "files/output_ending.hpp"
#include "source/unpack.hpp"

namespace bezkit::formats::detail {
namespace {

namespace fs = std::filesystem;
using Status = Outcome::Status;

/// How much of its input's path an output's name must show to differ from the others.
enum class Naming { stem, with_ending, with_checksum };

struct Job {
    Outcome outcome;
    /// Where the input lies below the folder that was given.
    fs::path subfolder{};
    fs::path real_input{};
    Naming naming = Naming::stem;

    bool is_open() const { return outcome.status == Status::converted; }
    void settle(Status status, const std::string& reason) {
        outcome.status = status;
        outcome.message = reason;
    }
};

/// Without links and dots, so that one file has one path.
fs::path real_path(const fs::path& file) {
    std::error_code error;
    const fs::path real = fs::weakly_canonical(fs::absolute(file, error), error);
    return error ? file : real;
}

std::string lower_case(const fs::path& path) {
    return boost::to_lower_copy(path.string(), std::locale::classic());
}

bool has_packed_ending(const fs::path& file) {
    return std::ranges::count(packed_endings, lower_case(file.extension())) > 0;
}

/// A folder also holds pictures and notes. A file that was named is read whatever its ending is.
bool may_hold_curves(const fs::path& file) {
    const std::string ending = lower_case(file.extension());
    return ending.empty() || kind_of_ending(ending) || has_packed_ending(file);
}

/// "a" for a.step and for a.step.gz, but "a.tar" for a.tar.gz.
fs::path stem_of(const fs::path& file) {
    const fs::path stem = file.stem();
    const bool has_two_endings =
        has_packed_ending(file) && may_hold_curves(stem) && lower_case(stem.extension()) != ".tar";
    return has_two_endings ? stem.stem() : stem;
}

Job& add_file(const fs::path& file, const fs::path& subfolder, std::vector<Job>& jobs) {
    return jobs.emplace_back(Job{{file, {}, Status::converted}, subfolder, real_path(file)});
}

/// Leaves out hidden files, links to folders, and the output folder if it lies inside.
void add_folder(const fs::path& folder, const fs::path& subfolder, const fs::path& real_out_dir,
                std::vector<Job>& jobs) {
    std::error_code error;
    std::set<fs::path> entries;
    for (fs::directory_iterator entry(folder, error), end; entry != end; entry.increment(error)) {
        if (!entry->path().filename().native().starts_with('.')) entries.insert(entry->path());
    }
    if (error) add_file(folder, {}, jobs).settle(Status::failed, error.message());
    for (const fs::path& entry : entries) {
        if (!fs::is_directory(entry, error)) {
            Job& job = add_file(entry, subfolder, jobs);
            if (!may_hold_curves(entry) || fs::is_other(entry, error)) {
                job.settle(Status::skipped, "by its name it is no CAD or curve file");
            }
        } else if (!fs::is_symlink(entry, error) && real_path(entry) != real_out_dir) {
            add_folder(entry, subfolder / entry.filename(), real_out_dir, jobs);
        }
    }
}

std::optional<FileKind> kind_by_name(const Job& job) {
    const fs::path& file = job.outcome.input;
    const fs::path unpacked = has_packed_ending(file) ? file.stem() : file;
    return job.is_open() ? kind_of_ending(lower_case(unpacked.extension())) : std::nullopt;
}

/// Among models, drawings are views of them, perhaps from an earlier run. Among either, tables are
/// lists of parts or notes.
void skip_companions(std::span<Job> found) {
    FileKind meant = FileKind::table;
    for (const Job& job : found) meant = std::max(meant, kind_by_name(job).value_or(meant));
    for (Job& job : found) {
        if (kind_by_name(job).value_or(meant) == meant) continue;
        job.settle(Status::skipped, fmt::format("it lies among {}, and is read only if it is named",
                                                meant == FileKind::model ? "models" : "drawings"));
    }
}

std::vector<Job> find_files(const std::vector<fs::path>& inputs, const JobOptions& options) {
    std::vector<Job> jobs;
    for (const fs::path& input : inputs) {
        const auto earlier = std::ssize(jobs);
        if (std::error_code ignored; fs::is_directory(input, ignored)) {
            add_folder(input, {}, real_path(options.out_dir), jobs);
            skip_companions(std::span(jobs).subspan(earlier));
            if (std::none_of(jobs.begin() + earlier, jobs.end(), std::mem_fn(&Job::is_open))) {
                add_file(input, {}, jobs).settle(Status::failed, "it holds no CAD or curve file");
            }
        } else {
            add_file(input, {}, jobs);
        }
    }
    std::set<fs::path> seen;
    for (Job& job : jobs) {
        if (job.is_open() && !seen.insert(job.real_input).second) {
            job.settle(Status::skipped, "the same file was already given");
        }
    }
    return jobs;
}

fs::path output_of(const Job& job, const JobOptions& options) {
    const fs::path& input = job.outcome.input;
    fs::path name = input.filename();
    if (job.naming == Naming::stem) {
        name = stem_of(input);
    } else if (job.naming == Naming::with_checksum) {
        boost::crc_32_type checksum;
        checksum.process_bytes(job.real_input.c_str(), job.real_input.native().size());
        name += fmt::format("-{:08x}", checksum.checksum());
    }
    return options.out_dir / job.subfolder / (name += dotted(options.ending));
}

/// Names the outputs, and lengthens those that clash. Returns whether it had to. Names that differ
/// only in case clash too, as they do on many file systems.
bool rename_clashes(std::vector<Job>& jobs, const JobOptions& options) {
    std::map<std::string, std::vector<Job*>> claims;
    for (Job& job : jobs) {
        if (!job.is_open()) continue;
        job.outcome.output = output_of(job, options);
        const fs::path real_output = real_path(job.outcome.output);
        // What would replace itself unasked is refused later; it may be an earlier run's output.
        if (options.overwrite_inputs || real_output != job.real_input) {
            claims[lower_case(real_output)].push_back(&job);
        }
    }
    bool renamed = false;
    for (const auto& [output, rivals] : claims) {
        if (rivals.size() == 1) continue;
        for (Job* job : rivals) {
            if (job->naming == Naming::with_checksum) {
                job->settle(Status::failed, "another input would have the same output");
            } else {
                job->naming =
                    job->naming == Naming::stem ? Naming::with_ending : Naming::with_checksum;
            }
        }
        renamed = true;
    }
    return renamed;
}

void spare_existing_files(std::vector<Job>& jobs, const JobOptions& options) {
    std::set<fs::path> inputs;
    for (const Job& job : jobs) inputs.insert(job.real_input);
    for (Job& job : jobs) {
        if (!job.is_open()) continue;
        const fs::path& output = job.outcome.output;
        if (std::error_code ignored;
            options.skip_existing && fs::is_regular_file(output, ignored)) {
            job.settle(Status::skipped, fmt::format("{} exists", output.string()));
        } else if (!options.overwrite_inputs && inputs.contains(real_path(output))) {
            job.settle(Status::failed,
                       fmt::format("its output {} would overwrite an input", output.string()));
        }
    }
}

}  // namespace

std::vector<Outcome> plan_jobs(const std::vector<fs::path>& inputs, const JobOptions& options) {
    std::vector<Job> jobs = find_files(inputs, options);
    // Each round moves a job on to a longer naming or settles it, so this ends.
    while (rename_clashes(jobs, options)) continue;
    spare_existing_files(jobs, options);
    std::vector<Outcome> outcomes;
    outcomes.reserve(jobs.size());
    for (Job& job : jobs) outcomes.push_back(std::move(job.outcome));
    return outcomes;
}

}  // namespace bezkit::formats::detail
