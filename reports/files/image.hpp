#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>

namespace rasterbench::reports {

enum class ImageFormat : std::uint8_t {
  png,
  pgm,  ///< P5: one channel only.
  pam,  ///< P7.
};

/// Pixels that the caller owns, top row first.
struct ImageView {
  const std::uint8_t* pixels = nullptr;
  int width = 0;
  int height = 0;
  int channels = 0;           ///< Bytes a pixel: 1 for gray, 4 for R, G, B, A.
  std::ptrdiff_t stride = 0;  ///< Bytes from one row to the next.
};

/// The format that `file`'s extension names, in any letter case.
std::optional<ImageFormat> image_format_of(const std::filesystem::path& file);

/// Writes as `write_file` does, a row at a time. Throws FileError.
void write_image(const std::filesystem::path& file, const ImageView& image, ImageFormat format);

}  // namespace rasterbench::reports
