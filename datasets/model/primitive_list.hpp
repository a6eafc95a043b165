#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "kernels/core/batch.hpp"

namespace rasterbench::datasets {

/// One family's primitives, owned and immutable. Copies share the storage.
class PrimitiveList {
 public:
  /// `referenced` keeps alive whatever the primitives point into, such as polygons' points.
  template <kernels::FamilyMember P>
  explicit PrimitiveList(std::vector<P> primitives, std::shared_ptr<const void> referenced = {})
      : batch_(std::span<const P>(primitives)),
        // Moving a vector leaves its elements in place, so the batch stays valid.
        primitives_(std::make_shared<const std::vector<P>>(std::move(primitives))),
        referenced_(std::move(referenced)),
        pick_(pick<P>) {}

  /// Valid for as long as this list or a copy of it lives.
  [[nodiscard]] const kernels::Batch& batch() const { return batch_; }
  [[nodiscard]] const kernels::Family& family() const { return batch_.family(); }
  [[nodiscard]] std::size_t size() const { return batch_.size(); }

  [[nodiscard]] PrimitiveList slice(std::size_t start, std::size_t count) const {
    PrimitiveList list = *this;
    list.batch_ = batch_.slice(start, count);
    return list;
  }

  /// The first `count` primitives, or all if there are fewer.
  [[nodiscard]] PrimitiveList first(std::size_t count) const {
    return slice(0, std::min(count, size()));
  }

  /// A primitive of this list, by its index, in a colour.
  struct Pick {
    std::size_t index = 0;
    Color color{};
  };

  [[nodiscard]] PrimitiveList picked(std::span<const Pick> picks) const {
    return pick_(*this, picks);
  }

  /// The same shapes, each in the colour that `color_of` gives for its index.
  [[nodiscard]] PrimitiveList recolored(std::invocable<std::size_t> auto color_of) const {
    std::vector<Pick> picks(size());
    for (std::size_t index = 0; index < size(); ++index) picks[index] = {index, color_of(index)};
    return picked(picks);
  }

 private:
  template <kernels::FamilyMember P>
  static PrimitiveList pick(const PrimitiveList& list, std::span<const Pick> picks) {
    const std::span<const P> originals = list.batch_.as<P>();
    std::vector<P> primitives;
    primitives.reserve(picks.size());
    for (const auto& [index, color] : picks)
      primitives.emplace_back(originals[index]).color = color;
    return PrimitiveList(std::move(primitives), list.referenced_);
  }

  kernels::Batch batch_;
  std::shared_ptr<const void> primitives_;
  std::shared_ptr<const void> referenced_;
  PrimitiveList (*pick_)(const PrimitiveList&, std::span<const Pick>);
};

}  // namespace rasterbench::datasets
