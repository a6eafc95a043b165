#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cctype>
#include <set>

#include "embedded/facts_html.hpp"
#include "reports/page/sections.hpp"
#include "reports/results/setup.hpp"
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

}  // namespace

Fields machine_section_fields(const Results& results) {
  Items machines;
  for (std::size_t i = 0; i < results.contexts.size(); ++i) {
    machines.push_back(machine_fields(results, i));
  }
  return {{"byline", byline_of(results.contexts)},
          {"machines_list", machines},
          {"facts_part", embedded::facts_html()}};
}

}  // namespace rasterbench::reports
