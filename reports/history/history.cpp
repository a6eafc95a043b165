#include "reports/history/history.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "reports/error.hpp"
#include "reports/files/files.hpp"
#include "reports/history/file_lock.hpp"
#include "reports/results/dates.hpp"
#include "reports/results/results_file.hpp"

namespace rasterbench::reports {
namespace {

using HistoryJson = nlohmann::ordered_json;

constexpr std::string_view line_start = R"({"history":)";

/// A line is a results file with a few more keys, so whatever reads results can read one.
std::string encode_run(const HistoryRun& run) {
  HistoryJson line{{"history", history_schema}, {"commit", run.commit}};
  if (!run.date.empty()) line["date"] = run.date;
  line.update(HistoryJson::parse(to_json(run.results)));
  return line.dump(-1, ' ', false, HistoryJson::error_handler_t::replace);
}

/// The keys at the top that hold neither an array nor an object. Discarded if `line` is not JSON.
HistoryJson header_of(std::string_view line) {
  const auto is_kept = [](int depth, HistoryJson::parse_event_t event, HistoryJson&) {
    return depth == 0 || (event != HistoryJson::parse_event_t::array_start &&
                          event != HistoryJson::parse_event_t::object_start);
  };
  return HistoryJson::parse(line, is_kept, false);
}

/// Whether `line` is the beginning of a line of this schema, and not all of it.
bool is_cut_run(std::string_view line) {
  const std::string start = fmt::format("{}{},", line_start, history_schema);
  return line.starts_with(start) && !HistoryJson::accept(line);
}

HistoryRun decode_run(std::string_view line, const std::string& place) {
  const HistoryJson header = header_of(line);
  if (header.is_discarded() && line.starts_with(line_start)) {
    throw FileError(place + ": this line is damaged: it is not JSON");
  }
  if (line.starts_with("<<<<<<<")) {
    throw FileError(place +
                    ": a merge conflict; keep the lines of both sides and delete the markers");
  }
  if (!header.contains("history") || !header["history"].is_number_unsigned()) {
    throw FileError(place + ": not a rasterbench history, whose lines start with " +
                    std::string(line_start));
  }
  if (const auto schema = header["history"].get<std::uint64_t>(); schema > history_schema) {
    throw FileError(fmt::format(
        "{}: history schema {} is from a later rasterbench; this one reads up to schema {}", place,
        schema, history_schema));
  }
  if (!header.contains("commit") || !header["commit"].is_string()) {
    throw FileError(place + ": commit must be a string");
  }
  const HistoryJson date = header.value("date", HistoryJson(""));
  if (header.contains("date") && !(date.is_string() && parse_date(date.get<std::string>()))) {
    throw FileError(place + ": date must be one such as 2026-03-04 or 2026-03-04T09:30:00Z");
  }
  return {header["commit"].get<std::string>(), parse_results(line, place), date.get<std::string>()};
}

bool holds_run(const History& history, const HistoryRun& run) {
  return std::any_of(history.runs.begin(), history.runs.end(), [&run](const HistoryRun& held) {
    return held.commit == run.commit && held.results == run.results;
  });
}

/// Gives the run's date, if it has one, to its commit's other runs. Says whether any had another.
bool share_date(History& history, const HistoryRun& run) {
  bool changed = false;
  for (HistoryRun& held : history.runs) {
    if (run.date.empty() || held.commit != run.commit || held.date == run.date) continue;
    held.date = run.date;
    changed = true;
  }
  return changed;
}

}  // namespace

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
    row.functions.clear();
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
    if (!is_ended && is_cut_run(line)) {
      history.cut_bytes = line.size();
      break;
    }
    line = line.substr(0, line.find_last_not_of(" \t\r") + 1);
    if (line.empty()) continue;
    HistoryRun run = decode_run(line, fmt::format("{}:{}", source, number));
    share_date(history, run);
    // Merging two branches can repeat a line, and a new date repeats a run.
    if (!holds_run(history, run)) history.runs.push_back(std::move(run));
  }
  return history;
}

History read_history(const std::filesystem::path& file) {
  return parse_history(read_file(file), file.string());
}

Addition add_to_history(const std::filesystem::path& file, const std::vector<HistoryRun>& runs,
                        Redate redate) {
  const FileLock lock(file);
  std::string text = read_file(file);
  History history = parse_history(text, file.string());
  Addition addition{.cut_bytes = history.cut_bytes};
  text.resize(text.size() - history.cut_bytes);
  if (!text.empty() && text.back() != '\n') text += '\n';
  for (const HistoryRun& run : runs) {
    const std::string line = encode_run(run);
    HistoryRun stored = decode_run(line, "cannot store these results");
    const bool is_held = holds_run(history, stored);
    if (is_held && redate == Redate::no) continue;
    if (!share_date(history, stored) && is_held) continue;
    if (!is_held) history.runs.push_back(std::move(stored));
    text += line + '\n';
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
