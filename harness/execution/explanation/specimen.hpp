#pragma once

#include <optional>
#include <string>

#include "datasets/model/primitive_list.hpp"
#include "harness/execution/explanation/sheets.hpp"

namespace rasterbench::harness {

/// A scene of one shape, as the reference and a case draw it.
struct Specimen {
  std::string scene;
  datasets::PrimitiveList shape;
  Point shift;  ///< What was added to the shape's coordinates to bring it on the canvas.
  Sheets sheets;
  ShapeDifference difference;
};

/// Makes specimens for one case. Each function throws KernelFailure as Sheets::draw does.
struct SpecimenMaker {
  LoadedCase the_case;
  PixelFormat format;

  [[nodiscard]] Specimen on_canvas(const kernels::Batch& shape, datasets::CanvasSize canvas,
                                   Point shift = {}) const;

  /// On a canvas that holds all of the shape, with room all round. Nothing if it is wider
  /// or taller than `largest_whole_shape`, or has no pixel that close to `near`.
  [[nodiscard]] std::optional<Specimen> whole(const kernels::Batch& shape,
                                              const kernels::Rect& near) const;

  /// The smallest that was found to differ in the same way.
  [[nodiscard]] Specimen smallest_like(Specimen specimen) const;
};

inline constexpr int largest_whole_shape = 4096;

}  // namespace rasterbench::harness
