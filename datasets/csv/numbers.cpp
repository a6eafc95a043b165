#include "datasets/csv/numbers.hpp"

#include "datasets/text/ascii.hpp"

namespace rasterbench::datasets {
namespace {

constexpr std::size_t no_mark = std::string_view::npos;

/// Whether `whole` is like 1,234 or -12 345 678, with `mark` between its groups.
bool is_grouped_by(std::string_view whole, char mark) {
  if (whole.starts_with('-') || whole.starts_with('+')) whole.remove_prefix(1);
  if (whole.size() < 5 || whole.size() % 4 == 0 || whole.front() == '0') return false;
  for (std::size_t i = 0; i < whole.size(); ++i) {
    const bool between_groups = (whole.size() - i) % 4 == 0;
    if (between_groups ? whole[i] != mark : !is_digit(whole[i])) return false;
  }
  return true;
}

}  // namespace

std::optional<kernels::DecimalText> TableNumbers::read(std::string_view cell, std::size_t line) {
  const std::optional<kernels::DecimalText> plain = kernels::scan_decimal(cell);
  if (!plain) return kernels::scan_decimal(unformatted_ = unformatted(std::string(cell), line));
  if (plain->has_point) note_decimal_mark(cell, cell.find('.'), line);
  return plain;
}

void TableNumbers::note_decimal_mark(std::string_view number, std::size_t mark, std::size_t line) {
  MarkUse& use = use_of(number[mark]);
  if (use.is_surely_decimal && use.first_doubt) return;
  if (!is_grouped_by(number, number[mark])) {
    use.is_surely_decimal = true;
  } else if (!use.first_doubt) {
    use.first_doubt = {line, std::string(number)};
  }
}

std::string TableNumbers::unformatted(std::string text, std::size_t line) {
  std::size_t decimal = text.find_last_of(".,");
  if (decimal != no_mark && text.find(text[decimal]) != decimal) {
    // A mark that is repeated groups thousands, which leaves the other for decimals.
    use_of(text[decimal] == '.' ? ',' : '.').is_surely_decimal = true;
    decimal = no_mark;
  } else if (decimal != no_mark) {
    note_decimal_mark(text, decimal, line);
    text[decimal] = '.';
  }
  const std::string_view whole = std::string_view(text).substr(0, decimal);
  const std::size_t group = whole.find_first_of(".,' ");
  if (group == no_mark) return text;
  if (!is_grouped_by(whole, whole[group])) return "";
  std::string digits(whole);
  std::erase(digits, whole[group]);
  return digits + text.substr(whole.size());
}

std::optional<TableNumbers::Doubt> TableNumbers::doubt(char separator) const {
  const auto doubt_of = [](const MarkUse& use, const MarkUse& other,
                           bool is_customary) -> std::optional<Doubt> {
    if (other.is_surely_decimal) return use.first_doubt;
    if (use.is_surely_decimal || (is_customary && !other.first_doubt)) return std::nullopt;
    return use.first_doubt;
  };
  const std::optional<Doubt> of_point = doubt_of(point_, comma_, separator != ';');
  return of_point ? of_point : doubt_of(comma_, point_, separator == ';');
}

}  // namespace rasterbench::datasets
