#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "reports/results/results.hpp"

namespace rasterbench::harness {

enum class Ending : std::uint8_t {
  answered,
  refused,   ///< The build does not know something that it was asked for.
  declined,  ///< It knows the benchmark, and the kernel does not offer it.
  crashed,   ///< Or answered nonsense.
  hung,
};

/// What a build says of one benchmark.
struct Answer {
  Ending ending = Ending::answered;
  reports::Row row{};     ///< If it answered.
  std::string message{};  ///< If it did not.

  [[nodiscard]] bool is_refusal() const {
    return ending == Ending::refused || ending == Ending::declined;
  }
};

/// The benchmarks that a build finds in the user's selection.
struct Listing {
  std::vector<reports::Row> benchmarks{};
  reports::Context context{};
  std::string refusal{};  ///< Why it could not follow the whole selection, if so.
  std::vector<std::string> input_warnings{};
};

struct DrawOrder {
  std::filesystem::path scene{};   ///< If set, it takes the place of the benchmark's workload.
  std::filesystem::path folder{};  ///< If set, it receives the picture and the workload.
};

// The files that a DrawOrder's folder receives. Their names are part of the probe's protocol.
inline constexpr std::string_view drawn_picture_name = "picture";  ///< See send_picture.
inline constexpr std::string_view drawn_scene_name = "scene";      ///< Not for a custom routine.

/// One side of a gate. Several calls may run at once, unless they time.
class Build {
 public:
  virtual ~Build() = default;

  /// Throws Error if the build cannot be driven at all.
  virtual Listing list() = 0;
  virtual Answer verify(const reports::Row& benchmark) = 0;
  /// An answered row has a picture's hash, and is not checked.
  virtual Answer draw(const reports::Row& benchmark, const DrawOrder& order) = 0;
  /// An answered row has at least one time.
  virtual Answer time(const reports::Row& benchmark) = 0;
  /// An answered row has counts, a failed check, or the reason why it is uncounted.
  virtual Answer count(const reports::Row& benchmark) = 0;
};

}  // namespace rasterbench::harness
