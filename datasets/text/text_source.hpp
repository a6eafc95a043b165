#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "datasets/model/input_limits.hpp"

namespace rasterbench::datasets {

/// For a map in another format. ogr2ogr would write only one layer, and fail at the second.
inline constexpr std::string_view by_gdal =
    "convert it with GDAL: ogrmerge.py -single -f GeoJSON -o map.geojson FILE";

/// A stream of bytes as UTF-8, a block at a time. It tells UTF-16 and UTF-32 by a byte-order mark
/// or by their zero bytes, and takes any other byte that is not UTF-8 for Latin-1.
class TextSource {
 public:
  /// `name` stands for the input in messages. Throws Error if it is plainly not text. `copy`,
  /// unless null, receives every byte that is read.
  TextSource(std::istream& input, std::string_view name, const InputLimits& limits = {},
             std::ostream* copy = nullptr);

  /// The start of the text. Valid until the first call of next_block().
  [[nodiscard]] std::string_view head() const { return text_; }

  /// Empty at the end. Valid until the next call. Throws Error, without the place, if reading fails
  /// or passes the limit.
  std::string_view next_block();

  [[nodiscard]] const InputLimits& limits() const { return limits_; }
  /// Whether a byte so far was taken for Latin-1, though it may be of another code page.
  [[nodiscard]] bool has_legacy_bytes() const { return has_legacy_bytes_; }

  /// Throws Error as "NAME:LINE: cause".
  [[noreturn]] void refuse(std::size_t line, std::string_view cause) const;

  /// Keeps "Warning: NAME:LINE: sentence", for whoever shows the result.
  void warn(std::size_t line, std::string_view sentence);
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  void read_bytes();
  void detect_encoding();
  void decode_narrow();
  void decode_wide();
  void decode() { unit_bytes_ == 1 ? decode_narrow() : decode_wide(); }

  std::istream& input_;
  std::ostream* copy_;
  std::string name_;
  InputLimits limits_;
  std::vector<std::string> warnings_;
  std::string bytes_;  ///< Read, and not yet decoded.
  std::string text_;
  std::uint64_t bytes_read_ = 0;
  std::size_t unit_bytes_ = 1;
  bool big_endian_ = false;
  bool at_end_ = false;
  bool head_taken_ = false;
  bool has_legacy_bytes_ = false;
};

}  // namespace rasterbench::datasets
