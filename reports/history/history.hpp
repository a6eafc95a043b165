#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reports/history/ancestry.hpp"
#include "reports/results/results.hpp"

// A history is a text file with a run a line. Every function here throws FileError.
namespace rasterbench::reports {

/// The schema that is written, and the latest that is read.
inline constexpr int history_schema = 1;

/// What one machine measured for one commit.
struct HistoryRun {
  std::string commit{};
  Results results{};   ///< Without pictures, descriptions and explanations.
  std::string date{};  ///< The commit's, as `parse_date` reads it. Empty if it is not known.
  std::string hash{};  ///< What git took `commit` for when the run was added, if anything.

  /// The hash if it is known, or else the name, which may be one.
  [[nodiscard]] std::string_view revision() const {
    return hash.empty() ? without_dirty(commit) : hash;
  }
  [[nodiscard]] bool is_dirty() const { return commit.ends_with(dirty_suffix); }

  friend bool operator==(const HistoryRun&, const HistoryRun&) = default;
};

/// A tag, a short hash and a full one may all name one commit. A branch may name many.
bool is_same_commit(const HistoryRun& a, const HistoryRun& b);

struct History {
  std::vector<HistoryRun> runs{};  ///< In the file's order, each once.
  /// The bytes of a last line that something else cut short. It is no part of `runs`.
  std::size_t cut_bytes = 0;
  Ancestry ancestry{};  ///< Of the runs' commits, and of those between them.
};

/// A run for each context of `results` that has rows. Without a `commit`, each is filed under its
/// context's commit or, if that is unknown, its date, which may be empty too. None has a date.
std::vector<HistoryRun> history_runs(const Results& results, const std::string& commit);

/// Names `source` and the line for text that is no history, is damaged or has a later schema.
History parse_history(std::string_view text, std::string_view source);

History read_history(const std::filesystem::path& file);

/// Asks a repository about commits, given their full or short hashes, and about those between them.
using AskGit = std::function<Ancestry(std::span<const std::string> hashes)>;

/// Adds what git knows to the history's ancestry, and returns the part that is new.
Ancestry learn_ancestry(History& history, const AskGit& ask_git);

struct Addition {
  std::size_t added = 0;  ///< The other runs were there already.
  std::size_t redated = 0;
  std::size_t cut_bytes = 0;  ///< See History. They are dropped if anything is added.
  History history{};          ///< As it is now.
};

/// Whether a run that a history has already is added again, if that gives its commit another date.
enum class Redate : std::uint8_t { no, yes };

/// Appends the runs that `file` lacks, creating it if need be. Writers take turns, and the file
/// changes in one step or not at all. One that `parse_history` refuses is left alone.
Addition add_to_history(const std::filesystem::path& file, const std::vector<HistoryRun>& runs,
                        Redate redate = Redate::no, const AskGit& ask_git = {});

}  // namespace rasterbench::reports
