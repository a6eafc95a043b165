#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "harness/study/claims/cases.hpp"
#include "harness/study/claims/experiments.hpp"
#include "harness/study/claims/line_errors.hpp"
#include "harness/study/claims/line_loops.hpp"
#include "reports/claims/rule.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

using kernels::Kernel;
using reports::Claim;
using reports::ClaimFigure;
using reports::format_figure;

constexpr std::array measured_lengths = {16, 128, 1024, 8192};
/// A float's steps grow with its size, so the same line errs more far from the origin.
constexpr std::array measured_starts = {0, 16384};
constexpr int longest_searched_line = 600;
constexpr std::string_view side_by_side = "--kernel dda --kernel bresenham --differences";

/// One kernel's errors, by start and then by length.
using DriftTable = std::array<std::array<LineErrors, measured_lengths.size()>, 2>;

DriftTable measure_drift(const Evidence& evidence, std::string_view name,
                         std::vector<ClaimFigure>& figures) {
  DriftTable table;
  for (std::size_t start = 0; start < table.size(); ++start) {
    for (std::size_t length = 0; length < measured_lengths.size(); ++length) {
      const LineErrors errors =
          measure_lines(evidence.kernel("line", name),
                        sample_lines(measured_starts[start], measured_lengths[length]));
      const std::string cell = fmt::format("{}, length {} from {}: ", name,
                                           measured_lengths[length], measured_starts[start]);
      figures.push_back({cell + "not nearest", errors.percent_of_pixels(errors.not_nearest), "%"});
      figures.push_back({cell + "other ties", errors.percent_of_pixels(errors.other_ties), "%"});
      figures.push_back({cell + "worst distance", errors.worst_distance, "pixels"});
      table[start][length] = errors;
    }
  }
  return table;
}

std::uint64_t total_not_nearest(const DriftTable& table) {
  std::uint64_t total = 0;
  for (const auto& row : table) {
    for (const LineErrors& errors : row) total += errors.not_nearest;
  }
  return total;
}

/// The shortest line from the origin, in the first octant, with a pixel that is not the nearest.
std::optional<Line> shortest_wrong_line(const Kernel& kernel) {
  for (int n = 1; n <= longest_searched_line; ++n) {
    for (int d = 0; d <= n; ++d) {
      const Line line{{0, 0}, {n, d}};
      if (measure_line(kernel, line).not_nearest > 0) return line;
    }
  }
  return std::nullopt;
}

/// How far each kernel's pixels lie from one long line, at worst in each stretch of it.
reports::Exhibit drift_exhibit(const Evidence& evidence) {
  constexpr int stretch = 1000;
  const Line line{{0, 0}, {8000, 5700}};
  reports::CurveChart chart{{"Pixels along the line"}, {"Distance from the true line, in pixels"}};
  for (int x = stretch; x <= line.to.x; x += stretch) chart.xs.push_back(x);
  for (const std::string_view kernel : {"dda", "dda-double", "bresenham"}) {
    const LineLoop& loop = line_loop(kernel);
    std::vector<double> worst(chart.xs.size());
    for (const auto [x, y] : pixels_of(evidence.kernel("line", kernel), line)) {
      double& most = worst.at(static_cast<std::size_t>(std::clamp(x, 0, line.to.x - 1) / stretch));
      most = std::max(most, std::abs(y - static_cast<double>(x) * line.to.y / line.to.x));
    }
    chart.curves.push_back({loop.label(), loop.style, worst});
  }
  return {fmt::format("The worst pixel in each {} of the line from (0, 0) to ({}, {}). The nearest "
                      "pixel is never more than 0.5 away.",
                      reports::format_count(stretch), line.to.x, line.to.y),
          chart};
}

constexpr int slope_line_length = 1000;
/// A band stands out when its mean drift is this many times the middle band's.
constexpr double standing_out = 1.25;

struct SlopeBand {
  std::string_view name;
  int least_minor;
  int most_minor;
};

/// Steep lines mirror shallow ones, so each band has both.
constexpr std::array<SlopeBand, 3> slope_bands = {
    {{"near an axis", 1, 200}, {"between", 400, 600}, {"near slope 1", 800, 999}}};

struct BandDrift {
  double mean = 0;
  double worst = 0;
  Line worst_line{};
};

