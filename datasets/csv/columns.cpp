#include "datasets/csv/columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "rasterbench/error.hpp"

namespace rasterbench::datasets {
namespace {

[[noreturn]] void refuse_header(std::string_view cause) {
  throw Error(fmt::format("the header is ambiguous: {}; remove or rename a column", cause));
}

std::size_t index_of(const Header& header, std::string_view name) {
  if (std::count(header.names.begin(), header.names.end(), name) > 1) {
    refuse_header(fmt::format("it has {} twice", name));
  }
  const auto found = std::find(header.names.begin(), header.names.end(), name);
  return static_cast<std::size_t>(found - header.names.begin());
}

void require_two_points(const Header& header, const Layout& segment) {
  if (segment.names[2] != "x1" && segment.names[2] != "x2") return;
  for (const std::string_view name : {"x0", "y0", "x2", "y2", "x3", "y3"}) {
    if (header.has(name) && std::count(segment.names.begin(), segment.names.end(), name) == 0)
      refuse_header(fmt::format("{} is of a third point, and a segment has two", name));
  }
}

const Layout& only_layout(const Header& header, bool joins) {
  std::vector<const Layout*> found = layouts_in(header);
  // Whoever joins x, y and r means the points.
  if (joins && found[0]->shape == Layout::Shape::circle && found[0]->names[0] == "x")
    return **std::ranges::find(found, Layout::Shape::point, &Layout::shape);
  // Where another layout can do without it, r is red if it has its g and b.
  if (found.size() > 1 && header.has("g") && header.has("b")) {
    const auto needs_r = [](const Layout* layout) { return layout->names.back() == "r"; };
    if (needs_r(found[0])) found.erase(found.begin());
  }
  const Layout& first = *found.front();
  if (first.shape == Layout::Shape::segment) require_two_points(header, first);
  if (found.size() == 1 || found[1]->rank != first.rank) return first;
  if (found[1]->shape != first.shape) refuse_header("it names both segments and circles");
  refuse_header(fmt::format("it has both {} and {}", first.names.back(), found[1]->names.back()));
}

std::vector<std::size_t> color_columns(const Header& header) {
  const auto is_there = [&header](std::string_view name) { return header.has(name); };
  std::vector<std::size_t> indices;
  for (const std::array<std::string_view, 4>& channels :
       {std::array<std::string_view, 4>{"red", "green", "blue", "alpha"}, {"r", "g", "b", "a"}}) {
    if (!std::all_of(channels.begin(), channels.begin() + 3, is_there)) continue;
    if (!indices.empty() || header.has("color")) refuse_header("it has two colours");
    for (const std::string_view name : channels) {
      if (header.has(name)) indices.push_back(index_of(header, name));
    }
  }
  if (header.has("color")) indices.push_back(index_of(header, "color"));
  return indices;
}

}  // namespace

Columns find_columns(const Header& header, const ReadOptions& options) {
  Columns columns{.layout = &only_layout(header, options.join)};
  if (!options.color) columns.color = color_columns(header);
  for (const std::string& name : columns.layout->names)
    columns.geometry.push_back(index_of(header, name));
  for (std::size_t index = 0; index < header.names.size(); ++index) {
    const auto uses = std::count(columns.geometry.begin(), columns.geometry.end(), index) +
                      std::count(columns.color.begin(), columns.color.end(), index);
    if (uses > 1) refuse_header("r may be the radius or red");
    if (uses == 0) columns.unused.push_back(index);
  }
  return columns;
}

}  // namespace rasterbench::datasets
