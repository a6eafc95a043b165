#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reports/results/race.hpp"
#include "reports/views/terminal.hpp"

// Counts a pixel, as the terminal, the page and the CSV show them.
namespace rasterbench::reports {

struct EventFigure {
  std::string_view key{};
  std::string_view name{};
  std::optional<double> per_pixel{};  ///< Absent if the row lacks the event, or has no pixels.
};

/// Always the same events, in the same order.
std::vector<EventFigure> simulated_figures(const Row& row);
std::vector<EventFigure> measured_figures(const Row& row);

/// Such as "10.4", "0.169" or "0.000". Rarer events than that do not matter to a pixel.
std::string format_per_pixel(double value);

/// The function with most of the row's cost and its share, as in "lround (62%)", without template
/// arguments. May be empty.
std::string costliest_function(const Row& row);

/// The entries of a race that have one kind of counts. It points into the race.
struct CountTable {
  bool is_simulated = true;  ///< Or else measured.
  std::vector<const Entry*> entries{};

  [[nodiscard]] std::vector<EventFigure> figures_of(const Row& row) const {
    return is_simulated ? simulated_figures(row) : measured_figures(row);
  }
};

/// The simulated one and the measured one, leaving out any that would be empty.
std::vector<CountTable> count_tables(const Standings& race);

/// How the runs counted and what they could not, a sentence each. Empty if none counted.
std::vector<std::string> count_notes(std::span<const Context> contexts);

/// The tables of a race's simulated and measured counts, to follow `format_race`. Empty without
/// any.
std::string format_counts(const Standings& race, TerminalStyle style = {});

/// What those tables mean, to print once below them.
std::string format_count_legend(std::span<const Context> contexts);

}  // namespace rasterbench::reports
