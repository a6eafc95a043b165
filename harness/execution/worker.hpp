#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "harness/system/channel.hpp"
#include "harness/system/child.hpp"
#include "rasterbench/error.hpp"
#include "reports/results/results.hpp"

// A worker is another process of this program, which answers one request at a time. So its parent
// always knows what it is doing, and sleeps while anything is timed.
namespace rasterbench::harness {

/// The worker crashed or hung, and is of no more use.
class WorkerLost : public Error {
 public:
  WorkerLost(reports::Loss how, const std::string& cause)
      : Error(std::string(to_string(how)) + ": " + cause), loss(how) {}

  reports::Loss loss;
};

using AnswerRequest = std::function<std::string(const std::string& request)>;

/// The parent's end of a worker.
class Worker {
 public:
  /// Starts this program anew, under `launcher` if that has any words.
  explicit Worker(std::vector<std::string> launcher);
  /// A fork of this process, which has its addresses too.
  explicit Worker(const AnswerRequest& answer);

  /// Throws WorkerLost, or an Error for whatever the worker threw.
  std::string ask(const std::string& request, double timeout_seconds);

  /// Lets the process end by itself, so that whatever a plug-in does on exit is done.
  void finish();

 private:
  Channel channel_;
  std::optional<Child> child_;
};

/// The worker's own end: answers until the parent closes the channel.
void serve(Channel channel, const AnswerRequest& answer);

}  // namespace rasterbench::harness
