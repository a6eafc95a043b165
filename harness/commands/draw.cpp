#include <fmt/format.h>

#include <map>
#include <memory>

#include "datasets/scene/arguments.hpp"
#include "harness/commands/commands.hpp"
#include "harness/commands/drawing/picture.hpp"
#include "harness/commands/options.hpp"
#include "harness/execution/executor.hpp"
#include "harness/execution/verification/canvas.hpp"
#include "harness/implementations/custom_family.hpp"
#include "harness/selection/inputs.hpp"
#include "harness/system/console.hpp"
#include "harness/system/crash.hpp"
#include "kernels/core/registry.hpp"
#include "kernels/core/suggest.hpp"
#include "kernels/machine/workers.hpp"
#include "rasterbench/error.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

struct DrawRequest {
  std::string input;
  datasets::ReadOptions reading;
  std::string output;
  Selection selection;  ///< Of kernels and plug-ins only.
  std::string profile;
  std::optional<PixelFormat> format;
  std::optional<datasets::CanvasSize> canvas;
  Color background = PictureSettings{}.background;
  int scale = 1;
  kernels::Execution execution{supported_isas().back(), kernels::available_threads()};
};

using KernelChoice = std::map<std::string_view, const Implementation*>;

const Implementation& find_implementation(std::span<const Implementation> registry,
                                          const std::string& name) {
  std::vector<std::string> names;
  for (const Implementation& implementation : registry) {
    if (names.emplace_back(implementation.full_name()) == name) return implementation;
  }
  throw Error(kernels::unknown_name_message(
      "kernel", name, std::vector<std::string_view>(names.begin(), names.end())));
}

KernelChoice choose_kernels(std::span<const Implementation> registry,
                            std::span<const std::string> names) {
  KernelChoice choice;
  for (const std::string& name : names) {
    const Implementation& named = find_implementation(registry, name);
    if (named.promise == Promise::none) throw Error("--kernel: " + name + " draws no shape");
    if (named.family == custom_family_name)
      throw Error("--kernel: " + name + " brings its own work, and draws no scene");
    const Implementation* first = choice.emplace(named.family, &named).first->second;
    if (first != &named) {
      throw Error(fmt::format("--kernel: {} and {} are of one family; choose one",
                              first->full_name(), name));
    }
  }
  for (const Implementation& implementation : registry) {
    if (implementation.name == "auto") choice.emplace(implementation.family, &implementation);
  }
  return choice;
}

PixelFormat pixel_format_for(reports::ImageFormat image, const DrawRequest& request) {
  const PixelFormat usual =
      image == reports::ImageFormat::pgm ? PixelFormat::gray8 : PixelFormat::rgba32;
  const PixelFormat format = request.format.value_or(usual);
  if (format != usual && image != reports::ImageFormat::png) {
    throw Error(fmt::format("{}: this kind of file holds {}, not {}; a .png holds either",
                            request.output, kernels::name_of(usual), kernels::name_of(format)));
  }
  return format;
}

void require_room_to_scale(datasets::CanvasSize canvas, int scale) {
  const int most = max_canvas_side / std::max(canvas.width, canvas.height);
  if (scale <= most) return;
  throw Error(fmt::format(
      "--scale: an image's side is at most {} pixels, so a {}x{} canvas allows at most {}",
      max_canvas_side, canvas.width, canvas.height, most));
}

/// Families may take millions of turns, so what a turn needs is looked up beforehand.
Canvas draw_with_kernels(const datasets::Scene& scene, const PictureSettings& settings,
                         const DrawRequest& request, const KernelChoice& choice,
                         Registry& registry) {
  std::map<const kernels::Family*, std::pair<const LoadedImplementation*, std::string>> turns;
  for (const datasets::PrimitiveList& list : scene.lists) {
    const LoadedImplementation& kernel = registry.find(*choice.at(list.family().name));
    turns[&list.family()] = {&kernel, "drawing with " + reports::printable(kernel.full_name())};
  }
  const CrashNote note("drawing");
  return draw_picture(scene, settings, [&](const CanvasView& canvas, const kernels::Batch& batch) {
    const auto& [kernel, activity] = turns.at(&batch.family());
    CrashNote::change_activity(activity);
    if (draw_once(*kernel, {canvas, batch, request.execution})) return;
    throw Error(fmt::format("{} cannot draw {} in {}", kernel->full_name(), request.input,
                            kernels::name_of(settings.format)));
  });
}

