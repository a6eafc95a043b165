#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>

// What a pass costs in events, where a clock only says how long it takes. docs/counts.md has the
// method.
namespace rasterbench::reports {

/// Totals for one warm pass, on Valgrind's simulated CPU.
struct Counts {
  std::uint64_t instructions = 0;
  std::uint64_t branches = 0;  ///< Conditional and indirect ones.
  std::uint64_t mispredicts = 0;
  std::uint64_t l1_misses = 0;  ///< Of data, read or written.

  Counts& operator+=(const Counts& other);
  friend bool operator==(const Counts&, const Counts&) = default;
};

/// One member of Counts, so that each view can loop over them.
struct CountedEvent {
  std::string_view key;   ///< In JSON and CSV.
  std::string_view name;  ///< For people.
  std::uint64_t Counts::*member;
  double weight;  ///< In `weighted_cost`.
};

/// The weights are those of KCachegrind's cycle estimate. A branch is an instruction already.
inline constexpr std::array<CountedEvent, 4> counted_events{{
    {"instructions", "instructions", &Counts::instructions, 1},
    {"branches", "branches", &Counts::branches, 0},
    {"mispredicts", "mispredicts", &Counts::mispredicts, 10},
    {"l1_misses", "L1 misses", &Counts::l1_misses, 10},
}};

/// One figure for all the events, in instructions. It is a rough guide to cycles.
double weighted_cost(const Counts& counts);
/// That sum, in words.
std::string cost_formula();

/// A function's own counts, without those of the functions that it calls.
struct FunctionCounts {
  std::string name{};
  Counts counts{};

  friend bool operator==(const FunctionCounts&, const FunctionCounts&) = default;
};

/// Totals for one warm pass from the real CPU's counters: "cycles" and the keys of
/// `counted_events`, as far as the CPU offers them.
using Measured = std::map<std::string, std::uint64_t, std::less<>>;

/// What besides the build decides the counts.
struct Simulator {
  std::string version{};    ///< Such as "Valgrind 3.19.0".
  std::string isa{};        ///< The best that it runs.
  std::string l1_cache{};   ///< Such as "48 KB, 12 ways, 64-byte lines".
  std::string c_library{};  ///< Such as "glibc 2.36", whose memset and lround are counted too.

  friend bool operator==(const Simulator&, const Simulator&) = default;
};

}  // namespace rasterbench::reports
