#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <span>
#include <string>
#include <string_view>

#include "kernels/core/families.hpp"
#include "kernels/core/word_limits.hpp"

namespace rasterbench::kernels {

/// The values, ends included, that one 32-bit member of a primitive may take.
struct FieldLimit {
  std::string_view name;
  std::int32_t min = std::numeric_limits<std::int32_t>::min();
  std::int32_t max = std::numeric_limits<std::int32_t>::max();
};

constexpr FieldLimit coordinate_field(std::string_view name) {
  return {name, -max_coordinate, max_coordinate};
}
constexpr FieldLimit radius_field(std::string_view name) { return {name, 0, max_radius}; }
inline constexpr FieldLimit color_field{"color"};

/// Specialised for each primitive, with two static functions:
/// - `bool quick_check(std::span<const P>)`: true only if the whole batch is valid. It may take
///   the instruction set to use as a second argument;
/// - `std::string fault(const P&)`: what is wrong with a primitive, or nothing.
template <class P>
struct Limits;

/// What is wrong with `value`, or nothing.
std::string field_fault(const FieldLimit& limit, std::int32_t value);

/// Limits for a type that begins with one 32-bit member for each of `fields`.
template <class P, const auto& fields>
struct FieldLimits {
  static constexpr std::size_t count = fields.size();
  using Words = std::array<std::uint32_t, count>;
  static_assert(sizeof(Words) <= sizeof(P));

  static bool quick_check(std::span<const P> batch, Isa isa = Isa::baseline) {
    const std::size_t rest = batch.size() % checked_at_once;
    std::uint32_t strays = 0;
    for (const P& primitive : batch.last(rest)) {
      const Words words = words_of(primitive);
      for (std::size_t i = 0; i < count; ++i) strays |= (words[i] - lowest[i]) & too_high[i];
    }
    return strays == 0 &&
           (rest == batch.size() ||
            words_in_range(isa, std::as_bytes(batch.first(batch.size() - rest)), lowest, too_high));
  }

  /// How many primitives at the start of the batch pass the quick check and have the first one's
  /// colour. It goes by groups, so it may stop short of the last such primitive.
  static std::size_t quick_run(std::span<const P> batch, Isa isa) {
    constexpr std::size_t group = 16 * checked_at_once;
    if (batch.size() < group) return 0;
    auto own_lowest = lowest;
    auto own_too_high = too_high;
    for (std::size_t word = offsetof(P, color) / 4; word < lowest.size(); word += record_words) {
      own_lowest[word] = std::bit_cast<std::uint32_t>(batch.front().color);
      own_too_high[word] = ~0U;
    }
    std::size_t length = 0;
    while (
        batch.size() - length >= group &&
        words_in_range(isa, std::as_bytes(batch.subspan(length, group)), own_lowest, own_too_high))
      length += group;
    return length;
  }

  static std::string fault(const P& primitive) {
    const Words words = words_of(primitive);
    std::string fault;
    for (std::size_t i = 0; i < count && fault.empty(); ++i) {
      fault = field_fault(fields[i], static_cast<std::int32_t>(words[i]));
    }
    return fault;
  }

 private:
  static constexpr std::size_t record_words = sizeof(P) / sizeof(std::uint32_t);
  static_assert(sizeof(P) % sizeof(std::uint32_t) == 0);

  static Words words_of(const P& primitive) {
    Words words;
    std::memcpy(words.data(), &primitive, sizeof words);
    return words;
  }

  static constexpr auto for_each_word(auto of_field) {
    std::array<std::uint32_t, record_words * checked_at_once> words{};
    for (std::size_t i = 0; i < words.size(); ++i) {
      if (i % record_words < count) words[i] = of_field(fields[i % record_words]);
    }
    return words;
  }

  static constexpr auto lowest =
      for_each_word([](const FieldLimit& field) { return static_cast<std::uint32_t>(field.min); });
  // A value that sets one of these bits may still be valid: this check only has to be quick.
  static constexpr auto too_high = for_each_word([](const FieldLimit& field) {
    const auto values = static_cast<std::uint64_t>(std::int64_t{field.max} - field.min + 1);
    return static_cast<std::uint32_t>(~(std::bit_floor(values) - 1));
  });
};

[[noreturn]] void throw_invalid_primitive(const Family& family, std::size_t index,
                                          const std::string& fault);

template <FamilyMember P>
[[gnu::cold, gnu::noinline]] void check_each(std::span<const P> batch) {
  for (std::size_t index = 0; index < batch.size(); ++index) {
    const std::string fault = Limits<P>::fault(batch[index]);
    if (!fault.empty()) throw_invalid_primitive(family_of<P>(), index, fault);
  }
}

template <FamilyMember P>
bool passes_quick_check(std::span<const P> batch, Isa isa) {
  if constexpr (requires { Limits<P>::quick_check(batch, isa); }) {
    return Limits<P>::quick_check(batch, isa);
  } else {
    return Limits<P>::quick_check(batch);
  }
}

/// Throws Error for the first primitive that is past the limits.
template <FamilyMember P>
void check_limits(std::span<const P> batch, Isa isa = Isa::baseline) {
  if (!passes_quick_check(batch, isa)) check_each(batch);
}

}  // namespace rasterbench::kernels
