#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/gate/build.hpp"
#include "harness/gate/given_options.hpp"
#include "harness/system/output_folder.hpp"

namespace rasterbench::harness {

/// For each process but one that counts.
inline constexpr double probe_timeout_seconds = 25;

struct ProbeSettings {
  std::string program{};
  std::string plugin{};                  ///< If set, only plug-ins are gated, this one among them.
  std::vector<GivenOption> selection{};  ///< It names a suite.
  int milliseconds = 3;                  ///< For each timing.
  std::optional<double> timeout_seconds{};  ///< For each process.
  OutputFolder* pictures = nullptr;
  bool counts = false;  ///< The build must be able to count, and lists the countable twins too.
  std::optional<std::filesystem::path> profiles{};  ///< A folder to keep Callgrind's in.
};

/// A build that is driven through `rasterbench probe`, with a new process for every question.
class ProbedBuild final : public Build {
 public:
  explicit ProbedBuild(ProbeSettings settings) : settings_(std::move(settings)) {}

  Listing list() override;
  Answer verify(const reports::Row& benchmark) override;
  Answer draw(const reports::Row& benchmark, const DrawOrder& order) override;
  Answer time(const reports::Row& benchmark) override;
  Answer count(const reports::Row& benchmark) override;

 private:
  struct Reply {
    Ending ending = Ending::answered;
    reports::Results results{};
    std::string message{};
    std::vector<std::string> warnings{};
  };

  [[nodiscard]] Reply ask(std::string_view task, const std::vector<GivenOption>& options,
                          std::optional<double> timeout = {}) const;
  [[nodiscard]] Answer ask_about(const reports::Row& benchmark, std::string_view task,
                                 std::vector<GivenOption> options) const;
  void require_answer(const Reply& reply) const;

  ProbeSettings settings_;
};

}  // namespace rasterbench::harness
