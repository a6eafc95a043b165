#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>

#include "kernels/core/kernel.hpp"
#include "kernels/core/memory.hpp"

namespace rasterbench::kernels {

/// The pixels that a scalar fill has yet to come back to, on the heap.
class SeedStack {
 public:
  SeedStack() = default;
  SeedStack(const SeedStack&) = delete;
  SeedStack& operator=(const SeedStack&) = delete;
  ~SeedStack() { std::free(entries_); }

  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] StackPeak peak() const { return {peak_, peak_ * sizeof(Entry)}; }

  /// Throws Error if there is no room.
  void push(Point pixel) {
    if (size_ == capacity_) grow();
    entries_[size_++] = {static_cast<std::uint16_t>(pixel.x), static_cast<std::uint16_t>(pixel.y)};
    peak_ = std::max(peak_, size_);
  }

  Point pop() {
    const Entry entry = entries_[--size_];
    return {entry.x, entry.y};
  }

 private:
  struct Entry {
    std::uint16_t x;
    std::uint16_t y;
  };

  /// realloc moves a large block by remapping its pages, where a vector would copy them.
  void grow() {
    capacity_ = std::max<std::size_t>(2 * capacity_, 256);
    void* const larger = std::realloc(entries_, capacity_ * sizeof(Entry));
    if (larger == nullptr) throw_out_of_memory();
    entries_ = static_cast<Entry*>(larger);
  }

  Entry* entries_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
  std::size_t peak_ = 0;
};

}  // namespace rasterbench::kernels
