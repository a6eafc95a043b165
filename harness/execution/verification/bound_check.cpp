#include "harness/execution/verification/bound_check.hpp"

#include <fmt/format.h>

#include <bit>
#include <concepts>
#include <vector>

#include "harness/execution/verification/apart_groups.hpp"
#include "harness/execution/verification/difference.hpp"

namespace rasterbench::harness {
namespace {

using kernels::Rect;
using Complaint = std::optional<std::string>;

/// Scanning the whole canvas for each primitive would be too slow. So only the surroundings of the
/// reference's pixels are looked at, and wiped; anything else that was drawn stays until it turns
/// up in a later primitive's surroundings, or in one scan of the whole canvas at the end.
///
/// A kernel with a surface of its own copies the canvas in every call. It gets many primitives in
/// each, whose surroundings lie apart. Its next call may overwrite a stray pixel, so each is
/// followed by a whole scan.
template <std::unsigned_integral Pixel>
class BoundChecker {
 public:
  BoundChecker(const Job& job, const LoadedCase& the_case, const CanvasView& composed)
      : job_(job), case_(the_case), sheet_(job.make_canvas()), composed_(composed) {}

  /// What is wrong with some primitive from `first` up to `last`, if anything.
  Complaint check(std::size_t first, std::size_t last) {
    sheet_.fill(0);
    sheet_.reset_guards();
    Complaint complaint;
    if (case_.implementation->has_own_surface) {
      owners_.assign(static_cast<std::size_t>(job_.width) * static_cast<std::size_t>(job_.height),
                     0);
      for_each_apart_group(
          whole(), first, last, [this](std::size_t primitive) { return look_at(primitive); },
          [&](std::span<const std::size_t> group) { return !(complaint = check_group(group)); });
    } else {
      for (std::size_t i = first; i < last && !complaint; ++i) complaint = check_alone(i);
      if (!complaint) complaint = find_stray(whole());
    }
    if (!complaint && sheet_.damaged_guard()) return std::string(outside_message);
    return complaint;
  }

 private:
  static Pixel ink_of(Color color) {
    if constexpr (sizeof(Pixel) == 1) {
      return gray_level(color);
    } else {
      return std::bit_cast<Pixel>(color);
    }
  }

  /// The sheet is all zeros, so a primitive of that colour is drawn in white.
  static Color visible(Color color) { return ink_of(color) == 0 ? gray(255) : color; }

  static Pixel* row_of(const CanvasView& canvas, int y) {
    return reinterpret_cast<Pixel*>(canvas.row(y));
  }

  /// The first pixel of `area` whose value `matches`, which may change it.
  std::optional<Point> find(const Rect& area, auto matches) const {
    for (int y = area.top; y < area.bottom; ++y) {
      Pixel* const row = row_of(sheet_.view(), y);
      for (int x = area.left; x < area.right; ++x) {
        if (matches(row[x], Point{x, y})) return Point{x, y};
      }
    }
    return std::nullopt;
  }

  std::optional<Point> find_mark(const Rect& area) const {
    return find(area, [](Pixel pixel, Point /*at*/) { return pixel != 0; });
  }

  /// Each row is a cache miss, and a scan's branches would make it wait for them one by one.
  void prefetch(const Rect& area) const {
    if (area.empty()) return;
    for (int y = area.top; y < area.bottom; ++y)
      __builtin_prefetch(row_of(sheet_.view(), y) + area.left);
  }

  Rect whole() const { return {0, 0, job_.width, job_.height}; }

  /// Makes a primitive the one in hand, and returns its surroundings.
  std::span<const Rect> look_at(std::size_t index) {
    const kernels::Batch primitive = job_.batch.slice(index, 1);
    bound_ = tolerance_
                 ? tolerance_->spread
                 : std::clamp(case_.implementation->bound(primitive, whole()), 0, max_canvas_side);
    spans_.clear();
    surroundings_.clear();
    primitive.family().cover(
        sheet_.view(), whole().grown(bound_), primitive, [this](int y, int left, int right) {
          spans_.push_back({left, y, right, y + 1});
          surroundings_.push_back(spans_.back().grown(bound_).intersection(whole()));
        });
    return surroundings_;
  }

  void draw(std::span<const std::size_t> group) {
    draw_once(*case_.implementation,
              {sheet_.view(), job_.batch.gathered(group, visible, storage_), case_.execution});
  }

  Complaint check_alone(std::size_t index) {
    for (const Rect& area : look_at(index)) prefetch(area);
    for (const Rect& area : surroundings_) {
      if (Complaint complaint = find_stray(area)) return complaint;
    }
    draw({&index, 1});
    return judge(index);
  }

  Complaint check_group(std::span<const std::size_t> group) {
    // Last first, so that a stray pixel which the batch hides under a later primitive shows here.
    draw(std::vector(group.rbegin(), group.rend()));
    for (const std::size_t index : group) {
      look_at(index);
      if (Complaint complaint = judge(index)) return complaint;
    }
    return has_ink(sheet_.view(), whole()) ? find_stray(whole()) : std::nullopt;
  }

