#include "harness/study/trace/plugin_shape.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "datasets/scene/shrink.hpp"
#include "datasets/scene/writer.hpp"
#include "harness/execution/explanation/explanation.hpp"
#include "harness/execution/verification/sketch.hpp"
#include "harness/implementations/plugins/loader.hpp"
#include "harness/study/trace/picture.hpp"
#include "harness/system/crash.hpp"
#include "reports/views/terminal_table.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

using kernels::Rect;

LoadedImplementation chosen_kernel(const PluginShape& request, std::string_view family) {
  if (request.kernels.size() > 1)
    throw Error("--kernel: with --plugin, give one kernel; it goes beside the reference");
  const CrashNote note("loading " + request.file, Exit::bad_input);
  std::vector<std::string> names;
  std::vector<LoadedImplementation> chosen;
  for (const LoadedImplementation& kernel : load_plugin(request.file, reports::Role::plugin)) {
    names.push_back(kernel.full_name());
    const bool is_named = request.kernels.empty() || request.kernels[0] == kernel.name ||
                          request.kernels[0] == kernel.full_name();
    if (kernel.family == family && is_named) chosen.push_back(kernel);
  }
  if (chosen.size() == 1) return chosen.front();
  const std::string problem =
      chosen.empty()
          ? fmt::format("no {} kernel{}", family,
                        request.kernels.empty() ? "" : " called '" + request.kernels[0] + "'")
          : fmt::format("several {} kernels, so name one with --kernel", family);
  throw Error(
      fmt::format("{} has {}; its kernels are {}", request.file, problem, fmt::join(names, ", ")));
}

/// A kernel may round otherwise far from the origin, so a shape stays where it is if it can.
Specimen draw_shape(const SpecimenMaker& maker, const kernels::Batch& shape,
                    const std::optional<datasets::CanvasSize>& canvas) {
  if (canvas) return maker.on_canvas(shape, *canvas);
  const Point anchor = datasets::first_point(shape);
  const Rect near{anchor.x, anchor.y, anchor.x + 1, anchor.y + 1};
  const Rect extent = extent_of(shape, near.grown(largest_whole_shape + 1));
  if (!extent.empty() && Rect{0, 0, largest_whole_shape, largest_whole_shape}.contains(extent))
    return maker.on_canvas(shape, {extent.right + outline_margin, extent.bottom + outline_margin});
  std::optional<Specimen> moved = maker.whole(shape, near);
  if (moved) return std::move(*moved);
  throw Error(
      fmt::format("the shape has no pixels, or reaches over {}; give --canvas to see a part",
                  reports::format_count(largest_whole_shape)));
}

/// Round all the pixels that either set, or the whole canvas if there are none.
Rect inked_part(const Sheets& sheets) {
  Rect part;
  for (int y = 0; y < sheets.whole().bottom; ++y) {
    for (int x = 0; x < sheets.whole().right; ++x) {
      if (pixel_at(sheets.wanted(), x, y) != 0 || pixel_at(sheets.drawn(), x, y) != 0)
        part = part.joined({x, y, x + 1, y + 1});
    }
  }
  return part.empty() ? sheets.whole() : part;
}

std::string shape_svg(const Specimen& specimen, const kernels::Batch& shape,
                      const std::string& name, const std::string& finding, bool y_up) {
  const Sheets& sheets = specimen.sheets;
  const Rect part = inked_part(sheets);
  if (std::max(part.width(), part.height()) > largest_picture_side)
    refuse_picture(datasets::scene_line(shape));
  const auto [right, down] = specimen.shift;
  reports::PixelPicture picture{.pixel_side = 20, .numbered = true, .y_up = y_up};
  for (const bool is_kernels : {false, true}) {
    reports::PixelGrid grid{is_kernels ? name : "reference", part.left - right, part.top - down,
                            part.width(), part.height()};
    add_true_shape(grid, shape);
    const auto own = is_kernels ? reports::PixelMark::only_second : reports::PixelMark::only_first;
    for (int y = part.top; y < part.bottom; ++y) {
      for (int x = part.left; x < part.right; ++x) {
        const bool agree = pixel_at(sheets.wanted(), x, y) == pixel_at(sheets.drawn(), x, y);
        if (pixel_at(is_kernels ? sheets.drawn() : sheets.wanted(), x, y) != 0)
          grid.pixels.push_back({x - right, y - down, agree ? reports::PixelMark::set : own});
      }
    }
    picture.grids.push_back(std::move(grid));
  }
  picture.legend = {"Framed pixels differ."};
  return reports::draw_svg(picture, finding);
}

}  // namespace

void write_plugin_shape(const PluginShape& request, const TraceOutput& output) {
  const datasets::PrimitiveList shape = read_shape(request.command, request.values);
  if (!can_explain(shape.family()))
    throw Error(
        "a seed fill has no shape of its own; try `verify --plugin` with --input and a scene");
  const LoadedImplementation kernel = chosen_kernel(request, shape.family().name);
  const CrashNote note("drawing with " + kernel.full_name());
  const Isa isa = heeds_isa(kernel.technique) ? supported_isas().back() : Isa::baseline;
  const SpecimenMaker maker{{&kernel, {isa}}, kernel.formats.back()};
  try {
    const Specimen specimen = draw_shape(maker, shape.batch(), request.canvas);
    const std::string finding = explain_shape(maker, specimen);
    const std::string name = reports::shorten(reports::printable(kernel.name), 24);
    if (request.as_svg)
      return output.write(shape_svg(specimen, shape.batch(), name, finding, output.y_up));
    const std::string sketch =
        sketch_of(specimen.sheets.wanted(), specimen.sheets.drawn(),
                  {"reference", name, inked_part(specimen.sheets), specimen.shift, output.y_up});
    output.write(fmt::format(
        "{}\n\n{}\n{}\n  y grows {}\n",
        reports::paint({datasets::scene_line(shape.batch()), reports::ansi_bold}, output.style),
        reports::wrap_note(finding, ""), reports::indented(sketch, "  "),
        output.y_up ? "upward" : "downward"));
  } catch (const KernelFailure& failure) {
    throw Error(fmt::format("{} cannot be shown: {}", kernel.full_name(), failure.what()));
  }
}

}  // namespace rasterbench::harness
