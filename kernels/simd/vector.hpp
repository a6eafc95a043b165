#pragma once

// The vector types of the instruction set being compiled, and the operations that xsimd lacks or
// spells differently from version to version. blending.hpp and pixel_bits.hpp wrap more intrinsics.
// The block layout has one instruction set, and uses them directly: in kernels/simd/blocks/ and
// conic/block_stamping.hpp. docs/vector-kernels.md is the guide.
//
// Only *.isa.cpp files, compiled once for each instruction set, and the block layout's *.gfni.cpp
// may include this. They keep their code in the namespace RASTERBENCH_ISA and use no containers:
// the linker keeps one copy of any other inline function, and might pick one that this CPU cannot
// run.

#if defined(__x86_64__)
#include <immintrin.h>
#endif

#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <xsimd/xsimd.hpp>

#include "kernels/core/surface.hpp"
#include "rasterbench/isa.hpp"

// NOLINTBEGIN(portability-simd-intrinsics)
namespace rasterbench::kernels::RASTERBENCH_ISA {

#if defined(RASTERBENCH_BASE_ISA)  // The namespace is that of some further features.
inline constexpr Isa this_isa = Isa::RASTERBENCH_BASE_ISA;
#else
inline constexpr Isa this_isa = Isa::RASTERBENCH_ISA;
#endif

#if defined(__aarch64__)
using Arch = xsimd::neon64;
#elif RASTERBENCH_VECTOR_BYTES == 64
using Arch = xsimd::avx512bw;
#elif RASTERBENCH_VECTOR_BYTES == 32
using Arch = xsimd::avx2;
#elif defined(__SSE4_2__)
using Arch = xsimd::sse4_2;
#else
using Arch = xsimd::sse2;
#endif

using Ints = xsimd::batch<std::int32_t, Arch>;
using Floats = xsimd::batch<float, Arch>;
/// Use &, | and ! only: before xsimd 14, ^ computes OR on AVX-512.
using Bools = xsimd::batch_bool<std::int32_t, Arch>;

inline constexpr int lanes = Ints::size;
inline constexpr int vector_bytes = lanes * 4;
inline constexpr bool has_masked_stores = vector_bytes == 64;

inline Ints load_vector(const void* address) {
  return Ints::load_unaligned(static_cast<const std::int32_t*>(address));
}
inline void store_vector(void* address, Ints values) {
  values.store_unaligned(static_cast<std::int32_t*>(address));
}

/// The same address, of which the compiler then knows nothing.
inline std::uint8_t* opaque(std::uint8_t* address) {
  asm("" : "+r"(address));
  return address;
}

/// The clip's first row, which lanes count their offsets from. Were it not opaque, GCC would add up
/// its terms again for every store.
template <PixelType Pixel>
std::uint8_t* first_row_of(const Surface<Pixel>& surface) {
  return opaque(surface.at(0, surface.clip.top));
}

/// Prefetches the cache lines of a store of `size` bytes that follows. Stores leave the core
/// in order, and on Intel's they would wait for one miss after another.
template <int size = 1>
void prefetch_for_store(const std::uint8_t* address) {
  __builtin_prefetch(address);
  if constexpr (size > 1) __builtin_prefetch(address + size - 1);
}

/// 0, 1, 2, ...
inline Ints lane_indices() {
  static constexpr std::array<std::int32_t, 16> indices = {0, 1, 2,  3,  4,  5,  6,  7,
                                                           8, 9, 10, 11, 12, 13, 14, 15};
  return load_vector(indices.data());
}

inline Floats to_floats(Ints values) { return xsimd::batch_cast<float>(values); }
inline Ints truncate(Floats values) { return xsimd::batch_cast<std::int32_t>(values); }

inline Ints round_to_nearest(Floats values) {
#if defined(__aarch64__)
  return vcvtnq_s32_f32(values);
#elif RASTERBENCH_VECTOR_BYTES == 64
  return _mm512_cvtps_epi32(values);
#elif RASTERBENCH_VECTOR_BYTES == 32
  return _mm256_cvtps_epi32(values);
#else
  return _mm_cvtps_epi32(values);
#endif
}

/// c − a · b, for whole numbers whose product a float holds. xsimd fuses it on few of its targets.
inline Floats less_product(Floats c, Floats a, Floats b) {
#if defined(__aarch64__)
  return vfmsq_f32(c, a, b);
#elif RASTERBENCH_VECTOR_BYTES == 64
  return _mm512_fnmadd_ps(a, b, c);
#elif RASTERBENCH_VECTOR_BYTES == 32
  return _mm256_fnmadd_ps(a, b, c);
#else
  return c - a * b;
#endif
}

/// Shifts zeros in, where >> on Ints copies the sign.
inline Ints shift_right(Ints values, int count) {
  using Words = xsimd::batch<std::uint32_t, Arch>;
  return std::bit_cast<Ints>(std::bit_cast<Words>(values) >> count);
}

#if RASTERBENCH_VECTOR_BYTES == 64
/// The mask of a comparison as a number. GCC may spill such a mask in its own width, and then read
/// 32 bits back (GCC bug 117159). It does not if it cannot see where the mask came from.
template <std::unsigned_integral Mask>
std::uint32_t bits_of_mask(Mask mask) {
#if !defined(__clang__)
  asm("" : "+k"(mask));
#endif
  return mask;
}
#endif

/// Bit i is lane i.
inline std::uint32_t bits_of(Bools flags) {
#if defined(__aarch64__)
  return vaddvq_u32(vandq_u32(flags, uint32x4_t{1, 2, 4, 8}));
#elif RASTERBENCH_VECTOR_BYTES == 64
  return bits_of_mask(flags.data);
#elif RASTERBENCH_VECTOR_BYTES == 32
  return static_cast<std::uint32_t>(_mm256_movemask_ps(_mm256_castsi256_ps(flags)));
#else
  return static_cast<std::uint32_t>(_mm_movemask_ps(_mm_castsi128_ps(flags)));
#endif
}

/// Bit i is the sign of lane i, for up to eight lanes.
inline std::uint32_t sign_bits(Ints values) {
#if defined(__aarch64__)
  return bits_of(values < 0);
#elif RASTERBENCH_VECTOR_BYTES == 64
  const __m256i eight = _mm512_castsi512_si256(values);
  return static_cast<std::uint32_t>(_mm256_movemask_ps(_mm256_castsi256_ps(eight)));
#elif RASTERBENCH_VECTOR_BYTES == 32
  return static_cast<std::uint32_t>(_mm256_movemask_ps(_mm256_castsi256_ps(values)));
#else
  return static_cast<std::uint32_t>(_mm_movemask_ps(_mm_castsi128_ps(values)));
#endif
}

inline bool any(Bools flags) { return bits_of(flags) != 0; }

/// Each lane with its bits from `first` up set, for `first` from 0 to 32. On x86, a larger one
/// gives no bits too.
inline Ints bits_from(Ints first) {
#if defined(__aarch64__)
  return vshlq_s32(Ints(-1), first);
#elif RASTERBENCH_VECTOR_BYTES == 64
  return _mm512_sllv_epi32(Ints(-1), first);
#elif RASTERBENCH_VECTOR_BYTES == 32
  return _mm256_sllv_epi32(Ints(-1), first);
#else
  // SSE has no shift by lane, but -2^first is easy to write as a float.
  const Ints power = truncate(std::bit_cast<Floats>((first + (256 + 127)) << 23));
  return xsimd::select(first < 32, power, Ints(0));
#endif
}

/// Each lane by its own count, from 0 to 30.
inline Ints shift_left(Ints values, Ints counts) {
#if defined(__aarch64__)
  return vshlq_s32(values, counts);
#elif RASTERBENCH_VECTOR_BYTES == 64
  return _mm512_sllv_epi32(values, counts);
#elif RASTERBENCH_VECTOR_BYTES == 32
  return _mm256_sllv_epi32(values, counts);
#else
  using Words = std::uint32_t __attribute__((vector_size(vector_bytes)));
  return std::bit_cast<Ints>(std::bit_cast<Words>(values) *
                             std::bit_cast<Words>(-bits_from(counts)));
#endif
}

/// The sum of the products of each lane's two 16-bit halves, which must be below 2^15.
inline Ints dot_halves(Ints a, Ints b) {
#if defined(__aarch64__)
  return (a & 0xFFFF) * (b & 0xFFFF) + (a >> 16) * (b >> 16);
#elif RASTERBENCH_VECTOR_BYTES == 64
  return _mm512_madd_epi16(a, b);
#elif RASTERBENCH_VECTOR_BYTES == 32
  return _mm256_madd_epi16(a, b);
#else
  return _mm_madd_epi16(a, b);
#endif
}

/// Reads a byte for each lane.
inline Ints load_bytes(const std::uint8_t* address) {
#if RASTERBENCH_VECTOR_BYTES == 64
  return _mm512_cvtepu8_epi32(_mm_loadu_si128(reinterpret_cast<const __m128i*>(address)));
#elif RASTERBENCH_VECTOR_BYTES == 32
  return _mm256_cvtepu8_epi32(_mm_loadu_si64(address));
#else
  std::int32_t word;
  std::memcpy(&word, address, sizeof word);
#if defined(__aarch64__)
  const uint16x8_t halves = vmovl_u8(vreinterpret_u8_s32(vdup_n_s32(word)));
  return vreinterpretq_s32_u32(vmovl_u16(vget_low_u16(halves)));
#else
  const __m128i zero = _mm_setzero_si128();
  return _mm_unpacklo_epi16(_mm_unpacklo_epi8(_mm_cvtsi32_si128(word), zero), zero);
#endif
#endif
}

/// Lane i of the result is lane `sources[i]` of `values`, modulo the number of lanes.
inline Ints permute(Ints values, Ints sources) {
#if RASTERBENCH_VECTOR_BYTES == 64
  return _mm512_permutexvar_epi32(sources, values);
#elif RASTERBENCH_VECTOR_BYTES == 32
  return _mm256_permutevar8x32_epi32(values, sources);
#elif defined(__aarch64__)
  const Ints bytes = (sources & 3) * 0x04040404 + 0x03020100;
  return vreinterpretq_s32_u8(
      vqtbl1q_u8(vreinterpretq_u8_s32(values), vreinterpretq_u8_s32(bytes)));
#elif defined(__SSE4_2__)
  return _mm_shuffle_epi8(values, (sources & 3) * 0x04040404 + 0x03020100);
#else
  const auto from = std::bit_cast<std::array<std::int32_t, lanes>>(values);
  const auto at = std::bit_cast<std::array<std::uint32_t, lanes>>(sources & 3);
  return _mm_setr_epi32(from[at[0]], from[at[1]], from[at[2]], from[at[3]]);
#endif
}

/// Moves the chosen lanes of any vector to its front, in order.
class Compactor {
 public:
  explicit Compactor(Bools chosen) : chosen_(bits_of(chosen)) {}

