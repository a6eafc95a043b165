#include "kernels/planner/profile_file.hpp"

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <fstream>
#include <set>
#include <system_error>

#include "kernels/core/parse_real.hpp"
#include "kernels/core/registry.hpp"
#include "kernels/core/suggest.hpp"
#include "kernels/machine/float_mode.hpp"
#include "kernels/machine/plain_file.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::kernels {
namespace {

constexpr std::string_view heading = "rasterbench-profile";
constexpr std::string_view blanks = " \t";
/// A second. With it, no estimate overflows a float.
constexpr float largest_cost = 1e9F;

using Words = std::vector<std::string_view>;

Words words_of(std::string_view line) {
  line = line.substr(0, line.find('#'));
  Words words;
  for (std::size_t end = 0;;) {
    const std::size_t start = line.find_first_not_of(blanks, end);
    if (start == std::string_view::npos) return words;
    end = line.find_first_of(blanks, start);
    words.push_back(line.substr(start, end - start));
  }
}

[[gnu::noinline]] float parse_cost(std::string_view word, std::string_view name) {
  const double cost = parse_real(word).value_or(-1);
  if (cost < 0 || cost > largest_cost) {
    throw Error(std::string(name) + " is '" + std::string(word) +
                "', but must be a number from 0 to 1e9");
  }
  return static_cast<float>(cost);
}

std::size_t find_slot(std::string_view name) {
  std::array<std::string, loop_slots> names;
  for (std::size_t slot = 0; slot < loop_slots; ++slot) {
    names[slot] = slot_name(slot);
    if (names[slot] == name) return slot;
  }
  throw Error(unknown_name_message("loop", name, Words(names.begin(), names.end())));
}

class ProfileReader {
 public:
  explicit ProfileReader(Costs defaults) : costs_(std::move(defaults)) {}

  void read(std::string_view line) {
    const Words words = words_of(line);
    if (words.empty()) return;
    if (!has_begun_) return read_heading(words);
    const auto is_control = [](char c) { return static_cast<unsigned char>(c) < ' ' || c == 127; };
    for (const std::string_view word : words) {
      if (std::any_of(word.begin(), word.end(), is_control)) throw Error("this line is not text");
    }
    if (has_ended_) throw Error("there is more after 'end'");
    if (words[0] == "end" && words.size() == 1) {
      has_ended_ = true;
    } else if (words[0] == "cpu") {
      claim("cpu");
      costs_.cpu.clear();
      for (const std::string_view word : std::span(words).subspan(1))
        costs_.cpu.append(costs_.cpu.empty() ? "" : " ").append(word);
    } else if (words[0] == "loop") {
      costs_.profile_version == 1 ? read_first_version_loop(words) : read_loop(words);
    } else {
      read_machine_cost(words);
    }
  }

  Costs finish() {
    if (!has_begun_) throw Error("the file is empty; rasterbench tune writes a profile");
    if (!has_ended_) throw Error("the profile is cut short: its last line must be 'end'");
    return std::move(costs_);
  }

 private:
  void read_heading(const Words& words) {
    if (words[0] != heading || words.size() != 2) {
      throw Error(
          "this is not a profile, which begins with 'rasterbench-profile 2'; rasterbench tune "
          "writes one");
    }
    if (words[1] != "1" && words[1] != "2")
      throw Error("this rasterbench reads only versions 1 and 2 of the profile format");
    costs_.profile_version = words[1] == "1" ? 1 : 2;
    has_begun_ = true;
  }

  void claim(const std::string& name) {
    if (!given_.insert(name).second) throw Error(name + " is given twice");
  }

  void read_machine_cost(const Words& words) {
    Words names = {"cpu", "loop", "end"};
    for (const auto& [name, value, unit] : machine_cost_names) {
      names.push_back(name);
      if (name != words[0]) continue;
      if (words.size() != 2) throw Error(std::string(name) + " needs one number");
      claim(std::string(name));
      costs_.machine.*value = parse_cost(words[1], name);
      return;
    }
    if (costs_.profile_version == 1 && words[0] == "follow") {
      if (words.size() != 2) throw Error("follow needs one number");
      claim("follow");
      parse_cost(words[1], "follow");  // Checked, though the model has no use for it.
      return;
    }
    throw Error(unknown_name_message("entry", words[0], names));
  }

  LoopCosts& claim_loop(std::string_view family, std::string_view format, std::string_view name) {
    LoopCosts& loop = costs_.families[index_of(find_family(family))][find_slot(name)];
    claim("loop " + std::string(family) + " " + std::string(format) + (format.empty() ? "" : " ") +
          std::string(name));
    // Whoever brings the costs of loops has measured them where they are used.
    costs_.are_borrowed = false;
    return loop;
  }

