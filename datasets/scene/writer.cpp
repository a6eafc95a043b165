#include "datasets/scene/writer.hpp"

#include <fmt/format.h>

#include <optional>
#include <ostream>
#include <sstream>

#include "datasets/scene/commands.hpp"
#include "datasets/text/printable.hpp"

namespace rasterbench::datasets {
namespace {

class TextSink final : public CommandSink {
 public:
  explicit TextSink(std::ostream& output) : output_(output) {}

  void begin(std::string_view command, Color color) override {
    if (color_ != color) write_color(color);
    line_ = command;
  }

  void word(std::string_view text) override { line_.append(1, ' ').append(text); }

  void integer(std::int32_t value) override {
    const fmt::format_int digits(value);
    word({digits.data(), digits.size()});
  }

  void end() override {
    line_ += '\n';
    output_ << line_;
  }

 private:
  void write_color(Color color) {
    line_ = "color";
    CommandSink::color(color);
    end();
    color_ = color;
  }

  std::ostream& output_;
  std::string line_;
  std::optional<Color> color_;
};

}  // namespace

std::string scene_text(const kernels::Batch& primitives) {
  std::ostringstream text;
  TextSink sink(text);
  write_commands(primitives, sink);
  return text.str();
}

std::string scene_line(const kernels::Batch& primitive) {
  std::string text = scene_text(primitive);
  text.pop_back();
  return text.substr(text.rfind('\n') + 1);
}

std::string scene_text(CanvasSize canvas, const std::function<void(CommandSink&)>& write) {
  std::ostringstream text;
  write_scene(text, Scene{canvas, {}});
  TextSink sink(text);
  write(sink);
  return text.str();
}

void write_scene(std::ostream& output, const Workload& workload) {
  constexpr std::size_t longest_name = 200;
  output << fmt::format("# {}, seed {}\n", printable(workload.name, longest_name), workload.seed);
  Scene scene{workload.canvas, workload.backdrop};
  scene.lists.push_back(workload.primitives);
  write_scene(output, scene);
}

void write_scene(std::ostream& output, const Scene& scene) {
  if (scene.canvas) {
    output << fmt::format("canvas {} {}\n", scene.canvas->width, scene.canvas->height);
  }
  TextSink sink(output);
  scene.for_each_run([&sink](const PrimitiveList& run) { write_commands(run.batch(), sink); });
}

}  // namespace rasterbench::datasets
