#include "harness/system/git.hpp"

#include <sstream>
#include <vector>

#include "harness/system/process.hpp"
#include "rasterbench/error.hpp"
#include "reports/results/dates.hpp"

namespace rasterbench::harness {

std::string git_commit_date(const std::string& name) {
  constexpr double timeout_seconds = 10;
  // A partial clone would otherwise ask its server for a commit that it lacks.
  const std::vector<std::string> words = {"git",
                                          "-c",
                                          "protocol.allow=never",
                                          "log",
                                          "-1",
                                          "--no-show-signature",
                                          "--format=%ct",
                                          "--end-of-options",
                                          name + "^{commit}",
                                          "--"};
  try {
    const ProcessResult result = run_process(words, timeout_seconds);
    std::int64_t moment = 0;
    return std::istringstream(result.output) >> moment ? reports::format_date(moment) : "";
  } catch (const Error&) {
    return "";
  }
}

}  // namespace rasterbench::harness
