#include <fmt/format.h>
#include <fmt/ranges.h>

#include <optional>
#include <set>
#include <vector>

#include "reports/exports/exports.hpp"
#include "reports/results/learnable.hpp"
#include "reports/results/race.hpp"
#include "reports/views/count_table.hpp"
#include "reports/views/escape.hpp"

namespace rasterbench::reports {
namespace {

/// One line, which also knows its columns' names.
class CsvLine {
 public:
  void text(std::string_view name, std::string_view value) { add(name, escape_csv(value)); }

  template <class Number>
  requires std::is_arithmetic_v<Number>
  void number(std::string_view name, Number value) { add(name, fmt::to_string(value)); }

  void figure(std::string_view name, std::optional<double> value) {
    add(name, value ? fmt::format("{:.9g}", *value) : "");
  }

  void estimate(const std::string& name, const std::optional<Estimate>& estimate) {
    for (const auto& [suffix, part] :
         {std::pair("", &Estimate::value), {"_low", &Estimate::low}, {"_high", &Estimate::high}}) {
      figure(name + suffix, estimate ? std::optional((*estimate).*part) : std::nullopt);
    }
  }

  [[nodiscard]] std::string header() const { return fmt::format("{}\n", fmt::join(names_, ",")); }
  [[nodiscard]] std::string line() const { return fmt::format("{}\n", fmt::join(fields_, ",")); }

 private:
  void add(std::string_view name, std::string field) {
    names_.push_back(escape_csv(name));
    fields_.push_back(std::move(field));
  }

  std::vector<std::string> names_;
  std::vector<std::string> fields_;
};

/// The row's own median, which no other row bears on.
void add_figures(CsvLine& line, const Entry& entry) {
  std::optional<Estimate> seconds;
  std::optional<Estimate> speed;
  if (entry.figures) {
    seconds = estimate_median(entry.row.seconds);
    speed = megapixels_per_second(entry.row, *seconds);
  }
  line.estimate("seconds", seconds);
  line.estimate("mpixel_per_s", speed);
  line.figure("ns_per_primitive",
              seconds ? nanoseconds_per_primitive(entry.row, seconds->value) : std::nullopt);
  line.estimate("speedup", entry.figures ? entry.figures->speedup : std::nullopt);
  line.figure("confidence", seconds ? std::optional(seconds->confidence) : std::nullopt);
  line.text("unstable", seconds ? fmt::to_string(is_unstable(*seconds)) : "");
}

/// These come last, since readers may count columns.
void add_later_figures(CsvLine& line, const Entry& entry) {
  const std::optional<Figures>& figures = entry.figures;
  line.figure("speedup_confidence", figures && figures->speedup
                                        ? std::optional(figures->speedup->confidence)
                                        : std::nullopt);
  const std::optional<double> quiet =
      figures ? std::optional(quiet_time(entry.row.seconds)) : std::nullopt;
  line.figure("quiet_seconds", quiet);
  line.figure("quiet_mpixel_per_s",
              quiet ? std::optional(megapixels_per_second(entry.row, *quiet)) : std::nullopt);
}

void add_counts(CsvLine& line, const Row& row) {
  for (const CountedEvent& event : counted_events)
    line.text(event.key, row.counts ? std::to_string((*row.counts).*event.member) : "");
  for (const EventFigure& figure : simulated_figures(row))
    line.figure(fmt::format("{}_per_pixel", figure.key), figure.per_pixel);
  for (const EventFigure& figure : measured_figures(row))
    line.figure(fmt::format("measured_{}_per_pixel", figure.key), figure.per_pixel);
}

CsvLine csv_line(const Entry& entry, const Context& context,
                 const std::set<std::string>& parameters) {
  const Row& row = entry.row;
  CsvLine line;
  line.text("family", row.family);
  line.text("kernel", row.kernel);
  line.text("role", to_string(row.role));
  line.text("workload", row.workload);
  line.text("pixel_format", row.pixel_format);
  line.number("width", row.canvas.width);
  line.number("height", row.canvas.height);
  line.number("seed", row.seed);
  line.text("isa", row.isa);
  line.number("threads", row.threads);
  line.number("ranked", row.ranked);
  line.number("textbook", row.textbook);
  line.text("status", to_string(row.check.status));
  line.number("wrong_pixels", row.check.wrong_pixels);
  line.number("primitives", row.primitives);
  line.number("pixels", row.pixels);
  line.number("repetitions", row.seconds.size());
  add_figures(line, entry);
  line.number("machine", row.context + 1);
  line.text("cpu", context.cpu);
  line.text("compiler", context.compiler);
  line.text("commit", context.commit);
  line.text("date", context.date);
  for (const std::string& parameter : parameters) {
    const auto found = row.params.find(parameter);
    const ParamValue value = found == row.params.end() ? ParamValue("") : found->second;
    if (const auto* number = std::get_if<double>(&value)) {
      line.number("param_" + parameter, *number);
    } else {
      line.text("param_" + parameter, std::get<std::string>(value));
    }
  }
  add_later_figures(line, entry);
  add_counts(line, row);
  line.estimate("ns_per_pixel",
                entry.figures ? nanoseconds_per_pixel(row, entry.figures->seconds) : std::nullopt);
  line.number("learnable", is_learnable(row));
  line.text("page_faults", row.page_faults ? std::to_string(*row.page_faults) : "");
  line.text("cpus", row.cpus ? std::to_string(*row.cpus) : "");
  return line;
}

}  // namespace

std::string format_csv(const Results& results) {
  std::set<std::string> parameters;
  for (const Row& row : results.rows) {
    for (const auto& [name, value] : row.params) parameters.insert(name);
  }
  std::string text = csv_line({}, {}, parameters).header();
  for (const Standings& race : group_into_races(results.rows)) {
    for (const Entry& entry : race.entries) {
      text += csv_line(entry, results.contexts[entry.row.context], parameters).line();
    }
  }
  return text;
}

}  // namespace rasterbench::reports
