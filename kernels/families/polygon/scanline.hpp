#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "kernels/core/surface.hpp"
#include "kernels/families/polygon/edge.hpp"
#include "kernels/families/polygon/polygon.hpp"

namespace rasterbench::kernels {

/// Described in Heckbert, "Concave polygon scan conversion", Graphics Gems, 1990.
class ScanlinePolygon {
 public:
  static constexpr std::string_view name = "scanline";
  static constexpr std::string_view description =
      "An edge table sorted by row, and an active edge list sorted by x";

  template <PixelType Pixel>
  void draw(Surface<Pixel> surface, const Polygon& polygon) {
    build_edge_table(polygon, surface.clip);
    const Pixel value = encode<Pixel>(polygon.color);
    auto waiting = edge_table_.begin();
    for (int y = 0; waiting != edge_table_.end() || !active_.empty(); ++y) {
      if (active_.empty()) y = waiting->top;
      for (; waiting != edge_table_.end() && waiting->top == y; ++waiting) {
        active_.push_back(&*waiting);
      }
      sort_active();
      fill_row(surface, y, polygon.rule, value);
      step_active(y + 1);
    }
  }

 private:
  void build_edge_table(const Polygon& polygon, const Rect& clip) {
    edge_table_.clear();
    for_each_edge(polygon, [&](Point from, Point to) {
      const Edge edge = enter_edge(from, to, clip);
      if (edge.crosses_any_row()) edge_table_.push_back(edge);
    });
    std::sort(edge_table_.begin(), edge_table_.end(),
              [](const Edge& a, const Edge& b) { return a.top < b.top; });
  }

  // The order changes little from row to row, which suits an insertion sort. Where it changes a
  // lot, a general sort takes over so that the row does not cost quadratic time.
  void sort_active() {
    std::size_t moves_left = 16 * active_.size();
    for (std::size_t i = 1; i < active_.size(); ++i) {
      Edge* const edge = active_[i];
      std::size_t place = i;
      for (; place > 0 && active_[place - 1]->x > edge->x; --place) {
        active_[place] = active_[place - 1];
      }
      active_[place] = edge;
      if (i - place > moves_left) {
        return std::sort(active_.begin(), active_.end(),
                         [](const Edge* a, const Edge* b) { return a->x < b->x; });
      }
      moves_left -= i - place;
    }
  }

  template <PixelType Pixel>
  void fill_row(Surface<Pixel> surface, int y, FillRule rule, Pixel value) const {
    const int inside_bits = rule == FillRule::evenodd ? 1 : ~0;
    for (auto edge = active_.begin(), end = active_.end(); edge != end; ++edge) {
      const auto left = static_cast<int>((*edge)->x);
      for (int winding = (*edge)->direction; (winding & inside_bits) != 0;) {
        winding += (*++edge)->direction;
      }
      surface.fill_clipped(y, left, static_cast<int>((*edge)->x), value);
    }
  }

  void step_active(int next_row) {
    auto kept = active_.begin();
    for (Edge* const edge : active_) {
      if (edge->bottom == next_row) continue;
      edge->step_down();
      *kept++ = edge;
    }
    active_.erase(kept, active_.end());
  }

  std::vector<Edge> edge_table_;
  std::vector<Edge*> active_;
};

}  // namespace rasterbench::kernels
