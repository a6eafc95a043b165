#include "kernels/machine/cpu.hpp"

#include "kernels/machine/cpu_features.hpp"

namespace rasterbench::kernels {

bool has_block_instructions() { return cpu_features().has_gfni; }

const bool prefetches_pixels = !cpu_features().is_amd;

bool is_intel() { return cpu_features().is_intel; }

bool is_zen_5() { return cpu_features().is_amd && cpu_features().family == 0x1A; }

}  // namespace rasterbench::kernels
