#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "reports/results/results.hpp"

namespace rasterbench::harness {

enum class Ending : std::uint8_t {
  answered,
  refused,  ///< The build does not know something that it was asked for.
  crashed,  ///< Or answered nonsense.
  hung,
};

/// What a build says of one benchmark.
struct Answer {
  Ending ending = Ending::answered;
  reports::Row row{};     ///< If it answered.
  std::string message{};  ///< If it did not.
};

/// The benchmarks that a build finds in the user's selection.
struct Listing {
  std::vector<reports::Row> benchmarks{};
  reports::Context context{};
  std::string refusal{};  ///< Why it could not follow the whole selection, if so.
  std::vector<std::string> input_warnings{};
};

/// One side of a gate.
class Build {
 public:
  virtual ~Build() = default;

  /// Throws Error if the build cannot be driven at all.
  virtual Listing list() = 0;
  virtual Answer verify(const reports::Row& benchmark) = 0;
  /// An answered row has at least one time.
  virtual Answer time(const reports::Row& benchmark) = 0;
  /// An answered row has counts, or a failed check. Several calls may run at once.
  virtual Answer count(const reports::Row& benchmark) = 0;
};

}  // namespace rasterbench::harness
