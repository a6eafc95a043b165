#include "reports/files/inline_png.hpp"

#include <png.h>

#include <array>
#include <optional>
#include <unordered_map>
#include <vector>

#include "reports/error.hpp"

namespace rasterbench::reports {
namespace {

struct IndexedImage {
  std::vector<std::uint8_t> palette;  ///< R, G, B for each index.
  std::vector<std::uint8_t> indices;
};

/// With each channel rounded to a multiple of `step`; nothing if that leaves over 256 colours.
std::optional<IndexedImage> index_colours(const ImageView& image, unsigned step) {
  IndexedImage indexed;
  std::unordered_map<unsigned, std::size_t> index_of;
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      const std::uint8_t* pixel = image.pixels + y * image.stride + x * image.channels;
      std::array<std::uint8_t, 3> rgb{};
      unsigned colour = 0;
      for (std::size_t i = 0; i < rgb.size(); ++i) {
        const unsigned value = pixel[image.channels == 1 ? 0 : i];
        rgb[i] = static_cast<std::uint8_t>((value + step / 2) / step * step);
        colour = colour << 8U | rgb[i];
      }
      const auto [entry, is_new] = index_of.try_emplace(colour, index_of.size());
      if (index_of.size() > 256) return std::nullopt;
      if (is_new) indexed.palette.insert(indexed.palette.end(), rgb.begin(), rgb.end());
      indexed.indices.push_back(static_cast<std::uint8_t>(entry->second));
    }
  }
  return indexed;
}

}  // namespace

std::string encode_base64(std::string_view bytes) {
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t start = 0; start < bytes.size(); start += 3) {
    const std::string_view group = bytes.substr(start, 3);
    unsigned bits = 0;
    for (std::size_t i = 0; i < 3; ++i) {
      bits = bits << 8U | (i < group.size() ? static_cast<unsigned char>(group[i]) : 0U);
    }
    for (std::size_t i = 0; i < 4; ++i) {
      text += i <= group.size() ? digits[(bits >> (18 - 6 * i)) & 63U] : '=';
    }
  }
  return text;
}

std::string encode_inline_png(const ImageView& image) {
  std::optional<IndexedImage> indexed = index_colours(image, 1);
  if (!indexed) indexed = index_colours(image, 51);

  png_image png{};
  png.version = PNG_IMAGE_VERSION;
  png.width = static_cast<png_uint_32>(image.width);
  png.height = static_cast<png_uint_32>(image.height);
  png.format = PNG_FORMAT_RGB_COLORMAP;
  png.colormap_entries = static_cast<png_uint_32>(indexed->palette.size() / 3);
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
  std::string bytes(size, '\0');
  if (png_image_write_to_memory(&png, bytes.data(), &size, 0, indexed->indices.data(), 0,
                                indexed->palette.data()) == 0) {
    throw FileError(std::string("cannot encode a picture: ") + png.message);
  }
  bytes.resize(size);
  return encode_base64(bytes);
}

}  // namespace rasterbench::reports