BandDrift measure_band(const Kernel& kernel, int start, const SlopeBand& band) {
  BandDrift drift;
  const int end = start + slope_line_length;
  for (int minor = band.least_minor; minor <= band.most_minor; ++minor) {
    for (const Point to : {Point{end, start + minor}, Point{start + minor, end}}) {
      const Line line{{start, start}, to};
      const double end_drift = measure_line(kernel, line).end_drift;
      drift.mean += end_drift / (2 * (band.most_minor - band.least_minor + 1));
      if (end_drift <= drift.worst) continue;
      drift.worst = end_drift;
      drift.worst_line = line;
    }
  }
  return drift;
}

}  // namespace

Claim try_dda_drifts(const Evidence& evidence) {
  Claim claim;
  const DriftTable single = measure_drift(evidence, "dda", claim.figures);
  const std::uint64_t in_double =
      total_not_nearest(measure_drift(evidence, "dda-double", claim.figures));
  const std::uint64_t in_integers =
      total_not_nearest(measure_drift(evidence, "bresenham", claim.figures));
  const auto percent = [](const LineErrors& errors) {
    return errors.percent_of_pixels(errors.not_nearest);
  };
  CountedCases cases;
  for (std::size_t i = 0; i < single.size(); ++i) {
    cases.add(fmt::format("from coordinate {}", measured_starts[i]),
              percent(single[i].back()) > percent(single[i].front()) && in_integers == 0);
  }
  std::string findings = fmt::format(
      "ties apart, {:.2f}% of dda's pixels are not the nearest at length {} from the origin, "
      "{:.2f}% at {} and {:.2f}% at {} (up to {} pixels off, or {} from coordinate {}), while "
      "dda-double has {} and bresenham {}",
      percent(single[0][0]), measured_lengths[0], percent(single[0][2]), measured_lengths[2],
      percent(single[0][3]), measured_lengths[3], format_figure(single[0][3].worst_distance),
      format_figure(single[1][3].worst_distance), measured_starts[1],
      reports::format_count(in_double, "such pixel"), reports::format_count(in_integers));
  if (const std::optional<Line> line = shortest_wrong_line(evidence.kernel("line", "dda"))) {
    findings += fmt::format("; the shortest wrong line from (0, 0) ends at ({}, {})", line->to.x,
                            line->to.y);
    claim.figures.push_back({"shortest wrong line", static_cast<double>(line->to.x), "pixels"});
    claim.trace = trace_command(*line, side_by_side);
  }
  cases.conclude(claim, findings);
  claim.answer = fmt::format(
      "On lines of {} pixels, {:.1f}% of the textbook DDA's pixels are not the nearest. At length "
      "{} it is {:.1f}%. Bresenham sets {}.",
      measured_lengths.front(), percent(single[0].front()),
      reports::format_count(measured_lengths.back()), percent(single[0].back()),
      in_integers == 0 ? "no such pixel at any length"
                       : reports::format_count(in_integers, "such pixel"));
  claim.exhibit = drift_exhibit(evidence);
  return claim;
}

Claim try_drift_by_slope(const Evidence& evidence) {
  Claim claim;
  CountedCases cases;
  std::vector<std::string> findings;
  std::vector<std::string> answers;
  std::vector<std::string> greatest;
  reports::BarChart chart{"Drift, in percent of the worst from the same start"};
  for (const int start : measured_starts) {
    std::vector<BandDrift> drifts;
    std::vector<std::string> means;
    for (const SlopeBand& band : slope_bands) {
      drifts.push_back(measure_band(evidence.kernel("line", "dda"), start, band));
      means.push_back(fmt::format("{} {}", format_figure(drifts.back().mean), band.name));
      claim.figures.push_back(
          {fmt::format("mean drift from {}, {}", start, band.name), drifts.back().mean, "pixels"});
    }
    const std::size_t outer = drifts[0].mean > drifts[2].mean ? 0 : 2;
    const BandDrift& taught = drifts[outer];
    const bool stands_out = taught.mean > standing_out * drifts[1].mean;
    answers.push_back(stands_out ? fmt::format("drifts most {}", slope_bands.at(outer).name)
                                 : "drifts about as much or more at middle slopes");
    const double most = std::max(taught.mean, drifts[1].mean);
    greatest.push_back(format_figure(most));
    for (std::size_t i = 0; i < drifts.size(); ++i) {
      chart.bars.push_back({fmt::format("from {}, {}", start, slope_bands.at(i).name),
                            most > 0 ? std::round(100 * drifts[i].mean / most) : 0,
                            line_loop("dda").style});
    }
    const std::string where = fmt::format("from ({}, {})", start, start);
    cases.add(where, stands_out);
    findings.push_back(reports::format_list(means) + " " + where);
    if (claim.trace.empty() && taught.worst > 0) {
      claim.trace = trace_command(taught.worst_line, "--kernel dda");
    }
  }
  cases.conclude(claim,
                 fmt::format("after {} steps, dda's mean drift in pixels is {}",
                             reports::format_count(slope_line_length), fmt::join(findings, "; ")));
  claim.answer = fmt::format("From the origin, DDA {}. Far from it, {}.", answers[0],
                             answers[1] == answers[0] ? "the same is true" : "DDA " + answers[1]);
  claim.exhibit = {fmt::format("After {} steps, the worst is {} pixels from (0, 0), and {} from "
                               "({}, {}). A large float has fewer bits for its fraction.",
                               reports::format_count(slope_line_length), greatest[0], greatest[1],
                               measured_starts[1], measured_starts[1]),
                   chart};
  return claim;
}

