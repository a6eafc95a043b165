#include "harness/selection/inputs.hpp"

#include <filesystem>
#include <fstream>

#include "datasets/scene/off_canvas.hpp"
#include "harness/system/console.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
InputFile Inputs::read(const std::string& path) {
  InputFile file{path, keeps_copies_ ? copies_.emplace_back().path() : ""};
  std::ofstream copy(file.copy, std::ios::binary);
  contents_.insert_or_assign(path, datasets::read_input(path, {}, keeps_copies_ ? &copy : nullptr));
  if (keeps_copies_ && !copy.flush()) throw Error(path + ": cannot keep a copy for the workers");
  return file;
}

const datasets::Input& Inputs::content(const InputFile& file) {
  if (const auto found = contents_.find(file.path); found != contents_.end()) return found->second;
  std::ifstream copy(file.copy, std::ios::binary);
  return contents_.emplace(file.path, datasets::read_input(copy, file.path)).first->second;
}

std::string input_name(const std::string& path) {
  return path == "-" ? "stdin" : std::filesystem::path(path).filename().string();
}

void warn_of_missed_canvas(const datasets::Scene& scene, const std::string& name) {
  for (const std::string& warning : datasets::off_canvas_warnings(scene, name)) print_note(warning);
}

datasets::Scene read_scene_on(const std::string& path, std::optional<datasets::CanvasSize> canvas) {
  const datasets::Input input = datasets::read_input(path);
  datasets::Scene scene = input.on(canvas.value_or(input.canvas()));
  warn_of_missed_canvas(scene, input_name(path));
  return scene;
}

}  // namespace rasterbench::harness
