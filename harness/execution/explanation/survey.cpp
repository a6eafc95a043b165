// Drawing each shape on a canvas of its own would take far too long. So one call draws many whose
// surroundings lie apart, and each is judged within its own. A shape whose pixels reach the rim of
// those may go on into a neighbour's, so it is drawn again alone. If a pixel turns up outside them
// all, so is every shape of that call, as far as the calls last.
#include "harness/execution/explanation/survey.hpp"

#include <algorithm>

#include "harness/execution/verification/apart_groups.hpp"

namespace rasterbench::harness {
namespace {

/// Outlines are kept for this many shapes at a time, or for fewer if they have this many pixels.
constexpr std::size_t most_outlines = 2048;
constexpr std::uint64_t most_outlined_pixels = 200'000;

class Surveyor {
 public:
  Surveyor(const Job& job, const LoadedCase& the_case, std::size_t most_calls)
      : batch_(job.batch),
        sheets_(the_case, {job.width, job.height}, job.format),
        calls_left_(most_calls) {}

  Survey survey() && {
    for (; first_ < batch_.size() && calls_left_ > 0; first_ += outlines_.size()) {
      outlines_.clear();
      for (std::uint64_t pixels = 0; first_ + outlines_.size() < batch_.size() &&
                                     outlines_.size() < most_outlines &&
                                     pixels < most_outlined_pixels;) {
        outlines_.push_back(outline_of(shape(first_ + outlines_.size()), sheets_.whole()));
        pixels += outlines_.back().pixels;
      }
      for_each_apart_group(
          sheets_.whole(), first_, first_ + outlines_.size(),
          [this](std::size_t index) { return std::span<const kernels::Rect>(outline(index).rows); },
          [this](std::span<const std::size_t> group) {
            // What a kernel draws of a shape that is off the canvas could land in anyone's rows.
            std::vector<std::size_t> seen;
            std::vector<std::size_t> unseen;
            for (const std::size_t index : group)
              (outline(index).pixels > 0 ? seen : unseen).push_back(index);
            examine(seen);
            examine(unseen);
            return calls_left_ > 0;
          });
    }
    return std::move(survey_);
  }

 private:
  [[nodiscard]] kernels::Batch shape(std::size_t index) const { return batch_.slice(index, 1); }
  [[nodiscard]] const Outline& outline(std::size_t index) const {
    return outlines_[index - first_];
  }

  void examine(std::span<const std::size_t> group) {
    if (group.empty() || calls_left_ == 0) return;
    --calls_left_;
    sheets_.draw(batch_, group);
    std::vector<ShapeDifference> differences;
    for (const std::size_t index : group)
      differences.push_back(sheets_.compare(shape(index), outline(index), outline(index).rows));
    for (const std::size_t index : group) sheets_.wipe(outline(index).rows);
    const auto strays = [](const ShapeDifference& each) { return each.farthest >= outline_margin; };
    const auto suspects =
        static_cast<std::size_t>(std::count_if(differences.begin(), differences.end(), strays));
    const bool is_blank = sheets_.is_blank();
    // To drop only the suspects that there are no calls for would flatter the kernel.
    const bool trusts_others =
        suspects <= calls_left_ && (is_blank || (suspects > 0 && group.size() > calls_left_));
    for (std::size_t i = 0; i < group.size(); ++i) {
      if (trusts_others && !strays(differences[i])) {
        record(group[i], differences[i]);
      } else if (calls_left_ > 0) {
        --calls_left_;
        record(group[i], sheets_.draw_alone(shape(group[i])));
      }
    }
    const kernels::Rect all = sheets_.whole();
    if (suspects > 0 || !is_blank) sheets_.wipe({&all, 1});
  }

  void record(std::size_t index, const ShapeDifference& difference) {
    ++survey_.examined;
    if (!difference.differs() && difference.size > 0) survey_.right = index;
    if (!difference.differs()) return;
    if (difference.is_undrawn) ++survey_.undrawn;
    survey_.farthest = std::max(survey_.farthest, difference.farthest);
    Tally& tally = survey_.differing[{difference.is_clipped, difference.kinds}];
    // A shape with no pixel on the canvas makes a poor example.
    const auto rank = [](const ShapeDifference& each) {
      return std::pair(each.size == 0, each.size);
    };
    if (tally.count++ > 0 && rank(difference) >= rank(tally.difference)) return;
    tally.smallest = index;
    tally.difference = difference;
  }

  kernels::Batch batch_;
  Sheets sheets_;
  std::size_t calls_left_;
  std::size_t first_ = 0;  ///< The shape that `outlines_` start with.
  std::vector<Outline> outlines_;
  Survey survey_;
};

}  // namespace

Survey survey_shapes(const Job& job, const LoadedCase& the_case, std::size_t most_calls) {
  return Surveyor(job, the_case, most_calls).survey();
}

}  // namespace rasterbench::harness
