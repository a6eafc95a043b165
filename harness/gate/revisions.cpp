#include "harness/gate/revisions.hpp"

#include <fmt/format.h>

#include "harness/gate/repository.hpp"
#include "harness/system/console.hpp"
#include "harness/system/process.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

namespace fs = std::filesystem;

void build_side(const std::string& side, const std::string& command, const fs::path& directory,
                const fs::path& file, const fs::path& shown_file) {
  print_note("Building " + side);
  const ExitCause ending = run_shell_command(command, directory);
  if (ending.signal != 0 || ending.status != 0)
    throw Error(fmt::format("the build of {} failed: {}", side, ending.describe()));
  if (!fs::is_regular_file(file))
    throw Error(fmt::format("the build of {} did not make '{}'", side, shown_file.string()));
}

}  // namespace

Revisions::Revisions(const RevisionOptions& options, const fs::path& file) {
  const Repository repository = Repository::round(options.directory);
  const std::string commit = repository.commit_named(options.base);
  base_name = commit.starts_with(options.base)
                  ? options.base
                  : fmt::format("{} ({})", options.base, commit.substr(0, 7));
  work_tree_ = fs::canonical(repository.work_tree());
  checkout_ = fs::weakly_canonical(
      fs::absolute(options.builds ? *options.builds : scratch_.emplace().path()) / "checkout");

  const fs::path directory = fs::canonical(options.directory);
  new_file = (directory / file).lexically_normal();
  const std::optional<fs::path> base_directory = in_base(directory);
  if (!base_directory || !in_base(new_file)) {
    throw Error(fmt::format("'{}' must be built inside {}, or both builds would make the same file",
                            file.string(), work_tree_.string()));
  }
  base_file = in_base(new_file).value();

  repository.check_out(commit, checkout_);
  fs::create_directories(*base_directory);  // It may be a build folder, which git does not have.
  build_side("the base, " + base_name, options.command, *base_directory, base_file, file);
  build_side("the working tree", options.command, directory, new_file, file);
  if (fs::equivalent(base_file, new_file))
    throw Error(fmt::format("both builds' '{}' are links to one file", file.string()));
}

std::optional<fs::path> Revisions::in_base(const fs::path& file) const {
  const fs::path whole = fs::absolute(file).lexically_normal();
  // A link in the working tree is not followed, since the base may have its own.
  for (const fs::path& place : {whole, fs::weakly_canonical(whole)}) {
    const fs::path within = place.lexically_relative(work_tree_);
    if (!within.empty() && *within.begin() != "..") return checkout_ / within;
  }
  return std::nullopt;
}

}  // namespace rasterbench::harness