  [[nodiscard]] int count() const { return std::popcount(chosen_); }

  /// Writes a whole vector, of which the first count() lanes mean something.
  void store_chosen(std::int32_t* address, Ints values) const {
#if RASTERBENCH_VECTOR_BYTES == 64
    store_vector(address, _mm512_maskz_compress_epi32(static_cast<__mmask16>(chosen_), values));
#elif RASTERBENCH_VECTOR_BYTES == 32
    const __m128i order = _mm_loadu_si64(source_lanes[chosen_].data());
    store_vector(address, _mm256_permutevar8x32_epi32(values, _mm256_cvtepu8_epi32(order)));
#else
    const auto each = std::bit_cast<std::array<std::int32_t, lanes>>(values);
    for (std::size_t i = 0; i < lanes; ++i) address[i] = each[source_lanes[chosen_][i]];
#endif
  }

 private:
  static constexpr auto source_lanes = [] {
    std::array<std::array<std::uint8_t, 8>, 256> table{};
    for (std::size_t chosen = 0; chosen < table.size(); ++chosen) {
      std::size_t count = 0;
      for (std::uint8_t lane = 0; lane < 8; ++lane) {
        if ((chosen >> lane & 1) != 0) table[chosen][count++] = lane;
      }
    }
    return table;
  }();

