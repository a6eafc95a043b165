// A worktree or a stash would leave traces in the user's repository if the gate were killed, and a
// clone of a partial clone lacks its files. So a checkout is a new, empty repository that borrows
// the user's objects. The user's repository writes the files, with an index of the checkout's own:
// only it knows where to fetch missing ones, and which filters apply.
#include "harness/gate/repository.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <optional>
#include <sstream>
#include <vector>

#include "harness/system/process.hpp"
#include "rasterbench/error.hpp"
#include "reports/files/files.hpp"

namespace rasterbench::harness {
namespace {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;

/// A file in the .git of each checkout, without which no folder is overwritten.
constexpr std::string_view checkout_mark = "rasterbench-checkout";

/// Runs git with the same first words each time.
class Git {
 public:
  /// `variables` are such as "NAME=value".
  explicit Git(Words options, const Words& variables = {})
      // It is no part of the terminal's job, so it would wait for a password for ever.
      : start_{"env", "GIT_TERMINAL_PROMPT=0"} {
    start_.insert(start_.end(), variables.begin(), variables.end());
    start_.insert(start_.end(), {"git", "-c", "core.hooksPath=/dev/null"});
    start_.insert(start_.end(), options.begin(), options.end());
  }

  /// Its output without the last newline. Nothing if it failed.
  [[nodiscard]] std::optional<std::string> answer(const Words& words) const {
    const ProcessResult result = result_of(words);
    return has_passed(result) ? std::optional(chomped(result.output)) : std::nullopt;
  }

  /// The same, but throws an Error with git's own words.
  std::string run(const Words& words) const {  // NOLINT(modernize-use-nodiscard)
    const ProcessResult result = result_of(words);
    if (has_passed(result)) return chomped(result.output);
    std::string cause = chomped(result.errors);
    std::replace(cause.begin(), cause.end(), '\n', ' ');
    throw Error(fmt::format("git {} failed: {}", words.front(), cause));
  }

 private:
  static bool has_passed(const ProcessResult& result) {
    return result.ending && result.ending->signal == 0 && result.ending->status == 0;
  }

  static std::string chomped(std::string text) {
    if (text.ends_with('\n')) text.pop_back();
    return text;
  }

  [[nodiscard]] ProcessResult result_of(const Words& words) const {
    Words all = start_;
    all.insert(all.end(), words.begin(), words.end());
    return run_process(all, std::numeric_limits<double>::infinity());
  }

  Words start_;
};

Git git_of(const fs::path& git_folder, const fs::path& work_tree, const Words& variables = {}) {
  return Git({"--git-dir=" + git_folder.string(), "--work-tree=" + work_tree.string(), "-c",
              "core.fsmonitor=false", "-c", "core.splitIndex=false", "-c", "index.sparse=false"},
             variables);
}

Words split_at(const std::string& text, char separator) {
  Words parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, separator);) parts.push_back(part);
  return parts;
}

std::string advice_to_fetch(const std::string& name) {
  const std::size_t steps = name.find_first_of("~^");
  if (steps != std::string::npos) {
    const int count = std::max(1, std::atoi(name.c_str() + steps + 1));  // NOLINT(cert-err34-c)
    return fmt::format(
        "`git fetch --deepen={}` brings more of its history. In a GitHub workflow, give "
        "actions/checkout `fetch-depth: {}`",
        count, count + 1);
  }
  const std::string remote = "origin/";
  std::string wanted = name;
  if (name.starts_with(remote)) {
    wanted = fmt::format("{}:refs/remotes/{}", name.substr(remote.size()), name);
  } else if (name.size() < 40 || name.find_first_not_of("0123456789abcdef") != std::string::npos) {
    wanted = fmt::format("{0}:{0}", name);
  }
  return fmt::format("`git fetch --depth=1 origin {}` brings it", wanted);
}

