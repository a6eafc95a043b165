#pragma once

#include <array>

#include "kernels/simd/pieces.hpp"

// A primitive may have several parts, each with its own range of steps. Their pieces are numbered
// straight through, so that deal_pieces() needs only the total. find() then turns a piece's number
// back into its part and its first step.
namespace rasterbench::kernels::RASTERBENCH_ISA {

/// Whole numbers in a row, ends included; none if `last` is less.
struct Stretch {
  Ints first;
  Ints last;
};

/// For primitives of several parts: the stretches of each lane, cut into pieces of `piece_size`.
template <int piece_size, std::size_t parts>
class Stretches {
 public:
  /// Which stretch a piece is of, and what is left of that from the piece on.
  struct Rest {
    Ints part;
    Ints first;
    Ints last;

    [[nodiscard]] Ints at(int step) const { return xsimd::min(first + step, last); }
  };

  explicit Stretches(std::invocable<int> auto stretch_at) {
#pragma GCC unroll 4
    for (std::size_t part = 0; part < parts; ++part) {
      const auto [first, last] = stretch_at(static_cast<int>(part));
      pieces_before_[part] = pieces_;
      stretches_[part] = {first - pieces_ * piece_size, last};
      pieces_ += pieces_in<piece_size>(last - first + 1);
    }
  }

  [[nodiscard]] Ints pieces() const { return pieces_; }

  [[nodiscard]] Rest find(const Pieces& pieces) const {
    Rest rest = {Ints(0), pieces.of_owner(stretches_[0].first),
                 pieces.of_owner(stretches_[0].last)};
#pragma GCC unroll 4
    for (std::size_t part = 1; part < parts; ++part) {
      const Bools earlier = pieces.of_owner(pieces_before_[part]) > pieces.index;
      rest = {xsimd::select(earlier, rest.part, Ints(static_cast<int>(part))),
              xsimd::select(earlier, rest.first, pieces.of_owner(stretches_[part].first)),
              xsimd::select(earlier, rest.last, pieces.of_owner(stretches_[part].last))};
    }
    rest.first += pieces.index * piece_size;
    return rest;
  }

 private:
  Ints pieces_ = Ints(0);
  std::array<Ints, parts> pieces_before_;
  std::array<Stretch, parts> stretches_;  ///< Each `first` is as if it began at piece 0.
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
