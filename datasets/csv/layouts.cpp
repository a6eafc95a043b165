#include "datasets/csv/layouts.hpp"

#include <algorithm>
#include <array>
#include <set>

namespace rasterbench::datasets {
namespace {

using Spelling = std::array<std::string_view, 2>;

constexpr auto axis_spellings = std::to_array<Spelling>(
    {{"x", "y"}, {"lon", "lat"}, {"lng", "lat"}, {"long", "lat"}, {"longitude", "latitude"}});

constexpr auto both_ends = std::to_array<Spelling>({{"start", "end"},
                                                    {"from", "to"},
                                                    {"begin", "end"},
                                                    {"start", "stop"},
                                                    {"source", "target"},
                                                    {"src", "dst"},
                                                    {"origin", "dest"},
                                                    {"origin", "destination"},
                                                    {"0", "1"},
                                                    {"1", "2"}});

/// As in ggplot2's x, y, xend, yend and Vega-Lite's x, y, x2, y2.
constexpr auto second_end_only =
    std::to_array<Spelling>({{"", "end"}, {"", "to"}, {"", "1"}, {"", "2"}});

/// Each with the end's word before the axis, and after it.
void add_segments(std::vector<Layout>& all, Spelling axes, std::span<const Spelling> spellings) {
  const int rank = all.back().rank + 1;
  for (const Spelling& ends : spellings) {
    for (const bool axis_leads : {false, true}) {
      Layout& layout = all.emplace_back(Layout{.rank = rank, .is_in_degrees = axes[0] != "x"});
      for (const std::string_view end : ends) {
        for (const std::string_view axis : axes)
          layout.names.push_back(axis_leads ? std::string(axis) += end : std::string(end) += axis);
      }
    }
  }
}

std::vector<Layout> make_layouts() {
  using enum Layout::Shape;
  // These are read whatever other columns a table has.
  std::vector<Layout> all = {{segment, {"x0", "y0", "x1", "y1"}},
                             {segment, {"x1", "y1", "x2", "y2"}},
                             {circle, {"cx", "cy", "r"}},
                             {circle, {"cx", "cy", "radius"}}};
  for (const Spelling& axes : axis_spellings) {
    add_segments(all, axes, both_ends);
    add_segments(all, axes, second_end_only);
  }
  const int circle_rank = all.back().rank + 1;
  for (const char* radius : {"r", "radius"})
    all.push_back({circle, {"x", "y", radius}, circle_rank});
  for (const auto& [x, y] : axis_spellings)
    all.push_back({point, {std::string(x), std::string(y)}, all.back().rank + 1, x != "x"});
  return all;
}

}  // namespace

std::vector<std::string> Layout::missing_from(const Header& header) const {
  std::vector<std::string> missing = names;
  std::erase_if(missing, [&header](const std::string& name) { return header.has(name); });
  return missing;
}

std::span<const Layout> layouts() {
  static const std::vector<Layout> all = make_layouts();
  return all;
}

bool is_shape_column(const std::string& name) {
  static const std::set<std::string> known = [] {
    std::set<std::string> names;
    for (const Layout& layout : layouts()) names.insert(layout.names.begin(), layout.names.end());
    return names;
  }();
  return known.contains(name);
}

std::vector<const Layout*> layouts_in(const Header& header) {
  std::vector<const Layout*> found;
  if (header.known_names() < 2) return found;
  for (const Layout& layout : layouts()) {
    if (layout.missing_from(header).empty()) found.push_back(&layout);
  }
  return found;
}

}  // namespace rasterbench::datasets
