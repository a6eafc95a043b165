#pragma once

#include <cstdint>
#include <memory>

#include "harness/implementations/implementation.hpp"
#include "rasterbench/plugin.h"

namespace rasterbench::harness {

constexpr std::uint32_t format_bit(PixelFormat format) {
  return format == PixelFormat::gray8 ? RB_GRAY8 : RB_RGBA32;
}

/// Null if the kernel lacks the canvas's format or declines the batch. A hook that fails, now or
/// later, throws KernelFailure.
std::unique_ptr<Drawing> prepare_plugin_drawing(const rb_kernel& kernel, const DrawCall& task);

}  // namespace rasterbench::harness
