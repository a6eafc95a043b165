#pragma once

#include <algorithm>
#include <charconv>
#include <sstream>
#include <string>
#include <string_view>

#include "datasets/input/input.hpp"
#include "datasets/scene/reader.hpp"
#include "datasets/scene/writer.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::datasets {

inline std::string scene_file_text(const Scene& scene) {
  std::ostringstream text;
  write_scene(text, scene);
  return text.str();
}

/// Whether `message` is one line of ASCII that starts with `name` and a line that `bytes` can have.
inline bool names_its_place(std::string_view message, std::string_view name,
                            std::string_view bytes) {
  if (!message.starts_with(std::string(name) + ":")) return false;
  std::ptrdiff_t line = 0;
  std::from_chars(message.data() + name.size() + 1, message.data() + message.size(), line);
  const auto is_line_end = [](char letter) { return letter == '\n' || letter == '\r'; };
  const auto is_printable = [](char letter) { return letter >= ' ' && letter <= '~'; };
  return line >= 1 && line <= 1 + std::count_if(bytes.begin(), bytes.end(), is_line_end) &&
         std::all_of(message.begin(), message.end(), is_printable);
}

/// What must hold for any bytes at all: they are refused with their place, or they give a scene
/// that can be written and read back unchanged. Returns what went wrong, or nothing.
inline std::string reader_fault(std::string_view bytes, std::string_view name,
                                const ReadOptions& options) {
  Input input;
  try {
    std::istringstream stream{std::string(bytes)};
    input = read_input(stream, name, options);
  } catch (const Error& error) {
    if (names_its_place(error.what(), name, bytes)) return {};
    return std::string("a malformed message: ") + error.what();
  }
  for (const std::string& warning : input.warnings) {
    if (!names_its_place(warning, "Warning: " + std::string(name), bytes))
      return "a malformed warning: " + warning;
  }
  const Scene scene = input.on({33, 21});
  const bool is_fitted = input.placement == Placement::fitted;
  for (const std::string& warning : canvas_warnings(scene, input.placement, name)) {
    if (is_fitted && !warning.starts_with("Warning: no polygon")) return "not fitted: " + warning;
  }
  const std::string written = scene_file_text(scene);
  return scene_file_text(parse_scene(written)) == written ? ""
                                                          : "read back differently: " + written;
}

/// The same, without flags and with them.
inline std::string reader_fault(std::string_view bytes, std::string_view name) {
  return reader_fault(bytes, name, {}) + reader_fault(bytes, name, {.fit = true, .join = true});
}

}  // namespace rasterbench::datasets
