#include "harness/system/git.hpp"

#include <algorithm>
#include <limits>
#include <sstream>
#include <vector>

#include "harness/system/process.hpp"
#include "rasterbench/error.hpp"
#include "reports/results/dates.hpp"

namespace rasterbench::harness {
namespace {

constexpr std::size_t longest_subject = 200;

/// Between two of UTF-8's characters.
std::string cut_subject(const std::string& subject) {
  std::size_t end = std::min(subject.size(), longest_subject);
  while (end > 0 && end < subject.size() &&
         (static_cast<unsigned char>(subject[end]) & 0xC0U) == 0x80)
    --end;
  return subject.substr(0, end);
}

/// Only the raw format gives the true parents at the edge of a shallow clone.
reports::Ancestry parse_raw_commits(const std::string& text) {
  reports::Ancestry commits;
  reports::GitCommit* commit = nullptr;
  bool is_in_message = false;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("commit ")) {
      commit = &commits[line.substr(line.find(' ') + 1)];
      is_in_message = false;
    } else if (commit == nullptr || line.empty()) {
      is_in_message = true;
    } else if (is_in_message) {
      if (commit->subject.empty() && line.starts_with("    "))
        commit->subject = cut_subject(line.substr(4));
    } else if (line.starts_with("parent ")) {
      commit->parents.push_back(line.substr(line.find(' ') + 1));
    } else if (std::int64_t moment = 0;
               line.starts_with("committer ") &&
               std::istringstream(line.substr(line.rfind('>') + 1)) >> moment) {
      commit->date = reports::format_date(moment);
    }
  }
  std::erase_if(commits, [](const auto& each) { return !reports::parse_date(each.second.date); });
  return commits;
}

reports::Ancestry list_commits(const std::vector<std::string>& options,
                               std::span<const std::string> names) {
  constexpr double timeout_seconds = 30;
  // A partial clone would otherwise ask its server for a commit that it lacks.
  std::vector<std::string> words = {"git",
                                    "-c",
                                    "protocol.allow=never",
                                    "rev-list",
                                    "--pretty=raw",
                                    "--encoding=UTF-8",
                                    "--ignore-missing"};
  words.insert(words.end(), options.begin(), options.end());
  words.emplace_back("--end-of-options");
  for (const std::string& name : names) words.push_back(name + "^{commit}");
  words.emplace_back("--");
  try {
    const ProcessResult result = run_process(words, timeout_seconds);
    return result.ending ? parse_raw_commits(result.output) : reports::Ancestry{};
  } catch (const Error&) {
    return {};
  }
}

}  // namespace

reports::Ancestry git_commit(const std::string& name) {
  // The first is a range. The second is a build's number, which some hash may well start with.
  const bool is_no_commit =
      name.find("..") != std::string::npos ||
      (!reports::is_hash(name) && name.find_first_not_of("0123456789") == std::string::npos);
  const std::string revision = is_no_commit ? "refs/tags/" + name : name;
  return list_commits({"--no-walk", "--max-count=1"}, {&revision, 1});
}

reports::Ancestry git_ancestry(std::span<const std::string> hashes) {
  reports::Ancestry commits = list_commits({"--no-walk"}, hashes);
  if (commits.empty()) return commits;
  std::int64_t oldest = std::numeric_limits<std::int64_t>::max();
  for (const auto& [hash, commit] : commits)
    oldest = std::min(oldest, reports::parse_date(commit.date).value_or(oldest));
  // The limit keeps a history of a few old releases from storing a whole large repository.
  commits.merge(list_commits({"--max-age=" + std::to_string(oldest), "--max-count=10000"}, hashes));
  return commits;
}

}  // namespace rasterbench::harness
