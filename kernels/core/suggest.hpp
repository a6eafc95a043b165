#pragma once

#include <span>
#include <string>
#include <string_view>

namespace rasterbench::kernels {

/// "unknown KIND 'NAME'", followed by the candidates that look like it or, failing that, by the
/// first few of them.
std::string unknown_name_message(std::string_view kind, std::string_view name,
                                 std::span<const std::string_view> candidates);

}  // namespace rasterbench::kernels
