#pragma once

#include <filesystem>
#include <memory>
#include <string>

namespace rasterbench {

namespace kernels {
struct Costs;
}

/// The costs that `auto`, `tiles`, `blocks` and `masks` plan with, as `rasterbench tune` measured
/// them. A profile changes how fast a batch is drawn, and never its pixels. Threads may share one.
class CostProfile {
 public:
  /// Throws Error, with the file and the line, if the file cannot be read or is not a profile.
  explicit CostProfile(const std::filesystem::path& file);

  /// The CPU that it was measured on.
  [[nodiscard]] std::string cpu() const;

 private:
  friend const kernels::Costs* costs_in(const CostProfile& profile) { return profile.costs_.get(); }

  std::shared_ptr<const kernels::Costs> costs_;
};

}  // namespace rasterbench
