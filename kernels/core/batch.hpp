#pragma once

#include <cassert>
#include <cstddef>
#include <cstring>
#include <span>
#include <vector>

#include "kernels/core/families.hpp"

namespace rasterbench::kernels {

/// A view of one family's primitives with the type erased, so that code which only passes batches
/// along serves every family.
class Batch {
 public:
  template <FamilyMember P>
  explicit Batch(std::span<const P> primitives)
      : family_(&family_of<P>()),
        data_(primitives.data()),
        size_(primitives.size()),
        primitive_size_(sizeof(P)),
        color_offset_(offsetof(P, color)) {}

  [[nodiscard]] const Family& family() const { return *family_; }
  [[nodiscard]] const void* data() const { return data_; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] Color color(std::size_t index) const {
    Color color;
    std::memcpy(&color, static_cast<const std::byte*>(slice(index, 1).data_) + color_offset_,
                sizeof color);
    return color;
  }

  template <FamilyMember P>
  [[nodiscard]] bool holds() const {
    return family_ == &family_of<P>();
  }

  template <FamilyMember P>
  [[nodiscard]] std::span<const P> as() const {
    assert(holds<P>());
    return {static_cast<const P*>(data_), size_};
  }

  [[nodiscard]] Batch slice(std::size_t first, std::size_t count) const {
    assert(first + count <= size_);
    Batch part = *this;
    part.data_ = static_cast<const std::byte*>(data_) + first * primitive_size_;
    part.size_ = count;
    return part;
  }

  /// The primitives at `indices`, each with its colour passed through `change`. They are copied
  /// into `storage`, which must outlive the result.
  [[nodiscard]] Batch gathered(std::span<const std::size_t> indices, Color (*change)(Color),
                               std::vector<std::byte>& storage) const {
    storage.resize(indices.size() * primitive_size_);
    for (std::size_t i = 0; i < indices.size(); ++i) {
      std::byte* const copy = &storage[i * primitive_size_];
      const Color changed = change(color(indices[i]));
      std::memcpy(copy, slice(indices[i], 1).data_, primitive_size_);
      std::memcpy(copy + color_offset_, &changed, sizeof changed);
    }
    Batch part = *this;
    part.data_ = storage.data();
    part.size_ = indices.size();
    return part;
  }

 private:
  const Family* family_;
  const void* data_;
  std::size_t size_;
  std::size_t primitive_size_;
  std::size_t color_offset_;
};

}  // namespace rasterbench::kernels
