#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "harness/system/exit.hpp"

namespace rasterbench::harness {

/// Runs a command once its arguments are taken. `words` is the whole command line, for the record.
using Action = std::function<Exit(std::span<const std::string> words)>;

class Arguments;

struct Command {
  std::string_view name;
  std::string_view summary;   ///< Empty for a command that is not for users, which help leaves out.
  std::string_view examples;  ///< A command line a line.
  /// A command that only holds subcommands returns an empty Action.
  Action (*declare)(Arguments& arguments) = nullptr;
};

enum class Count : std::uint8_t { at_most_one, one, any, at_least_one };

/// Receives each value of an argument, and throws Error if it is bad.
using Take = std::function<void(const std::string& value)>;

/// A Take that sets `target` to the value, as `parse` reads it.
template <class Parse = std::identity>
Take store_in(auto& target, Parse parse = {}) {
  return [&target, parse](const std::string& value) { target = parse(value); };
}

template <class Parse = std::identity>
Take append_to(auto& list, Parse parse = {}) {
  return [&list, parse](const std::string& value) { list.push_back(parse(value)); };
}

/// What a command declares its arguments to. It keeps CLI11, which is slow to compile, in one file.
class Arguments {
 public:
  virtual ~Arguments() = default;

  /// `names` is like "--suite" or "-o,--output"; a name without dashes is positional. An Error from
  /// `take` is prefixed with the name.
  virtual void option(const std::string& names, const std::string& value_name, Count count,
                      const std::string& help, Take take) = 0;
  virtual void flag(const std::string& names, const std::string& help, bool& given) = 0;
  virtual void subcommand(const Command& command) = 0;
};

/// Gives `arguments` to the options that `declare` declares. Throws Error for bad usage.
void parse_arguments(std::span<const std::string> arguments,
                     const std::function<void(Arguments&)>& declare);

/// Parses `words`, the program's name first, and runs the command that they name, or prints the
/// help or the version. Throws Error for bad usage.
Exit run_command_line(const Command& program, const std::string& version,
                      std::span<const std::string> words);

}  // namespace rasterbench::harness
