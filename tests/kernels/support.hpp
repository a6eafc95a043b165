#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <random>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "kernels/core/registry.hpp"
#include "rasterbench/draw.hpp"
#include "tests/kernels/seed.hpp"

namespace rasterbench::kernels::testing {

using PixelSet = std::set<std::pair<int, int>>;

struct Layout {
  int width;
  int height;
  PixelFormat format = PixelFormat::gray8;
  int padding = 0;  ///< Bytes after each row.
  int skew = 0;     ///< Bytes by which the first pixel is misaligned.
};

/// Zeroed pixels, with guard bytes before, between and after the rows.
class TestCanvas {
 public:
  explicit TestCanvas(const Layout& layout)
      : layout_(layout),
        stride_(layout.width * bytes_per_pixel(layout.format) + layout.padding),
        bytes_(static_cast<std::size_t>(stride_ * layout.height + 2 * guard + layout.skew), 0xA5) {
    for (int y = 0; y < layout.height; ++y) std::fill_n(view().row(y), stride_ - layout.padding, 0);
  }

  CanvasView view() {
    return {bytes_.data() + guard + layout_.skew, layout_.width, layout_.height, layout_.format,
            stride_};
  }

  /// The pixels whose first byte is not zero.
  PixelSet marked() {
    PixelSet pixels;
    const CanvasView canvas = view();
    for (int y = 0; y < layout_.height; ++y) {
      for (std::ptrdiff_t x = 0; x < layout_.width; ++x) {
        if (canvas.row(y)[x * bytes_per_pixel(layout_.format)] != 0) pixels.emplace(x, y);
      }
    }
    return pixels;
  }

  [[nodiscard]] ::testing::AssertionResult matches(const TestCanvas& expected) const {
    if (bytes_ == expected.bytes_) return ::testing::AssertionSuccess();
    const auto [got, wanted] = std::mismatch(bytes_.begin(), bytes_.end(), expected.bytes_.begin());
    const std::ptrdiff_t offset = got - bytes_.begin() - guard - layout_.skew;
    return ::testing::AssertionFailure()
           << "pixel (" << offset % stride_ / bytes_per_pixel(layout_.format) << ", "
           << offset / stride_ << ") of " << layout_.width << "x" << layout_.height << " "
           << name_of(layout_.format) << " has " << int{*got} << ", not " << int{*wanted};
  }

 private:
  static constexpr std::ptrdiff_t guard = 256;

  Layout layout_;
  std::ptrdiff_t stride_;
  std::vector<std::uint8_t> bytes_;
};

/// One way to run one kernel.
struct Variant {
  const Kernel* kernel;
  Execution execution;

  template <FamilyMember P>
  void draw(const CanvasView& canvas, const std::vector<P>& batch) const {
    kernel->draw(canvas, Batch(std::span(batch)), execution);
  }

  friend std::ostream& operator<<(std::ostream& out, const Variant& variant) {
    return out << variant.kernel->name << " on " << to_string(variant.execution.isa) << ", "
               << variant.execution.threads << " threads";
  }
};

/// Every kernel of a family, the vector ones on every instruction set of this CPU.
inline std::vector<Variant> all_variants(const Family& family) {
  std::vector<Variant> variants;
  for (const Kernel& kernel : family.kernels) {
    if (kernel.technique == Technique::reference || kernel.technique == Technique::scalar) {
      variants.push_back({&kernel, {}});
    } else if (kernel.technique == Technique::automatic) {
      variants.push_back({&kernel, {supported_isas().back(), 2}});
    } else {
      for (const Isa isa : supported_isas()) variants.push_back({&kernel, {isa, 2}});
    }
  }
  return variants;
}

inline std::vector<Variant> exact_variants(const Family& family) {
  std::vector<Variant> variants = all_variants(family);
  std::erase_if(variants,
                [](const Variant& each) { return each.kernel->promise != Promise::exact; });
  return variants;
}

template <FamilyMember P>
TestCanvas drawn_by_reference(TestCanvas canvas, const std::vector<P>& batch) {
  Variant{&find_kernel(family_of<P>(), "reference"), {}}.draw(canvas.view(), batch);
  return canvas;
}

/// Whether every exact kernel gives the reference's bytes, guards included, starting from `start`.
template <FamilyMember P>
::testing::AssertionResult exact_kernels_agree(const TestCanvas& start,
                                               const std::vector<P>& batch) {
  static const std::vector<Variant> variants = exact_variants(family_of<P>());
  const TestCanvas expected = drawn_by_reference(start, batch);
  TestCanvas canvas = start;
  for (const Variant& variant : variants) {
    if (variant.kernel->technique == Technique::reference) continue;
    canvas = start;
    variant.draw(canvas.view(), batch);
    if (auto result = canvas.matches(expected); !result) return result << ", by " << variant;
  }
  return ::testing::AssertionSuccess();
}

template <FamilyMember P>
::testing::AssertionResult exact_kernels_agree(const Layout& layout, const std::vector<P>& batch) {
  return exact_kernels_agree(TestCanvas(layout), batch);
}

template <FamilyMember P>
PixelSet reference_pixels(const Layout& layout, const P& primitive) {
  return drawn_by_reference(TestCanvas(layout), std::vector{primitive}).marked();
}

/// The marks of a picture given as rows of '#' and '.'.
inline PixelSet picture(const std::vector<std::string>& rows) {
  PixelSet pixels;
  for (std::size_t y = 0; y < rows.size(); ++y) {
    for (std::size_t x = 0; x < rows[y].size(); ++x) {
      if (rows[y][x] == '#') pixels.emplace(x, y);
    }
  }
  return pixels;
}

std::string error_of(std::invocable auto action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

class Dice {
 public:
  explicit Dice(std::uint64_t seed) : engine_(seed + 1000 * test_seed()) {}

  /// Ends included.
  int between(std::int64_t low, std::int64_t high) {
    const auto choices = static_cast<std::uint64_t>(high - low + 1);
    return static_cast<int>(low + static_cast<std::int64_t>(engine_() % choices));
  }
  Color color() {
    const auto channel = [this] { return static_cast<std::uint8_t>(between(1, 255)); };
    return {channel(), channel(), channel(), channel()};
  }
  Point point_near(Point center, int reach) {
    const auto near = [&](std::int64_t at) {
      return between(std::max<std::int64_t>(at - reach, -max_coordinate),
                     std::min<std::int64_t>(at + reach, max_coordinate));
    };
    return {near(center.x), near(center.y)};
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace rasterbench::kernels::testing
