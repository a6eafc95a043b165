#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <span>

#include "kernels/simd/arithmetic.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// Up to a vector's worth of primitives. The lanes from `count` on repeat the last.
template <class P>
struct Records {
  const P* first;  ///< `lanes` can be read here, unless `count` is 1.
  int count;

  const P& operator[](int lane) const { return first[lane]; }

  /// A vector for each of the four 32-bit members that begin at byte `offset` of a primitive.
  [[nodiscard]] std::array<Ints, 4> members(std::size_t offset = 0) const {
    const std::byte* const bytes = reinterpret_cast<const std::byte*>(first) + offset;
    if (count > 1) [[likely]] {
      return load_members(bytes, sizeof(P));
    }
    std::array<std::int32_t, 4> words;
    std::memcpy(words.data(), bytes, sizeof words);
    return {Ints(words[0]), Ints(words[1]), Ints(words[2]), Ints(words[3])};
  }

  /// One member, which may be the last, but not one of the first three.
  [[nodiscard]] Ints member(std::size_t offset) const { return members(offset - 12)[3]; }

  [[nodiscard]] Ints colors() const { return member(offsetof(P, color)); }
};

/// Calls `draw` for each vector's worth of the batch until it declines one. Returns how many
/// primitives came before that.
template <class P>
std::size_t for_each_vector_while(std::span<const P> batch, std::invocable<Records<P>> auto draw) {
  alignas(P) std::array<std::byte, lanes * sizeof(P)> padded;
  for (std::size_t done = 0; done < batch.size(); done += lanes) {
    const P* first = batch.data() + done;
    const std::size_t count = std::min<std::size_t>(batch.size() - done, lanes);
    if (count < lanes && count > 1) [[unlikely]] {
      for (std::size_t i = 0; i < lanes; ++i) {
        std::memcpy(&padded[i * sizeof(P)], first + std::min(i, count - 1), sizeof(P));
      }
      first = reinterpret_cast<const P*>(padded.data());
    }
    if (!draw(Records<P>{first, static_cast<int>(count)})) return done;
  }
  return batch.size();
}

template <class P>
void for_each_vector(std::span<const P> batch, std::invocable<Records<P>> auto draw) {
  for_each_vector_while(batch, [&draw](Records<P> records) {
    draw(records);
    return true;
  });
}

/// a · b, wrapping round. On SSE2, xsimd's own multiplies lane by lane through memory.
inline Ints product(Ints a, Ints b) {
  using Words = std::uint32_t __attribute__((vector_size(vector_bytes)));
  return std::bit_cast<Ints>(std::bit_cast<Words>(a) * std::bit_cast<Words>(b));
}

/// Lanes, for floats.
class FloatLanes {
 public:
  explicit FloatLanes(Floats values) : bits_(std::bit_cast<Ints>(values)) {}

  float operator[](int lane) const { return std::bit_cast<float>(bits_[lane]); }

 private:
  Lanes bits_;
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
