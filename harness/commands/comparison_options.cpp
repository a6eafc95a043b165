#include "harness/commands/comparison_options.hpp"

#include <fmt/format.h>

#include "harness/commands/options.hpp"
#include "harness/system/console.hpp"
#include "kernels/core/parse_real.hpp"
#include "rasterbench/error.hpp"
#include "reports/comparison/conclusion.hpp"
#include "reports/comparison/summaries.hpp"
#include "reports/files/files.hpp"

namespace rasterbench::harness {
namespace {

/// "5", "2.5" or "5%", as a share.
double parse_threshold(std::string_view text) {
  constexpr int most_percent = 10'000;
  const std::string_view number = text.substr(0, text.size() - (text.ends_with('%') ? 1 : 0));
  const double percent = kernels::parse_real(number).value_or(-1);
  if (percent < 0 || percent > most_percent) {
    throw Error(fmt::format("'{}' is not a percentage from 0 to {}", text, most_percent));
  }
  return percent / 100;
}

}  // namespace

void declare_tolerance(Arguments& arguments, reports::Tolerance& tolerance,
                       std::filesystem::path& accept_file) {
  arguments.option("--threshold", "PERCENT", Count::at_most_one,
                   fmt::format("How much a cost may grow. Default: {:g} for times, {:g} for counts",
                               100 * tolerance.threshold, 100 * tolerance.count_threshold),
                   [&tolerance](const std::string& text) {
                     tolerance.threshold = tolerance.count_threshold = parse_threshold(text);
                   });
  arguments.flag("--strict", "Fail on whatever might hide a slowdown, and if nothing is judged",
                 tolerance.strict);
  arguments.option("--accept", "FILE", Count::at_most_one,
                   "Excuse the changes that it lists, as the accept.txt of a failure does",
                   [&](const std::string& file) {
                     accept_file = parse_name(file);
                     tolerance.accepted =
                         reports::parse_accept_file(reports::read_file(file), file);
                   });
}

void spend_lines(reports::Tolerance& tolerance, const std::string& base_build,
                 const std::string& new_build) {
  for (reports::AcceptLine& line : tolerance.accepted) {
    if (!line.build.empty() && line.build == base_build && base_build != new_build)
      line.is_spent = true;
  }
}

void declare_milliseconds(Arguments& arguments, const std::string& help, int& milliseconds) {
  arguments.option("--milliseconds", "N", Count::at_most_one,
                   fmt::format("{}. Default: {}", help, milliseconds),
                   [&milliseconds](const std::string& text) {
                     milliseconds = static_cast<int>(parse_whole_number(text, 1, 3'600'000));
                   });
}

Exit print_comparison(const reports::Comparison& comparison) {
  for (const std::string& warning : comparison.warnings) print_note("warning: " + warning);
  print_result(reports::comparison_text(comparison, output_style()));
  return comparison.passed() ? Exit::success : Exit::failure;
}

void write_summaries(const reports::Comparison& comparison, const std::filesystem::path& folder,
                     const std::filesystem::path& accept_file) {
  reports::write_file(folder / "summary.md", reports::comparison_markdown(comparison));
  reports::write_file(folder / "junit.xml", reports::comparison_junit(comparison));
  reports::write_file(folder / "comparison.json", reports::comparison_json(comparison));
  print_note(fmt::format("Summaries: {}, junit.xml and comparison.json",
                         (folder / "summary.md").string()));
  // Otherwise a gate that failed would excuse itself the next time.
  std::error_code absent;
  const bool is_taken = std::filesystem::equivalent(folder / "accept.txt", accept_file, absent);
  const std::filesystem::path file = folder / (is_taken ? "accept-new.txt" : "accept.txt");
  reports::write_file(file, reports::accept_file_text(comparison));
  if (reports::has_changes_to_accept(comparison))
    print_note(
        fmt::format("If the changes are meant, give a copy of {} to --accept.", file.string()));
}

}  // namespace rasterbench::harness
