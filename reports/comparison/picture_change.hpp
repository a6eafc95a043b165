#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "reports/results/results.hpp"

// How two builds' pictures of one workload are compared. It goes by their hashes, so it works for a
// kernel with a rule of its own, and sees a change of the rule itself.
namespace rasterbench::reports {

enum class Likeness : std::uint8_t {
  same,
  changed,
  varies,  ///< The picture differs from run to run, so a difference says nothing of the change.
  blank,   ///< Neither build draws anything, though the reference does.
  base_has_no_hash,
  new_has_no_hash,
};

/// Stands for the hash of a new build that never drew the same picture twice.
inline constexpr std::string_view varying_hash = "varies";

struct PictureChange {
  Likeness likeness = Likeness::same;
  std::string base_hash{};
  std::string new_hash{};
  bool is_accepted = false;

  // What a gate finds out about a changed picture. Files are named within its output folder.
  std::uint64_t pixels = 0;
  std::string first{};  ///< Such as "(3, 4), where 200 became 0".
  std::string image_file{};
  std::string scene_file{};
  std::string scene{};    ///< The smallest that was found to show it.
  std::string sketch{};   ///< That scene's pixels in lines of text.
  std::string lacking{};  ///< Why some of this is missing, as a sentence.

  [[nodiscard]] bool has_changed() const { return likeness == Likeness::changed; }
};

/// From each build's checks of one benchmark, one a run. A picture that varies is `changed` only if
/// the base drew one picture in several runs, and the new build never drew that one.
PictureChange compare_pictures(std::span<const Check> base, std::span<const Check> next);

/// In sentences. Empty if there is nothing to say of this benchmark.
std::string explain(const PictureChange& change);

}  // namespace rasterbench::reports
