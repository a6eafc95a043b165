#include "rasterbench/isa.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "kernels/core/registry.hpp"
#include "kernels/core/suggest.hpp"
#include "kernels/machine/cpu_features.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench {
namespace {

constexpr std::array<std::string_view, 5> isa_names = {"baseline", "sse4.2", "avx2", "avx512",
                                                       "neon"};

std::vector<Isa> detect_isas() {
  std::vector<Isa> isas = {Isa::baseline};
#if defined(__x86_64__)
  const kernels::CpuFeatures& cpu = kernels::cpu_features();
  if (cpu.has_sse4_2) isas.push_back(Isa::sse4_2);
  if (cpu.has_avx2) isas.push_back(Isa::avx2);
  if (cpu.has_avx512) isas.push_back(Isa::avx512);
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
