#include "reports/results/race.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace rasterbench::reports {
namespace {

auto race_key(const Row& row) {
  return std::tie(row.family, row.workload, row.canvas.width, row.canvas.height, row.seed,
                  row.params, row.pixel_format, row.context);
}

RoundTimes times_of(const Row& row) { return {row.seconds, row.rounds, row.threads > 1}; }

void add_times(Standings& race) {
  std::vector<Entry*> timed;
  std::vector<RoundTimes> times;
  for (Entry& entry : race.entries) {
    if (entry.row.seconds.empty() || entry.row.check.status == Status::failed) continue;
    timed.push_back(&entry);
    times.push_back(times_of(entry.row));
  }
  const std::vector<Estimate> seconds = estimate_times(times);
  for (std::size_t i = 0; i < timed.size(); ++i) timed[i]->figures = Figures{seconds[i]};
}

bool is_listed_before(const Entry& a, const Entry& b) {
  if (!a.figures || !b.figures) return a.figures.has_value() && !b.figures.has_value();
  if (a.row.ranked != b.row.ranked) return a.row.ranked;
  return a.figures->seconds.value < b.figures->seconds.value;
}

void add_speedups(Standings& race) {
  const Entry* textbook = race.textbook();
  if (textbook == nullptr) return;
  for (Entry& entry : race.entries) {
    if (entry.figures) entry.figures->speedup = paired_speedup(entry, *textbook);
  }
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

std::optional<Estimate> nanoseconds_per_pixel(const Row& row, const Estimate& seconds) {
  const std::optional<double> scale = per_pixel(row, 1e9);
  if (!scale) return std::nullopt;
  return Estimate{*scale * seconds.value, *scale * seconds.low, *scale * seconds.high,
                  seconds.confidence};
}

RatioEstimate paired_speedup(const Entry& entry, const Entry& other) {
  if (&entry == &other) return {{1, 1, 1, 1}};
  return with_interval(other.figures.value().seconds.value / entry.figures.value().seconds.value,
                       times_of(other.row), times_of(entry.row));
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
    races[place->second].entries.push_back({row});
  }
  for (Standings& race : races) {
    add_times(race);
    add_speedups(race);
    std::stable_sort(race.entries.begin(), race.entries.end(), is_listed_before);
  }
  return races;
}

}  // namespace rasterbench::reports
