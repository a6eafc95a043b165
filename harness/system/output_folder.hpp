#pragma once

#include <filesystem>
#include <optional>

namespace rasterbench::harness {

/// Where a command's files go: the folder that the user named, or a new one under
/// rasterbench-results/. Nothing is created until it is needed.
class OutputFolder {
 public:
  explicit OutputFolder(std::optional<std::filesystem::path> named = {})
      : named_(std::move(named)) {}

  /// Creates the folder on the first call. Throws if no file can be written in it.
  const std::filesystem::path& path();

 private:
  std::optional<std::filesystem::path> named_;
  std::optional<std::filesystem::path> ready_;
};

}  // namespace rasterbench::harness
