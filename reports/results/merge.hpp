#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "reports/results/results.hpp"

namespace rasterbench::reports {

struct NamedResults {
  std::string name{};  ///< For messages.
  Results results{};
};

struct Merged {
  Results results{};
  std::vector<std::string> warnings{};
};

/// A failure's picture is named relative to its results, which are about to move.
void relocate_pictures(Results& results, const std::filesystem::path& input,
                       const std::filesystem::path& output);

/// Joins `parts` in the order of their shards; each row keeps its own context. Throws FileError for
/// a repeated shard or row, for shards of different runs and, unless `allow_missing`, for a missing
/// shard.
Merged merge_results(std::span<const NamedResults> parts, bool allow_missing);

}  // namespace rasterbench::reports
