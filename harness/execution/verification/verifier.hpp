#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "harness/execution/verification/bound_check.hpp"
#include "harness/execution/verification/close_up.hpp"
#include "harness/execution/verification/job.hpp"
#include "harness/implementations/implementation.hpp"
#include "reports/results/results.hpp"

namespace rasterbench::harness {

struct Verdict {
  reports::Status status = reports::Status::unchecked;
  std::uint64_t wrong_pixels = 0;  ///< Of the finished picture, against the reference's.
  bool another_shape = false;      ///< Only with Promise::own_rule.
  bool is_blank = false;           ///< Likewise.
  std::string picture_hash{};      ///< Empty if a hook failed.
  bool picture_varies = false;

  // Of a failure.
  std::string message{};
  std::optional<std::size_t> primitive{};  ///< The first wrong one.
  std::optional<Canvas> picture{};         ///< See picture_of_difference.
};

/// Holds cases to their promises on one job, whose reference picture it draws once.
class Verifier {
 public:
  /// `pixels` is count_pixels(job).
  Verifier(const Job& job, std::uint64_t pixels);

  /// Draws on padded rows, and again on the packed rows that timing uses. Returns nothing if the
  /// implementation does not offer this batch.
  std::optional<Verdict> check(const LoadedCase& the_case);

  /// What the workload looks like: the reference's picture, or a custom routine's own.
  [[nodiscard]] const CanvasView& sample() const;
  [[nodiscard]] const CanvasView& expected() const { return expected_.view(); }
  /// Of the last check, if its pixels were not the reference's.
  [[nodiscard]] const std::optional<CloseUp>& close_up() const { return close_up_; }

 private:
  /// Draws what a batch should look like on a restored canvas.
  using Model = std::function<void(const CanvasView&, const kernels::Batch&)>;

  bool draw(const LoadedCase& the_case, const kernels::Batch& batch, Canvas& canvas) const;
  [[nodiscard]] Canvas blank() const;
  [[nodiscard]] Canvas modelled(const Model& model, const kernels::Batch& batch) const;

  std::optional<Verdict> check_drawing(const LoadedCase& the_case);
  /// Judges the two pictures that the case has just drawn.
  Verdict check_promise(const LoadedCase& the_case, std::uint64_t wrong_pixels);
  [[nodiscard]] bool is_custom() const;
  const std::string& expected_hash();
  std::optional<Verdict> check_guards(const LoadedCase& the_case);
  std::optional<Verdict> check_against(const LoadedCase& the_case, const Model& model,
                                       const CanvasView& wanted, std::string_view model_name);
  /// The first wrong primitive. Moves `place`, and the close-up, to one of its own wrong pixels.
  std::optional<std::size_t> locate_fault(const LoadedCase& the_case, const Model& model,
                                          const CanvasView& wanted, Canvas& canvas, Point& place);
  std::optional<Verdict> check_near(const LoadedCase& the_case);
  /// Judges the picture that the case has just drawn.
  bool drew_another_shape(const LoadedCase& the_case, const Canvas& start);

  Job job_;
  std::uint64_t pixels_;
  Canvas expected_;
  std::string expected_hash_;  ///< Empty until it is needed.
  Canvas padded_;
  Canvas packed_;
  std::optional<BrokenBound> reference_fault_;
  std::optional<CloseUp> close_up_;
};

}  // namespace rasterbench::harness
