#include "harness/execution/counter.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <mutex>

#include "harness/execution/counting/callgrind_profile.hpp"
#include "harness/execution/counting/valgrind.hpp"
#include "harness/execution/worker.hpp"
#include "harness/system/jobs.hpp"
#include "harness/system/machine.hpp"
#include "harness/system/os/os.hpp"
#include "harness/system/temporary_folder.hpp"
#include "reports/error.hpp"
#include "reports/files/files.hpp"
#include "reports/results/checksum.hpp"

namespace rasterbench::harness {
namespace {

using reports::Row;

/// A function is stored if it has this share of its row's cost. That is far below any threshold.
constexpr double least_stored_share = 0.0001;

std::vector<std::string> counting_arguments(const Row& row, const CountSettings& settings) {
  std::vector<std::string> words = words_of(options_selecting(row, settings.selection));
  words.insert(words.end(), settings.copies.begin(), settings.copies.end());
  if (row.role != reports::Role::peer) words.emplace_back("--no-peers");
  words.emplace_back("--simulated");
  return words;
}

void sum_profile(Row& row, std::span<const ProfiledFunction> profile) {
  const bool is_loaded = row.role == reports::Role::plugin || row.role == reports::Role::peer;
  const std::string program = os::own_program();
  std::map<std::string, reports::Counts> functions;
  reports::Counts total;
  for (const ProfiledFunction& function : profile) {
    // All that this program runs in a plug-in's pass is the call itself.
    if (is_loaded && function.object == program) continue;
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

/// Returns the profile's text. Throws Error if it is not that of the counted pass.
std::string take_profile(Row& row, const std::filesystem::path& folder) {
  if (std::filesystem::exists(folder / "profile.2"))
    throw Error("it asks Callgrind for profiles of its own");
  std::string text = reports::read_file(folder / "profile.1");
  sum_profile(row, parse_callgrind_profile(text));
  if (row.counts->instructions == 0) throw Error("Callgrind saw none of its instructions");
  return text;
}

Row lost_row(Row row, const std::string& cause, reports::Loss loss,
             const std::filesystem::path& log) {
  const std::string told = cause_in_log(log);
  row.check = {.status = reports::Status::failed,
               .message = told.empty() ? cause : cause + ". " + told,
               .loss = loss};
  return row;
}

Row count_row(const Row& planned, const CountSettings& settings) {
  const TemporaryFolder folder;
  const std::filesystem::path log = folder.path() / "log";
  Worker worker(callgrind_command(folder.path() / "profile", log),
                counting_arguments(planned, settings));
  Row row;
  std::string profile;
  try {
    row = worker.count(planned, settings.timeout_seconds);
    if (row.check.status != reports::Status::failed) profile = take_profile(row, folder.path());
  } catch (const WorkerLost& loss) {
    row = lost_row(planned, std::string("it ") + loss.what(), loss.loss, log);
  } catch (const Error& error) {
    row = lost_row(planned, error.what(), reports::Loss::crashed, log);
  } catch (const reports::FileError& error) {
    row = lost_row(planned, error.what(), reports::Loss::crashed, log);
  }
  if (!row.counts) {
    row.check.message = "under Valgrind, " + row.check.message;
  } else if (settings.profiles) {
    // KCachegrind lists the files whose names start so.
    row.callgrind_file = fmt::format("callgrind.out.{}-{:08x}", file_stem(planned),
                                     reports::checksum(describe(planned)));
    reports::write_file(*settings.profiles / row.callgrind_file, profile);
  }
  return row;
}

}  // namespace

void count_rows(std::span<const Row> rows, const CountSettings& settings, const TakeCounted& take) {
  std::mutex taking;
  run_jobs(rows.size(), usable_cores(), [&](std::size_t index) {
    const Row counted = count_row(rows[index], settings);
    const std::lock_guard lock(taking);
    take(index, counted);
  });
}

}  // namespace rasterbench::harness
