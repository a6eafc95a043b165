#include "reports/comparison/accept_file.hpp"

#include <fmt/format.h>
#include <fnmatch.h>

#include <algorithm>
#include <cmath>
#include <locale>
#include <sstream>
#include <utility>

#include "reports/comparison/picture_change.hpp"
#include "reports/error.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

constexpr std::string_view line_blanks = " \t\r";
constexpr std::string_view build_key = "build=";

std::string_view without_blanks(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(line_blanks), text.size()));
  return text.substr(0, text.find_last_not_of(line_blanks) + 1);
}

std::string_view take_accept_line(std::string_view& text) {
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  if (text.starts_with(byte_order_mark)) text.remove_prefix(byte_order_mark.size());
  std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
  const std::string_view line = without_blanks(text.substr(0, end));
  end += text.substr(end).starts_with("\r\n") ? 2U : 1U;
  text.remove_prefix(std::min(end, text.size()));
  return line;
}

std::string take_word(std::string_view& text) {
  const std::string_view word = text.substr(0, text.find_first_of(line_blanks));
  text = without_blanks(text.substr(word.size()));
  return std::string(word);
}

[[noreturn]] void refuse_word(std::string_view word, std::string_view wanted) {
  if (word.empty()) throw FileError(fmt::format("the line ends where it needs {}", wanted));
  throw FileError(fmt::format("'{}' is not {}", shorten(printable(word), 40), wanted));
}

std::string checked_hash(std::string word) {
  if (word.size() != 8 || word.find_first_not_of("0123456789abcdef") != std::string::npos)
    refuse_word(word, "a hash of eight digits, such as 1c291ca3");
  return word;
}

double share_of(const std::string& word) {
  std::istringstream text(word.substr(0, word.size() - (word.ends_with('%') ? 1 : 0)));
  text.imbue(std::locale::classic());
  double percent = 0;
  if (!(text >> percent) || !text.eof() || percent < 0)
    refuse_word(word, "a percentage such as 12.5%");
  return percent / 100;
}

AcceptLine parse_accept_line(std::string_view text) {
  AcceptLine line{.text = std::string(text)};
  if (text.find('\0') != std::string_view::npos)
    throw FileError("this is not UTF-8 text; if it is UTF-16, save it as UTF-8");
  const std::string kind = take_word(text);
  if (kind == "pixels-changed") {
    line.kind = AcceptLine::Kind::pixels_changed;
    line.base_hash = checked_hash(take_word(text));
    line.new_hash = take_word(text);
    if (line.new_hash != varying_hash) checked_hash(line.new_hash);
  } else if (kind == "slower") {
    line.kind = AcceptLine::Kind::slower;
    line.share = share_of(take_word(text));
    if (text.starts_with(build_key))
      line.build = checked_hash(take_word(text).substr(build_key.size()));
  } else if (kind == "threshold") {
    line.share = share_of(take_word(text));
  } else {
    refuse_word(kind, "pixels-changed, slower or threshold");
  }
  if (text.empty() || text.starts_with('#')) refuse_word("", "a benchmark, such as line/*");
  line.benchmarks = text;
  return line;
}

}  // namespace

bool AcceptLine::names(const Row& benchmark) const {
  // A file's name may hold a glob's own characters, or look like a comment.
  const std::string glob(without_blanks(
      benchmarks.substr(0, std::min(benchmarks.find(" #"), benchmarks.find("\t#")))));
  const auto matches = [&](const std::string& name) {
    return name == benchmarks || name == glob ||
           fnmatch(glob.c_str(), name.c_str(), FNM_NOESCAPE) == 0;
  };
  return matches(printable(describe(benchmark))) || matches(printable(kernel_name(benchmark)));
}

std::vector<AcceptLine> parse_accept_file(std::string_view text, std::string_view source) {
  std::vector<AcceptLine> lines;
  std::string comments;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = take_accept_line(text);
    if (line.empty()) {
      comments.clear();
    } else if (line.starts_with('#')) {
      comments.append(line).append("\n");
    } else {
      const std::string place = fmt::format("{}:{}", source, number);
      try {
        lines.push_back(parse_accept_line(line));
      } catch (const FileError& error) {
        throw FileError(fmt::format("{}: {}", place, error.what()));
      }
      lines.back().place = place;
      lines.back().comments = std::exchange(comments, "");
    }
  }
  return lines;
}

void spend_merged_lines(std::span<AcceptLine> lines, std::string_view base_text) {
  // It is not parsed, since the change may be the one that mends a bad line.
  while (!base_text.empty()) {
    const std::string_view merged = take_accept_line(base_text);
    for (AcceptLine& line : lines) {
      if (line.kind == AcceptLine::Kind::slower && line.text == merged) line.is_spent = true;
    }
  }
}

std::string pixels_changed_line(const Row& benchmark, std::string_view base_hash,
                                std::string_view new_hash) {
  return fmt::format("pixels-changed {} {} {}\n", base_hash, new_hash,
                     printable(describe(benchmark)));
}

std::string slower_line(const Row& benchmark, double share, std::string_view build) {
  // Without the small margin, 0.2 would come out as 20.1%.
  return fmt::format("slower +{:.1f}% {}{}\n", std::ceil(1000 * share - 1e-6) / 10,
                     build.empty() ? "" : fmt::format("{}{} ", build_key, build),
                     printable(describe(benchmark)));
}

}  // namespace rasterbench::reports
