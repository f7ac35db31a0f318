#include <bezkit/conversion_jobs.hpp>

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include <algorithm>

#include "files/format_table.hpp"
#include "files/job_plan.hpp"
#include "files/output_ending.hpp"
#include "files/request_checks.hpp"
#include "system/process_pool.hpp"

namespace bezkit {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Summary, edges_by_source, segments, highest_degree, exact,
                                   approximate, largest_deviation, unit, degenerate_edges, notes)

namespace formats {
namespace {

namespace fs = std::filesystem;
using nlohmann::json;

void make_folder(const fs::path& folder) {
    std::error_code error;
    if (!folder.empty()) fs::create_directories(folder, error);
    if (error) {
        throw FileError(fmt::format("{}: cannot be made: {}", folder.string(), error.message()));
    }
}

/// The summary, or the reason for the failure, as a child sends it. Unlike JSON's text, this form
/// holds file names that are not UTF-8.
std::string convert_and_pack(const Outcome& job, const ConvertOptions& options) {
    json reply;
    try {
        make_folder(job.output.parent_path());
        reply = convert(job.input, job.output, options);
    } catch (const std::exception& error) {
        // The outcome names the input.
        const std::string name = job.input.string() + ": ";
        const std::string_view message = error.what();
        reply = message.substr(message.starts_with(name) ? name.size() : 0);
    }
    std::string packed;
    json::to_msgpack(reply, packed);
    return packed;
}

void unpack(const system::detail::Reply& reply, Outcome& outcome) {
    using Ending = system::detail::Reply::Ending;
    json content =
        reply.ending == Ending::returned ? json::from_msgpack(reply.text) : json(reply.text);
    if (reply.ending == Ending::crashed) {
        content = fmt::format("the conversion crashed ({})", reply.text);
    }
    if (content.is_string()) {
        outcome.status = Outcome::Status::failed;
        outcome.message = content.get<std::string>();
    } else {
        outcome.summary = content.get<Summary>();
    }
}

/// With several processes the largest files go first, so that none is left working alone at the
/// end.
std::vector<std::size_t> working_order(const std::vector<Outcome>& outcomes, int processes) {
    std::vector<std::size_t> order;
    std::vector<std::uintmax_t> sizes(outcomes.size());
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        if (outcomes[i].status != Outcome::Status::converted) continue;
        order.push_back(i);
        if (std::error_code ignored; processes > 1)
            sizes[i] = fs::file_size(outcomes[i].input, ignored);
    }
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return sizes[a] > sizes[b]; });
    return order;
}

}  // namespace

std::vector<Outcome> convert_many(const std::vector<fs::path>& inputs, const JobOptions& jobs,
                                  const ConvertOptions& options) {
    if (jobs.jobs < 1) {
        throw InvalidArgument(
            fmt::format("the number of jobs must be at least 1, not {}", jobs.jobs));
    }
    detail::output_format(detail::dotted(jobs.ending));
    detail::check_options(options);
    make_folder(jobs.out_dir);

    std::vector<Outcome> outcomes = detail::plan_jobs(inputs, jobs);
    const std::vector<std::size_t> order = working_order(outcomes, jobs.jobs);
    ConvertOptions quiet = options;
    quiet.read.progress = {};
    quiet.overwrite_inputs = jobs.overwrite_inputs;
    double finished = 0;
    const auto report = [&] {
        if (jobs.progress)
            jobs.progress("converting files", finished / static_cast<double>(order.size()));
    };
    if (!order.empty()) report();
    system::detail::run_in_processes(
        order, jobs.jobs, [&](std::size_t i) { return convert_and_pack(outcomes[i], quiet); },
        [&](std::size_t i, const system::detail::Reply& reply) {
            unpack(reply, outcomes[i]);
            ++finished;
            report();
        });
    return outcomes;
}

}  // namespace formats
}  // namespace bezkit
