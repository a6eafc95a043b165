#include "reports/claims/cost.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <string>
#include <tuple>
#include <utility>

#include "reports/results/groups.hpp"
#include "reports/results/learnable.hpp"
#include "reports/results/rankings.hpp"

namespace rasterbench::reports {
namespace {

/// One kernel's rows, by length.
using LengthCurve = std::map<double, const Entry*>;

std::optional<double> swept_length(const Row& row) {
  const auto found = row.params.find("length");
  if (found == row.params.end() || !std::holds_alternative<double>(found->second)) return {};
  return std::get<double>(found->second);
}

Row without_length(Row row) {
  row.params.erase("length");
  return row;
}

std::optional<CostFit> fit_curve(const LengthCurve& curve) {
  std::vector<CostSample> samples;
  for (const auto& [length, entry] : curve) {
    const auto lines = static_cast<double>(entry->row.primitives);
    samples.push_back({static_cast<double>(entry->row.pixels) / lines,
                       entry->figures->seconds.value * 1e9 / lines});
  }
  return fit_cost(samples);
}

struct Lead {
  double length;
  double log_ratio;  ///< Above zero where the first kernel is faster.
  bool clear;
};

std::vector<Lead> leads_of(const LengthCurve& first, const LengthCurve& second) {
  std::vector<Lead> leads;
  for (const auto& [length, entry] : first) {
    const auto other = second.find(length);
    if (other == second.end()) continue;
    const Estimate speed = paired_speedup(*entry, *other->second);
    leads.push_back({length, std::log(speed.value), !is_tie(speed)});
  }
  return leads;
}

/// Where the ratio passes 1 between two lengths, taking both as straight on log axes.
double length_of_tie(const Lead& below, const Lead& above) {
  const double share = below.log_ratio / (below.log_ratio - above.log_ratio);
  return std::pow(below.length, 1 - share) * std::pow(above.length, share);
}

void add_crossovers(std::span<const LengthCurve> curves, std::size_t first, std::size_t second,
                    std::vector<Crossover>& crossovers) {
  const std::vector<Lead> leads = leads_of(curves[first], curves[second]);
  std::optional<bool> first_leads;
  for (std::size_t i = 0; i < leads.size(); ++i) {
    if (!leads[i].clear) continue;
    const bool now = leads[i].log_ratio > 0;
    if (first_leads == !now) {
      std::size_t below = i - 1;
      while ((leads[below].log_ratio > 0) == now) --below;
      crossovers.push_back({now ? second : first, now ? first : second,
                            length_of_tie(leads[below], leads[below + 1])});
    }
    first_leads = now;
  }
}

CostStudy study_sweep(std::span<const Entry* const> entries) {
  std::map<std::string, LengthCurve> by_kernel;
  std::set<double> lengths;
  for (const Entry* entry : entries) {
    const double length = swept_length(entry->row).value();
    by_kernel[describe(without_length(entry->row))][length] = entry;
    lengths.insert(length);
  }
  std::multimap<double, std::pair<CostFit, LengthCurve>> by_pixel_cost;
  for (const auto& [name, curve] : by_kernel) {
    if (const auto fit = fit_curve(curve)) {
      by_pixel_cost.emplace(fit->nanoseconds_per_pixel, std::pair(*fit, curve));
    }
  }

  CostStudy study{.shared = without_length(entries.front()->row), .lengths = lengths.size()};
  study.has_learnable_race = std::any_of(
      entries.begin(), entries.end(), [](const Entry* entry) { return is_learnable(entry->row); });
  std::vector<LengthCurve> curves;
  for (const auto& [pixel_cost, fitted] : by_pixel_cost) {
    study.kernels.push_back({fitted.second.begin()->second->row, fitted.first});
    curves.push_back(fitted.second);
  }
  for (std::size_t second = 1; second < curves.size(); ++second) {
    for (std::size_t first = 0; first < second; ++first) {
      add_crossovers(curves, first, second, study.crossovers);
    }
  }
  std::stable_sort(study.crossovers.begin(), study.crossovers.end(),
                   [](const Crossover& a, const Crossover& b) { return a.length < b.length; });
  return study;
}

}  // namespace

std::optional<CostFit> fit_cost(std::span<const CostSample> samples) {
  const auto has_other_size = [samples](const CostSample& sample) {
    return sample.pixels != samples.front().pixels;
  };
  if (std::none_of(samples.begin(), samples.end(), has_other_size)) return std::nullopt;

  // Dividing each equation by its time leaves line·u + pixel·v = 1.
  double u = 0;
  double v = 0;
  double uu = 0;
  double uv = 0;
  double vv = 0;
  for (const auto [pixels, nanoseconds] : samples) {
    const double weight = 1 / nanoseconds;
    u += weight;
    v += pixels * weight;
    uu += weight * weight;
    uv += pixels * weight * weight;
    vv += pixels * pixels * weight * weight;
  }
  const double determinant = uu * vv - uv * uv;
  CostFit fit{(u * vv - v * uv) / determinant, (v * uu - u * uv) / determinant};
  if (fit.nanoseconds_per_line < 0) fit = {0, v / vv};
  if (fit.nanoseconds_per_pixel < 0) fit = {u / uu, 0};
  for (const auto [pixels, nanoseconds] : samples) {
    fit.worst_error = std::max(fit.worst_error, std::abs(fit.at(pixels) / nanoseconds - 1));
  }
  return fit;
}

std::vector<CostStudy> study_costs(std::span<const Row> rows) {
  const std::vector<Standings> races = group_into_races(rows);
  std::vector<const Entry*> swept;
  for (const Standings& race : races) {
    for (const Entry& entry : race.entries) {
      const Row& row = entry.row;
      if (swept_length(row) && row.ranked && entry.figures && row.primitives > 0)
        swept.push_back(&entry);
    }
  }
  const auto sweep_of = [](const Entry* entry) {
    const Row& row = entry->row;
    return std::tuple(row.context, row.family, describe_workload(without_length(row)));
  };
  std::vector<CostStudy> studies;
  for (const std::vector<const Entry*>& sweep : group_by(swept, sweep_of)) {
    CostStudy study = study_sweep(sweep);
    if (!study.kernels.empty()) studies.push_back(std::move(study));
  }
  return studies;
}

}  // namespace rasterbench::reports