Exit draw_scene(const DrawRequest& request) {
  const std::optional<reports::ImageFormat> image = reports::image_format_of(request.output);
  if (!image) throw Error(request.output + ": the name must end in .png, .pgm or .pam");
  const PixelFormat format = pixel_format_for(*image, request);
  kernels::require_supported(request.execution.isa);
  Selection selection = request.selection;
  selection.without_peers = selection.without_peers || selection.kernels.wanted.empty();
  Executor executor({.isolates = false, .profile = request.profile});
  const std::vector<Implementation> registry = executor.implementations(selection);
  const KernelChoice choice = choose_kernels(registry, selection.kernels.wanted);

  const datasets::Scene scene = read_scene_on(request.input, request.reading, request.canvas);
  require_room_to_scale(*scene.canvas, request.scale);
  const Alpha alpha = *image == reports::ImageFormat::png ? Alpha::straight : Alpha::as_drawn;
  Canvas picture = draw_with_kernels(scene, {format, request.background, alpha}, request, choice,
                                     executor.here().registry);
  if (request.scale > 1) picture = magnified(picture.view(), request.scale);
  restore_standard_output();
  write_picture(request.output, picture.view(), *image);
  return Exit::success;
}

Action declare_draw(Arguments& arguments) {
  const auto request = std::make_shared<DrawRequest>();
  arguments.option("INPUT", "FILE", Count::one,
                   "A scene, CSV, GeoJSON or OBJ file; - is standard input",
                   store_in(request->input));
  arguments.option("-o,--output", "FILE", Count::one, "A .png, a .pgm (gray8) or a .pam (rgba32)",
                   store_in(request->output));
  arguments.option("--background", "COLOR", Count::at_most_one,
                   "As in a scene: navy, 0, '30 30 60' or '#1e1e3c'. Default: transparent",
                   store_in(request->background, datasets::parse_color));
  arguments.option("--scale", "N", Count::at_most_one, "N by N image pixels for each canvas pixel",
                   [request](const std::string& times) {
                     request->scale =
                         static_cast<int>(parse_whole_number(times, 1, max_canvas_side));
                   });
  arguments.option("--kernel", "FAMILY/NAME", Count::any, "At most one a family. Default: auto",
                   append_to(request->selection.kernels.wanted));
  arguments.option("--pixel-format", "FORMAT", Count::at_most_one,
                   "gray8 or rgba32. Default: what the output needs, else rgba32",
                   store_in(request->format, kernels::find_pixel_format));
  arguments.option("--isa", "ISA", Count::at_most_one, "Default: the best here",
                   store_in(request->execution.isa, kernels::find_isa));
  arguments.option("--threads", "N", Count::at_most_one,
                   "For tiles, blocks, masks and auto. Default: every core",
                   store_in(request->execution.threads, parse_threads));
  arguments.option("--canvas", "WxH", Count::at_most_one,
                   "Default: the scene's own, else 1920x1080",
                   store_in(request->canvas, parse_canvas));
  declare_reading(arguments, request->reading);
  declare_profile(arguments, request->profile);
  declare_plugins(arguments, request->selection);
  return [request](std::span<const std::string> /*words*/) { return draw_scene(*request); };
}

}  // namespace

const Command draw_command = {
    .name = "draw",
    .summary = "Draw a scene, CSV, GeoJSON or OBJ file as an image",
    .examples =
        "rasterbench draw house.scene -o house.png --background 0 --scale 8\n"
        "rasterbench draw house.scene -o house.pgm --kernel line/dda --kernel circle/midpoint\n"
        "rasterbench draw counties.geojson -o counties.png --canvas 800x600 --background "
        "'#102030'\n"
        "rasterbench draw track.csv -o track.png --fit --join --color navy --background white\n"
        "echo 'circle 32 32 20' | rasterbench draw - -o circle.png --canvas 64x64 --background 0",
    .declare = declare_draw,
};

}  // namespace rasterbench::harness
