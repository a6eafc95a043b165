#include "harness/execution/explanation/specimen.hpp"

#include "datasets/scene/reader.hpp"
#include "datasets/scene/shrink.hpp"

namespace rasterbench::harness {
namespace {

/// The search ends when its canvases have added up to this many pixels. A limit in time would make
/// the result depend on the machine.
constexpr std::int64_t most_searched_pixels = 40'000'000;
/// What a try costs besides its canvas, in pixels.
constexpr std::int64_t cost_of_a_try = 10'000;

Specimen specimen_of(const SpecimenMaker& maker, const std::string& text, Point shift = {}) {
  const datasets::Scene scene = datasets::parse_scene(text);
  Specimen specimen{text,
                    scene.lists.at(0),
                    shift,
                    Sheets(maker.the_case, scene.canvas.value(), maker.format),
                    {}};
  specimen.difference = specimen.sheets.draw_alone(specimen.shape.batch());
  return specimen;
}

}  // namespace

Specimen SpecimenMaker::on_canvas(const kernels::Batch& shape, datasets::CanvasSize canvas,
                                  Point shift) const {
  return specimen_of(*this, datasets::shifted_scene(shape, shift, canvas), shift);
}

std::optional<Specimen> SpecimenMaker::whole(const kernels::Batch& shape,
                                             const kernels::Rect& near) const {
  const kernels::Rect extent = extent_of(shape, near.grown(largest_whole_shape + 1));
  if (extent.empty() || std::max(extent.width(), extent.height()) > largest_whole_shape)
    return std::nullopt;
  const kernels::Rect room = extent.grown(outline_margin);
  return on_canvas(shape, {room.width(), room.height()}, {-room.left, -room.top});
}

Specimen SpecimenMaker::smallest_like(Specimen specimen) const {
  const ShapeDifference wanted = specimen.difference;
  const bool was_degenerate = datasets::is_degenerate(specimen.shape.batch());
  std::int64_t spent = 0;
  const auto shows = [&](const std::string& text) {
    try {
      spent += cost_of_a_try;
      const datasets::Scene scene = datasets::parse_scene(text);
      if (scene.lists.size() != 1 || scene.lists[0].size() != 1) return false;
      // The kernel may not clip at all, or may divide by a length. So it gets no shape that is
      // clipped or degenerate, unless the first was.
      const kernels::Batch& shape = scene.lists[0].batch();
      const auto [width, height] = scene.canvas.value();
      if (outline_of(shape, {0, 0, width, height}).is_clipped() != wanted.is_clipped ||
          (datasets::is_degenerate(shape) && !was_degenerate))
        return false;
      spent += scene.canvas->area();
      Specimen trial = specimen_of(*this, text);
      const ShapeDifference& found = trial.difference;
      if (found.kinds != wanted.kinds || found.is_undrawn != wanted.is_undrawn ||
          (found.size == 0) != (wanted.size == 0))
        return false;
      specimen = std::move(trial);
      return true;
    } catch (const Error&) {
      return false;
    }
  };
  // The search keeps each scene that shows the difference, so its answer is the last of those.
  datasets::smallest_scene(datasets::parse_scene(specimen.scene),
                           {shows, [&spent] { return spent < most_searched_pixels; }});
  return specimen;
}

}  // namespace rasterbench::harness
