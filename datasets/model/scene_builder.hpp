#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "datasets/model/input_limits.hpp"
#include "datasets/model/list_builder.hpp"
#include "datasets/model/scene.hpp"

namespace rasterbench::datasets {

/// Collects a scene from primitives of any family, in drawing order.
class SceneBuilder {
 public:
  explicit SceneBuilder(std::size_t most_primitives = InputLimits{}.primitives)
      : most_primitives_(most_primitives) {}

  /// Throws Error for a size past the limits, or one that contradicts an earlier size.
  void set_canvas(CanvasSize canvas);

  /// The colour for primitives that name none.
  [[nodiscard]] Color color() const { return color_; }
  void set_color(Color color) { color_ = color; }

  /// Where the next primitive goes, until the list of another family is asked for. Each call counts
  /// as one primitive, and throws Error past the limit.
  template <kernels::FamilyMember P>
  ListBuilder<P>& list() {
    if (++primitives_ > most_primitives_) refuse_primitive_count(most_primitives_);
    if (!turn_to(kernels::family_of<P>())) lists_.push_back(std::make_unique<OpenListOf<P>>());
    return static_cast<OpenListOf<P>&>(*lists_[current_]).builder;
  }

  [[nodiscard]] Scene finish() &&;

 private:
  struct OpenList {
    virtual ~OpenList() = default;
    [[nodiscard]] virtual std::size_t size() const = 0;
    virtual PrimitiveList finish() = 0;

    const kernels::Family* family = nullptr;
    std::size_t ordered = 0;  ///< How many of its primitives are in the scene's order.
  };

  template <kernels::FamilyMember P>
  struct OpenListOf final : OpenList {
    OpenListOf() { family = &kernels::family_of<P>(); }
    [[nodiscard]] std::size_t size() const override { return builder.size(); }
    PrimitiveList finish() override { return std::move(builder).finish(); }
    ListBuilder<P> builder;
  };

  /// Makes the family's list the current one. Returns false if it is yet to be added, at the end.
  bool turn_to(const kernels::Family& family);
  void end_run();

  std::size_t most_primitives_;
  std::size_t primitives_ = 0;
  Scene scene_;
  Color color_;
  std::vector<std::unique_ptr<OpenList>> lists_;
  std::size_t current_ = 0;
};

}  // namespace rasterbench::datasets