  /// Judges the primitive in hand, and moves its pixels from the sheet to the composed picture.
  Complaint judge(std::size_t index) {
    if (Complaint complaint = tolerance_ ? std::nullopt : find_gap()) return complaint;
    pixels_.clear();
    if (Complaint complaint = wipe(ink_of(visible(job_.batch.color(index))))) return complaint;
    compose(index);
    if (!tolerance_) return std::nullopt;
    std::string fault = tolerance_->judge(job_.batch.slice(index, 1), whole(), pixels_);
    return fault.empty() ? Complaint() : std::move(fault);
  }

  void compose(std::size_t index) {
    const Pixel ink = ink_of(job_.batch.color(index));
    for (const auto [x, y] : pixels_) {
      if (!owners_.empty()) {
        std::uint32_t& owner = owners_[static_cast<std::size_t>(std::int64_t{y} * job_.width + x)];
        if (owner > index) continue;
        owner = static_cast<std::uint32_t>(index);
      }
      row_of(composed_, y)[x] = ink;
    }
  }

  Complaint find_stray(const Rect& area) const {
    const std::optional<Point> stray = find_mark(area);
    if (!stray) return std::nullopt;
    if (tolerance_) {
      return fmt::format("set ({}, {}), far past the rule's tolerance", stray->x, stray->y);
    }
    return fmt::format("set ({}, {}), past its bound of {} from the reference's pixels", stray->x,
                       stray->y, bound_);
  }

  /// A pixel whose surroundings leave the canvas is excused: its neighbour may lie out there.
  Complaint find_gap() const {
    for (const Rect& span : spans_) {
      const Rect inner = span.intersection(whole().grown(-bound_));
      if (inner.empty()) continue;
      for (int x = inner.left; x < inner.right; ++x) {
        const Rect pixel{x, inner.top, x + 1, inner.bottom};
        if (find_mark(pixel) || find_mark(pixel.grown(bound_))) continue;
        return fmt::format("set nothing within its bound of {} from the reference's ({}, {})",
                           bound_, x, inner.top);
      }
    }
    return std::nullopt;
  }

  Complaint wipe(Pixel ink) {
    for (const Rect& area : surroundings_) {
      const std::optional<Point> blot = find(area, [&](Pixel& pixel, Point at) {
        if (pixel != ink) return pixel != 0;
        pixel = 0;
        pixels_.push_back(at);
        return false;
      });
      if (blot) return fmt::format("set ({}, {}) to the wrong colour", blot->x, blot->y);
    }
    return std::nullopt;
  }

  const Job& job_;
  LoadedCase case_;
  const kernels::Tolerance* tolerance_ = job_.batch.family().tolerance;
  Canvas sheet_;
  CanvasView composed_;
  /// Groups come out of order, so this has the latest primitive to set each composed pixel.
  std::vector<std::uint32_t> owners_;
  std::vector<std::byte> storage_;
  // Of the primitive in hand.
  int bound_ = 0;
  std::vector<Rect> spans_;
  std::vector<Rect> surroundings_;
  std::vector<Point> pixels_;
};

template <std::unsigned_integral Pixel>
std::optional<BrokenBound> find_broken_bound(const Job& job, const LoadedCase& the_case,
                                             const CanvasView& composed) {
  BoundChecker<Pixel> checker(job, the_case, composed);
  std::size_t first = 0;
  std::size_t last = job.batch.size();
  const Complaint complaint = checker.check(first, last);
  if (!complaint) return std::nullopt;
  while (last - first > 1) {
    const std::size_t middle = first + (last - first) / 2;
    (checker.check(first, middle) ? last : first) = middle;
  }
  return BrokenBound{first, checker.check(first, last).value_or(*complaint)};
}

}  // namespace

std::optional<BrokenBound> check_bound(const Job& job, const LoadedCase& the_case,
                                       const CanvasView& composed) {
  return job.format == PixelFormat::gray8
             ? find_broken_bound<std::uint8_t>(job, the_case, composed)
             : find_broken_bound<std::uint32_t>(job, the_case, composed);
}

std::optional<BrokenBound> check_reference(const Job& job) {
  const kernels::Family& family = job.batch.family();
  if (!family.tolerance) return std::nullopt;
  const Canvas canvas = job.make_canvas();
  const Rect whole = kernels::bounds(canvas.view());
  std::vector<Point> pixels;
  const kernels::SpanVisitor collect = [&pixels](int y, int left, int right) {
    for (int x = left; x < right; ++x) pixels.push_back({x, y});
  };
  for (std::size_t i = 0; i < job.batch.size(); ++i) {
    const kernels::Batch primitive = job.batch.slice(i, 1);
    pixels.clear();
    family.cover(canvas.view(), whole, primitive, collect);
    std::string fault = family.tolerance->judge(primitive, whole, pixels);
    if (!fault.empty()) return BrokenBound{i, std::move(fault)};
  }
  return std::nullopt;
}

}  // namespace rasterbench::harness
