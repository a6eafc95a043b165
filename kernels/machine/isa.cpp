#include "rasterbench/isa.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "kernels/core/registry.hpp"
#include "kernels/core/suggest.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench {
namespace {

constexpr std::array<std::string_view, 5> isa_names = {"baseline", "sse4.2", "avx2", "avx512",
                                                       "neon"};

// xsimd's own detection does not ask whether the operating system saves the wide registers; the
// compiler's does. The features tested are the ones that cmake/InstructionSets.cmake turns on.
std::vector<Isa> detect_isas() {
  std::vector<Isa> isas = {Isa::baseline};
#if defined(__x86_64__)
  __builtin_cpu_init();
  if (!(__builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("popcnt"))) return isas;
  isas.push_back(Isa::sse4_2);
  if (!(__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
        __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2"))) {
    return isas;
  }
  isas.push_back(Isa::avx2);
  if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512cd") &&
      __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw") &&
      __builtin_cpu_supports("avx512vl")) {
    isas.push_back(Isa::avx512);
  }
#else
  isas.push_back(Isa::neon);
#endif
  return isas;
}

}  // namespace

std::string_view to_string(Isa isa) {
  const auto index = static_cast<std::size_t>(isa);
  return index < isa_names.size() ? isa_names[index] : "unknown";
}

const std::vector<Isa>& supported_isas() {
  // Never destroyed, since a destructor of the host's may still draw.
  static const auto* const isas = new std::vector(detect_isas());
  return *isas;
}

Isa kernels::find_isa(std::string_view name) {
  const auto* const found = std::find(isa_names.begin(), isa_names.end(), name);
  if (found == isa_names.end()) {
    throw Error(unknown_name_message("instruction set", name, isa_names));
  }
  return static_cast<Isa>(found - isa_names.begin());
}

void kernels::require_supported(Isa isa) {
  const std::vector<Isa>& isas = supported_isas();
  if (std::find(isas.begin(), isas.end(), isa) != isas.end()) return;
  std::string message = "this CPU cannot run " + std::string(to_string(isa)) + "; it has";
  for (const Isa each : isas) {
    message.append(each == isas.front() ? " " : ", ").append(to_string(each));
  }
  throw Error(message);
}

}  // namespace rasterbench
