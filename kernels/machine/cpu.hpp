#pragma once

namespace rasterbench::kernels {

/// Whether this CPU has AVX-512 with GFNI and VBMI, which the block layout needs.
bool has_block_instructions();

/// Whether a pixel's cache line should be prefetched just before its store. Intel's cores wait for
/// one store's miss after another. AMD's overlap them unasked, and a prefetch only costs its slot.
/// A variable, because vector code asks it between stores.
extern const bool prefetches_pixels;

/// Whether this is a CPU of Intel's.
bool is_intel();

/// Whether this is an AMD Zen 5, the kind of CPU that the built-in costs are from.
bool is_zen_5();

}  // namespace rasterbench::kernels
