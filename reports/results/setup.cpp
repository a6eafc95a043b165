#include "reports/results/setup.hpp"

#include <fmt/format.h>

#include "reports/results/checksum.hpp"

namespace rasterbench::reports {
namespace {

/// A profile's text is too long to show, so a checksum tells two apart.
std::string profile_name(const std::string& profile) {
  if (profile.empty() || profile == built_in_profile) return profile;
  return fmt::format("tuned, checksum {:08x}", checksum(profile));
}

std::vector<SetupChange> changes_among(const std::vector<SetupFact>& olds,
                                       const std::vector<SetupFact>& news) {
  std::vector<SetupChange> changes;
  for (std::size_t i = 0; i < olds.size(); ++i) {
    if (olds[i].value.empty() || news[i].value.empty() || olds[i].value == news[i].value) continue;
    changes.push_back({olds[i].name, olds[i].value, news[i].value});
  }
  return changes;
}

/// What two runs must share for their counts to say anything of the code.
std::vector<SetupFact> count_basis_of(const Context& context) {
  const Simulator simulator = context.simulator.value_or(Simulator{});
  return {{"compiler", context.compiler},
          {"simulated instruction set", simulator.isa},
          {"simulated L1 cache", simulator.l1_cache}};
}

}  // namespace

std::vector<SetupFact> setup_of(const Context& context) {
  const Conditions& conditions = context.conditions;
  // Results without controls recorded neither a pin nor a quota, whether or not they had one.
  const std::string none = context.controls.empty() ? "" : "none";
  std::string turbo;
  if (conditions.turbo) turbo = *conditions.turbo ? "on" : "off";
  return {
      {"CPU", context.cpu},
      {"number of hardware threads", context.cores > 0 ? std::to_string(context.cores) : ""},
      {"pin", conditions.pin.empty() ? none : "CPU " + conditions.pin},
      {"CPU quota",
       conditions.cpu_quota ? fmt::format("{:g}% of a CPU", 100 * *conditions.cpu_quota) : none},
      {"governor", conditions.governor},
      {"turbo", turbo},
      {"system", context.os},
      {"compiler", context.compiler},
      {"build type", context.build_type},
      {"planner profile", profile_name(context.profile)}};
}

std::vector<SetupFact> count_setup_of(const Context& context) {
  const Simulator simulator = context.simulator.value_or(Simulator{});
  std::vector<SetupFact> facts = count_basis_of(context);
  facts.insert(facts.end(), {{"simulator", simulator.version},
                             {"C library", simulator.c_library},
                             {"build type", context.build_type},
                             {"planner profile", profile_name(context.profile)}});
  return facts;
}

std::vector<SetupChange> setup_changes(const Context& before, const Context& after) {
  return changes_among(setup_of(before), setup_of(after));
}

std::vector<SetupChange> count_setup_changes(const Context& before, const Context& after) {
  return changes_among(count_setup_of(before), count_setup_of(after));
}

std::vector<SetupChange> count_basis_changes(const Context& before, const Context& after) {
  return changes_among(count_basis_of(before), count_basis_of(after));
}

}  // namespace rasterbench::reports
