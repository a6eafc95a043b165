#include "harness/gate/probed_build.hpp"

#include <fmt/format.h>

#include <sstream>

#include "harness/execution/counting/counter.hpp"
#include "harness/gate/probe.hpp"
#include "harness/system/exit.hpp"
#include "harness/system/process.hpp"
#include "rasterbench/error.hpp"
#include "reports/error.hpp"
#include "reports/results/results_file.hpp"

namespace rasterbench::harness {
namespace {

/// The last line of standard error, without the program's name.
std::string last_words(std::string_view errors) {
  errors = errors.substr(0, errors.find_last_not_of(" \r\n") + 1);
  errors.remove_prefix(errors.rfind('\n') + 1);
  constexpr std::string_view prefix = "rasterbench: ";
  if (errors.starts_with(prefix)) errors.remove_prefix(prefix.size());
  return std::string(errors);
}

std::string failure_message(const ProcessResult& result) {
  const std::string words = last_words(result.errors);
  const std::string cause = result.ending->describe();
  return words.empty() ? cause : cause + ": " + words;
}

/// `options` without those whose names have one of `parts` in them.
std::vector<GivenOption> without(std::vector<GivenOption> options,
                                 std::initializer_list<std::string_view> parts) {
  for (const std::string_view part : parts) {
    std::erase_if(options, [part](const GivenOption& option) {
      return option.name.find(part) != std::string::npos;
    });
  }
  return options;
}

/// The lines of a probe's standard error that warn of an input.
std::vector<std::string> warnings_in(const std::string& errors) {
  constexpr std::string_view prefix = "Warning: ";
  std::vector<std::string> warnings;
  std::istringstream lines(errors);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with(prefix)) warnings.push_back(line.substr(prefix.size()));
  }
  return warnings;
}

}  // namespace

ProbedBuild::Reply ProbedBuild::ask(std::string_view task, const std::vector<GivenOption>& options,
                                    std::optional<double> timeout) const {
  std::vector<std::string> words = {settings_.program, "probe", std::to_string(probe_protocol),
                                    std::string(task)};
  if (!settings_.plugin.empty()) {
    words.insert(words.end(), {"--plugin=" + settings_.plugin, "--plugins-only"});
  }
  if (settings_.counts && task != "verify" && task != "draw") words.emplace_back("--count");
  for (std::string& word : words_of(options)) words.push_back(std::move(word));

  const double timeout_seconds = timeout.value_or(settings_.timeout_seconds.value_or(
      task == "count" ? count_timeout_seconds : probe_timeout_seconds));
  const ProcessResult result = run_process(words, timeout_seconds);
  if (!result.ending) {
    return {
        .ending = Ending::hung,
        .message = fmt::format("no answer within {:g} s; --timeout allows more", timeout_seconds)};
  }
  if (result.ending->status == static_cast<int>(Exit::bad_input)) {
    const std::string reason = last_words(result.errors);
    return {.ending = Ending::refused, .message = reason.empty() ? "exit status 2" : reason};
  }
  if (result.ending->signal != 0 || result.ending->status != 0) {
    return {.ending = Ending::crashed, .message = failure_message(result)};
  }
  try {
    return {.results = reports::parse_results(result.output, "its answer"),
            .warnings = warnings_in(result.errors)};
  } catch (const reports::FileError& error) {
    return {.ending = Ending::crashed, .message = error.what()};
  }
}

Answer ProbedBuild::ask_about(const reports::Row& benchmark, std::string_view task,
                              std::vector<GivenOption> options) const {
  const std::vector<GivenOption> selection = options_selecting(benchmark, settings_.selection);
  options.insert(options.end(), selection.begin(), selection.end());
  const Reply reply = ask(task, options);
  if (reply.ending != Ending::answered) return {.ending = reply.ending, .message = reply.message};
  const std::string name = describe(benchmark);
  for (const reports::Row& row : reply.results.rows) {
    // Earlier releases answer with a name made into UTF-8.
    if (describe(row) == name || describe(row) == reports::as_utf8(name)) return {.row = row};
  }
  if (reply.results.rows.empty())
    return {.ending = Ending::declined, .message = "the kernel declines this benchmark"};
  return {.ending = Ending::refused,
          .message = "it answered for " + describe(reply.results.rows.front()) + " instead"};
}

