#include "rasterbench/profile.hpp"

#include "kernels/machine/float_mode.hpp"
#include "kernels/planner/profile_file.hpp"

namespace rasterbench {

CostProfile::CostProfile(const std::filesystem::path& file) {
  const kernels::DefaultFloatMode mode;  // Even joining two paths does arithmetic that may trap.
  costs_ = std::make_shared<const kernels::Costs>(kernels::parse_profile(
      kernels::read_profile_text(file), file.string(), kernels::built_in_costs()));
}

std::string CostProfile::cpu() const { return costs_ ? costs_->cpu : ""; }

}  // namespace rasterbench
