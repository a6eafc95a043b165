#include "harness/commands/cli/command.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <memory>
#include <sstream>
#include <vector>

#include "harness/system/console.hpp"
#include "kernels/core/suggest.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

/// CLI11 does not get this as its footer: from version 2.5 it wraps the lines, and a wrapped
/// command cannot be pasted.
std::string examples_footer(std::string_view examples) {
  std::string footer = "\nExamples:\n  ";
  for (const char letter : examples) footer += letter == '\n' ? "\n  " : std::string(1, letter);
  return footer + "\n";
}

class Parser final : public Arguments {
 public:
  Parser(CLI::App& app, const Command& command) : Parser(app, command.examples, command.declare) {}

  Parser(CLI::App& app, std::string_view examples, const std::function<Action(Arguments&)>& declare)
      : app_(app), examples_(examples) {
    // Unknown words are kept, to be answered with the near matches.
    app_.allow_extras();
    app_.require_subcommand(0, 1);
    action_ = declare(*this);
  }

  void option(const std::string& names, const std::string& value_name, Count count,
              const std::string& help, Take take) override {
    const std::string shown = names.substr(names.rfind(',') + 1);
    const auto take_all = [shown, take = std::move(take)](const CLI::results_t& values) {
      try {
        for (const std::string& value : values) take(value);
      } catch (const Error& error) {
        throw Error(shown + ": " + error.what());
      }
      return true;
    };
    CLI::Option* added = app_.add_option(names, CLI::callback_t(take_all), help);
    added->type_name(value_name)->required(count == Count::one || count == Count::at_least_one);
    if (count == Count::any || count == Count::at_least_one) {
      added->take_all();
      if (added->get_positional()) added->expected(1, -1)->allow_extra_args();
    }
  }

  void flag(const std::string& names, const std::string& help, bool& given) override {
    app_.add_flag_callback(
        names, [&given] { given = true; }, help);
  }

  void subcommand(const Command& command) override {
    CLI::App* app = app_.add_subcommand(std::string(command.name), std::string(command.summary));
    if (command.summary.empty()) app->group("");
    children_.push_back(std::make_unique<Parser>(*app, command));
  }

  void reject_unknown_words() const {
    for (const std::string& word : app_.remaining()) {
      if (word != "--") throw Error(unknown_word_message(word));
    }
    if (const Parser* child = chosen_child()) child->reject_unknown_words();
  }

  Exit run(std::span<const std::string> words) const {
    if (const Parser* child = chosen_child()) return child->run(words);
    if (!action_)
      throw Error("name a command: " + CLI::detail::join(command_names(), ", ") +
                  "; --help explains them");
    return action_(words);
  }

  /// Of the command that the words named.
  std::string help() const {
    if (const Parser* child = chosen_child()) return child->help();
    std::string parents;
    for (const CLI::App* app = app_.get_parent(); app != nullptr; app = app->get_parent())
      parents.insert(0, app->get_name() + (parents.empty() ? "" : " "));
    std::string text = app_.help(parents);
    return text.erase(text.find_last_not_of('\n') + 1) + "\n" + examples_footer(examples_);
  }

 private:
  const Parser* chosen_child() const {
    for (const std::unique_ptr<Parser>& child : children_) {
      if (child->app_.parsed()) return child.get();
    }
    return nullptr;
  }

  std::vector<std::string> command_names() const {
    std::vector<std::string> names;
    names.reserve(children_.size());
    for (const std::unique_ptr<Parser>& child : children_) {
      if (!child->app_.get_group().empty()) names.push_back(child->app_.get_name());
    }
    return names;
  }

  std::vector<std::string> option_names() const {
    std::vector<std::string> names;
    for (const CLI::Option* option : app_.get_options()) {
      for (const std::string& name : option->get_lnames()) names.push_back("--" + name);
    }
    return names;
  }

  std::string unknown_word_message(const std::string& word) const {
    const bool is_option = word.starts_with('-');
    if (!is_option && children_.empty()) {
      return "unexpected argument '" + word +
             "'; an option takes one value, so quote a glob or a list";
    }
    const std::vector<std::string> names = is_option ? option_names() : command_names();
    return kernels::unknown_name_message(is_option ? "option" : "command",
                                         word.substr(0, word.find('=')),
                                         std::vector<std::string_view>(names.begin(), names.end()));
  }

  CLI::App& app_;
  std::string_view examples_;
  std::vector<std::unique_ptr<Parser>> children_;
  Action action_;
};

}  // namespace

void parse_arguments(std::span<const std::string> arguments,
                     const std::function<void(Arguments&)>& declare) {
  CLI::App app;
  const Parser parser(app, "", [&declare](Arguments& options) {
    declare(options);
    return Action();
  });
  try {
    app.parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
  } catch (const CLI::ParseError& error) {
    throw Error(error.what());
  }
  parser.reject_unknown_words();
}

Exit run_command_line(const Command& program, const std::string& version,
                      std::span<const std::string> words) {
  CLI::App app{std::string(program.summary), std::string(program.name)};
  app.set_version_flag("--version", version, "Print the version and exit");
  const Parser parser(app, program);
  try {
    // CLI11 takes the arguments last first.
    std::vector<std::string> arguments(words.rbegin(), words.rend());
    if (!arguments.empty()) arguments.pop_back();
    app.parse(arguments);
  } catch (const CLI::CallForHelp&) {
    print_result(parser.help());
    return Exit::success;
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text, text);
    print_result(text.str());
    return Exit::success;
  } catch (const CLI::ParseError& error) {
    parser.reject_unknown_words();
    throw Error(error.what());
  }
  parser.reject_unknown_words();
  return parser.run(words);
}

}  // namespace rasterbench::harness
