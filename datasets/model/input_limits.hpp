#pragma once

#include <cstddef>
#include <cstdint>

namespace rasterbench::datasets {

/// Where reading stops. Each is far above real use, and keeps a wrong file from filling the memory.
struct InputLimits {
  std::uint64_t bytes = std::uint64_t{4} << 30;
  /// Of a line, a CSV row or a JSON string: room for a polygon of ten million points.
  std::size_t line_bytes = std::size_t{256} << 20;
  /// Each vertex of a polygon or a map counts as one.
  std::size_t primitives = 50'000'000;
  std::size_t json_nesting = 256;
};

/// Throws the Error for an input with more than `limit` primitives.
[[noreturn]] void refuse_primitive_count(std::size_t limit);

/// Throws Error if `bytes` is past `limit`.
void require_input_size(std::uint64_t bytes, std::uint64_t limit);

/// Throws Error if a line of `bytes` is past `limit`.
void require_line_length(std::size_t bytes, std::size_t limit);

}  // namespace rasterbench::datasets
