#include "reports/page/parts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "reports/results/learnable.hpp"
#include "reports/views/caveats.hpp"
#include "reports/views/label.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

std::string_view tag_of(const Row& row) {
  if (row.role == Role::limit) return row.kernel == "limit" ? "" : "limit";
  if (row.role == Role::peer) return row.ranked ? "peer" : "peer, not ranked";
  if (!row.ranked) return "not ranked";
  if (row.role == Role::plugin) return "plug-in";
  return row.textbook ? "textbook" : "";
}

}  // namespace

Palette::Palette(std::span<const Row> rows) {
  std::vector<std::string> names;
  std::map<std::string, std::set<std::string>> families_of;
  for (const Row& row : rows) {
    // Unranked rows are drawn in gray, and would only use up colours.
    numbers_[row.kernel] = 0;
    if (!row.ranked && row.role != Role::peer) continue;
    if (!families_of.contains(row.kernel)) names.push_back(row.kernel);
    families_of[row.kernel].insert(row.family);
  }
  std::stable_sort(names.begin(), names.end(), [&](const std::string& a, const std::string& b) {
    return families_of[a].size() > families_of[b].size();
  });
  std::set<std::pair<std::string, std::size_t>> taken;
  for (const std::string& name : names) {
    const std::set<std::string>& families = families_of[name];
    std::size_t number = 1;
    const auto has_it = [&](const std::string& family) { return taken.contains({family, number}); };
    while (std::any_of(families.begin(), families.end(), has_it)) ++number;
    for (const std::string& family : families) taken.emplace(family, number);
    numbers_[name] = number;
  }
}

Items text_items(std::span<const std::string> texts) {
  Items items;
  for (const std::string& text : texts) items.push_back({{"text", text}});
  return items;
}

std::string format_share(std::optional<double> share) {
  return share ? fmt::format("{:.1f}%", 100 * *share) : "–";
}

std::string format_interval(const Estimate& estimate) {
  if (estimate.low == estimate.high) return "–";
  return format_figure(estimate.low) + "–" + format_figure(estimate.high) +
         (is_unsure(estimate) ? "?" : "");
}

std::string format_check(const Check& check) {
  const std::string status(to_string(check.status));
  return check.wrong_pixels == 0 ? status
                                 : status + ", " + format_count(check.wrong_pixels) + " px";
}

std::string setting_of(const Row& row, std::string_view omitted) {
  std::string text = row.pixel_format;
  if (omitted != "canvas") text += fmt::format(", {}×{}", row.canvas.width, row.canvas.height);
  text += fmt::format(", seed {}", row.seed);
  for (const auto& [name, value] : row.params) {
    if (name == omitted || name == "canvas") continue;
    text += ", " + name + " " + to_string(value);
  }
  return text;
}

std::vector<const Row*> rows_of(const Standings& race) {
  std::vector<const Row*> rows;
  rows.reserve(race.entries.size());
  for (const Entry& entry : race.entries) rows.push_back(&entry.row);
  return rows;
}

Fields case_fields(const ReportData& data, const Row& row, std::span<const Row* const> others) {
  const bool has_isas = std::any_of(others.begin(), others.end(), [&row](const Row* other) {
    return other->kernel == row.kernel && other->isa != "baseline";
  });
  return {{"kernel", row.kernel},
          {"label", case_label(row, others)},
          {"variant", fmt::format("{} {}", row.threads, row.kernel)},
          {"colour", std::to_string(data.palette.number_of(row.kernel))},
          {"role", to_string(row.role)},
          {"ranked", row.ranked},
          {"tag", tag_of(row)},
          {"about", row.version.empty() ? row.description
                                        : fmt::format("{} ({})", row.description, row.version)},
          {"isa", row.isa},
          {"has_isas", has_isas},
          {"threads", std::to_string(row.threads)},
          {"status", to_string(row.check.status)},
          {"check", format_check(row.check)}};
}

Fields section_fields(const ReportData& data, const Row& row, std::string_view omitted) {
  std::string setting = setting_of(row, omitted);
  if (data.results.contexts.size() > 1) setting += fmt::format(", machine {}", row.context + 1);
  return {{"family", row.family},     {"format", row.pixel_format},
          {"workload", row.workload}, {"mark", learnable_mark(is_learnable(row))},
          {"setting", setting},       {"open", false}};
}

void mark_charted(Items& rows, std::span<const double> speeds) {
  std::map<std::string, std::size_t> fastest;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i]["charted"] = false;
    std::size_t& best = fastest.emplace(rows[i].at("variant").text, i).first->second;
    if (speeds[i] > speeds[best]) best = i;
  }
  for (const auto& [variant, index] : fastest) rows[index]["charted"] = true;
}

std::string format_point(double x, const Estimate& y) {
  // JSON has no infinity, which a stored time of almost nothing would give.
  const auto finite = [](double value) { return std::min(value, 1e300); };
  return fmt::format("[{:.6g},{:.5g},{:.5g},{:.5g}]", x, finite(y.value), finite(y.low),
                     finite(y.high));
}

Items filters_of(std::span<const Row> rows) {
  Items filters;
  const auto add = [&](std::string_view key, std::string_view title, std::string Row::*field) {
    Items options;
    std::set<std::string_view> seen;
    for (const Row& row : rows) {
      if (seen.insert(row.*field).second) options.push_back({{"option", row.*field}});
    }
    if (options.size() > 1)
      filters.push_back({{"key", key}, {"title", title}, {"options", options}});
  };
  add("family", "Family", &Row::family);
  add("format", "Format", &Row::pixel_format);
  add("isa", "Instruction set", &Row::isa);
  return filters;
}

}  // namespace rasterbench::reports
