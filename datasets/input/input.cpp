#include "datasets/input/input.hpp"

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <system_error>

#include "datasets/csv/csv.hpp"
#include "datasets/geo/geojson.hpp"
#include "datasets/input/format.hpp"
#include "datasets/input/other_formats.hpp"
#include "datasets/mesh/obj.hpp"
#include "datasets/model/workload.hpp"
#include "datasets/scene/reader.hpp"
#include "datasets/workloads/maps.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::datasets {
namespace {

[[noreturn]] void refuse_unreadable(const std::string& source) {
  const std::string cause = std::generic_category().message(errno);
  throw Error(source + ": cannot read: " + cause);
}

/// Pipes have no size, and are stopped when they have sent too much.
void check_file_size(const std::string& path, const std::string& source) {
  std::error_code has_no_size;
  const std::uintmax_t size = std::filesystem::file_size(path, has_no_size);
  try {
    if (!has_no_size) require_input_size(size, InputLimits{}.bytes);
  } catch (const Error& error) {
    throw Error(source + ": " + error.what());
  }
}

Input read_standard_input(const ReadOptions& options, std::ostream* copy) {
  const std::string source = "<stdin>";
  check_file_size("/dev/stdin", source);
  // std::cin takes a failed read for the end of the input.
  const auto require_read = [&source] {
    if (std::ferror(stdin) != 0) refuse_unreadable(source);
  };
  std::cin.peek();
  require_read();
  Input input = read_input(std::cin, source, options, {}, copy);
  require_read();
  return input;
}

Input read_table(TextSource& text, const ReadOptions& options) {
  Table table = read_csv(text, options);
  if (Sketch* sketch = std::get_if<Sketch>(&table.shapes)) return {std::move(*sketch)};
  return {std::get<Scene>(std::move(table.shapes)),
          table.lost_fractions ? Placement::floored_table : Placement::table};
}

Input read_as(InputFormat format, TextSource& text, const ReadOptions& options) {
  if (format == InputFormat::csv) return read_table(text, options);
  if (options.join) text.warn(1, "--join changes only a table of points.");
  if (format == InputFormat::obj) return {read_obj(text, options.color.value_or(Color{}))};
  if (format == InputFormat::geojson) {
    Map map = read_geojson(text);
    if (map.areas.empty() && map.paths.empty()) {
      text.refuse(1, "there is no geometry with a position, so nothing to draw");
    }
    return {.content = std::move(map), .map_color = options.color};
  }
  if (options.fit) text.warn(1, "--fit does not change a scene, whose coordinates are pixels.");
  if (options.color) text.warn(1, "--color does not change a scene, which has its own colours.");
  Scene scene = read_scene(text);
  if (scene.lists.empty() && !scene.canvas)
    text.refuse(1, "there is no drawing command, so nothing to draw");
  return {std::move(scene), Placement::scene};
}

}  // namespace

CanvasSize Input::canvas() const {
  const Scene* scene = std::get_if<Scene>(&content);
  return scene ? scene->canvas.value_or(default_canvas) : default_canvas;
}

Scene Input::on(CanvasSize canvas) const {
  if (const Scene* scene = std::get_if<Scene>(&content))
    return {canvas, scene->lists, scene->order};
  if (const Sketch* sketch = std::get_if<Sketch>(&content))
    return {canvas, {fitted_shapes(*sketch, canvas)}};
  const Map& map = std::get<Map>(content);
  Scene fitted{canvas, {}};
  if (!map.areas.empty()) fitted.lists.push_back(map_fills(map, canvas, default_seed));
  fitted.lists.push_back(map_outlines(map, canvas, default_seed));
  if (!map_color) return fitted;
  for (PrimitiveList& list : fitted.lists)
    list = list.recolored([color = *map_color](std::size_t /*index*/) { return color; });
  return fitted;
}

Input read_input(const std::string& path, const ReadOptions& options, std::ostream* copy) {
  if (path == "-") return read_standard_input(options, copy);
  std::ifstream file(path, std::ios::binary);
  file.peek();  // A folder opens, and fails only when read.
  if (file.fail()) refuse_unreadable(path);
  check_file_size(path, path);
  return read_input(file, path, options, {}, copy);
}

Input read_input(std::istream& input, std::string_view source, const ReadOptions& options,
                 const InputLimits& limits, std::ostream* copy) {
  TextSource text(input, source, limits, copy);
  if (text.head().empty()) text.refuse(1, "the file is empty, so there is nothing to draw");
  const std::string head(text.head());
  try {
    Input result = read_as(detect_format(head, source), text, options);
    result.warnings = text.warnings();
    return result;
  } catch (const Error&) {
    // Asked only now, so that no guess can refuse a file that reads.
    if (const auto explanation = explain_other_format(head)) text.refuse(1, *explanation);
    throw;
  }
}

}  // namespace rasterbench::datasets
