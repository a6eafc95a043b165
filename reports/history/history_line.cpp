#include "reports/history/history_line.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "reports/error.hpp"
#include "reports/results/dates.hpp"
#include "reports/results/results_file.hpp"

namespace rasterbench::reports {
namespace {

using HistoryJson = nlohmann::ordered_json;

constexpr std::string_view line_start = R"({"history":)";

/// Names are long and rows share them, so each stands once. It has an array for each row that calls
/// it: the row's index, and then the counts.
HistoryJson take_functions(Results& results) {
  HistoryJson functions = HistoryJson::object();
  for (std::size_t index = 0; index < results.rows.size(); ++index) {
    for (const auto& [name, counts] : std::exchange(results.rows[index].functions, {})) {
      HistoryJson numbers = HistoryJson::array({index});
      for (const CountedEvent& event : counted_events) numbers.push_back(counts.*event.member);
      functions[name].push_back(numbers);
    }
  }
  return functions;
}

bool is_array_of(const HistoryJson& value, bool (HistoryJson::*is_kind)() const noexcept) {
  return value.is_array() && std::all_of(value.begin(), value.end(), std::mem_fn(is_kind));
}

/// Says whether they were well formed.
bool restore_functions(const HistoryJson& functions, Results& results) {
  if (!functions.is_object()) return false;
  for (const auto& [name, rows] : functions.items()) {
    if (!rows.is_array()) return false;
    for (const HistoryJson& numbers : rows) {
      if (!is_array_of(numbers, &HistoryJson::is_number_unsigned) ||
          numbers.size() <= counted_events.size() ||
          numbers[0].get<std::uint64_t>() >= results.rows.size())
        return false;
      Counts counts;
      for (std::size_t i = 0; i < counted_events.size(); ++i)
        counts.*counted_events.at(i).member = numbers[i + 1].get<std::uint64_t>();
      results.rows[numbers[0].get<std::size_t>()].functions.push_back({name, counts});
    }
  }
  return true;
}

bool is_date(const HistoryJson& value) {
  return value.is_string() && parse_date(value.get<std::string>());
}

/// Says whether they were well formed.
bool restore_commits(const HistoryJson& commits, Ancestry& ancestry) {
  if (!commits.is_object()) return false;
  for (const auto& [hash, facts] : commits.items()) {
    if (!is_hash(hash) || !facts.is_object()) return false;
    const auto fact = [&known = facts](const char* key) { return known.value(key, HistoryJson()); };
    if (!is_date(fact("date")) || !fact("subject").is_string() ||
        !is_array_of(fact("parents"), &HistoryJson::is_string))
      return false;
    ancestry.emplace(hash,
                     GitCommit{fact("date").get<std::string>(), fact("subject").get<std::string>(),
                               fact("parents").get<std::vector<std::string>>()});
  }
  return true;
}

/// The line without the bulk that parse_results reads. Discarded if `line` is not JSON.
HistoryJson header_of(std::string_view line) {
  const auto is_kept = [](int depth, HistoryJson::parse_event_t event, HistoryJson& key) {
    return depth != 1 || event != HistoryJson::parse_event_t::key ||
           (key != "results" && key != "contexts");
  };
  return HistoryJson::parse(line, is_kept, false);
}

}  // namespace

std::string encode_line(const HistoryRun& run, const Ancestry& ancestry) {
  HistoryJson line{{"history", history_schema}, {"commit", run.commit}};
  if (!run.date.empty()) line["date"] = run.date;
  if (!run.hash.empty()) line["hash"] = run.hash;
  Results results = run.results;
  const HistoryJson functions = take_functions(results);
  line.update(HistoryJson::parse(to_json(results)));
  if (!functions.empty()) line["functions"] = functions;
  for (const auto& [hash, commit] : ancestry) {
    line["git"][hash] = {
        {"date", commit.date}, {"subject", commit.subject}, {"parents", commit.parents}};
  }
  return line.dump(-1, ' ', false, HistoryJson::error_handler_t::replace);
}

HistoryRun decode_line(std::string_view line, const std::string& place, Ancestry& ancestry) {
  const auto require = [&place](bool holds, std::string_view problem) {
    if (!holds) throw FileError(fmt::format("{}: {}", place, problem));
  };
  HistoryJson header = header_of(line);
  require(!header.is_discarded() || !line.starts_with(line_start),
          "this line is damaged: it is not JSON");
  require(!line.starts_with("<<<<<<<"),
          "a merge conflict; keep the lines of both sides and delete the markers");
  require(header.contains("history") && header["history"].is_number_unsigned(),
          "not a rasterbench history, whose lines start with " + std::string(line_start));
  const auto schema = header["history"].get<std::uint64_t>();
  require(
      schema <= history_schema,
      fmt::format("history schema {} is from a later rasterbench; this one reads up to schema {}",
                  schema, history_schema));
  require(header["commit"].is_string(), "commit must be a string");
  require(!header.contains("date") || is_date(header["date"]),
          "date must be one such as 2026-03-04 or 2026-03-04T09:30:00Z");
  require(!header.contains("hash") ||
              (header["hash"].is_string() && is_hash(header["hash"].get<std::string>())),
          "hash must be a commit's hash");
  HistoryRun run{header["commit"].get<std::string>(), parse_results(line, place),
                 header.value("date", ""), header.value("hash", "")};
  require(!header.contains("functions") || restore_functions(header["functions"], run.results),
          "functions must give each name arrays of a row's index and four counts");
  require(!header.contains("git") || restore_commits(header["git"], ancestry),
          "git must give each hash a date, a subject and parents");
  return run;
}

bool is_cut_line(std::string_view line) {
  const std::string start = fmt::format("{}{},", line_start, history_schema);
  return line.starts_with(start) && !HistoryJson::accept(line);
}

}  // namespace rasterbench::reports
