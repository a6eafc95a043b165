#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "rasterbench/isa.hpp"

namespace rasterbench::kernels {

/// This many records of 32-bit words fill whole vectors on every instruction set.
inline constexpr std::size_t checked_at_once = 16;

/// Whether no word, less `lowest`, has a bit of `too_high`. Those two describe `checked_at_once`
/// records, and `records` holds a multiple of that many.
bool words_in_range(Isa isa, std::span<const std::byte> records,
                    std::span<const std::uint32_t> lowest, std::span<const std::uint32_t> too_high);

template <Isa isa>
bool words_in_range(std::span<const std::byte> records, std::span<const std::uint32_t> lowest,
                    std::span<const std::uint32_t> too_high);

}  // namespace rasterbench::kernels
