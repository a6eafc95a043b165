#include "reports/results/setup.hpp"

#include <fmt/format.h>

namespace rasterbench::reports {
namespace {

/// A profile's text is too long to show, so a checksum (FNV-1a) tells two apart.
std::string profile_name(const std::string& profile) {
  if (profile.empty() || profile == built_in_profile) return profile;
  std::uint32_t sum = 2166136261;
  for (const char letter : profile) sum = (sum ^ static_cast<unsigned char>(letter)) * 16777619;
  return fmt::format("tuned, checksum {:08x}", sum);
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

std::vector<SetupChange> setup_changes(const Context& before, const Context& after) {
  const std::vector<SetupFact> olds = setup_of(before);
  const std::vector<SetupFact> news = setup_of(after);
  std::vector<SetupChange> changes;
  for (std::size_t i = 0; i < olds.size(); ++i) {
    if (olds[i].value.empty() || news[i].value.empty() || olds[i].value == news[i].value) continue;
    changes.push_back({olds[i].name, olds[i].value, news[i].value});
  }
  return changes;
}

}  // namespace rasterbench::reports
