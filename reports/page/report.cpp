#include "reports/page/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <set>

#include "embedded/case_html.hpp"
#include "embedded/close_up_html.hpp"
#include "embedded/close_ups_html.hpp"
#include "embedded/curves_html.hpp"
#include "embedded/curves_md.hpp"
#include "embedded/race_html.hpp"
#include "embedded/report_html.hpp"
#include "embedded/report_md.hpp"
#include "reports/page/sections.hpp"
#include "reports/page/shell.hpp"
#include "reports/results/setup.hpp"
#include "reports/views/escape.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

Fields machine_fields(const Results& results, std::size_t index) {
  const Context& context = results.contexts[index];
  std::set<std::uint64_t> seeds;
  std::set<std::string> libraries;
  for (const Row& row : results.rows) {
    if (row.context != index) continue;
    seeds.insert(row.seed);
    if (!row.version.empty()) libraries.insert(row.kernel + " " + row.version);
  }
  Items facts;
  const auto add = [&facts](std::string_view name, const std::string& fact) {
    if (!fact.empty()) facts.push_back({{"name", name}, {"fact", fact}});
  };
  for (const SetupFact& fact : setup_of(context)) {
    std::string name(fact.name);
    name.front() = static_cast<char>(std::toupper(name.front()));
    add(name, fact.value);
  }
  if (context.conditions.load)
    add("Load at the start", fmt::format("{:.2f}", *context.conditions.load));
  std::vector<std::string> controls;
  for (const auto& [name, seconds] : context.controls) {
    controls.push_back(fmt::format("{} {} µs, median {}", name,
                                   format_figure(1e6 * quiet_time(seconds)),
                                   format_figure(1e6 * median(seconds))));
  }
  add("Control loops, when quiet", fmt::format("{}", fmt::join(controls, "; ")));
  if (const auto& simulator = context.simulator)
    add("Counted with", simulator->version + ", " + simulator->c_library);
  add("Version", context.version);
  add("Commit", context.commit);
  add("Peers and plug-ins", fmt::format("{}", fmt::join(libraries, ", ")));
  add("Date", context.date);
  add("Seed", fmt::format("{}", fmt::join(seeds, ", ")));
  add("Command", context.command);
  return {{"number", results.contexts.size() > 1 ? std::to_string(index + 1) : ""},
          {"facts", facts}};
}

std::string byline_of(std::span<const Context> contexts) {
  if (contexts.size() != 1) {
    return format_count(contexts.size(), "machine") + ", each with its own races";
  }
  const Context& context = contexts.front();
  std::vector<std::string> parts{context.cpu, context.compiler, context.date.substr(0, 10)};
  std::erase(parts, "");
  return fmt::format("{}", fmt::join(parts, " · "));
}

Fields report_fields(const Results& results, std::span<const Claim> claims) {
  const ReportData data(results);
  Items machines;
  for (std::size_t i = 0; i < results.contexts.size(); ++i) {
    machines.push_back(machine_fields(results, i));
  }
  // Without controls, a row's repetitions lie within a moment of each other.
  const bool this_run_only =
      std::any_of(results.contexts.begin(), results.contexts.end(),
                  [](const Context& context) { return context.controls.empty(); });
  Fields fields{
      {"partial", results.partial},     {"byline", byline_of(results.contexts)},
      {"machines_list", machines},      {"filters", filters_of(results.rows)},
      {"this_run_only", this_run_only}, {"tie_margin", fmt::format("{:.0f}", 100 * tie_margin)}};
  // The first to offer a name keeps it, so the claims' headline takes the place of the races'.
  fields.merge(claim_fields(claims));
  fields.merge(answer_fields(data));
  fields.merge(peer_fields(data));
  fields.merge(count_section_fields(data));
  std::vector<const Race*> shown;
  fields.merge(curve_fields(data, shown));
  fields.merge(race_fields(data, shown));
  return fields;
}

}  // namespace

std::string format_html(const Results& results, std::span<const Claim> claims) {
  return fill_page(
      embedded::report_html(),
      merged(report_fields(results, claims), {{"race_part", embedded::race_html()},
                                              {"curves_part", embedded::curves_html()},
                                              {"case_part", embedded::case_html()},
                                              {"close_up_part", embedded::close_up_html()},
                                              {"close_ups_part", embedded::close_ups_html()}}));
}

std::string format_markdown(const Results& results) {
  return fill_template(embedded::report_md(),
                       merged(report_fields(results, {}), {{"curves_part", embedded::curves_md()}}),
                       escape_markdown);
}

}  // namespace rasterbench::reports
