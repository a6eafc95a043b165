#include "reports/results/dates.hpp"

#include <array>
#include <chrono>
#include <ctime>

namespace rasterbench::reports {
namespace {

/// Takes a date apart from the left. A part that is missing or too large spoils the whole.
class DateReader {
 public:
  explicit DateReader(std::string_view text) : rest_(text) {}

  /// Takes the next character if it is one of `choices`.
  bool take(std::string_view choices) {
    const bool found = !rest_.empty() && choices.find(rest_.front()) != std::string_view::npos;
    if (found) rest_.remove_prefix(1);
    return found;
  }

  void require(std::string_view choices) { spoiled_ = !take(choices) || spoiled_; }

  int number(int digits, int most) {
    int value = 0;
    for (; digits > 0; --digits) {
      const char digit = rest_.empty() ? '0' : rest_.front();
      require(decimal_digits);
      value = 10 * value + (digit - '0');
    }
    spoiled_ = spoiled_ || value > most;
    return value;
  }

  /// Seconds into the day.
  int time_of_day() {
    int seconds = 3600 * number(2, 23);
    require(":");
    seconds += 60 * number(2, 59);
    if (take(":")) seconds += number(2, 60);
    for (bool in_fraction = take("."); in_fraction;) in_fraction = take(decimal_digits);
    return seconds;
  }

  /// Seconds ahead of UTC.
  int offset() {
    take(" ");
    if (take("Z") || rest_.empty()) return 0;
    const int sign = rest_.front() == '-' ? -1 : 1;
    require("+-");
    const int hours = number(2, 23);
    take(":");
    return sign * (3600 * hours + 60 * number(2, 59));
  }

  [[nodiscard]] bool read_all() const { return !spoiled_ && rest_.empty(); }

 private:
  static constexpr std::string_view decimal_digits = "0123456789";

  std::string_view rest_;
  bool spoiled_ = false;
};

}  // namespace

std::string format_date(std::int64_t moment) {
  const std::time_t time = moment;
  std::tm parts{};
  gmtime_r(&time, &parts);
  std::array<char, 32> text{};
  return {text.data(), std::strftime(text.data(), text.size(), "%Y-%m-%dT%H:%M:%SZ", &parts)};
}

std::optional<std::int64_t> parse_date(std::string_view text) {
  namespace chrono = std::chrono;
  DateReader reader(text);
  const chrono::year year(reader.number(4, 9999));
  reader.require("-");
  const int month = reader.number(2, 12);
  reader.require("-");
  const chrono::year_month_day day = year / month / reader.number(2, 31);
  int seconds = 0;
  if (reader.take("T ")) {
    seconds = reader.time_of_day();
    seconds -= reader.offset();
  }
  if (!reader.read_all() || !day.ok()) return std::nullopt;
  return chrono::sys_seconds(chrono::sys_days(day)).time_since_epoch().count() + seconds;
}

}  // namespace rasterbench::reports
