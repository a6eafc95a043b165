#include "reports/results/callgrind_profile.hpp"

#include <fmt/format.h>

#include <array>
#include <cctype>
#include <sstream>

#include "reports/error.hpp"

// The format is in Valgrind's manual, under "Callgrind Format Specification". What matters here:
//
//   events: Ir Dr Dw ...    the columns of every cost line
//   ob=/usr/lib/libm.so.6   the object of the functions that follow
//   fn=lround               the function of the cost lines that follow
//   12 300 0 8              a source line and its own costs; zeros at the end are left out
//   calls=5 40              the next cost line is a callee's, and is listed again under its name
//   totals: 900 20 8        the sum of all own costs
namespace rasterbench::reports {
namespace {

struct CallgrindEvent {
  std::string_view name;
  std::uint64_t Counts::*member;
};

constexpr auto callgrind_events = std::to_array<CallgrindEvent>({{"Ir", &Counts::instructions},
                                                                 {"Bc", &Counts::branches},
                                                                 {"Bi", &Counts::branches},
                                                                 {"Bcm", &Counts::mispredicts},
                                                                 {"Bim", &Counts::mispredicts},
                                                                 {"D1mr", &Counts::l1_misses},
                                                                 {"D1mw", &Counts::l1_misses}});

/// For each column, the count that it adds to, or null.
using Columns = std::vector<std::uint64_t Counts::*>;

Columns read_columns(const std::string& names) {
  Columns columns;
  std::size_t known = 0;
  std::istringstream words(names);
  for (std::string name; words >> name;) {
    columns.push_back(nullptr);
    for (const CallgrindEvent& event : callgrind_events) {
      if (event.name != name) continue;
      columns.back() = event.member;
      ++known;
    }
  }
  if (known != callgrind_events.size())
    throw FileError("Callgrind's profile lacks the cache or the branch simulation");
  return columns;
}

/// The first word is a source line or a label.
Counts read_costs(const std::string& line, const Columns& columns) {
  Counts counts;
  std::istringstream words(line);
  std::string first;
  words >> first;
  std::uint64_t value = 0;
  for (std::size_t i = 0; i < columns.size() && words >> value; ++i) {
    if (columns[i] != nullptr) counts.*columns[i] += value;
  }
  return counts;
}

void erase_all(std::string& text, std::string_view part) {
  for (std::size_t at = 0; (at = text.find(part, at)) != std::string::npos;)
    text.erase(at, part.size());
}

/// A bracket after a name opens a list of parameters. One after "<" or ", " is a cast, and stays.
std::string without_parameters(std::string_view symbol) {
  std::string name;
  int depth = 0;
  for (const char letter : symbol) {
    if (letter == '(' &&
        (depth > 0 || !(name.empty() || name.ends_with('<') || name.ends_with(' '))))
      ++depth;
    if (depth == 0) name += letter;
    if (letter == ')' && depth > 0) --depth;
  }
  return name;
}

/// Only a template's symbol has a return type. It ends at the last space outside all brackets.
std::string without_return_type(const std::string& name) {
  if (!name.ends_with('>')) return name;
  int depth = 0;
  for (std::size_t at = name.size(); at-- > 0;) {
    if (name[at] == '>') ++depth;
    if (name[at] == '<') --depth;
    if (name[at] == ' ' && depth == 0) return name.substr(at + 1);
  }
  return name;
}

}  // namespace

std::string function_name(std::string_view symbol, std::string_view object) {
  if (symbol.starts_with("0x") || symbol == "???") {
    const std::string_view file = object.substr(object.rfind('/') + 1);
    return fmt::format("unnamed in {}", file.substr(0, file.find(".so.")));
  }
  // The compiler numbers its special copies of a function as it likes.
  std::string name(symbol.substr(0, symbol.find(" [clone ")));
  for (const char* noise : {"(anonymous namespace)::", "rasterbench::kernels::",
                            "rasterbench::harness::", "rasterbench::peers::", "rasterbench::"})
    erase_all(name, noise);
  name = without_parameters(name);
  erase_all(name, " const");
  for (std::size_t at = 0; (at = name.find(" >", at)) != std::string::npos;) name.erase(at, 1);
  return without_return_type(name);
}

std::vector<ProfiledFunction> parse_callgrind_profile(std::string_view text) {
  std::vector<ProfiledFunction> functions;
  Columns columns;
  std::string object;
  Counts sum;
  std::istringstream lines{std::string(text)};
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("events:")) {
      columns = read_columns(line.substr(line.find(':') + 1));
    } else if (line.starts_with("ob=")) {
      object = line.substr(3);
    } else if (line.starts_with("fn=")) {
      functions.push_back({object, {function_name(line.substr(3), object)}});
    } else if (line.starts_with("calls=")) {
      std::getline(lines, line);
    } else if (line.starts_with("totals:") && !columns.empty()) {
      if (read_costs(line, columns) == sum) return functions;
      throw FileError("the lines of Callgrind's profile do not add up to its totals");
    } else if (std::isdigit(static_cast<unsigned char>(line[0])) != 0 && !functions.empty()) {
      const Counts costs = read_costs(line, columns);
      functions.back().own.counts += costs;
      sum += costs;
    }
  }
  throw FileError("Callgrind's profile is cut short");
}

}  // namespace rasterbench::reports
