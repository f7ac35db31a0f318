#include "harness.hpp"

#include <benchmark/benchmark.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <iostream>
#include <list>

#include "report.hpp"
#include "support/files.hpp"

namespace bezkit::bench {
namespace {

struct Entry {
    std::string row;
    Side side;
    /// The least of the repetitions, since other work on the machine only ever adds time.
    double nanoseconds = HUGE_VAL;

    std::string full_name() const { return row + "/" + side.name; }
};

struct Registry {
    std::multimap<int, std::function<void()>> groups;
    std::list<Entry> entries;
    bool quick = false;
};

Registry& registry() {
    static Registry instance;
    return instance;
}

class Collector : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context& /*context*/) override { return true; }

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            if (run.run_type != Run::RT_Iteration) continue;
            for (Entry& entry : registry().entries) {
                if (entry.full_name() == run.run_name.function_name) record(run, entry);
            }
        }
    }

private:
    static void record(const Run& run, Entry& entry) {
        const double time =
            entry.side.wall_clock ? run.GetAdjustedRealTime() : run.GetAdjustedCPUTime();
        entry.nanoseconds =
            std::min(entry.nanoseconds, time / static_cast<double>(entry.side.items));
    }
};

std::vector<Result> collect_results() {
    std::vector<Result> results;
    for (const Entry& entry : registry().entries) {
        if (entry.nanoseconds == HUGE_VAL) continue;
        auto result = std::find_if(results.begin(), results.end(),
                                   [&](const Result& other) { return other.name == entry.row; });
        if (result == results.end()) result = results.insert(result, {entry.row, {}});
        result->figures[entry.side.name + "_ns"] = entry.nanoseconds;
        if (!entry.side.figures) continue;
        for (const auto& [key, value] : entry.side.figures()) {
            result->figures[entry.side.name + "_" + key] = value;
        }
    }
    return results;
}

/// Ours come first, so that the user's override them. Interleaving spreads any noise over all
/// sides.
bool start_google_benchmark(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin() + 1,
                     {is_quick() ? "--benchmark_min_time=0.004" SECONDS_SUFFIX
                                 : "--benchmark_min_time=0.02" SECONDS_SUFFIX,
                      is_quick() ? "--benchmark_repetitions=3" : "--benchmark_repetitions=9",
                      "--benchmark_enable_random_interleaving=true"});
    // Google Benchmark keeps a pointer to the program's name.
    static std::vector<std::string> kept;
    kept = std::move(arguments);
    std::vector<char*> pointers;
    pointers.reserve(kept.size());
    for (std::string& argument : kept) pointers.push_back(argument.data());
    int count = static_cast<int>(pointers.size());
    benchmark::Initialize(&count, pointers.data());
    return !benchmark::ReportUnrecognizedArguments(count, pointers.data());
}

/// Whatever the libraries print meanwhile goes to standard error, which keeps the report clean.
std::vector<Result> run_all() {
    const int output = dup(STDOUT_FILENO);
    dup2(STDERR_FILENO, STDOUT_FILENO);
    for (const auto& [rank, add_rows] : registry().groups) add_rows();
    Collector collector;
    benchmark::RunSpecifiedBenchmarks(&collector);
    std::vector<Result> results = collect_results();
    std::cout.flush();
    dup2(output, STDOUT_FILENO);
    close(output);
    return results;
}

}  // namespace

void add_side(const std::string& row, Side side) {
    const Entry& entry = registry().entries.emplace_back(Entry{row, std::move(side)});
    auto* timed = benchmark::RegisterBenchmark(entry.full_name().c_str(), [&entry](auto& state) {
        for ([[maybe_unused]] auto iteration : state) entry.side.work();
    });
    if (entry.side.wall_clock) timed->UseRealTime();
    if (entry.side.slow && is_quick()) timed->Repetitions(1);
}

bool is_quick() {
    return registry().quick;
}

std::filesystem::path real_file() {
    static const std::filesystem::path chosen = [] {
        if (const char* named = std::getenv("BEZKIT_BENCH_FILE"))
            return std::filesystem::path(named);
        std::filesystem::path best;
        std::error_code missing;
        for (const auto& file :
             std::filesystem::directory_iterator(test::corpus_folder(), missing)) {
            if (file.path().extension() != ".stp" && file.path().extension() != ".step") continue;
            if (best.empty() || file.file_size() > file_size(best)) best = file.path();
        }
        if (best.empty())
            std::cerr << "The rows on a real file are skipped: BEZKIT_BENCH_FILE can name one.\n";
        return best;
    }();
    return chosen;
}

Group::Group(std::function<void()> add_rows, int rank) {
    registry().groups.emplace(rank, std::move(add_rows));
}

}  // namespace bezkit::bench

int main(int argc, char** argv) {
    using namespace bezkit::bench;
    std::vector<std::string> arguments(argv, argv + argc);
    registry().quick = std::erase(arguments, "--quick") > 0;
    const bool json = std::erase(arguments, "--json") > 0;
    if (!start_google_benchmark(arguments)) return 2;
    (json ? print_json : print_table)(run_all(), std::cout);
}
