#pragma once

#include <cstdint>
#include <memory>

#include "harness/implementations/implementation.hpp"
#include "harness/system/thread_settings.hpp"
#include "rasterbench/plugin.h"

namespace rasterbench::harness {

constexpr std::uint32_t format_bit(PixelFormat format) {
  return format == PixelFormat::gray8 ? RB_GRAY8 : RB_RGBA32;
}

/// Null if the kernel lacks the canvas's format or declines the batch. A hook that fails, now or
/// later, throws KernelFailure. The kernel's own `settings` are in force while the Drawing lives.
std::unique_ptr<Drawing> prepare_plugin_drawing(const rb_kernel& kernel, ThreadSettings& settings,
                                                const DrawCall& call);

}  // namespace rasterbench::harness
