#include "harness/execution/verification/bound_check.hpp"

#include <fmt/format.h>

#include <array>
#include <bit>
#include <concepts>
#include <vector>

namespace rasterbench::harness {
namespace {

using kernels::Rect;
using Complaint = std::optional<std::string>;

/// Scanning the whole canvas for each primitive would be too slow. So only the surroundings of the
/// reference's pixels are looked at, and wiped; anything else that was drawn stays until it turns
/// up in a later primitive's surroundings, or in one scan of the whole canvas at the end.
template <std::unsigned_integral Pixel>
class BoundChecker {
 public:
  BoundChecker(const Job& job, const LoadedCase& the_case)
      : job_(job),
        case_(the_case),
        sheets_{Sheet{job.make_canvas(), 0}, Sheet{job.make_canvas(), static_cast<Pixel>(-1)}} {}

  /// What is wrong with some primitive from `first` up to `last`, if anything.
  Complaint check(std::size_t first, std::size_t last) {
    for (Sheet& sheet : sheets_) {
      sheet.canvas.fill(static_cast<std::uint8_t>(sheet.paper));
      sheet.canvas.reset_guards();
    }
    for (std::size_t i = first; i < last; ++i) {
      if (Complaint complaint = check_alone(job_.batch.slice(i, 1))) return complaint;
    }
    for (const Sheet& sheet : sheets_) {
      if (Complaint complaint = find_stray(sheet, whole())) return complaint;
      if (sheet.canvas.damaged_guard()) return "wrote outside the canvas";
    }
    return std::nullopt;
  }

 private:
  /// A canvas of one value. There are two, so that every colour shows on one of them.
  struct Sheet {
    Canvas canvas;
    Pixel paper;
  };

  static Pixel ink_of(Color color) {
    if constexpr (sizeof(Pixel) == 1) {
      return gray_level(color);
    } else {
      return std::bit_cast<Pixel>(color);
    }
  }

  /// The first pixel of `area` whose value `matches`, which may change it.
  static std::optional<Point> find(const Sheet& sheet, const Rect& area, auto matches) {
    for (int y = area.top; y < area.bottom; ++y) {
      auto* row = reinterpret_cast<Pixel*>(sheet.canvas.view().row(y));
      for (int x = area.left; x < area.right; ++x) {
        if (matches(row[x], Point{x, y})) return Point{x, y};
      }
    }
    return std::nullopt;
  }

  static std::optional<Point> find_mark(const Sheet& sheet, const Rect& area) {
    return find(sheet, area,
                [paper = sheet.paper](Pixel pixel, Point /*at*/) { return pixel != paper; });
  }

  /// Each row is a cache miss, and a scan's branches would make it wait for them one by one.
  static void prefetch(const Sheet& sheet, const Rect& area) {
    if (area.empty()) return;
    for (int y = area.top; y < area.bottom; ++y)
      __builtin_prefetch(reinterpret_cast<const Pixel*>(sheet.canvas.view().row(y)) + area.left);
  }

  Rect whole() const { return {0, 0, job_.width, job_.height}; }
  Rect surroundings(const Rect& span) const { return span.grown(bound_).intersection(whole()); }

  Complaint check_alone(const kernels::Batch& primitive) {
    const Pixel ink = ink_of(primitive.color(0));
    const Sheet& sheet = sheets_[ink == 0 ? 1 : 0];
    bound_ = tolerance_
                 ? tolerance_->spread
                 : std::clamp(case_.implementation->bound(primitive, whole()), 0, max_canvas_side);
    spans_.clear();
    primitive.family().cover(sheet.canvas.view(), whole().grown(bound_), primitive,
                             [this](int y, int left, int right) {
                               spans_.push_back({left, y, right, y + 1});
                             });

    for (const Rect& span : spans_) prefetch(sheet, surroundings(span));
    for (const Rect& span : spans_) {
      if (Complaint complaint = find_stray(sheet, surroundings(span))) return complaint;
    }
    draw_once(*case_.implementation, {sheet.canvas.view(), primitive, case_.execution});
    if (tolerance_) return judge(sheet, ink, primitive);
    if (Complaint complaint = find_gap(sheet)) return complaint;
    return wipe(sheet, ink, [](Point /*pixel*/) {});
  }

  Complaint judge(const Sheet& sheet, Pixel ink, const kernels::Batch& primitive) {
    pixels_.clear();
    const auto collect = [this](Point pixel) { pixels_.push_back(pixel); };
    if (Complaint complaint = wipe(sheet, ink, collect)) return complaint;
    std::string fault = tolerance_->judge(primitive, whole(), pixels_);
    return fault.empty() ? Complaint() : std::move(fault);
  }

  Complaint find_stray(const Sheet& sheet, const Rect& area) const {
    const std::optional<Point> stray = find_mark(sheet, area);
    if (!stray) return std::nullopt;
    if (tolerance_) {
      return fmt::format("set ({}, {}), far past the rule's tolerance", stray->x, stray->y);
    }
    return fmt::format("set ({}, {}), past its bound of {} from the reference's pixels", stray->x,
                       stray->y, bound_);
  }

  /// A pixel whose surroundings leave the canvas is excused: its neighbour may lie out there.
  Complaint find_gap(const Sheet& sheet) const {
    for (const Rect& span : spans_) {
      const Rect inner = span.intersection(whole().grown(-bound_));
      if (inner.empty()) continue;
      for (int x = inner.left; x < inner.right; ++x) {
        const Rect pixel{x, inner.top, x + 1, inner.bottom};
        if (find_mark(sheet, pixel) || find_mark(sheet, pixel.grown(bound_))) continue;
        return fmt::format("set nothing within its bound of {} from the reference's ({}, {})",
                           bound_, x, inner.top);
      }
    }
    return std::nullopt;
  }

  Complaint wipe(const Sheet& sheet, Pixel ink, std::invocable<Point> auto note) const {
    for (const Rect& span : spans_) {
      const std::optional<Point> blot =
          find(sheet, surroundings(span), [&, paper = sheet.paper](Pixel& pixel, Point at) {
            if (pixel != ink) return pixel != paper;
            pixel = paper;
            note(at);
            return false;
          });
      if (blot) return fmt::format("set ({}, {}) to the wrong colour", blot->x, blot->y);
    }
    return std::nullopt;
  }

  const Job& job_;
  LoadedCase case_;
  const kernels::Tolerance* tolerance_ = job_.batch.family().tolerance;
  std::array<Sheet, 2> sheets_;
  // Of the primitive in hand.
  int bound_ = 0;
  std::vector<Rect> spans_;
  std::vector<Point> pixels_;
};

template <std::unsigned_integral Pixel>
std::optional<BrokenBound> find_broken_bound(const Job& job, const LoadedCase& the_case) {
  BoundChecker<Pixel> checker(job, the_case);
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

std::optional<BrokenBound> check_bound(const Job& job, const LoadedCase& the_case) {
  return job.format == PixelFormat::gray8 ? find_broken_bound<std::uint8_t>(job, the_case)
                                          : find_broken_bound<std::uint32_t>(job, the_case);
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
