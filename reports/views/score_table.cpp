#include "reports/views/score_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "reports/results/scores.hpp"
#include "reports/views/caveats.hpp"
#include "reports/views/terminal_table.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

std::string plugin_kernel_list(std::span<const Standings> races, TerminalStyle style) {
  std::map<std::pair<std::string, std::string>, const Row*> plugin_kernels;
  for (const Standings& race : races) {
    for (const Entry& entry : race.entries) {
      const Row& row = entry.row;
      if (row.role == Role::peer || row.role == Role::plugin)
        plugin_kernels[{row.kernel, row.family}] = &row;
    }
  }
  if (plugin_kernels.empty()) return "";
  std::vector<Column> columns(3);
  const auto add = [&columns](const std::string& name, const std::string& version,
                              const std::string& description, std::string_view ansi) {
    columns[0].cells.push_back({printable(name), ansi});
    columns[1].cells.push_back({printable(version), ansi});
    columns[2].cells.push_back({printable(description), ansi});
  };
  add("kernel", "version", "call, and how its pixels differ", ansi_dim);
  for (const auto& kernel : plugin_kernels) {
    const Row& row = *kernel.second;
    add(kernel_name(row), row.version, row.description, "");
  }
  return "\n" + paint({"Peers and plug-ins", ansi_bold}, style) + "\n" +
         format_table(columns, style, wide_page_columns);
}

std::string score_list(std::span<const Score> scores, TerminalStyle style) {
  std::vector<Column> columns;
  for (const char* heading : {"family", "isa", "thr", "races", "score", "of ceiling"}) {
    columns.push_back({columns.size() < 2 ? Align::left : Align::right, {{heading, ansi_dim}}});
  }
  for (const Score& score : scores) {
    auto column = columns.begin();
    const auto add = [&column](const std::string& text) { (column++)->cells.push_back({text}); };
    add(printable(score.family) + learnable_mark(score.has_learnable_race));
    add(printable(score.isa));
    add(std::to_string(score.threads));
    add(std::to_string(score.races));
    add(fmt::format("{:.2f}x", score.over_peers));
    add(score.share_of_limit ? fmt::format("{:.0f}%", 100 * *score.share_of_limit) : "-");
  }
  return "\n" + paint({"Scores", ansi_bold}, style) +
         " (the fastest peer's time over auto's; geometric means over the races)\n" +
         format_table(columns, style);
}

std::string shortfall_list(std::span<const Standings> races) {
  const std::vector<Shortfall> shortfalls = shortfalls_of(races);
  std::string text = fmt::format(
      "\nWhere auto is slower than a peer, or by over {:.0f}% and {:.0f} ns than an exact "
      "kernel:{}\n",
      100 * tolerated_share, 1e9 * tolerated_seconds, shortfalls.empty() ? " nowhere." : "");
  for (const Shortfall& shortfall : shortfalls) {
    const Row& faster = shortfall.faster;
    text += fmt::format("  {}\n    takes {:.2f}x the time of {} ({}){}\n",
                        printable(describe(shortfall.automatic)), shortfall.slowdown,
                        printable(faster.kernel),
                        format_count(static_cast<std::uint64_t>(faster.threads), "thread"),
                        shortfall.within_noise ? ", which noise could explain" : "");
  }
  return text;
}

bool auto_meets_a_peer(const Standings& race) {
  bool has_auto = false;
  bool has_peer = false;
  for (const Entry& entry : race.entries) {
    has_auto = has_auto || entry.row.kernel == "auto";
    has_peer = has_peer || entry.row.role == Role::peer;
  }
  return has_auto && has_peer;
}

}  // namespace

std::string format_scores(std::span<const Standings> races, TerminalStyle style) {
  std::string text = plugin_kernel_list(races, style);
  const std::vector<Score> scores = scores_of(races);
  if (!scores.empty()) text += score_list(scores, style);
  if (std::any_of(races.begin(), races.end(), auto_meets_a_peer)) text += shortfall_list(races);
  return text;
}

}  // namespace rasterbench::reports
