#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <sstream>

#include "reports/page/sections.hpp"
#include "reports/results/groups.hpp"
#include "reports/results/scores.hpp"
#include "reports/views/label.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

/// With more races than this, only each family's first starts open.
constexpr std::size_t most_open_races = 6;
/// With more than this, only the very first does, and the list reads as a table of winners.
constexpr std::size_t most_races_open_by_family = 40;
constexpr std::size_t most_open_failures = 2;

Items pictures_of_kind(const Row& row, std::string_view kind) {
  for (const Picture& picture : row.pictures) {
    if (picture.kind != kind) continue;
    return {{{"png", picture.png},
             {"place", fmt::format("{}×{} pixels from ({}, {})", picture.width, picture.height,
                                   picture.x, picture.y)}}};
  }
  return {};
}

/// No item for a row whose pixels are the reference's.
Items close_up_of(const Row& row) {
  Items close_up = pictures_of_kind(row, "difference");
  for (Fields& fields : close_up) {
    fields["expected"] = pictures_of_kind(row, "reference");
    fields["drawn"] = pictures_of_kind(row, "kernel");
  }
  return close_up;
}

/// The smallest scene says more than a crop of the crowd, so it takes the crop's place.
Fields difference_fields(const Row& row) {
  const auto& [explanation, scene, sketch] = row.check.departure;
  std::vector<std::string> lines;
  std::istringstream text(scene.empty() ? "" : scene + "\n" + sketch);
  for (std::string line; std::getline(text, line);) lines.push_back(line);
  const bool keeps_crop = scene.empty() || row.check.status == Status::failed;
  return {{"explanation", explanation},
          {"has_sketch", !lines.empty()},
          {"sketch", text_items(lines)},
          {"close_up", keeps_crop ? close_up_of(row) : Items{}}};
}

/// A chart shows the speedup, or the speed in a race that has none.
Fields timing_fields(const Entry& entry) {
  Fields fields{{"point", ""}, {"figure", ""}};
  for (const char* name : {"times", "range", "speed", "per_pixel", "per_pixel_range", "each"})
    fields[name] = "–";
  if (!entry.figures) return fields;
  const auto& [seconds, speedup] = *entry.figures;
  const Estimate speed = megapixels_per_second(entry.row, seconds);
  fields["speed"] = format_figure(speed.value);
  if (const auto each = nanoseconds_per_primitive(entry.row, seconds.value))
    fields["each"] = format_figure(*each);
  if (const auto pixel = nanoseconds_per_pixel(entry.row, seconds)) {
    fields["per_pixel"] = format_figure(pixel->value);
    fields["per_pixel_range"] = format_interval(*pixel);
  }
  if (speedup) {
    fields["times"] = format_times(speedup->value);
    fields["range"] = format_interval(*speedup);
  }
  fields["point"] = format_point(0, speedup.value_or(speed));
  fields["figure"] = fields[speedup ? "times" : "speed"];
  return fields;
}

std::string outcome_of(const Standings& race) {
  const Entry* winner = race.winner();
  if (!race.has_pixels() && race.entries.front().figures)
    return "no winner: no pixel lies on the canvas";
  if (winner == nullptr) return "no kernel is ranked";
  std::string text = case_label(winner->row, {}) + ": ";
  if (const Entry* textbook = race.textbook(); textbook != nullptr && textbook != winner) {
    text +=
        fmt::format("{} {}, ", format_times(winner->figures->speedup->value), textbook->row.kernel);
  }
  return text + format_figure(megapixels_per_second(winner->row, winner->figures->seconds.value)) +
         " Mpixel/s";
}

Fields one_race_fields(const ReportData& data, const Standings& race) {
  const std::vector<const Row*> others = rows_of(race);
  Items rows;
  std::vector<double> speeds;
  bool failed = false;
  for (const Entry& entry : race.entries) {
    rows.push_back(merged(case_fields(data, entry.row, others), timing_fields(entry)));
    rows.back()["won"] = &entry == race.winner();
    rows.back()["of_limit"] = format_share(share_of_limit(entry, race));
    speeds.push_back(entry.figures ? 1 / entry.figures->seconds.value : 0);
    failed = failed || entry.row.check.status == Status::failed;
  }
  mark_charted(rows, speeds);
  const Row& shared = race.shared();
  const Items differences = close_ups(data, std::vector{&race});
  return merged(section_fields(data, shared),
                {{"size", format_count(shared.primitives, "primitive") + ", " +
                              format_count(shared.pixels, "pixel")},
                 {"outcome", outcome_of(race)},
                 {"failed", failed},
                 {"has_limit", limit_of(race) != nullptr},
                 {"versus", race.textbook() != nullptr ? "vs " + race.textbook()->row.kernel : ""},
                 {"rows", rows},
                 {"pictures", workload_pictures(data, race)},
                 {"has_close_ups", !differences.empty()},
                 {"close_ups", differences}});
}

Items failure_items(const ReportData& data) {
  Items failures;
  for (const Row& row : data.results.rows) {
    if (row.check.status != Status::failed) continue;
    failures.push_back(merged(merged(section_fields(data, row), case_fields(data, row, {})),
                              {{"open", failures.size() < most_open_failures},
                               {"message", row.check.message},
                               {"primitive", row.check.primitive},
                               {"picture_file", row.check.picture}}));
    failures.back().merge(difference_fields(row));
  }
  return failures;
}

}  // namespace

Items workload_pictures(const ReportData& data, const Standings& race) {
  const Row& wanted = race.shared();
  for (const Row& row : data.results.rows) {
    if (row.pictures.empty() || row.workload_hash != wanted.workload_hash ||
        row.workload != wanted.workload || row.params != wanted.params) {
      continue;
    }
    const Items whole = pictures_of_kind(row, "whole");
    const Items detail = pictures_of_kind(row, "detail");
    if (!whole.empty() || !detail.empty()) return {{{"whole", whole}, {"detail", detail}}};
  }
  return {};
}

Items close_ups(const ReportData& data, std::span<const Standings* const> races) {
  Items items;
  std::set<std::string_view> shown;
  for (const Standings* race : races) {
    for (const Entry& entry : race->entries) {
      if (close_up_of(entry.row).empty() || !shown.insert(entry.row.kernel).second) continue;
      items.push_back(merged(case_fields(data, entry.row, {}), difference_fields(entry.row)));
    }
  }
  return items;
}

Fields race_fields(const ReportData& data, std::span<const Standings* const> shown) {
  std::vector<const Standings*> races;
  for (const Standings& race : data.races) {
    if (std::find(shown.begin(), shown.end(), &race) == shown.end()) races.push_back(&race);
  }
  Items families;
  for (const std::vector<const Standings*>& group :
       group_by(races, [](const Standings* race) { return race->shared().family; })) {
    Items items;
    for (const Standings* race : group) {
      items.push_back(one_race_fields(data, *race));
      const bool opens_family = items.size() == 1 && races.size() <= most_races_open_by_family;
      items.back()["open"] =
          race == races.front() || opens_family || races.size() <= most_open_races;
    }
    families.push_back({{"family", group.front()->shared().family}, {"races", items}});
  }
  const Items failures = failure_items(data);
  return {{"has_races", !families.empty()},
          {"families", families},
          {"has_failures", !failures.empty()},
          {"failures", failures}};
}

}  // namespace rasterbench::reports
