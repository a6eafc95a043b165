#include "harness/execution/verification/verifier.hpp"

#include <fmt/format.h>

#include <concepts>

#include "harness/execution/verification/difference.hpp"
#include "harness/execution/verification/ink.hpp"
#include "harness/execution/verification/picture_bytes.hpp"
#include "harness/implementations/custom_family.hpp"

namespace rasterbench::harness {
namespace {

using kernels::Batch;
using reports::Status;

/// The primitive that turns a right prefix of `batch` into a wrong one, given that the whole is
/// wrong. Short prefixes are tried first, because later primitives can cover an error.
std::optional<std::size_t> first_wrong_primitive(const Batch& batch,
                                                 std::predicate<Batch> auto is_wrong) {
  if (batch.size() == 0) return std::nullopt;
  std::size_t right = 0;
  std::size_t wrong = batch.size();
  while (wrong - right > 1) {
    const std::size_t count = right + std::min(right + 1, (wrong - right) / 2);
    (is_wrong(batch.slice(0, count)) ? wrong : right) = count;
  }
  return right;
}

/// A fault in a vector loop may show only once a batch is long enough, in an earlier primitive.
/// This is the last up to `latest` that has a pixel at or beside `place`, or else `latest`.
std::size_t last_primitive_at(Point place, const Job& job, std::size_t latest,
                              const CanvasView& canvas) {
  for (const int reach : {0, 1}) {
    const kernels::Rect near =
        kernels::Rect{place.x, place.y, place.x + 1, place.y + 1}.grown(reach);
    for (std::size_t index = latest + 1; index-- > 0;) {
      bool covers = false;
      job.batch.family().cover(
          canvas, near, job.batch.slice(index, 1),
          [&covers](int /*y*/, int /*left*/, int /*right*/) { covers = true; });
      if (covers) return index;
    }
  }
  return latest;
}

}  // namespace

Verifier::Verifier(const Job& job, std::uint64_t pixels)
    : job_(job),
      pixels_(pixels),
      expected_(modelled(draw_reference, job.batch)),
      padded_(job.make_canvas(Rows::padded)),
      packed_(job.make_canvas()),
      reference_fault_(check_reference(job)) {}

std::optional<Verdict> Verifier::check(const LoadedCase& the_case) {
  try {
    return check_drawing(the_case);
  } catch (const KernelFailure& failure) {
    return Verdict{.status = Status::failed, .message = failure.what()};
  }
}

bool Verifier::is_custom() const { return job_.batch.family().name == custom_family_name; }

const CanvasView& Verifier::sample() const { return is_custom() ? packed_.view() : expected(); }

const std::string& Verifier::expected_hash() {
  if (expected_hash_.empty()) expected_hash_ = picture_hash(expected(), expected());
  return expected_hash_;
}

std::optional<Verdict> Verifier::check_drawing(const LoadedCase& the_case) {
  close_up_.reset();
  if (the_case.implementation->promise == Promise::exact && reference_fault_) {
    return Verdict{.status = Status::failed,
                   .message = "the reference " + reference_fault_->message,
                   .primitive = reference_fault_->primitive};
  }
  if (the_case.implementation->is_reference())
    return Verdict{.status = Status::exact, .picture_hash = expected_hash()};
  if (!draw(the_case, job_.batch, padded_) || !draw(the_case, job_.batch, packed_)) {
    return std::nullopt;
  }
  const std::uint64_t wrong_pixels = std::max(compare_pixels(expected(), padded_.view()).pixels,
                                              compare_pixels(expected(), packed_.view()).pixels);
  const std::string hash =
      wrong_pixels == 0 ? expected_hash() : picture_hash(packed_.view(), padded_.view());
  const bool depends_on_rows_or_run =
      wrong_pixels > 0 && compare_pixels(packed_.view(), padded_.view()).pixels > 0;
  Verdict verdict = check_promise(the_case, wrong_pixels);
  verdict.picture_hash = hash;
  if (depends_on_rows_or_run && verdict.status != Status::failed &&
      draw(the_case, job_.batch, padded_) && draw(the_case, job_.batch, packed_))
    verdict.picture_varies = picture_hash(packed_.view(), padded_.view()) != hash;
  return verdict;
}

Verdict Verifier::check_promise(const LoadedCase& the_case, std::uint64_t wrong_pixels) {
  const Promise promise = the_case.implementation->promise;
  if (wrong_pixels > 0 && promise != Promise::none && !is_custom()) {
    close_up_ = take_close_up(job_.backdrop, expected(), packed_.view());
    if (!close_up_) close_up_ = take_close_up(job_.backdrop, expected(), padded_.view());
  }

  std::optional<Verdict> failure = check_guards(the_case);
  if (!failure && promise == Promise::exact && wrong_pixels > 0) {
    failure = check_against(the_case, draw_reference, expected(), "the reference");
  }
  if (!failure && promise == Promise::near) failure = check_near(the_case);
  if (failure) {
    failure->status = Status::failed;
    failure->wrong_pixels = wrong_pixels;
    return std::move(*failure);
  }

  if (is_custom()) return Verdict{Status::unchecked, wrong_pixels};
  if (promise == Promise::none) return Verdict{.status = Status::unchecked};
  if (wrong_pixels == 0) return Verdict{.status = Status::exact};
  if (promise == Promise::near) return Verdict{Status::near, wrong_pixels};
  const Canvas start = blank();
  const bool is_blank = compare_pixels(start.view(), packed_.view()).pixels == 0;
  return Verdict{Status::differs, wrong_pixels, drew_another_shape(the_case, start), is_blank};
}

bool Verifier::drew_another_shape(const LoadedCase& the_case, const Canvas& start) {
  if (!job_.batch.family().blends)
    return is_another_shape(start.view(), expected(), packed_.view());
  if (has_other_ink(start.view(), expected(), packed_.view())) return true;

  // Any lines that crowd a canvas spread their ink alike, so look at a sparse beginning too.
  const double sparse_share = job_.width * (job_.height / 64.0) / static_cast<double>(pixels_ + 1);
  const auto count =
      static_cast<std::size_t>(sparse_share * static_cast<double>(job_.batch.size())) + 1;
  if (count >= job_.batch.size()) return false;
  const Batch sparse = job_.batch.slice(0, count);
  return draw(the_case, sparse, packed_) &&
         has_other_ink(start.view(), modelled(draw_reference, sparse).view(), packed_.view());
}

bool Verifier::draw(const LoadedCase& the_case, const Batch& batch, Canvas& canvas) const {
  return draw_afresh(job_, the_case, batch, pixels_, canvas);
}

Canvas Verifier::blank() const {
  Canvas canvas = job_.make_canvas();
  job_.restore(canvas);
  return canvas;
}

Canvas Verifier::modelled(const Model& model, const Batch& batch) const {
  Canvas canvas = blank();
  model(canvas.view(), batch);
  return canvas;
}

std::optional<Verdict> Verifier::check_guards(const LoadedCase& the_case) {
  for (Canvas* canvas : {&padded_, &packed_}) {
    std::optional<Point> damage = canvas->damaged_guard();
    if (!damage) continue;
    Verdict verdict{.picture = picture_of_difference(blank().view(), expected(), canvas->view())};
    // The last prefix to do damage is the shortest, so the place is the named primitive's own.
    verdict.primitive = first_wrong_primitive(job_.batch, [&](const Batch& prefix) {
      const auto own = draw(the_case, prefix, *canvas) ? canvas->damaged_guard() : std::nullopt;
      if (own) damage = own;
      return own.has_value();
    });
    verdict.message = fmt::format("{}, at ({}, {})", outside_message, damage->x, damage->y);
    return verdict;
  }
  return std::nullopt;
}

std::optional<Verdict> Verifier::check_against(const LoadedCase& the_case, const Model& model,
                                               const CanvasView& wanted,
                                               std::string_view model_name) {
  for (Canvas* canvas : {&padded_, &packed_}) {
    const Difference difference = compare_pixels(wanted, canvas->view());
    if (difference.pixels == 0) continue;
    Verdict verdict{.picture = picture_of_difference(blank().view(), wanted, canvas->view())};
    Point place = difference.first;
    verdict.primitive = locate_fault(the_case, model, wanted, *canvas, place);
    verdict.message =
        fmt::format("differs from {}, first at ({}, {})", model_name, place.x, place.y);
    return verdict;
  }
  return std::nullopt;
}

std::optional<std::size_t> Verifier::locate_fault(const LoadedCase& the_case, const Model& model,
                                                  const CanvasView& wanted, Canvas& canvas,
                                                  Point& place) {
  const auto is_wrong = [&](const Batch& part) {
    if (!draw(the_case, part, canvas)) return false;
    const Canvas right = modelled(model, part);
    const Difference own = compare_pixels(right.view(), canvas.view());
    if (own.pixels == 0) return false;
    place = own.first;
    close_up_ = take_close_up(job_.backdrop, right.view(), canvas.view(), place);
    return true;
  };
  // The last prefix that is wrong is the shortest, so the place is the named primitive's own.
  const std::optional<std::size_t> first = first_wrong_primitive(job_.batch, is_wrong);
  if (!first || job_.batch.family().reads_canvas) return first;
  const std::size_t last = job_.batch.size() - 1;
  if (first == last) is_wrong(job_.batch);  // The search takes that for granted.
  const auto owner_up_to = [&](std::size_t latest) {
    return last_primitive_at(place, job_, latest, canvas.view());
  };
  const std::size_t named = is_wrong(job_.batch.slice(*first, 1)) ? *first : owner_up_to(*first);

  // A kernel that drops the end of a batch is wrong on every prefix, each time somewhere else.
  const bool is_mended =
      draw(the_case, job_.batch, canvas) &&
      pixel_at(canvas.view(), place.x, place.y) == pixel_at(wanted, place.x, place.y);
  const bool is_covered = owner_up_to(last) > named;
  return is_mended && !is_covered && is_wrong(job_.batch) ? owner_up_to(last) : named;
}

std::optional<Verdict> Verifier::check_near(const LoadedCase& the_case) {
  const Canvas composed = blank();
  if (const std::optional<BrokenBound> broken = check_bound(job_, the_case, composed.view())) {
    const Batch primitive = job_.batch.slice(broken->primitive, 1);
    draw(the_case, primitive, padded_);
    const Canvas right = modelled(draw_reference, primitive);
    if (auto own = take_close_up(job_.backdrop, right.view(), padded_.view()))
      close_up_ = std::move(own);
    return Verdict{.message = broken->message,
                   .primitive = broken->primitive,
                   .picture = picture_of_difference(blank().view(), right.view(), padded_.view())};
  }
  // What is timed is the whole batch, which must be those same pixels in the right order.
  const Model one_at_a_time = [&](const CanvasView& canvas, const Batch& batch) {
    check_bound({batch, job_.width, job_.height, job_.format}, the_case, canvas);
  };
  return check_against(the_case, one_at_a_time, composed.view(),
                       "its own primitives drawn one at a time");
}

}  // namespace rasterbench::harness