  std::uint32_t chosen_;
};

/// Reads four 32-bit members from each of `lanes` records, `stride` bytes apart, and returns a
/// vector for each member. Much faster than four gathers.
inline std::array<Ints, 4> load_members(const void* first_member, std::ptrdiff_t stride) {
  const auto* const bytes = static_cast<const std::uint8_t*>(first_member);
#if defined(__aarch64__)
  const auto row = [=](int i) { return vreinterpretq_s32_u8(vld1q_u8(bytes + i * stride)); };
  const auto low = [](int32x4_t a, int32x4_t b) { return vzip1q_s32(a, b); };
  const auto high = [](int32x4_t a, int32x4_t b) { return vzip2q_s32(a, b); };
#else
  const auto record = [=](int i) {
    return _mm_loadu_si128(reinterpret_cast<const __m128i*>(bytes + i * stride));
  };
#if RASTERBENCH_VECTOR_BYTES == 64
  const auto row = [=](int i) {
    const __m256i front = _mm256_set_m128i(record(i + 4), record(i));
    const __m256i back = _mm256_set_m128i(record(i + 12), record(i + 8));
    return _mm512_inserti64x4(_mm512_castsi256_si512(front), back, 1);
  };
  const auto low = [](__m512i a, __m512i b) { return _mm512_unpacklo_epi32(a, b); };
  const auto high = [](__m512i a, __m512i b) { return _mm512_unpackhi_epi32(a, b); };
#elif RASTERBENCH_VECTOR_BYTES == 32
  const auto row = [=](int i) { return _mm256_set_m128i(record(i + 4), record(i)); };
  const auto low = [](__m256i a, __m256i b) { return _mm256_unpacklo_epi32(a, b); };
  const auto high = [](__m256i a, __m256i b) { return _mm256_unpackhi_epi32(a, b); };
#else
  const auto row = record;
  const auto low = [](__m128i a, __m128i b) { return _mm_unpacklo_epi32(a, b); };
  const auto high = [](__m128i a, __m128i b) { return _mm_unpackhi_epi32(a, b); };
#endif
#endif
  // A 4x4 transposition within each 128 bits.
  const auto even_front = low(row(0), row(2));
  const auto odd_front = low(row(1), row(3));
  const auto even_back = high(row(0), row(2));
  const auto odd_back = high(row(1), row(3));
  return {low(even_front, odd_front), high(even_front, odd_front), low(even_back, odd_back),
          high(even_back, odd_back)};
}

/// How many pixels one masked store covers.
template <PixelType Pixel>
inline constexpr int mask_window = pixel_size<Pixel> == 1 ? 32 : 16;

/// Sets pixel i of the window at `address` where bit i of `mask` is set. `pattern` holds the pixel
/// repeated. Without masked stores it reads and rewrites the other pixels too, so the whole window
/// must then lie inside the clip.
template <PixelType Pixel>
void store_window(std::uint8_t* address, std::uint32_t mask, Ints pattern) {
#if RASTERBENCH_VECTOR_BYTES == 64
  prefetch_for_store<mask_window<Pixel> * pixel_size<Pixel>>(address);
  if constexpr (pixel_size<Pixel> == 1) {
    _mm256_mask_storeu_epi8(address, mask, _mm512_castsi512_si256(pattern));
  } else {
    _mm512_mask_storeu_epi32(address, static_cast<__mmask16>(mask), pattern);
  }
#else
  using Pixels = xsimd::batch<Pixel, Arch>;
  // The bit of the mask's byte, or of its whole word, that each pixel of the window looks at.
  static constexpr auto own_bits = [] {
    std::array<Pixel, mask_window<Pixel>> bits{};
    for (std::size_t i = 0; i < bits.size(); ++i) {
      bits[i] = static_cast<Pixel>(1U << i % (8 * sizeof(Pixel)));
    }
    return bits;
  }();
  for (std::size_t first = 0; first < own_bits.size(); first += Pixels::size) {
    Ints spread(static_cast<std::int32_t>(mask));
    if constexpr (pixel_size<Pixel> == 1) {
#if RASTERBENCH_VECTOR_BYTES == 32
      spread = _mm256_shuffle_epi8(spread, (lane_indices() >> 1) * 0x01010101);
#else
      const auto eight_copies = [mask](std::size_t bit) {
        return (mask >> bit & 0xFF) * std::uint64_t{0x0101010101010101};
      };
      // A vector type, because an array would go through memory and stall.
      using Halves = std::uint64_t __attribute__((vector_size(16)));
      spread = std::bit_cast<Ints>(Halves{eight_copies(first), eight_copies(first + 8)});
#endif
    }
    const Pixels bits = Pixels::load_unaligned(&own_bits[first]);
    std::uint8_t* const part = address + first * sizeof(Pixel);
    const Pixels blended =
        xsimd::select((std::bit_cast<Pixels>(spread) & bits) == bits,
                      std::bit_cast<Pixels>(pattern), std::bit_cast<Pixels>(load_vector(part)));
    store_vector(part, std::bit_cast<Ints>(blended));
  }
#endif
}

/// Stores the first `count` bytes of `pattern`, from none to `size`. Without masked stores it reads
/// and rewrites the rest of the `size` bytes, which must then lie inside the clip.
template <int size>
void store_first_bytes(std::uint8_t* address, int count, Ints pattern) {
#if RASTERBENCH_VECTOR_BYTES == 64
  const std::uint64_t mask = _bzhi_u64(~std::uint64_t{0}, static_cast<unsigned>(count));
  if constexpr (size == 16) {
    _mm_mask_storeu_epi8(address, static_cast<__mmask16>(mask), _mm512_castsi512_si128(pattern));
  } else if constexpr (size == 32) {
    _mm256_mask_storeu_epi8(address, static_cast<__mmask32>(mask), _mm512_castsi512_si256(pattern));
  } else {
    _mm512_mask_storeu_epi8(address, mask, pattern);
  }
#else
  static_assert(size == vector_bytes);
  alignas(2 * size) static constexpr auto ones_then_zeros = [] {
    std::array<std::int32_t, 2 * lanes> words{};
    for (std::size_t i = 0; i < lanes; ++i) words[i] = -1;
    return words;
  }();
  const Ints mask =
      load_vector(reinterpret_cast<const std::uint8_t*>(ones_then_zeros.data()) + size - count);
  const Ints old = load_vector(address);
  store_vector(address, old ^ ((old ^ pattern) & mask));
#endif
}

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
// NOLINTEND(portability-simd-intrinsics)
