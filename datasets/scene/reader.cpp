#include "datasets/scene/reader.hpp"

#include <sstream>
#include <string>

#include "datasets/scene/commands.hpp"
#include "datasets/text/ascii.hpp"
#include "datasets/text/lines.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::datasets {
namespace {

std::string_view take_command_name(Arguments& arguments) {
  const std::string_view name = arguments.word();
  return equal_ignoring_case(name, "colour") ? "color" : name;
}

void read_command(Arguments& arguments, SceneBuilder& scene) {
  const Command& command = find_command(take_command_name(arguments));
  arguments.set_usage(command.name, command.values);
  command.read(arguments, scene);
  arguments.require_end();
}

}  // namespace

Scene read_scene(TextSource& text) {
  SceneBuilder scene(text.limits().primitives);
  LineReader lines(text);
  std::string plain;
  try {
    while (const std::optional<std::string_view> line = lines.next()) {
      Arguments arguments(is_ascii(*line) ? * line : plain = with_plain_forms(*line));
      if (!arguments.empty() && !is_code_fence(*line)) read_command(arguments, scene);
    }
  } catch (const Error& error) {
    text.refuse(lines.number(), error.what());
  }
  return std::move(scene).finish();
}

Scene read_scene(std::istream& input, std::string_view source) {
  TextSource text(input, source);
  return read_scene(text);
}

Scene parse_scene(std::string_view text, std::string_view source) {
  std::istringstream input{std::string(text)};
  return read_scene(input, source);
}

bool is_scene_command(std::string_view line) {
  if (!starts_as_scene_command(line)) return false;
  Arguments arguments(line);
  SceneBuilder scene;
  try {
    read_command(arguments, scene);
    return true;
  } catch (const Error&) {
    return false;
  }
}

bool starts_as_scene_command(std::string_view line) {
  Arguments arguments(line);
  return !arguments.empty() && is_command(take_command_name(arguments));
}

}  // namespace rasterbench::datasets
