#include "kernels/core/suggest.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace rasterbench::kernels {
namespace {

constexpr std::size_t most_suggestions = 4;
constexpr std::size_t most_listed = 24;
constexpr std::size_t longest_quoted_name = 80;

/// In ASCII, since std::tolower heeds the host's locale.
bool same_letter(char a, char b) {
  const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
  return lower(a) == lower(b);
}

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 0; j < b.size(); ++j) {
      const std::size_t replaced = diagonal + (same_letter(letter, b[j]) ? 0 : 1);
      diagonal = row[j + 1];
      row[j + 1] = std::min({replaced, row[j] + 1, row[j + 1] + 1});
    }
  }
  return row.back();
}

std::vector<std::string_view> near_matches(std::string_view name,
                                           std::span<const std::string_view> candidates) {
  const std::size_t tolerance = std::clamp<std::size_t>(name.size() / 2, 1, 3);
  std::vector<std::string_view> matches;
  for (const std::string_view candidate : candidates) {
    const bool is_part = name.size() >= 3 && candidate.find(name) != std::string_view::npos;
    if (is_part || edit_distance(name, candidate) <= tolerance) matches.push_back(candidate);
  }
  std::stable_sort(matches.begin(), matches.end(), [name](std::string_view a, std::string_view b) {
    return edit_distance(name, a) < edit_distance(name, b);
  });
  matches.resize(std::min(matches.size(), most_suggestions));
  return matches;
}

std::string comma_list(std::span<const std::string_view> names) {
  std::string text;
  for (const std::string_view name : names) text.append(text.empty() ? "" : ", ").append(name);
  return text;
}

}  // namespace

std::string unknown_name_message(std::string_view kind, std::string_view name,
                                 std::span<const std::string_view> candidates) {
  const std::string_view shown = name.substr(0, longest_quoted_name);
  const std::string message = "unknown " + std::string(kind) + " '" + std::string(shown) +
                              (shown.size() < name.size() ? "...'" : "'");
  const std::vector<std::string_view> matches = near_matches(shown, candidates);
  if (!matches.empty()) return message + "; did you mean " + comma_list(matches) + "?";
  return message + "; choose from " +
         comma_list(candidates.first(std::min(candidates.size(), most_listed))) +
         (candidates.size() > most_listed ? ", ..." : "");
}

}  // namespace rasterbench::kernels
