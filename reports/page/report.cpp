#include "reports/page/report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "embedded/case_html.hpp"
#include "embedded/close_up_html.hpp"
#include "embedded/close_ups_html.hpp"
#include "embedded/curves_html.hpp"
#include "embedded/curves_md.hpp"
#include "embedded/departure_html.hpp"
#include "embedded/race_html.hpp"
#include "embedded/report_html.hpp"
#include "embedded/report_md.hpp"
#include "reports/page/sections.hpp"
#include "reports/page/shell.hpp"
#include "reports/views/escape.hpp"

namespace rasterbench::reports {
namespace {

Fields report_fields(const Results& results) {
  const ReportData data(results);
  // Without controls, a row's repetitions lie within a moment of each other.
  const bool this_run_only =
      std::any_of(results.contexts.begin(), results.contexts.end(),
                  [](const Context& context) { return context.controls.empty(); });
  Fields fields{{"partial", results.partial},
                {"filters", filters_of(results.rows)},
                {"this_run_only", this_run_only},
                {"tie_margin", fmt::format("{:.0f}", 100 * tie_margin)}};
  fields.merge(machine_section_fields(results));
  fields.merge(answer_fields(data));
  fields.merge(peer_fields(data));
  fields.merge(count_section_fields(data));
  std::vector<const Standings*> shown;
  fields.merge(curve_fields(data, shown));
  fields.merge(race_fields(data, shown));
  return fields;
}

}  // namespace

std::string format_html(const Results& results) {
  return fill_page(
      embedded::report_html(),
      merged(report_fields(results), {{"race_part", embedded::race_html()},
                                      {"curves_part", embedded::curves_html()},
                                      {"case_part", embedded::case_html()},
                                      {"departure_part", embedded::departure_html()},
                                      {"close_up_part", embedded::close_up_html()},
                                      {"close_ups_part", embedded::close_ups_html()}}));
}

std::string format_markdown(const Results& results) {
  return fill_template(embedded::report_md(),
                       merged(report_fields(results), {{"curves_part", embedded::curves_md()}}),
                       escape_markdown);
}

}  // namespace rasterbench::reports