Claim try_bresenham_smoother(const Evidence& evidence) {
  const Kernel& dda_kernel = evidence.kernel("line", "dda");
  Claim claim;
  CountedCases cases;
  std::vector<std::string> findings;
  reports::CurveChart chart{{"Mean length in pixels", true},
                            {"Distance from the true line, in pixels"}};
  for (const LineLoop& loop : {line_loop("dda"), line_loop("bresenham")}) {
    chart.curves.push_back({loop.label(), loop.style});
  }
  std::optional<int> first_worse;
  for (const int length : measured_lengths) {
    const std::vector<Line> lines = sample_lines(0, length);
    const LineErrors dda = measure_lines(dda_kernel, lines);
    const LineErrors bresenham = measure_lines(evidence.kernel("line", "bresenham"), lines);
    const bool is_worse =
        dda.rms_distance() > (1 + reports::tie_margin) * bresenham.rms_distance() ||
        dda.missed_ends > bresenham.missed_ends;
    cases.add(fmt::format("at length {}", length), is_worse);
    if (is_worse && !first_worse) {
      first_worse = length;
      claim.answer = fmt::format(
          "At length {}, DDA strays {:.2f} pixels from the true line, and Bresenham {:.2f}. DDA "
          "misses an end of {} lines in {}, and Bresenham of {}.",
          reports::format_count(static_cast<std::uint64_t>(length)), dda.rms_distance(),
          bresenham.rms_distance(), dda.missed_ends, dda.lines, bresenham.missed_ends);
    }
    chart.xs.push_back(length);
    chart.curves[0].ys.push_back(dda.rms_distance());
    chart.curves[1].ys.push_back(bresenham.rms_distance());
    for (const auto& [name, errors] : {std::pair("dda", dda), std::pair("bresenham", bresenham)}) {
      const std::string cell = fmt::format("{}, length {}: ", name, length);
      claim.figures.push_back({cell + "RMS distance", errors.rms_distance(), "pixels"});
      claim.figures.push_back(
          {cell + "missed ends", static_cast<double>(errors.missed_ends), "lines"});
    }
    std::string& finding =
        findings.emplace_back(fmt::format("{:.3f} against {:.3f} at length {}",
                                          bresenham.rms_distance(), dda.rms_distance(), length));
    if (dda.missed_ends + bresenham.missed_ends == 0) continue;
    finding += fmt::format(", where they miss an end of {} against {} of {} lines",
                           bresenham.missed_ends, dda.missed_ends, dda.lines);
    const auto missing = std::find_if(lines.begin(), lines.end(), [&](const Line& line) {
      return measure_line(dda_kernel, line).missed_ends > 0;
    });
    if (claim.trace.empty() && missing != lines.end()) {
      claim.trace = trace_command(*missing, side_by_side);
    }
  }
  cases.conclude(
      claim,
      fmt::format("the RMS distance from the true line in pixels, bresenham's against dda's, is {}",
                  fmt::join(findings, "; ")));
  if (!first_worse) {
    claim.answer = "DDA is as accurate as Bresenham at every length that was tried.";
  } else if (first_worse != measured_lengths.front()) {
    claim.answer += " On shorter lines DDA is as accurate.";
  }
  claim.exhibit = {"The root mean square over many lines from the origin.", chart};
  return claim;
}

}  // namespace rasterbench::harness
