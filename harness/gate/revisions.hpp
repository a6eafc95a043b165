#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "harness/system/temporary_folder.hpp"

namespace rasterbench::harness {

struct RevisionOptions {
  std::string base{};                             ///< Anything that git takes for a commit.
  std::string command{};                          ///< For a shell.
  std::filesystem::path directory{"."};           ///< Where it runs, in the working tree.
  std::optional<std::filesystem::path> builds{};  ///< To keep the base's checkout in.
};

/// A commit and the working tree, each built by the user's command.
class Revisions {
 public:
  /// `file` is what the command makes, from its directory. Throws Error.
  Revisions(const RevisionOptions& options, const std::filesystem::path& file);

  /// Where the base's checkout has a file of the working tree. Nothing for a file outside it.
  [[nodiscard]] std::optional<std::filesystem::path> in_base(
      const std::filesystem::path& file) const;

  std::string base_name;  ///< Such as "main (1c291ca)".
  std::filesystem::path base_file;
  std::filesystem::path new_file;

 private:
  std::optional<TemporaryFolder> scratch_;
  std::filesystem::path work_tree_;
  std::filesystem::path checkout_;
};

}  // namespace rasterbench::harness
