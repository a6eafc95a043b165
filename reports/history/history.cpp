#include "reports/history/history.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "reports/error.hpp"
#include "reports/files/files.hpp"
#include "reports/history/file_lock.hpp"
#include "reports/history/history_line.hpp"

namespace rasterbench::reports {
namespace {

/// Older lines have none, though they may be of the same run.
Results without_functions(Results results) {
  for (Row& row : results.rows) row.functions.clear();
  return results;
}

bool holds_run(const History& history, const HistoryRun& run) {
  return std::any_of(history.runs.begin(), history.runs.end(), [&run](const HistoryRun& held) {
    return is_same_commit(held, run) && held.results.contexts == run.results.contexts &&
           without_functions(held.results) == without_functions(run.results);
  });
}

/// Gives the run's date, if it has one, to its commit's other runs. Says whether any had another.
bool share_date(History& history, const HistoryRun& run) {
  bool changed = false;
  for (HistoryRun& held : history.runs) {
    if (run.date.empty() || held.date == run.date || !is_same_commit(held, run)) continue;
    held.date = run.date;
    changed = true;
  }
  return changed;
}

}  // namespace

bool is_same_commit(const HistoryRun& a, const HistoryRun& b) {
  if (a.commit == b.commit && (a.hash.empty() || b.hash.empty())) return true;
  const std::string_view one = a.revision();
  const std::string_view other = b.revision();
  return (one.starts_with(other) || other.starts_with(one)) && is_hash(one) && is_hash(other) &&
         a.is_dirty() == b.is_dirty();
}

std::vector<HistoryRun> history_runs(const Results& results, const std::string& commit) {
  std::vector<HistoryRun> runs;
  for (const Context& context : results.contexts) {
    const std::string& own = context.commit.empty() ? context.date : context.commit;
    runs.push_back({commit.empty() ? own : commit, {results.partial, {context}}});
  }
  for (Row row : results.rows) {
    HistoryRun& run = runs[row.context];
    row.context = 0;
    row.description.clear();
    row.pictures.clear();
    row.check.departure = {};
    run.results.rows.push_back(std::move(row));
  }
  std::erase_if(runs, [](const HistoryRun& run) { return run.results.rows.empty(); });
  return runs;
}

History parse_history(std::string_view text, std::string_view source) {
  History history;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const bool is_ended = text.find('\n') != std::string_view::npos;
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(line.size() + (is_ended ? 1 : 0));
    if (!is_ended && is_cut_line(line)) {
      history.cut_bytes = line.size();
      break;
    }
    line = line.substr(0, line.find_last_not_of(" \t\r") + 1);
    if (line.empty()) continue;
    HistoryRun run = decode_line(line, fmt::format("{}:{}", source, number), history.ancestry);
    share_date(history, run);
    // Merging two branches can repeat a line, and a new date repeats a run.
    if (!holds_run(history, run)) history.runs.push_back(std::move(run));
  }
  return history;
}

History read_history(const std::filesystem::path& file) {
  return parse_history(read_file(file), file.string());
}

Ancestry learn_ancestry(History& history, const AskGit& ask_git) {
  // Only a hash is looked up, since a branch or a tag may have moved since the run was added.
  std::set<std::string> hashes;
  for (const HistoryRun& run : history.runs) {
    if (is_hash(run.revision())) hashes.emplace(run.revision());
  }
  if (hashes.empty() || !ask_git) return {};
  Ancestry news = ask_git(std::vector(hashes.begin(), hashes.end()));
  std::erase_if(news, [&](const auto& commit) { return history.ancestry.contains(commit.first); });
  history.ancestry.insert(news.begin(), news.end());
  return news;
}

Addition add_to_history(const std::filesystem::path& file, const std::vector<HistoryRun>& runs,
                        Redate redate, const AskGit& ask_git) {
  const FileLock lock(file);
  std::string text = read_file(file);
  Addition addition{.history = parse_history(text, file.string())};
  History& history = addition.history;
  addition.cut_bytes = history.cut_bytes;
  text.resize(text.size() - history.cut_bytes);
  if (!text.empty() && text.back() != '\n') text += '\n';
  for (const HistoryRun& run : runs) {
    HistoryRun stored =
        decode_line(encode_line(run, {}), "cannot store these results", history.ancestry);
    const bool is_held = holds_run(history, stored);
    if (is_held && redate == Redate::no) continue;
    if (!share_date(history, stored) && is_held) continue;
    if (!is_held) history.runs.push_back(std::move(stored));
    text += encode_line(run, learn_ancestry(history, ask_git)) + '\n';
    ++(is_held ? addition.redated : addition.added);
  }
  if (text.size() > max_read_bytes) {
    throw FileError(fmt::format("{} would pass {} MiB: move its oldest lines to another file",
                                file.string(), max_read_bytes >> 20U));
  }
  if (addition.added + addition.redated > 0) write_file(file, text);
  return addition;
}

}  // namespace rasterbench::reports
