#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace rasterbench::harness {

/// Globs that choose among the names of kernels, or of workloads. A name that holds a glob's own
/// characters, as a file's may, also matches itself.
struct NameFilter {
  std::vector<std::string> wanted{};  ///< If it is empty, every name is wanted.
  std::vector<std::string> excluded{};

  [[nodiscard]] bool selects(std::string_view name) const;

  /// The first glob, wanted or excluded, that matches none of `names`.
  [[nodiscard]] std::optional<std::string> unmatched(std::span<const std::string> names) const;
  /// Throws Error, with the near matches, for a glob that matches none of `names`.
  void require_matches(std::string_view kind, std::span<const std::string> names) const;
};

}  // namespace rasterbench::harness