/// Gives a build what it may ask of git: the history, the tags, and where submodules come from.
void lend(const Git& owner, const std::string& commit, const fs::path& folder) {
  const fs::path own = folder / ".git";
  if (!fs::exists(own / checkout_mark) && fs::exists(folder) && !fs::is_empty(folder))
    throw Error(folder.string() + " is not a checkout that a gate made, so it is left alone");
  reports::ensure_writable_folder(own / "objects/info");
  reports::write_file(own / checkout_mark, "");
  Git({}).run({"init", "--quiet", "--template=",
               commit.size() == 40 ? "--object-format=sha1" : "--object-format=sha256", folder});
  reports::write_file(own / "objects/info/alternates",
                      owner.run({"rev-parse", "--git-path", "objects"}) + "\n");
  fs::remove(own / "shallow");
  if (const fs::path shallow = owner.run({"rev-parse", "--git-path", "shallow"});
      fs::exists(shallow))
    reports::write_file(own / "shallow", reports::read_file(shallow));
  const std::string tags =
      owner.run({"for-each-ref", "--format=%(objectname) %(refname)", "refs/tags"});
  reports::write_file(own / "packed-refs", tags.empty() ? "" : tags + "\n");
  reports::write_file(own / "HEAD", commit + "\n");
  if (const auto url = owner.answer({"config", "remote.origin.url"}))
    git_of(own, folder).run({"config", "remote.origin.url", *url});
}

}  // namespace

Repository Repository::round(const fs::path& folder) {
  const Git git({"-C", folder});
  Repository found(git.run({"rev-parse", "--absolute-git-dir"}),
                   git.run({"rev-parse", "--show-toplevel"}));
  for (const std::string& name : split_at(git.run({"rev-parse", "--local-env-vars"}), '\n')) {
    if (!name.starts_with("GIT_CONFIG_")) unsetenv(name.c_str());
  }
  return found;
}

std::string Repository::commit_named(const std::string& name) const {
  const Git git = git_of(git_folder_, work_tree_);
  if (const auto commit =
          git.answer({"rev-parse", "--verify", "--quiet", "--end-of-options", name + "^{commit}"}))
    return *commit;
  if (git.run({"rev-parse", "--is-shallow-repository"}) == "true")
    throw Error(fmt::format("this shallow clone lacks '{}'. {}", name, advice_to_fetch(name)));
  const bool is_remote =
      git.answer({"rev-parse", "--verify", "--quiet", "origin/" + name}).has_value();
  throw Error(fmt::format("'{}' is not a commit of {}{}", name, work_tree_.string(),
                          is_remote ? "; did you mean origin/" + name + "?" : ""));
}

void Repository::check_out(const std::string& commit, const fs::path& folder) const {
  reports::ensure_writable_folder(folder);
  const fs::path index = folder / ".git/index";
  const Git owner = git_of(git_folder_, folder, {"GIT_INDEX_FILE=" + index.string()});
  lend(owner, commit, folder);
  fs::remove(index.string() + ".lock");  // An interrupted gate may have left it.
  owner.run({"read-tree", "--no-recurse-submodules", "--reset", "-u", commit});

  // Each entry is "submodule.NAME.path", a newline and the path.
  constexpr std::string_view prefix = "submodule.";
  const auto entries = owner.answer({"config", "--file", folder / ".gitmodules", "-z",
                                     "--get-regexp", R"(^submodule\..*\.path$)"});
  for (const std::string& entry : split_at(entries.value_or(""), '\0')) {
    const std::size_t key_end = entry.find(".path\n");
    const std::string path = entry.substr(entry.find('\n') + 1);
    // Such as "160000 commit HASH\tPATH".
    const Words listed = split_at(owner.run({"ls-tree", "--full-tree", commit, "--", path}), ' ');
    if (key_end == std::string::npos || listed.size() < 3 || listed[1] != "commit") continue;
    check_out_submodule(entry.substr(prefix.size(), key_end - prefix.size()), path,
                        listed[2].substr(0, commit.size()), folder);
  }
}

void Repository::check_out_submodule(const std::string& name, const std::string& path,
                                     const std::string& commit, const fs::path& folder) const {
  const fs::path theirs = work_tree_ / path;
  // The working tree builds without it, so the base does too.
  if (fs::is_directory(theirs) && fs::is_empty(theirs)) return;
  const fs::path stored =
      git_of(git_folder_, folder).run({"rev-parse", "--git-path", "modules/" + name});
  const bool was_cloned = fs::is_regular_file(folder / path / ".git");  // By an earlier gate.
  for (const fs::path& place : {theirs / ".git", stored}) {
    const Git git = git_of(place, folder);
    if (was_cloned || !git.answer({"cat-file", "-e", commit + "^{commit}"})) continue;
    return Repository(git.run({"rev-parse", "--absolute-git-dir"}), theirs)
        .check_out(commit, folder / path);
  }
  Git({"-C", folder}).run({"submodule", "update", "--quiet", "--init", "--recursive", "--", path});
}

}  // namespace rasterbench::harness
