#include "reports/claims/terminal.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "reports/claims/cost.hpp"
#include "reports/views/count_table.hpp"
#include "reports/views/label.hpp"
#include "reports/views/score_table.hpp"
#include "reports/views/summary.hpp"
#include "reports/views/terminal_table.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

/// A fit that misses a length by more than this share is marked.
constexpr double loose_fit_error = 0.15;

std::string cost_label(const CostStudy& study, std::size_t index) {
  std::vector<const Row*> others;
  others.reserve(study.kernels.size());
  for (const KernelCost& kernel : study.kernels) others.push_back(&kernel.row);
  return printable(case_label(*others[index], others));
}

Cell misfit_cell(const CostFit& fit, std::size_t lengths) {
  // Two points always lie on a line.
  if (lengths < 3) return {"-  "};
  const std::string text = fmt::format("{:.1f}%", 100 * fit.worst_error);
  return fit.worst_error > loose_fit_error ? Cell{text + " ~", ansi_yellow} : Cell{text + "  "};
}

std::string fit_table(const CostStudy& study, TerminalStyle style) {
  std::vector<Column> columns = {{Align::left, {{"kernel", ansi_dim}}},
                                 {Align::right, {{"ns a line", ansi_dim}}},
                                 {Align::right, {{"ns a pixel", ansi_dim}}},
                                 {Align::right, {{"misfit  ", ansi_dim}}}};
  for (std::size_t i = 0; i < study.kernels.size(); ++i) {
    const CostFit& fit = study.kernels[i].fit;
    columns[0].cells.push_back({cost_label(study, i)});
    columns[1].cells.push_back({format_figure(fit.nanoseconds_per_line)});
    columns[2].cells.push_back({format_figure(fit.nanoseconds_per_pixel)});
    columns[3].cells.push_back(misfit_cell(fit, study.lengths));
  }
  return format_table(std::move(columns), style);
}

std::string crossover_table(const CostStudy& study, TerminalStyle style) {
  if (study.kernels.size() < 2) return {};
  if (study.crossovers.empty()) return "  No two kernels clearly trade places.\n\n";
  std::vector<Column> columns = {{Align::right, {{"trade places at length", ansi_dim}}},
                                 {Align::left, {{"faster below", ansi_dim}}},
                                 {Align::left, {{"faster above", ansi_dim}}}};
  for (const Crossover& crossover : study.crossovers) {
    columns[0].cells.push_back({fmt::format("{:.0f}", crossover.length)});
    columns[1].cells.push_back({cost_label(study, crossover.faster_below)});
    columns[2].cells.push_back({cost_label(study, crossover.faster_above)});
  }
  return format_table(std::move(columns), style) + "\n";
}

std::string_view verdict_ansi(ClaimVerdict verdict) {
  if (verdict == ClaimVerdict::holds) return ansi_green;
  if (verdict == ClaimVerdict::fails) return ansi_red;
  return verdict == ClaimVerdict::depends ? ansi_yellow : ansi_dim;
}

std::string answer_block(std::string_view heading, std::string_view verdict,
                         std::string_view answer, TerminalStyle style) {
  return fmt::format("{}{}\n{}", paint({printable(heading), ansi_bold}, style), verdict,
                     wrap_note(printable(answer), "  "));
}

}  // namespace

std::string format_costs(std::span<const Row> rows, TerminalStyle style) {
  std::string text;
  for (const CostStudy& study : study_costs(rows)) {
    const std::string title = fmt::format("Cost of a line over {} lengths{}: {}", study.lengths,
                                          learnable_mark(study.has_learnable_race),
                                          printable(describe_workload(study.shared)));
    text += paint({shorten(title, page_columns), ansi_bold}, style) + "\n";
    text += fit_table(study, style) + "\n" + crossover_table(study, style);
  }
  if (text.empty()) return text;
  return "\n" + text +
         fmt::format(
             "misfit: how far the fit is from the length that it suits least; ~ marks more than "
             "{:.0f}%.\n",
             100 * loose_fit_error);
}

std::string format_answers(const Article& article, TerminalStyle style) {
  std::string text = answer_block(opening_question, "", article.opening.answer, style);
  for (const std::string& sentence : {article.opening.when, article.opening.why}) {
    if (!sentence.empty()) text += wrap_note(printable(sentence), "  ");
  }
  for (const Explanation& explanation : article.explanations) {
    text += "\n" + answer_block(explanation.question, "", explanation.answer, style);
    if (!explanation.command.empty()) text += "  run: " + printable(explanation.command) + "\n";
  }
  for (const Claim& claim : article.claims) {
    const std::string verdict = fmt::format(
        " ({}): {}", printable(claim.id),
        paint({std::string(to_string(claim.verdict)), verdict_ansi(claim.verdict)}, style));
    text += "\n" + answer_block(claim.statement, verdict, claim.answer, style);
    if (!claim.trace.empty()) text += "  see: " + printable(claim.trace) + "\n";
  }
  return text;
}

std::string format_run(const Results& results, TerminalStyle style) {
  const std::vector<Standings> races = group_into_races(results.rows);
  std::string text;
  for (const Standings& race : races)
    text += format_race(race, style) + format_counts(race, style) + "\n";
  return text + format_legend(races) + format_count_legend(results.contexts) +
         format_costs(results.rows, style) + format_scores(races, style) +
         format_summary(races, results.contexts, style);
}

std::string format_brief_run(const Results& results, TerminalStyle style) {
  const std::vector<Standings> races = group_into_races(results.rows);
  std::string text;
  for (const Standings& race : races)
    text += format_race(race, style) + format_counts(race, style) + "\n";
  return text +
         "interval: where the ratio lies, with 95% confidence. near, differs: inexact by "
         "design.\n" +
         format_count_legend(results.contexts) + format_conclusions(races, results.contexts, style);
}

std::string format_study(const Article& article, const Results& results, TerminalStyle style) {
  const std::vector<Standings> races = group_into_races(results.rows);
  std::string text;
  for (const Standings& race : races) {
    // Failed rows come last.
    if (race.entries.back().row.check.status == Status::failed)
      text += format_race(race, style) + "\n";
  }
  text += format_answers(article, style);
  if (const std::optional<Caveat> noise = noise_caveat(races, results.contexts))
    text += format_caveats({&*noise, 1}, style);
  return text + "\n";
}

}  // namespace rasterbench::reports
