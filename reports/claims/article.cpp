#include "reports/claims/article.hpp"

#include <nlohmann/json.hpp>

namespace rasterbench::reports {
namespace {

using ClaimJson = nlohmann::ordered_json;

ClaimJson encode_figures(const std::vector<ClaimFigure>& figures) {
  ClaimJson object = ClaimJson::object();
  for (const ClaimFigure& figure : figures) {
    ClaimJson& entry = object[figure.name];
    entry["value"] = figure.value;
    entry["unit"] = figure.unit;
    if (!figure.interval) continue;
    entry["low"] = figure.interval->low;
    entry["high"] = figure.interval->high;
  }
  return object;
}

}  // namespace

std::string claims_json(const Article& article) {
  ClaimJson file;
  file["schema"] = claims_schema;
  file["answer"] = article.opening.answer;
  file["when"] = article.opening.when;
  file["why"] = article.opening.why;
  file["claims"] = ClaimJson::array();
  for (const Claim& claim : article.claims) {
    ClaimJson object;
    object["id"] = claim.id;
    object["claim"] = claim.statement;
    object["verdict"] = to_string(claim.verdict);
    object["answer"] = claim.answer;
    object["summary"] = claim.summary;
    if (!claim.trace.empty()) object["trace"] = claim.trace;
    object["figures"] = encode_figures(claim.figures);
    file["claims"].push_back(std::move(object));
  }
  file["explanations"] = ClaimJson::array();
  for (const Explanation& explanation : article.explanations) {
    ClaimJson object;
    object["id"] = explanation.id;
    object["question"] = explanation.question;
    object["answer"] = explanation.answer;
    object["figures"] = encode_figures(explanation.figures);
    file["explanations"].push_back(std::move(object));
  }
  return file.dump(1, ' ', false, ClaimJson::error_handler_t::replace) + "\n";
}

ChartFile chart_file(std::string_view id, const Exhibit& exhibit) {
  return {std::string(id) + ".svg", draw_chart(exhibit.chart, exhibit.caption)};
}

std::vector<ChartFile> chart_files(const Article& article) {
  std::vector<ChartFile> files;
  const auto add = [&files](std::string_view id, const std::optional<Exhibit>& exhibit) {
    if (exhibit) files.push_back(chart_file(id, *exhibit));
  };
  add(opening_id, article.opening.exhibit);
  for (const Explanation& part : article.explanations) add(part.id, part.exhibit);
  for (const Claim& claim : article.claims) add(claim.id, claim.exhibit);
  return files;
}

}  // namespace rasterbench::reports
