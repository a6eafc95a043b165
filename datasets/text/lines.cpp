#include "datasets/text/lines.hpp"

#include <utility>

#include "datasets/text/ascii.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::datasets {

std::optional<std::string_view> LineReader::next() {
  ++number_;
  if (ahead_.empty()) return failure_ ? throw Error(*failure_) : read_line();
  joined_ = std::move(ahead_.front());
  ahead_.pop_front();
  bytes_ahead_ -= joined_.size();
  return joined_;
}

std::optional<std::string_view> LineReader::peek(std::size_t skipped) {
  try {
    while (ahead_.size() <= skipped && !failure_ && bytes_ahead_ < source_.limits().line_bytes) {
      const std::optional<std::string_view> line = read_line();
      if (!line) break;
      bytes_ahead_ += ahead_.emplace_back(*line).size();
    }
  } catch (const Error& error) {
    failure_ = error.what();
  }
  if (skipped >= ahead_.size()) return std::nullopt;
  return ahead_[skipped];
}

std::optional<std::string_view> LineReader::read_line() {
  joined_.clear();
  while (!block_.empty() || !(block_ = source_.next_block()).empty()) {
    if (std::exchange(after_carriage_return_, false) && block_.front() == '\n') {
      block_.remove_prefix(1);
    }
    std::size_t length = 0;
    while (length < block_.size() && block_[length] != '\n' && block_[length] != '\r') ++length;
    require_line_length(joined_.size() + length, source_.limits().line_bytes);
    const std::string_view part = block_.substr(0, length);
    if (length == block_.size()) {
      joined_ += std::exchange(block_, {});
      continue;
    }
    after_carriage_return_ = block_[length] == '\r';
    block_.remove_prefix(length + 1);
    return joined_.empty() ? part : joined_.append(part);
  }
  if (joined_.empty()) return std::nullopt;
  return joined_;
}

std::optional<std::string_view> next_filled_line(LineReader& lines, std::size_t& number,
                                                 char separator) {
  const auto is_blank_line = [separator](std::string_view line) {
    return trimmed(line).empty() && line.find(separator) == std::string_view::npos;
  };
  std::optional<std::string_view> line;
  do {
    number = lines.number() + 1;
    line = lines.next();
  } while (line && (is_blank_line(*line) || is_code_fence(*line)));
  return line;
}

}  // namespace rasterbench::datasets
