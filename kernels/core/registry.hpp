#pragma once

#include <array>
#include <span>
#include <string_view>

#include "kernels/core/kernel.hpp"

namespace rasterbench::kernels {

/// Every family, in the order in which lists and reports show them.
std::span<const Family* const> families();

/// Its place in families().
std::size_t index_of(const Family& family);

// The look-ups throw Error, with the near matches, for an unknown name.
const Family& find_family(std::string_view name);
const Kernel& find_kernel(const Family& family, std::string_view name);
Isa find_isa(std::string_view name);
PixelFormat find_pixel_format(std::string_view name);

inline constexpr std::array pixel_formats = {PixelFormat::gray8, PixelFormat::rgba32};
std::string_view name_of(PixelFormat format);

/// Throws Error if this CPU cannot run `isa`.
void require_supported(Isa isa);

}  // namespace rasterbench::kernels
