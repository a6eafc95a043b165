#include "datasets/model/input_limits.hpp"

#include <string>

#include "rasterbench/error.hpp"

namespace rasterbench::datasets {

void refuse_primitive_count(std::size_t limit) {
  throw Error("the input is past the limit of " + std::to_string(limit) +
              " primitives and vertices");
}

void require_input_size(std::uint64_t bytes, std::uint64_t limit) {
  if (bytes <= limit) return;
  throw Error("the input is larger than the limit of " + std::to_string(limit) + " bytes");
}

void require_line_length(std::size_t bytes, std::size_t limit) {
  if (bytes <= limit) return;
  throw Error("the line is longer than the limit of " + std::to_string(limit) + " bytes");
}

}  // namespace rasterbench::datasets
