#include "harness/selection/inputs.hpp"

#include <filesystem>
#include <fstream>

#include "harness/system/console.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
InputFile Inputs::read(const std::string& path, const datasets::ReadOptions& options) {
  InputFile file{path, keeps_copies_ ? copies_.emplace_back().path() : "", options};
  std::ofstream copy(file.copy, std::ios::binary);
  contents_.insert_or_assign(path,
                             datasets::read_input(path, options, keeps_copies_ ? &copy : nullptr));
  if (keeps_copies_ && !copy.flush()) throw Error(path + ": cannot keep a copy for the workers");
  return file;
}

const datasets::Input& Inputs::content(const InputFile& file) {
  if (const auto found = contents_.find(file.path); found != contents_.end()) return found->second;
  std::ifstream copy(file.copy, std::ios::binary);
  return contents_.emplace(file.path, datasets::read_input(copy, file.path, file.options))
      .first->second;
}

std::string input_name(const std::string& path) {
  return path == "-" ? "stdin" : std::filesystem::path(path).filename().string();
}

void warn_of_reading(const datasets::Input& input) {
  for (const std::string& warning : input.warnings) print_note(warning);
}

void warn_of_canvas(const datasets::Input& input, const datasets::Scene& scene,
                    const std::string& name) {
  for (const std::string& warning : canvas_warnings(scene, input.placement, name))
    print_note(warning);
}

datasets::Scene read_scene_on(const std::string& path, const datasets::ReadOptions& options,
                              std::optional<datasets::CanvasSize> canvas) {
  const datasets::Input input = datasets::read_input(path, options);
  warn_of_reading(input);
  datasets::Scene scene = input.on(canvas.value_or(input.canvas()));
  warn_of_canvas(input, scene, input_name(path));
  return scene;
}

}  // namespace rasterbench::harness
