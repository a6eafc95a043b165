#include "datasets/text/text_source.hpp"

#include <fmt/format.h>

#include <array>
#include <istream>
#include <ostream>
#include <utility>

#include "datasets/text/ascii.hpp"
#include "datasets/text/utf8.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::datasets {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t block_bytes = std::size_t{1} << 16;

struct ByteOrderMark {
  std::string_view bytes;
  std::size_t unit_bytes;
  bool big_endian;
};

constexpr auto byte_order_marks = std::to_array<ByteOrderMark>({
    {"\xEF\xBB\xBF", 1, false},
    {"\xFF\xFE\0\0"sv, 4, false},
    {"\0\0\xFE\xFF"sv, 4, true},
    {"\xFF\xFE", 2, false},
    {"\xFE\xFF", 2, true},
});

struct BinaryFormat {
  std::string_view signature;
  std::string_view kind;
  std::string_view advice{};
};

constexpr auto binary_formats = std::to_array<BinaryFormat>({
    {"PK\3\4", "a spreadsheet or a zip archive", "save it as CSV, or unpack it"},
    {"\xD0\xCF\x11\xE0", "a spreadsheet or an office document", "save it as CSV"},
    {"\x1F\x8B", "compressed with gzip", "unpack it, or pipe it through zcat"},
    {"\x89PNG", "a PNG image, not text"},
    {"\xFF\xD8\xFF", "a JPEG image, not text"},
    {"%PDF-", "a PDF document, not text"},
    {"\0\0\x27\x0A"sv, "a shapefile", by_gdal},
    {"SQLite format 3\0"sv, "a GeoPackage or another SQLite database", by_gdal},
    {"fgb\3fgb", "FlatGeobuf", by_gdal},
    {"PAR1\x15", "Parquet", "save it as CSV or GeoJSON"},
    {"\0\0\0\0"sv, "binary, not text"},
});

}  // namespace

TextSource::TextSource(std::istream& input, std::string_view name, const InputLimits& limits,
                       std::ostream* copy)
    : input_(input), copy_(copy), name_(name), limits_(limits) {
  try {
    read_bytes();
    for (const auto& [signature, kind, advice] : binary_formats) {
      if (!bytes_.starts_with(signature)) continue;
      throw Error(fmt::format("the file is {}{}{}", kind, advice.empty() ? "" : "; ", advice));
    }
    detect_encoding();
    decode();
  } catch (const Error& error) {
    refuse(1, error.what());
  }
}

std::string_view TextSource::next_block() {
  if (std::exchange(head_taken_, true)) {
    text_.clear();
    if (!at_end_) {
      read_bytes();
      decode();
    }
  }
  if (text_.empty() && !bytes_.empty()) throw Error("the file ends in the middle of a character");
  return text_;
}

void TextSource::refuse(std::size_t line, std::string_view cause) const {
  throw Error(fmt::format("{}:{}: {}", name_, line, cause));
}

void TextSource::warn(std::size_t line, std::string_view sentence) {
  warnings_.push_back(fmt::format("Warning: {}:{}: {}", name_, line, sentence));
}

void TextSource::read_bytes() {
  const std::size_t kept = bytes_.size();
  bytes_.resize(kept + block_bytes);
  input_.read(&bytes_[kept], block_bytes);
  if (input_.bad()) throw Error("reading failed");
  const auto count = static_cast<std::size_t>(input_.gcount());
  if (copy_ != nullptr) copy_->write(&bytes_[kept], input_.gcount());
  bytes_.resize(kept + count);
  at_end_ = count < block_bytes;
  bytes_read_ += count;
  require_input_size(bytes_read_, limits_.bytes);
}

void TextSource::detect_encoding() {
  for (const ByteOrderMark& mark : byte_order_marks) {
    if (!bytes_.starts_with(mark.bytes)) continue;
    bytes_.erase(0, mark.bytes.size());
    unit_bytes_ = mark.unit_bytes;
    big_endian_ = mark.big_endian;
    return;
  }
  // Digits and separators are much of any input, and in UTF-16 each has one zero byte.
  const std::size_t sampled = std::min<std::size_t>(bytes_.size(), 4096);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < sampled; ++i) zeros[i % 2] += bytes_[i] == '\0' ? 1U : 0U;
  const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
  if (more <= sampled / 8 || fewer > more / 4) return;
  unit_bytes_ = 2;
  big_endian_ = zeros[0] > zeros[1];
}

void TextSource::decode_narrow() {
  if (is_ascii(bytes_)) {
    text_.swap(bytes_);
    return;
  }
  // The last bytes may start a character that ends in the next block.
  const std::size_t held_back = at_end_ ? 0 : 3;
  std::string_view rest = bytes_;
  while (rest.size() > held_back) {
    const Character character = take_character(rest);
    has_legacy_bytes_ |= !character.is_utf8;
    append_utf8(text_, character.code);
  }
  bytes_.erase(0, bytes_.size() - rest.size());
}

void TextSource::decode_wide() {
  const auto unit_at = [this](std::size_t offset) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < unit_bytes_; ++i) {
      const char byte = bytes_[offset + (big_endian_ ? i : unit_bytes_ - 1 - i)];
      unit = (unit << 8U) | static_cast<unsigned char>(byte);
    }
    return unit;
  };
  std::size_t offset = 0;
  for (; offset + unit_bytes_ <= bytes_.size(); offset += unit_bytes_) {
    char32_t code = unit_at(offset);
    if (unit_bytes_ == 2 && (code & 0xFC00U) == 0xD800) {
      if (offset + 4 > bytes_.size()) break;
      if (const char32_t low = unit_at(offset + 2); (low & 0xFC00U) == 0xDC00) {
        code = 0x10000 + ((code & 0x3FFU) << 10U) + (low & 0x3FFU);
        offset += 2;
      }
    }
    append_utf8(text_, code);
  }
  bytes_.erase(0, offset);
}

}  // namespace rasterbench::datasets
