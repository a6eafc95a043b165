#pragma once

#include <filesystem>
#include <string>
#include <vector>

// Counts the instructions that the scalar loops run on a 32-bit Arm without floating point. QEMU is
// told to translate one instruction at a time and to log each as it runs, so a line of the log is
// an instruction.
namespace rasterbench::harness {

struct EmulatedCount {
  std::string family{};
  std::string kernel{};
  int bits = 32;  ///< Of the loop's integers.
  double instructions_per_pixel = 0;
  bool has_right_pixels = true;
};

/// `program` is harness/study/standalone/emulated.cpp, compiled for that CPU. An exact kernel must
/// draw the reference's bytes there, and a near one the bytes that it draws here. Throws Error if
/// the emulator or the program cannot run.
std::vector<EmulatedCount> count_emulated(const std::filesystem::path& program);

}  // namespace rasterbench::harness
