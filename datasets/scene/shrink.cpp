// A greedy search, as a property tester's is: try a smaller scene, and keep it if the fault still
// shows. Shapes go first, in runs that halve, so one guilty shape among N costs about 2 log N
// tries. Then the numbers fall, in steps that halve. It knows a shape only as the points, integers
// and words of its scene command, and so serves every family.
#include "datasets/scene/shrink.hpp"

#include <algorithm>
#include <concepts>
#include <cstdlib>
#include <utility>
#include <variant>
#include <vector>

#include "datasets/scene/commands.hpp"
#include "datasets/scene/writer.hpp"

namespace rasterbench::datasets {
namespace {

struct DraftShape {
  std::string_view command;
  Color color;
  std::vector<std::variant<Point, std::int32_t, std::string>> values{};
};

/// A scene that can be edited.
class Draft final : public CommandSink {
 public:
  void begin(std::string_view command, Color color) override { shapes.push_back({command, color}); }
  void word(std::string_view text) override {
    shapes.back().values.emplace_back(std::string(text));
  }
  void integer(std::int32_t value) override { shapes.back().values.emplace_back(value); }
  void point(Point value) override { shapes.back().values.emplace_back(value); }
  void end() override {}

  [[nodiscard]] std::string text() const {
    return scene_text(canvas, [this](CommandSink& sink) {
      for (const DraftShape& shape : shapes) {
        sink.begin(shape.command, shape.color);
        for (const auto& value : shape.values) {
          if (const auto* point = std::get_if<Point>(&value)) sink.point(*point);
          if (const auto* integer = std::get_if<std::int32_t>(&value)) sink.integer(*integer);
          if (const auto* word = std::get_if<std::string>(&value)) sink.word(*word);
        }
        sink.end();
      }
    });
  }

  template <class T>
  void for_each(std::invocable<T&> auto change) {
    for (DraftShape& shape : shapes) {
      for (auto& value : shape.values) {
        if (T* const held = std::get_if<T>(&value)) change(*held);
      }
    }
  }

  /// The coordinates, radii and widths.
  std::vector<std::int32_t*> numbers() {
    std::vector<std::int32_t*> all;
    for_each<Point>([&all](Point& point) { all.insert(all.end(), {&point.x, &point.y}); });
    for_each<std::int32_t>([&all](std::int32_t& number) { all.push_back(&number); });
    return all;
  }

  CanvasSize canvas;
  std::vector<DraftShape> shapes;
};

class Shrinker {
 public:
  Shrinker(Draft draft, const ShrinkTest& test)
      : best_(std::move(draft)), text_(best_.text()), test_(test) {}

  std::optional<std::string> smallest() && {
    if (!test_.shows(text_)) return std::nullopt;
    for (std::string before; before != text_;) {
      before = text_;
      drop_runs(
          [](Draft & draft) -> auto& { return draft.shapes; }, 1);
      while (attempt(halve)) continue;
      crop(&CanvasSize::width, &Point::x);
      crop(&CanvasSize::height, &Point::y);
      for (std::size_t i = 0; i < best_.shapes.size() && test_.may_go_on(); ++i) simplify(i);
      lower_numbers();
    }
    return text_;
  }

 private:
  bool attempt(std::invocable<Draft&> auto edit) {
    if (!test_.may_go_on()) return false;
    Draft draft = best_;
    edit(draft);
    std::string text = draft.text();
    if (text == text_ || !test_.shows(text)) return false;
    best_ = std::move(draft);
    text_ = std::move(text);
    return true;
  }

  /// Takes all that it can, up to `most`, by calling `take` with ever smaller steps.
  void take_up_to(int most, std::invocable<Draft&, int> auto take) {
    for (int step = most; step > 0; step = std::min(step == 1 ? 0 : (step + 1) / 2, most)) {
      if (attempt([&](Draft& draft) { take(draft, step); })) most -= step;
    }
  }

  void drop_runs(std::invocable<Draft&> auto list_of, std::ptrdiff_t fewest) {
    const auto size = [&] { return std::ssize(list_of(best_)); };
    for (std::ptrdiff_t run = size(); run > 1;) {
      run = (run + 1) / 2;
      for (std::ptrdiff_t first = 0; first < size() && test_.may_go_on();) {
        const std::ptrdiff_t last = std::min(first + run, size());
        const auto drop = [&](Draft& draft) {
          list_of(draft).erase(list_of(draft).begin() + first, list_of(draft).begin() + last);
        };
        if (size() - (last - first) < fewest || !attempt(drop)) first = last;
      }
    }
  }

  /// Everything at once, which keeps the slopes and who is clipped.
  static void halve(Draft& draft) {
    draft.canvas = {(draft.canvas.width + 1) / 2, (draft.canvas.height + 1) / 2};
    for (std::int32_t* const number : draft.numbers()) *number /= 2;
  }

  void crop(int CanvasSize::*side, std::int32_t Point::*axis) {
    take_up_to(best_.canvas.*side - 1, [&](Draft& draft, int step) { draft.canvas.*side -= step; });
    take_up_to(best_.canvas.*side - 1, [&](Draft& draft, int step) {
      draft.canvas.*side -= step;
      draft.for_each<Point>([&](Point& point) { point.*axis -= step; });
    });
  }

  void simplify(std::size_t shape) {
    // This is for a polygon's points and a curve's. Either needs at least three values.
    drop_runs(
        [shape](Draft & draft) -> auto& { return draft.shapes[shape].values; }, 3);
    attempt([shape](Draft& draft) { draft.shapes[shape].color = gray(255); });
  }

  void lower_numbers() {
    for (std::size_t i = 0; test_.may_go_on() && i < best_.numbers().size(); ++i) {
      take_up_to(std::abs(*best_.numbers()[i]), [i](Draft& draft, int step) {
        std::int32_t& number = *draft.numbers()[i];
        number -= number < 0 ? -step : step;
      });
    }
  }

  Draft best_;
  std::string text_;
  const ShrinkTest& test_;
};

}  // namespace

std::optional<std::string> smallest_scene(const Scene& scene, const ShrinkTest& test) {
  Draft draft;
  draft.canvas = scene.canvas.value();
  scene.for_each_run([&draft](const PrimitiveList& run) { write_commands(run.batch(), draft); });
  return Shrinker(std::move(draft), test).smallest();
}

std::string shifted_scene(const kernels::Batch& primitives, Point shift, CanvasSize canvas) {
  Draft draft;
  draft.canvas = canvas;
  write_commands(primitives, draft);
  // A far point that would pass the limits is written as it comes out, for the reader to refuse.
  const auto add = [](std::int32_t a, std::int32_t b) {
    return static_cast<std::int32_t>(
        std::clamp<std::int64_t>(std::int64_t{a} + b, INT32_MIN, INT32_MAX));
  };
  draft.for_each<Point>([&](Point& point) {
    point = {add(point.x, shift.x), add(point.y, shift.y)};
  });
  return draft.text();
}

bool is_degenerate(const kernels::Batch& primitives) {
  Draft draft;
  write_commands(primitives, draft);
  bool found = false;
  std::optional<Point> last;
  draft.for_each<Point>(
      [&](Point& point) { found = std::exchange(last, point) == point || found; });
  draft.for_each<std::int32_t>([&found](std::int32_t& size) { found = found || size == 0; });
  return found;
}

Point first_point(const kernels::Batch& primitives) {
  Draft draft;
  write_commands(primitives, draft);
  std::optional<Point> first;
  draft.for_each<Point>([&first](Point& point) { first = first.value_or(point); });
  return first.value_or(Point{});
}

}  // namespace rasterbench::datasets
