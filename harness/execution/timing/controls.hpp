#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace rasterbench::harness {

/// Fixed loops that share no code with any kernel, so that their times tell a slow machine from
/// slow code. Stored results are compared through them: a loop that changes needs a new name.
/// Loops for memory latency, or for cache lines that move between cores, follow kernels less
/// closely.
class ControlLoops {
 public:
  ControlLoops();

  /// The seconds of each loop, by name. With one CPU there is no loop for two threads.
  std::map<std::string, double> time();

 private:
  std::vector<std::uint32_t> memory_;
};

}  // namespace rasterbench::harness