  void read_loop(const Words& words) {
    constexpr std::size_t first_cost = 3;
    if (words.size() != first_cost + loop_cost_names.size())
      throw Error("a loop needs a family, a name and 3 numbers");
    LoopCosts& loop = claim_loop(words[1], "", words[2]);
    for (std::size_t i = 0; i < loop_cost_names.size(); ++i) {
      loop.*loop_cost_names[i].value = parse_cost(words[first_cost + i], loop_cost_names[i].name);
    }
  }

  void read_first_version_loop(const Words& words) {
    constexpr std::array<std::string_view, 9> names = {"call", "part", "step", "line", "miss",
                                                       "bin",  "scan", "cut",  "recut"};
    constexpr std::size_t first_cost = 4;
    if (words.size() != first_cost + names.size())
      throw Error("a loop needs a family, a pixel format, a name and 9 numbers");
    find_family(words[1]);
    find_pixel_format(words[2]);
    LoopCosts& loop = claim_loop(words[1], words[2], words[3]);
    std::array<float, names.size()> given{};
    for (std::size_t i = 0; i < names.size(); ++i)
      given[i] = parse_cost(words[first_cost + i], names[i]);
    // The two pixel formats had a line each, and now share their mean.
    const float share = first_version_loops_.insert(&loop).second ? 1 : 0.5F;
    for (std::size_t i = 0; i < loop_cost_names.size(); ++i) {
      float& cost = loop.*loop_cost_names[i].value;
      cost = (1 - share) * cost + share * given[i + 1];
    }
  }

  Costs costs_;
  std::set<std::string> given_;
  std::set<const LoopCosts*> first_version_loops_;
  bool has_begun_ = false;
  bool has_ended_ = false;
};

std::string padded(std::string_view text, std::size_t width) {
  return std::string(text) + std::string(std::max(width, text.size() + 1) - text.size(), ' ');
}

/// To three digits, whatever the locale.
std::string format_cost(float cost) {
  std::array<char, 32> text;
  const bool is_large = cost >= 100;
  const auto end = std::to_chars(text.begin(), text.end(), cost,
                                 is_large ? std::chars_format::fixed : std::chars_format::general,
                                 is_large ? 0 : 3);
  return {text.data(), end.ptr};
}

std::string ended(std::string line) { return line.erase(line.find_last_not_of(' ') + 1) + "\n"; }

constexpr std::size_t key_width = 36;
constexpr std::size_t cost_width = 9;

std::string format_loops(const Family& family, const FamilyCosts& loops) {
  std::string text;
  for (std::size_t slot = 0; slot < loop_slots; ++slot) {
    if (total(loops[slot], loops[slot]) == 0) continue;
    std::string line = padded("loop " + padded(family.name, 15) + slot_name(slot), key_width);
    for (const auto& cost : loop_cost_names)
      line += padded(format_cost(loops[slot].*cost.value), cost_width);
    text += ended(line);
  }
  return text;
}

}  // namespace

Costs parse_profile(std::string_view text, std::string_view name, const Costs& defaults) {
  if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  if (text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF")) {
    throw Error(std::string(name) + ": this is UTF-16 text; save it as UTF-8");
  }
  const DefaultFloatEnvironment environment;
  ProfileReader reader(defaults);
  std::size_t number = 0;
  try {
    for (std::size_t start = 0; start < text.size();) {
      const std::size_t end = std::min(text.find_first_of("\r\n", start), text.size());
      ++number;
      reader.read(text.substr(start, end - start));
      start = end + (text.substr(end).starts_with("\r\n") ? 2 : 1);
    }
    return reader.finish();
  } catch (const Error& error) {
    throw Error(std::string(name) + (number > 0 ? ":" + std::to_string(number) : "") + ": " +
                error.what());
  }
}

std::string read_profile_text(const std::filesystem::path& file) {
  constexpr std::size_t most_bytes = 1 << 20;
  errno = 0;
  std::ifstream stream = open_without_locale(file);
  std::string text(most_bytes + 1, '\0');
  stream.read(text.data(), static_cast<std::streamsize>(text.size()));
  if (stream.good()) throw Error(file.string() + ": this is too large to be a profile");
  if (!stream.eof()) {
    throw Error(file.string() +
                ": cannot read the profile: " + std::generic_category().message(errno));
  }
  text.resize(static_cast<std::size_t>(stream.gcount()));
  return text;
}

std::string format_profile(const Costs& costs) {
  std::string text = std::string(heading) + " 2\n";
  text += ended("cpu " + costs.cpu) + "\n";
  for (const auto& [name, value, unit] : machine_cost_names) {
    text += padded(name, 13) + padded(format_cost(costs.machine.*value), cost_width) + "# " +
            std::string(unit) + "\n";
  }
  text += "\n";
  std::string headings = padded("#", key_width);
  for (const auto& [name, value, unit] : loop_cost_names) {
    text += "# " + padded(name, 7) + std::string(unit) + "\n";
    headings += padded(name, cost_width);
  }
  text += ended(headings);
  for (const Family* family : families())
    text += format_loops(*family, costs.families[index_of(*family)]);
  return text + "end\n";
}

}  // namespace rasterbench::kernels
