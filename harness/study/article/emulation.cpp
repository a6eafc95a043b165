#include "harness/study/article/emulation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "datasets/workloads/circles.hpp"
#include "datasets/workloads/lines.hpp"
#include "harness/execution/verification/difference.hpp"
#include "harness/execution/verification/job.hpp"
#include "harness/study/claims/races.hpp"
#include "harness/system/console.hpp"
#include "harness/system/jobs.hpp"
#include "harness/system/machine.hpp"
#include "harness/system/process.hpp"
#include "harness/system/temporary_folder.hpp"
#include "reports/files/files.hpp"

namespace rasterbench::harness {
namespace {

// The log grows by only half a million instructions a second, so the workloads are small.
constexpr datasets::CanvasSize emulated_canvas{256, 256};
constexpr std::size_t emulated_lines = 50;
constexpr std::size_t emulated_circles = 8;
constexpr double emulation_timeout_seconds = 300;

struct EmulatedCase {
  const kernels::Kernel* kernel = nullptr;
  int bits = 32;
  datasets::PrimitiveList primitives;
  std::filesystem::path records;
};

template <kernels::FamilyMember P>
void add_emulated_cases(std::vector<EmulatedCase>& cases, const datasets::PrimitiveList& primitives,
                        std::initializer_list<int> widths, const std::filesystem::path& folder) {
  const std::filesystem::path records = folder / primitives.family().name;
  const std::span<const P> batch = primitives.batch().as<P>();
  reports::write_file(
      records, std::string_view(reinterpret_cast<const char*>(batch.data()), batch.size_bytes()));
  for (const kernels::Kernel& kernel : primitives.family().kernels) {
    if (kernel.technique != kernels::Technique::scalar) continue;
    for (const int bits : widths) cases.push_back({&kernel, bits, primitives, records});
  }
}

std::vector<std::string> emulator_command(const std::filesystem::path& program) {
  std::string help;
  try {
    help =
        run_process(std::vector<std::string>{"qemu-arm", "-h"}, emulation_timeout_seconds).output;
  } catch (const Error& error) {
    throw Error(
        fmt::format("--soft-float needs QEMU ({}). Install the package qemu-user", error.what()));
  }
  // QEMU 8.1 renamed the option. An ARM946 would refuse any floating-point instruction.
  const bool is_renamed = help.find("-one-insn-per-tb") != std::string::npos;
  return {"qemu-arm",
          "-cpu",
          "arm946",
          is_renamed ? "-one-insn-per-tb" : "-singlestep",
          "-d",
          "exec,nochain",
          std::filesystem::absolute(program).string()};
}

struct Emulation {
  std::int64_t instructions = 0;
  std::string canvas{};
};

Emulation emulate(std::vector<std::string> words, const EmulatedCase& the_case, int passes) {
  const std::string program = words.back();
  words.insert(
      words.end(),
      {fmt::format("{}/{}", the_case.primitives.family().name, the_case.kernel->name),
       std::to_string(the_case.bits), std::to_string(passes), std::to_string(emulated_canvas.width),
       std::to_string(emulated_canvas.height), the_case.records.string()});
  Emulation emulation;
  const ProcessResult result =
      run_process(words, emulation_timeout_seconds, [&emulation](std::string_view log) {
        emulation.instructions += std::count(log.begin(), log.end(), '\n');
      });
  emulation.canvas = result.output;
  if (!result.ending || result.ending->signal != 0 || result.ending->status != 0 ||
      std::ssize(emulation.canvas) != emulated_canvas.area()) {
    throw Error(fmt::format(
        "--soft-float: {} drew no canvas under qemu-arm ({}). It must be the program that "
        "scripts/claims --soft-float builds",
        program, result.ending ? result.ending->describe() : "it hung"));
  }
  return emulation;
}

EmulatedCount count_case(const std::vector<std::string>& command, const EmulatedCase& the_case) {
  const Job job{the_case.primitives.batch(), emulated_canvas.width, emulated_canvas.height,
                PixelFormat::gray8};
  const Canvas expected = job.make_canvas();
  if (the_case.kernel->promise == kernels::Promise::exact) {
    draw_reference(expected.view(), job.batch);
  } else {
    the_case.kernel->draw(expected.view(), job.batch, {});
  }
  Emulation drawing = emulate(command, the_case, 1);
  const std::int64_t instructions =
      drawing.instructions - emulate(command, the_case, 0).instructions;
  if (instructions <= 0)
    throw Error("--soft-float: qemu-arm logged no instructions of the drawing");
  const CanvasView drawn(drawing.canvas.data(), job.width, job.height, job.format);
  return {std::string(job.batch.family().name), std::string(the_case.kernel->name), the_case.bits,
          static_cast<double>(instructions) / static_cast<double>(count_pixels(job)),
          compare_pixels(expected.view(), drawn).pixels == 0};
}

}  // namespace

std::vector<EmulatedCount> count_emulated(const std::filesystem::path& program) {
  if (std::error_code error; !std::filesystem::is_regular_file(program, error)) {
    throw Error(fmt::format("--soft-float: {}: {}", program.string(),
                            error ? error.message() : "it is not a file"));
  }
  const std::vector<std::string> command = emulator_command(program);
  const TemporaryFolder folder;
  constexpr auto size = static_cast<int>(typical_length);
  std::vector<EmulatedCase> cases;
  add_emulated_cases<Line>(
      cases, random_lines(emulated_canvas, datasets::default_seed, size).first(emulated_lines),
      {32, 64}, folder.path());
  // A circle's integers have 32 bits in the library too.
  add_emulated_cases<Circle>(
      cases, random_circles(emulated_canvas, datasets::default_seed, size).first(emulated_circles),
      {32}, folder.path());
  show_progress("counting under QEMU");
  std::vector<EmulatedCount> counts(cases.size());
  run_jobs(cases.size(), usable_cores(),
           [&](std::size_t index) { counts[index] = count_case(command, cases[index]); });
  return counts;
}

}  // namespace rasterbench::harness
