#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace rasterbench::datasets {

enum class InputFormat : std::uint8_t { scene, csv, geojson, obj };

/// The first lines of `head` that are not blank, comments or fences.
std::vector<std::string_view> telling_lines(std::string_view head);

/// Judges by `head`, the start of the text. The extension of `name` settles what that leaves open,
/// and so chooses which reader explains a bad file.
InputFormat detect_format(std::string_view head, std::string_view name);

}  // namespace rasterbench::datasets
