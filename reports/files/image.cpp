#include "reports/files/image.hpp"

#include <fmt/format.h>
#include <png.h>

#include <cctype>
#include <csetjmp>
#include <exception>
#include <new>
#include <string>

#include "reports/error.hpp"
#include "reports/files/files.hpp"

namespace rasterbench::reports {
namespace {

const std::uint8_t* row_of(const ImageView& image, int y) {
  return image.pixels + y * image.stride;
}

std::string_view as_chars(const std::uint8_t* bytes, std::size_t count) {
  return {reinterpret_cast<const char*>(bytes), count};
}

/// libpng's row interface, which needs no copy of the picture. Exceptions may not pass through C,
/// so the callbacks keep a failure and jump back to `write`, which throws it.
class PngWriter {
 public:
  PngWriter(const std::filesystem::path& file, const ByteSink& sink)
      : file_(file),
        sink_(sink),
        png_(png_create_write_struct(PNG_LIBPNG_VER_STRING, this, on_error, nullptr)),
        info_(png_create_info_struct(png_)) {}
  PngWriter(const PngWriter&) = delete;
  PngWriter& operator=(const PngWriter&) = delete;
  ~PngWriter() { png_destroy_write_struct(&png_, &info_); }

  void write(const ImageView& image) {
    if (info_ == nullptr) throw std::bad_alloc();
    if (setjmp(png_jmpbuf(png_)) != 0) std::rethrow_exception(failure_);
    png_set_write_fn(png_, this, on_bytes, [](png_structp) {});
    png_set_IHDR(png_, info_, static_cast<png_uint_32>(image.width),
                 static_cast<png_uint_32>(image.height), 8,
                 image.channels == 1 ? PNG_COLOR_TYPE_GRAY : PNG_COLOR_TYPE_RGBA,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    // Filters help photographs; on flat colours they only take time.
    png_set_filter(png_, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
    png_write_info(png_, info_);
    for (int y = 0; y < image.height; ++y) png_write_row(png_, row_of(image, y));
    png_write_end(png_, info_);
  }

 private:
  static void on_bytes(png_structp png, png_bytep bytes, std::size_t count) {
    auto& self = *static_cast<PngWriter*>(png_get_io_ptr(png));
    try {
      self.sink_(as_chars(bytes, count));
    } catch (...) {
      self.failure_ = std::current_exception();
    }
    if (self.failure_) png_longjmp(png, 1);
  }

  static void on_error(png_structp png, png_const_charp message) {
    auto& self = *static_cast<PngWriter*>(png_get_error_ptr(png));
    self.failure_ = std::make_exception_ptr(
        FileError(fmt::format("cannot write '{}': {}", self.file_.string(), message)));
    png_longjmp(png, 1);
  }

  const std::filesystem::path& file_;
  const ByteSink& sink_;
  std::exception_ptr failure_;
  png_structp png_;
  png_infop info_;
};

void write_netpbm(const ImageView& image, ImageFormat format, const ByteSink& sink) {
  if (format == ImageFormat::pgm) {
    sink(fmt::format("P5\n{} {}\n255\n", image.width, image.height));
  } else {
    sink(fmt::format("P7\nWIDTH {}\nHEIGHT {}\nDEPTH {}\nMAXVAL 255\nTUPLTYPE {}\nENDHDR\n",
                     image.width, image.height, image.channels,
                     image.channels == 1 ? "GRAYSCALE" : "RGB_ALPHA"));
  }
  const auto row_bytes =
      static_cast<std::size_t>(image.width) * static_cast<std::size_t>(image.channels);
  for (int y = 0; y < image.height; ++y) sink(as_chars(row_of(image, y), row_bytes));
}

/// Why `image` cannot be written as `format`; empty when it can.
std::string_view objection_to(const ImageView& image, ImageFormat format) {
  if (image.pixels == nullptr || image.width < 1 || image.height < 1) return "it has no pixels";
  if (image.channels != 1 && image.channels != 4) return "a pixel must have 1 or 4 channels";
  if (image.stride < std::ptrdiff_t{image.width} * image.channels) {
    return "the stride is shorter than a row";
  }
  if (format == ImageFormat::pgm && image.channels != 1) return "PGM holds gray pixels only";
  return {};
}

}  // namespace

std::optional<ImageFormat> image_format_of(const std::filesystem::path& file) {
  std::string extension = file.extension().string();
  for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  if (extension == ".png") return ImageFormat::png;
  if (extension == ".pgm") return ImageFormat::pgm;
  if (extension == ".pam") return ImageFormat::pam;
  return std::nullopt;
}

void write_image(const std::filesystem::path& file, const ImageView& image, ImageFormat format) {
  if (const std::string_view objection = objection_to(image, format); !objection.empty()) {
    throw FileError(fmt::format("cannot write '{}': {}", file.string(), objection));
  }
  write_file(file, [&](const ByteSink& sink) {
    if (format == ImageFormat::png) {
      PngWriter(file, sink).write(image);
    } else {
      write_netpbm(image, format, sink);
    }
  });
}

}  // namespace rasterbench::reports
