#pragma once

#include <string_view>

#include "datasets/model/scene_builder.hpp"
#include "datasets/scene/arguments.hpp"
#include "datasets/scene/command_sink.hpp"

namespace rasterbench::datasets {

struct Command {
  std::string_view name;
  /// What follows the name, as messages show it.
  std::string_view values;
  void (*read)(Arguments& arguments, SceneBuilder& scene) = nullptr;
  /// Set for the command that bears a family's name, which writes that family's primitives.
  void (*write)(const kernels::Batch& primitives, CommandSink& sink) = nullptr;
};

bool is_command(std::string_view name);

/// Throws Error, with the near matches, for an unknown name.
const Command& find_command(std::string_view name);

/// Sends `sink` one command for each primitive.
void write_commands(const kernels::Batch& primitives, CommandSink& sink);

}  // namespace rasterbench::datasets
