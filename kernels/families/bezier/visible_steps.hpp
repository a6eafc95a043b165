#pragma once

#include "kernels/families/bezier/lanes.hpp"
#include "kernels/simd/stretches.hpp"

// A band holds little of a long curve. A rough look at the curve's rows finds the steps that are
// worth working out exactly.
namespace rasterbench::kernels::RASTERBENCH_ISA {

inline constexpr int section_bits = 4;
inline constexpr int sections = 1 << section_bits;

/// Bit i is set if, for t from i / sections to the next such value, `y` may reach the clip's rows.
inline Ints sections_in_rows(const CubicLanes& y, const Rect& clip) {
  // A section strays from its chord by at most an eighth of its second difference. The whole pixel
  // is for rounding.
  const Floats bend = to_floats(xsimd::max(xsimd::abs(y.b), xsimd::abs(y.last_bend())));
  const Floats reach =
      bend * (0.25F / (sections * sections)) + (1 + 0.5F * static_cast<float>(clip.height() - 1));
  const Floats a = to_floats(y.a);
  const Floats b = to_floats(y.b);
  const Floats c = to_floats(y.c);
  const Floats d = to_floats(y.d) - 0.5F * static_cast<float>(clip.top + clip.bottom - 1);
  Ints above(0);
  Ints below(0);
#pragma GCC unroll 17
  for (int end = 0; end <= sections; ++end) {
    const float t = static_cast<float>(end) / sections;
    const Floats from_middle = ((a * t + b) * t + c) * t + d;
    above |= shift_right(std::bit_cast<Ints>(from_middle + reach), 31) << end;
    below |= shift_right(std::bit_cast<Ints>(reach - from_middle), 31) << end;
  }
  return ~((above & above >> 1) | (below & below >> 1)) & ((1 << sections) - 1);
}

using VisibleSteps = Stretches<1, 2>;

/// Holds every step that reaches the clip's rows: a curve's first visit, then all its later ones.
inline VisibleSteps visible_steps(const CurveLanes& curves, const Rect& clip) {
  const Ints all = sections_in_rows(curves.y, clip);
  const Ints later = all & (all + (all & -all));
  return VisibleSteps([&](int part) -> Stretch {
    const Ints bits = part == 0 ? all ^ later : later;
    const Ints first = xsimd::max(bits_in(to_floats(bits & -bits)) - 1, Ints(0));
    const Ints end = bits_in(to_floats(bits));
    return {(first * curves.steps) >> section_bits, (end * curves.steps - 1) >> section_bits};
  });
}

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