void ProbedBuild::require_answer(const Reply& reply) const {
  if (reply.ending == Ending::answered) return;
  if (reply.message.starts_with("unknown option '--count'")) {
    throw Error(fmt::format(
        "cannot count '{}': that build is too old to have --count. Gate it by its times, without "
        "--count, or choose a later one",
        settings_.program));
  }
  if (reply.message.starts_with("--count"))
    throw Error(fmt::format("cannot count '{}': {}", settings_.program, reply.message));
  if (!settings_.plugin.empty()) {
    throw Error(fmt::format("cannot gate '{}': {}", settings_.plugin, reply.message));
  }
  throw Error(fmt::format("cannot gate '{}', which does not answer `rasterbench probe {}`: {}",
                          settings_.program, probe_protocol, reply.message));
}

Listing ProbedBuild::list() {
  const std::vector<GivenOption>& selection = settings_.selection;
  Reply reply = ask("list", selection);
  const bool was_followed = reply.ending == Ending::answered;
  // Earlier releases have no such options, and are gated all the same.
  if (reply.message.starts_with("unknown option '--exclude-"))
    reply = ask("list", without(selection, {"exclude-"}));
  Listing listing{.input_warnings = reply.warnings};
  if (reply.ending == Ending::refused) {
    listing.refusal = reply.message;
    reply = ask("hello", {});
  }
  require_answer(reply);
  if (!reply.results.contexts.empty()) listing.context = reply.results.contexts.front();
  listing.benchmarks = reply.results.rows;
  // A build refuses a whole selection for one name that it lacks, so then it is given no names.
  const std::vector<GivenOption> unnamed = without(selection, {"kernel", "workload"});
  if (!listing.refusal.empty() && unnamed.size() < selection.size())
    listing.benchmarks = ask("list", unnamed).results.rows;
  if (!was_followed) {
    std::erase_if(listing.benchmarks,
                  [&](const reports::Row& row) { return !globs_select(selection, row); });
  }
  return listing;
}

Answer ProbedBuild::verify(const reports::Row& benchmark) {
  if (settings_.pictures == nullptr) return ask_about(benchmark, "verify", {});
  return ask_about(benchmark, "verify", {{"out", settings_.pictures->path().string()}});
}

Answer ProbedBuild::draw(const reports::Row& benchmark, const DrawOrder& order) {
  // A scene that the gate has made up may hang a kernel, and is not worth a long wait.
  constexpr double scene_timeout_seconds = 5;
  const bool is_made_up = !order.scene.empty();
  std::vector<GivenOption> options =
      is_made_up ? options_selecting(benchmark, settings_.selection, order.scene)
                 : options_selecting(benchmark, settings_.selection);
  if (!order.folder.empty()) options.push_back({"out", order.folder});
  const Reply reply =
      ask("draw", options, is_made_up ? std::optional(scene_timeout_seconds) : std::nullopt);
  if (reply.ending != Ending::answered) return {.ending = reply.ending, .message = reply.message};
  if (reply.results.rows.size() == 1) return {.row = reply.results.rows.front()};
  return {.ending = Ending::declined, .message = "the kernel declines this benchmark"};
}

Answer ProbedBuild::time(const reports::Row& benchmark) {
  Answer answer =
      ask_about(benchmark, "time", {{"milliseconds", std::to_string(settings_.milliseconds)}});
  if (answer.ending == Ending::answered && answer.row.seconds.empty()) {
    return {.ending = Ending::crashed, .message = "its answer has no times"};
  }
  return answer;
}

Answer ProbedBuild::count(const reports::Row& benchmark) {
  std::vector<GivenOption> options;
  if (settings_.profiles) options.push_back({"callgrind-out", settings_.profiles->string()});
  Answer answer = ask_about(benchmark, "count", options);
  if (answer.ending == Ending::answered && !answer.row.counts &&
      answer.row.check.status != reports::Status::failed) {
    return {.ending = Ending::crashed, .message = "its answer has no counts"};
  }
  return answer;
}

}  // namespace rasterbench::harness
