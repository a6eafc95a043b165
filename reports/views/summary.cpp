#include "reports/views/summary.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "reports/results/rankings.hpp"
#include "reports/views/caveats.hpp"
#include "reports/views/label.hpp"
#include "reports/views/terminal_table.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

/// Over the textbook kernel, such as "3.10x".
std::string speedup_text(const Ranking& ranking, const Rank* rank) {
  const Rank* textbook = ranking.textbook();
  if (rank == nullptr || textbook == nullptr) return "-";
  return fmt::format("{:.2f}x", paired_speedup(*rank, *textbook).value);
}

std::string family_table(std::span<const Ranking> rankings, TerminalStyle style) {
  if (rankings.empty()) return "  No kernel is ranked.\n";
  std::vector columns{
      headed_column("family", Align::left),    headed_column("format", Align::left),
      headed_column("fastest", Align::left),   headed_column("ratio", Align::right),
      headed_column("interval", Align::right), headed_column("vs textbook", Align::left),
      headed_column("Mpx/s", Align::right),    headed_column("1 thread", Align::right),
      headed_column("best peer", Align::right)};
  for (const Ranking& ranking : rankings) {
    const Rank& winner = ranking.ranks.front();
    const Rank* textbook = ranking.textbook();
    std::optional<Estimate> speedup;
    if (textbook != nullptr) speedup = paired_speedup(winner, *textbook);
    auto column = columns.begin();
    const auto add = [&column](const Cell& cell) { (column++)->cells.push_back(cell); };
    add({printable(winner.row->family) + learnable_mark(ranking.has_learnable_race())});
    add({printable(winner.row->pixel_format)});
    add({printable(case_label(*winner.row, {})), ansi_bold});
    add({speedup_text(ranking, &winner)});
    add(interval_cell(speedup));
    add({textbook != nullptr ? printable(textbook->row->kernel) : "-"});
    add({format_figure(winner.megapixels_per_second)});
    add({speedup_text(ranking, ranking.best_on_one_thread())});
    add({speedup_text(ranking, ranking.best_peer())});
  }
  const auto has_peer = [](const Ranking& ranking) { return ranking.best_peer() != nullptr; };
  if (std::none_of(rankings.begin(), rankings.end(), has_peer)) columns.pop_back();
  return format_table(columns, style, wide_page_columns);
}

std::string comparison_sentence(const Rank& first, const Rank& second) {
  const bool first_leads = paired_speedup(first, second).value >= 1;
  const Rank& faster = first_leads ? first : second;
  const Rank& slower = first_leads ? second : first;
  const Estimate speedup = paired_speedup(faster, slower);
  const std::string interval = speedup.confidence == 0
                                   ? ""
                                   : fmt::format(" ({:.2f} to {:.2f}{})", speedup.low, speedup.high,
                                                 is_unsure(speedup) ? "?" : "");
  return fmt::format("  {}{} is {:.2f}x as fast as {}{}.\n", is_tie(speedup) ? "A tie: " : "",
                     printable(faster.row->kernel), speedup.value, printable(slower.row->kernel),
                     interval);
}

/// Bresenham's line against the textbook's DDA and against the fastest one.
std::string dda_against_bresenham(std::span<const Ranking> rankings, TerminalStyle style) {
  std::string text;
  for (const Ranking& ranking : rankings) {
    const Rank* bresenham = ranking.first(
        [](const Row& row) { return row.family == "line" && row.kernel == "bresenham"; });
    const Rank* fastest = ranking.first(
        [](const Row& row) { return row.role == Role::builtin && row.kernel.starts_with("dda"); });
    if (bresenham == nullptr || fastest == nullptr) continue;
    const Rank* plain = ranking.first([](const Row& row) { return row.kernel == "dda"; });
    text += fmt::format("\n{}, in {}{} (`rasterbench claims` goes deeper)\n",
                        paint({"DDA against Bresenham", ansi_bold}, style),
                        printable(bresenham->row->pixel_format),
                        learnable_mark(ranking.has_learnable_race()));
    if (plain != nullptr && plain != fastest) text += comparison_sentence(*bresenham, *plain);
    text += comparison_sentence(*bresenham, *fastest);
  }
  return text;
}

std::string failed_kernels(std::span<const Standings> races, TerminalStyle style) {
  std::set<std::string> names;
  for (const Standings& race : races) {
    for (const Entry& entry : race.entries) {
      if (entry.row.check.status == Status::failed) names.insert(printable(kernel_name(entry.row)));
    }
  }
  if (names.empty()) return "";
  return "\n" + paint({"FAILED", ansi_red}, style) + ", and so not ranked:\n" +
         wrap_note(fmt::format("{}", fmt::join(names, ", ")), "  ");
}

}  // namespace

std::string format_summary(std::span<const Standings> races, std::span<const Context> contexts,
                           TerminalStyle style) {
  if (races.empty()) return "";
  const std::vector<Ranking> rankings = find_rankings(races, contexts);
  return "\n" + paint({"Summary", ansi_bold}, style) +
         " (ratios to the textbook kernel; geometric means over each family's races)\n" +
         family_table(rankings, style) + format_conclusions(races, contexts, style);
}

std::string format_conclusions(std::span<const Standings> races, std::span<const Context> contexts,
                               TerminalStyle style) {
  return dda_against_bresenham(find_rankings(races, contexts), style) +
         failed_kernels(races, style) + format_caveats(caveats_of(races, contexts), style);
}

std::string format_caveats(std::span<const Caveat> caveats, TerminalStyle style) {
  std::string text = caveats.empty() ? "" : "\n";
  for (const Caveat& caveat : caveats) {
    text += paint({shorten(printable(caveat.headline), page_columns), ansi_yellow}, style) + "\n" +
            wrap_note(printable(caveat.advice), "  ");
  }
  return text;
}

}  // namespace rasterbench::reports
