#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reports/history/events.hpp"

// A history's events in words. The page, the Markdown summary and `history check` all show these,
// so they cannot disagree. No text here is escaped.
namespace rasterbench::reports {

struct EventWords {
  const Event* event = nullptr;
  std::string_view status{};  ///< "failed", "pixels-changed", "slower", "faster" or "partial".
  std::string change{};       ///< Such as "2.00× slower".
  std::string details{};      ///< In sentences. May be empty.
};

EventWords words_for(const Event& event);

/// The commit that made the event, or the range that it lies in, such as "a1b2c3d..e4f5a6b".
std::string commits_of(const Trends& all, const Event& event);

/// All that happened between one pair of measured commits.
struct Interval {
  std::string name{};     ///< See commits_of.
  std::string subject{};  ///< Empty for a range.
  std::string day{};
  /// Sentences: what else changed, and why it is a range.
  std::vector<std::string> notes{};
  std::vector<std::string> candidates{};  ///< A range's newest commits, each with its subject.
  std::string command{};                  ///< For a range: a shell's line that narrows it.
  std::string command_note{};
  std::vector<EventWords> events{};  ///< The worst first.
};

/// The newest first. Points into `events`.
std::vector<Interval> intervals_of(const Trends& all, std::span<const Event> events);

/// Such as "1 slowdown and 0 speed-ups in 6 commits". A failure at the newest commit comes first.
std::string history_headline(const Trends& all, std::span<const Event> events);

/// A summary in text lists no more than this many events at one place, and counts the rest.
inline constexpr std::size_t most_listed_events = 20;

}  // namespace rasterbench::reports
