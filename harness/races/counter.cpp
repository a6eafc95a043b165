#include "harness/races/counter.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <mutex>

#include "harness/counting/callgrind_profile.hpp"
#include "harness/counting/valgrind.hpp"
#include "harness/races/worker.hpp"
#include "harness/system/jobs.hpp"
#include "harness/system/machine.hpp"
#include "harness/system/temporary_folder.hpp"
#include "reports/files/files.hpp"
#include "reports/results/checksum.hpp"

namespace rasterbench::harness {
namespace {

using reports::Row;

/// A function is stored if it has this share of its row's cost. That is far below any threshold.
constexpr double least_stored_share = 0.0001;

/// A worker takes seconds to start and to draw the reference, so it serves several rows of a race.
/// The number is fixed, so that the rows before a row are the same on every machine.
constexpr std::size_t most_rows_a_worker = 6;

std::vector<std::string> counting_arguments(const CountSettings& settings) {
  std::vector<GivenOption> selection = settings.selection;
  // A worker finds its rows by name, so it may plan more than a shard.
  std::erase_if(selection, [](const GivenOption& option) {
    return option.name == "shard" ||
           (option.name == "isa" && option.value == to_string(Isa::avx512));
  });
  std::vector<std::string> words = words_of(selection);
  words.emplace_back("--simulated");
  words.insert(words.end(), settings.other_arguments.begin(), settings.other_arguments.end());
  return words;
}

void sum_profile(Row& row, std::span<const ProfiledFunction> profile) {
  const bool is_guest = row.role == reports::Role::plugin || row.role == reports::Role::peer;
  const std::string program = own_program();
  std::map<std::string, reports::Counts> functions;
  reports::Counts total;
  for (const ProfiledFunction& function : profile) {
    // All that this program runs in a plug-in's pass is the call itself.
    if (is_guest && function.object == program) continue;
    functions[function.own.name] += function.own.counts;
    total += function.own.counts;
  }
  row.counts = total;
  for (const auto& [name, counts] : functions) {
    if (weighted_cost(counts) > least_stored_share * weighted_cost(total))
      row.functions.push_back({name, counts});
  }
  std::stable_sort(row.functions.begin(), row.functions.end(), [](const auto& a, const auto& b) {
    return weighted_cost(a.counts) > weighted_cost(b.counts);
  });
}

/// A worker under Callgrind, and the folder that it writes to.
class CountingWorker {
 public:
  explicit CountingWorker(const CountSettings& settings) : settings_(settings) {}

  Row count(const Row& planned) {
    if (!worker_) start();
    Row row = check_and_profile(planned);
    if (row.check.status == reports::Status::failed) {
      row.check.message = "under Valgrind, " + row.check.message;
    } else {
      take_profile(row, planned);
    }
    return row;
  }

 private:
  Row check_and_profile(const Row& planned) {
    try {
      return worker_->count(planned, settings_.timeout_seconds);
    } catch (const WorkerLost& loss) {
      return lost(planned, std::string("it ") + loss.what(), loss.loss);
    } catch (const Error& error) {
      return lost(planned, error.what(), reports::Loss::crashed);
    }
  }

  void start() {
    const std::filesystem::path& folder = folder_.emplace().path();
    worker_.emplace(callgrind_command(folder / "profile", folder / "log"),
                    counting_arguments(settings_));
    profiles_ = 0;
  }

  void take_profile(Row& row, const Row& planned) {
    const std::filesystem::path file = folder_->path() / fmt::format("profile.{}", ++profiles_);
    const std::string text = reports::read_file(file);
    sum_profile(row, parse_callgrind_profile(text));
    if (!settings_.profiles) return;
    // KCachegrind lists the files whose names start so.
    row.callgrind_file = fmt::format("callgrind.out.{}-{:08x}", file_stem(planned),
                                     reports::checksum(describe(planned)));
    reports::write_file(*settings_.profiles / row.callgrind_file, text);
  }

  Row lost(Row row, const std::string& cause, reports::Loss loss) {
    worker_.reset();
    const std::string told = cause_in_log(folder_->path() / "log");
    row.check = {.status = reports::Status::failed,
                 .message = told.empty() ? cause : cause + ". " + told,
                 .loss = loss};
    row.seconds.clear();
    row.rounds.clear();
    return row;
  }

  const CountSettings& settings_;
  std::optional<TemporaryFolder> folder_;
  std::optional<Worker> worker_;
  int profiles_ = 0;
};

}  // namespace

void count_rows(std::span<const Row> rows, const CountSettings& settings, const TakeCounted& take) {
  std::vector<std::size_t> starts;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (i == 0 || i - starts.back() == most_rows_a_worker || rows[i].family != rows[i - 1].family ||
        describe_workload(rows[i]) != describe_workload(rows[i - 1]))
      starts.push_back(i);
  }
  starts.push_back(rows.size());
  std::mutex taking;
  run_jobs(starts.size() - 1, usable_cores(), [&](std::size_t part) {
    CountingWorker worker(settings);
    for (std::size_t i = starts[part]; i < starts[part + 1]; ++i) {
      const Row counted = worker.count(rows[i]);
      const std::lock_guard lock(taking);
      take(i, counted);
    }
  });
}

}  // namespace rasterbench::harness
