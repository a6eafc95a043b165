#include "reports/results/race.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "reports/statistics/time_ratio.hpp"

namespace rasterbench::reports {
namespace {

auto race_key(const Row& row) {
  return std::tie(row.family, row.workload, row.canvas.width, row.canvas.height, row.seed,
                  row.params, row.pixel_format, row.context);
}

std::optional<Figures> figures_of(const Row& row) {
  if (row.seconds.empty() || row.check.status == Status::failed) return std::nullopt;
  return Figures{.quiet_seconds = quiet_time(row.seconds),
                 .median_seconds = estimate_median(row.seconds)};
}

bool is_listed_before(const Entry& a, const Entry& b) {
  if (!a.figures || !b.figures) return a.figures.has_value() && !b.figures.has_value();
  if (a.row.ranked != b.row.ranked) return a.row.ranked;
  if (a.figures->speedup) return a.figures->speedup->value > b.figures->speedup->value;
  return a.figures->quiet_seconds < b.figures->quiet_seconds;
}

void add_speedups(Standings& race) {
  const Entry* textbook = race.textbook();
  if (textbook == nullptr) return;
  for (Entry& entry : race.entries) {
    if (!entry.figures) continue;
    entry.figures->speedup = &entry == textbook
                                 ? Estimate{.value = 1, .low = 1, .high = 1, .confidence = 1}
                                 : paired_speedup(entry.row, textbook->row);
  }
}

std::size_t round_of(const Row& row, std::size_t repetition) {
  return row.rounds.empty() ? repetition : static_cast<std::size_t>(row.rounds[repetition]);
}

}  // namespace

double megapixels_per_second(const Row& row, double seconds) {
  return static_cast<double>(row.pixels) / 1e6 / seconds;
}

Estimate megapixels_per_second(const Row& row, const Estimate& seconds) {
  return {megapixels_per_second(row, seconds.value), megapixels_per_second(row, seconds.high),
          megapixels_per_second(row, seconds.low), seconds.confidence};
}

std::optional<double> nanoseconds_per_primitive(const Row& row, double seconds) {
  if (row.primitives == 0) return std::nullopt;
  return seconds * 1e9 / static_cast<double>(row.primitives);
}

Estimate paired_speedup(const Row& row, const Row& other) {
  std::vector<double> own;
  std::vector<double> others;
  for (std::size_t i = 0, j = 0; i < row.seconds.size(); ++i) {
    while (j < other.seconds.size() && round_of(other, j) < round_of(row, i)) ++j;
    if (j == other.seconds.size() || round_of(other, j) != round_of(row, i)) continue;
    own.push_back(row.seconds[i]);
    others.push_back(other.seconds[j]);
  }
  if (!own.empty()) return quiet_paired_ratio(own, others);
  const double unpaired = quiet_time(other.seconds) / quiet_time(row.seconds);
  return {unpaired, unpaired, unpaired};
}

const Entry* Standings::winner() const {
  const Entry& first = entries.front();
  return has_pixels() && first.row.ranked && first.figures ? &first : nullptr;
}

const Entry* Standings::textbook() const {
  const auto found = std::find_if(entries.begin(), entries.end(), [](const Entry& entry) {
    return entry.row.textbook && entry.figures;
  });
  return found == entries.end() ? nullptr : &*found;
}

std::vector<Standings> group_into_races(std::span<const Row> rows) {
  std::vector<Standings> races;
  std::map<decltype(race_key(rows.front())), std::size_t> index_of;
  for (const Row& row : rows) {
    const auto [place, is_new] = index_of.emplace(race_key(row), races.size());
    if (is_new) races.emplace_back();
    races[place->second].entries.push_back({row, figures_of(row)});
  }
  for (Standings& race : races) {
    add_speedups(race);
    std::stable_sort(race.entries.begin(), race.entries.end(), is_listed_before);
  }
  return races;
}

}  // namespace rasterbench::reports
