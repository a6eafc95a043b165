#include "harness/study/trace/marks.hpp"

#include <algorithm>
#include <exception>

namespace rasterbench::harness {

bool GridMarks::has_mirrors() const {
  return std::any_of(pixels.begin(), pixels.end(),
                     [](const auto& pixel) { return !pixel.second.on_path(); });
}

std::optional<GridMarks> grid_marks(const TraceSubject& subject, int largest_side) {
  struct TooLarge : std::exception {};
  GridMarks marks;
  const auto mark_at = [&](Point pixel) -> GridMark& {
    kernels::Rect& box = marks.box;
    if (marks.pixels.empty()) box = {pixel.x, pixel.y, pixel.x, pixel.y};
    box = box.including(pixel.x, pixel.y);
    if (std::max(box.width(), box.height()) > largest_side) throw TooLarge();
    return marks.pixels[{pixel.x, pixel.y}];
  };
  try {
    for (std::size_t side = 0; side < subject.kernels.size(); ++side) {
      for_each_step(*subject.kernels[side], subject.primitive.batch(), [&](const TraceStep& step) {
        GridMark& mark = mark_at(step.pixel);
        mark.written_by.at(side) = true;
        mark.steps.at(side).push_back(step);
        for (const Point image : step.mirrors) mark_at(image).written_by.at(side) = true;
      });
    }
  } catch (const TooLarge&) {
    return std::nullopt;
  }
  return marks;
}

}  // namespace rasterbench::harness
