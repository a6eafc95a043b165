#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "datasets/model/primitive_list.hpp"
#include "kernels/core/kernel.hpp"

namespace rasterbench::harness {

/// One primitive, and the one or two kernels that step through it.
struct TraceSubject {
  datasets::PrimitiveList primitive;
  std::vector<const kernels::Kernel*> kernels;

  [[nodiscard]] bool compares() const { return kernels.size() > 1; }
  /// The primitive as a scene command, with its values floored.
  [[nodiscard]] std::string scene_line() const;
};

/// The one primitive of a scene command. Throws Error.
datasets::PrimitiveList read_shape(std::string_view command_name, std::string_view values);

/// `values` are those of the family's scene command. A kernel is NAME or FAMILY/NAME, and none
/// means the textbook one. Throws Error for anything that cannot be traced.
TraceSubject make_trace_subject(std::string_view family_name, std::string_view values,
                                std::span<const std::string> kernel_names);

}  // namespace rasterbench::harness
