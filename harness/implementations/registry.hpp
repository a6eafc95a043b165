#pragma once

#include <deque>
#include <memory>
#include <string>
#include <vector>

#include "harness/implementations/implementation.hpp"

namespace rasterbench::harness {

/// The implementations whose code is in this process.
class Registry {
 public:
  /// Starts with the library's kernels, which plan with `costs`, and the ceilings.
  explicit Registry(const std::shared_ptr<const kernels::Costs>& costs = {});

  void add(LoadedImplementation implementation) { loaded_.push_back(std::move(implementation)); }
  /// Adds the kernels of a plug-in or a peer, and returns them. Any Error names the file.
  std::vector<Implementation> load(const std::string& file, reports::Role role);

  [[nodiscard]] std::vector<Implementation> all() const { return {loaded_.begin(), loaded_.end()}; }
  /// Loads its file if need be. Throws Error if that has changed since `wanted` was listed.
  const LoadedImplementation& find(const Implementation& wanted);

 private:
  std::deque<LoadedImplementation> loaded_;
};

}  // namespace rasterbench::harness
