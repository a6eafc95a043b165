#include "reports/comparison/exhibits.hpp"

#include <fmt/format.h>

#include <map>
#include <tuple>

#include "reports/views/escape.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

/// Each kernel's changed picture that is easiest to read: the one with the shortest scene.
std::vector<const Change*> exhibits_of(const Comparison& comparison) {
  const auto length = [](const Change* change) {
    const PictureChange& picture = *change->picture;
    return std::tuple(picture.is_accepted, picture.scene.empty(), picture.scene.size());
  };
  std::map<std::string, const Change*> shortest;
  for (const Change& change : comparison.changes) {
    if (!change.picture_changed() || change.picture->image_file.empty()) continue;
    const Change*& best = shortest[kernel_name(change.benchmark)];
    if (best == nullptr || length(&change) < length(best)) best = &change;
  }
  std::vector<const Change*> exhibits;
  exhibits.reserve(shortest.size());
  for (const auto& [kernel, change] : shortest) exhibits.push_back(change);
  return exhibits;
}

/// The scene and its pixels, indented. That also makes them a block of code in Markdown.
std::string scene_block(const PictureChange& picture) {
  constexpr std::size_t longest_shown = 600;
  if (picture.scene.empty() || picture.scene.size() > longest_shown) return "";
  return indented(picture.scene + "\n" + picture.sketch, "    ") +
         (picture.sketch.empty() ? "" : "\n");
}

}  // namespace

std::string exhibits_text(const Comparison& comparison) {
  std::string text;
  for (const Change* const change : exhibits_of(comparison)) {
    const PictureChange& picture = *change->picture;
    if (const std::string block = scene_block(picture); !block.empty()) {
      text += fmt::format("The smallest scene found in which {} changed, in {}:\n\n{}",
                          printable(kernel_name(change->benchmark)),
                          printable(change->benchmark.pixel_format), block);
    }
  }
  return text;
}

std::string exhibits_markdown(const Comparison& comparison) {
  constexpr std::size_t most_bytes = 8000;
  std::string text;
  for (const Change* const change : exhibits_of(comparison)) {
    if (text.size() > most_bytes) break;
    const PictureChange& picture = *change->picture;
    text +=
        fmt::format("\n#### The change in {}\n\nBefore, after and their difference are in `{}`.\n",
                    escape_markdown(kernel_name(change->benchmark)), picture.image_file);
    if (const std::string block = scene_block(picture); !block.empty())
      text += "This is the smallest scene found that shows it:\n\n" + block;
  }
  return text;
}

}  // namespace rasterbench::reports
