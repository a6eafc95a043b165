#pragma once

#include <string_view>

#include "datasets/model/primitive_list.hpp"

// The family of plug-in routines that bring their own work. It has no primitives and no rule, so
// its batch is empty and its reference draws nothing. Each routine is a race by itself, whose
// workload bears its name.
namespace rasterbench::harness {

inline constexpr std::string_view custom_family_name = "custom";

datasets::PrimitiveList custom_work();

}  // namespace rasterbench::harness
