#pragma once

#include <filesystem>
#include <string>

namespace rasterbench::harness {

/// A user's git repository, which is only read. A partial clone may fetch what it lacks.
class Repository {
 public:
  /// The one round `folder`. Throws Error if there is none. From now on this process has none of
  /// the variables by which a git hook points at it, since they would redirect every other
  /// repository.
  static Repository round(const std::filesystem::path& folder);

  [[nodiscard]] const std::filesystem::path& work_tree() const { return work_tree_; }

  /// A commit's full hash. Throws an Error that says what to fetch.
  [[nodiscard]] std::string commit_named(const std::string& name) const;

  /// Makes `folder` a repository with that commit checked out, submodules included. It may be an
  /// earlier such checkout, whose unchanged files keep their dates. Throws Error.
  void check_out(const std::string& commit, const std::filesystem::path& folder) const;

 private:
  Repository(std::filesystem::path git_folder, std::filesystem::path work_tree)
      : git_folder_(std::move(git_folder)), work_tree_(std::move(work_tree)) {}

  void check_out_submodule(const std::string& name, const std::string& path,
                           const std::string& commit, const std::filesystem::path& folder) const;

  std::filesystem::path git_folder_;
  std::filesystem::path work_tree_;
};

}  // namespace rasterbench::harness
