#include "reports/page/article_page.hpp"

#include <fmt/format.h>

#include <map>

#include "embedded/article_css.hpp"
#include "embedded/article_html.hpp"
#include "embedded/exhibit_html.hpp"
#include "embedded/figures_html.hpp"
#include "embedded/table_html.hpp"
#include "reports/charts/svg.hpp"
#include "reports/files/files.hpp"
#include "reports/files/inline_png.hpp"
#include "reports/page/report.hpp"
#include "reports/page/sections.hpp"
#include "reports/page/shell.hpp"
#include "reports/views/caveats.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

Items table_items(const std::optional<Table>& table) {
  if (!table) return {};
  Items rows;
  for (const TableRow& row : table->rows) {
    Items cells;
    for (const auto& [text, is_bold] : row.cells)
      cells.push_back({{"text", text}, {"is_bold", is_bold}});
    rows.push_back({{"heading", row.heading}, {"cells", cells}});
  }
  return {{{"caption", table->caption}, {"headings", text_items(table->headings)}, {"rows", rows}}};
}

/// Bars and pixels can be read from the picture itself, but a curve's values need a table.
std::optional<Table> table_of_curves(const std::optional<Exhibit>& exhibit) {
  const CurveChart* chart = exhibit ? std::get_if<CurveChart>(&exhibit->chart) : nullptr;
  if (chart == nullptr) return std::nullopt;
  Table table{chart->y.title, {chart->x.title}};
  for (const ChartCurve& curve : chart->curves) table.headings.push_back(curve.label);
  for (std::size_t i = 0; i < chart->xs.size(); ++i) {
    TableRow row{format_value(chart->xs[i])};
    for (const ChartCurve& curve : chart->curves)
      row.cells.push_back({format_figure(curve.ys.at(i))});
    table.rows.push_back(std::move(row));
  }
  return table;
}

Items figure_items(std::span<const ClaimFigure> figures) {
  Items items;
  for (const auto& [name, value, unit, interval] : figures) {
    items.push_back(
        {{"name", name},
         {"value", interval ? format_figure(value) : format_value(value)},
         {"unit", unit == "x" ? "×" : unit},
         {"range", interval ? format_interval({value, interval->low, interval->high}) : ""}});
  }
  return items;
}

/// What exhibit.html and figures.html need.
Fields evidence_fields(std::string_view id, const std::optional<Exhibit>& exhibit,
                       std::span<const ClaimFigure> figures, std::string_view summary = {}) {
  Items shown;
  if (exhibit) {
    const ChartFile file = chart_file(id, *exhibit);
    shown.push_back({{"caption", exhibit->caption},
                     {"svg", file.svg},
                     {"file", file.name},
                     {"base64", encode_base64(file.svg)}});
  }
  const Items curves = table_items(table_of_curves(exhibit));
  return {{"id", id},
          {"exhibit", shown},
          {"curve_table", curves},
          {"summary", summary},
          {"figures", figure_items(figures)},
          {"has_figures", !figures.empty()},
          {"has_fold", !figures.empty() || !curves.empty()}};
}

Fields explanation_fields(const Explanation& explanation) {
  Items steps;
  for (const LoopStep& step : explanation.steps) {
    steps.push_back({{"kernel", step.kernel},
                     {"title", step.title},
                     {"change", step.change},
                     {"pseudocode", text_items(step.pseudocode)},
                     {"costs", figure_items(step.costs)},
                     {"finding", step.finding}});
  }
  return merged(evidence_fields(explanation.id, explanation.exhibit, explanation.figures),
                {{"question", explanation.question},
                 {"answer", explanation.answer},
                 {"command", explanation.command},
                 {"has_steps", !steps.empty()},
                 {"steps", steps},
                 {"table", table_items(explanation.table)},
                 {"note", explanation.note}});
}

Fields claim_fields(const Claim& claim) {
  return merged(evidence_fields(claim.id, claim.exhibit, claim.figures, claim.summary),
                {{"statement", claim.statement},
                 {"verdict", to_string(claim.verdict)},
                 {"answer", claim.answer},
                 {"trace", claim.trace}});
}

std::string verdict_tally(std::span<const Claim> claims) {
  std::map<ClaimVerdict, std::size_t> counts;
  for (const Claim& claim : claims) ++counts[claim.verdict];
  std::vector<std::string> parts;
  for (const auto& [verdict, count] : counts) {
    std::string words(to_string(verdict));
    if (verdict == ClaimVerdict::inconclusive) {
      words.insert(0, count == 1 ? "is " : "are ");
    } else if (count > 1) {
      words.pop_back();
    }
    parts.push_back(fmt::format("{} {}", count, words));
  }
  return fmt::format("Of {} on this machine, {}.", format_count(claims.size(), "textbook claim"),
                     format_list(parts));
}

}  // namespace

std::string format_article_html(const Article& article, const Results& results) {
  const Opening& opening = article.opening;
  const std::optional<Caveat> noise =
      noise_caveat(group_into_races(results.rows), results.contexts);
  const std::size_t failures = count_status(results.rows, Status::failed);
  Fields fields = merged(
      machine_section_fields(results),
      {{"headline", opening_question},
       {"opening",
        Items{merged(evidence_fields(opening_id, opening.exhibit, {}),
                     {{"answer", opening.answer}, {"when", opening.when}, {"why", opening.why}})}},
       {"explanations", Items{}},
       {"claims", Items{}},
       {"tally", verdict_tally(article.claims)},
       {"failures", failures == 0 ? "" : format_count(failures, "row")},
       {"noise", noise ? noise->headline + " " + noise->advice : ""},
       {"races_file", races_file_name},
       {"exhibit_part", embedded::exhibit_html()},
       {"figures_part", embedded::figures_html()},
       {"table_part", embedded::table_html()}});
  for (const Explanation& explanation : article.explanations) {
    fields["explanations"].items.push_back(explanation_fields(explanation));
  }
  for (const Claim& claim : article.claims) fields["claims"].items.push_back(claim_fields(claim));
  return fill_plain_page(embedded::article_html(), embedded::article_css(), std::move(fields));
}

void write_article_files(const Article& article, const Results& results,
                         const std::filesystem::path& folder) {
  write_file(folder / "claims.json", claims_json(article));
  write_file(folder / report_file_name, format_article_html(article, results));
  write_file(folder / races_file_name, format_html(results));
  ensure_writable_folder(folder / "charts");
  for (const ChartFile& chart : chart_files(article)) {
    write_file(folder / "charts" / chart.name, chart.svg);
  }
}

}  // namespace rasterbench::reports
