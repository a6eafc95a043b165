#pragma once

#include <string>
#include <vector>

#include "harness/commands/cli/command.hpp"
#include "harness/selection/given_options.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {

/// Notes the options that it is given, so that any selection can be passed on to another process.
class OptionRecorder final : public Arguments {
 public:
  OptionRecorder(Arguments& arguments, std::vector<GivenOption>& given)
      : arguments_(arguments), given_(given) {}

  void option(const std::string& names, const std::string& value_name, Count count,
              const std::string& help, Take take) override {
    const std::string name = names.substr(names.rfind("--") + 2);
    arguments_.option(names, value_name, count, help,
                      [&given = given_, name, take = std::move(take)](const std::string& value) {
                        take(value);
                        if (value.empty()) throw Error("the value is empty");
                        given.push_back({name, value});
                      });
  }
  void flag(const std::string& names, const std::string& help, bool& given) override {
    arguments_.flag(names, help, given);
  }
  void subcommand(const Command& command) override { arguments_.subcommand(command); }

 private:
  Arguments& arguments_;
  std::vector<GivenOption>& given_;
};

}  // namespace rasterbench::harness
