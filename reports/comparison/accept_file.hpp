#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reports/results/results.hpp"

// The changes that a team means, one a line:
//
//   pixels-changed 1c291ca3 77d0e1f4 BENCHMARK   the base's picture hash, and the new one
//   slower +104% build=5be0cd19 BENCHMARK        how much, and the build that it was written for
//   threshold 20% BENCHMARK
namespace rasterbench::reports {

struct AcceptLine {
  enum class Kind : std::uint8_t { pixels_changed, slower, threshold };

  Kind kind = Kind::threshold;
  std::string benchmarks{};  ///< A name, or a glob of names.
  std::string base_hash{};
  std::string new_hash{};
  double share = 0;     ///< The slowdown, or the threshold.
  std::string build{};  ///< May be empty.

  std::string place{};     ///< Such as "accept.txt:3".
  std::string text{};      ///< As it was written.
  std::string comments{};  ///< The comment lines right above it.
  /// The base has its slowdown already. If it still counted, it would excuse a second one.
  bool is_spent = false;

  /// By the benchmark's whole name, or by its kernel's.
  [[nodiscard]] bool names(const Row& benchmark) const;
};

/// Throws FileError, with `source` and the line's number.
std::vector<AcceptLine> parse_accept_file(std::string_view text, std::string_view source);

/// Marks as spent each slowdown whose line the base's own accept file has too.
void spend_merged_lines(std::span<AcceptLine> lines, std::string_view base_text);

std::string pixels_changed_line(const Row& benchmark, std::string_view base_hash,
                                std::string_view new_hash);
/// Rounds `share` up.
std::string slower_line(const Row& benchmark, double share, std::string_view build);

}  // namespace rasterbench::reports
