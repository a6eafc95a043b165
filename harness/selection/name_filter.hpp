#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace rasterbench::harness {

/// A name that holds a glob's own characters, as a file's may, also matches itself.
bool glob_matches(const std::string& glob, std::string_view name);

/// Globs that choose among the names of kernels, or of workloads.
struct NameFilter {
  std::vector<std::string> wanted{};  ///< Without any, every name is.
  std::vector<std::string> excluded{};

  [[nodiscard]] bool selects(std::string_view name) const;
  [[nodiscard]] bool excludes(std::string_view name) const;

  /// The wanted and the excluded.
  [[nodiscard]] std::vector<std::string> globs() const;

  /// Throws Error, with the near matches, for a glob that matches none of `names`.
  void require_matches(std::string_view kind, std::span<const std::string> names) const;
};

}  // namespace rasterbench::harness
