#include "reports/history/digest.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <set>

#include "reports/comparison/comparison.hpp"
#include "reports/history/gate_command.hpp"
#include "reports/results/groups.hpp"
#include "reports/results/shell_words.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

constexpr std::size_t most_candidates = 8;
/// A gate's status 2, as for a commit that does not build, must be 125 for `git bisect` to skip it.
constexpr std::string_view skipping_errors = R"(sh -c '"$@" || exit $(($? == 2 ? 125 : 1))' - )";

std::string count_details(const CountChange& change) {
  if (change.finding == Finding::faster)
    return fmt::format("Counted: {}.", describe_events(change));
  return explain(change) +
         (change.grown.empty() ? " The history does not say which function grew." : "");
}

std::string time_details(const Event& event) {
  if (event.kind == EventKind::suspect)
    return "One time alone may be noise, so later commits will tell.";
  const Circumstances& besides = event.circumstances;
  if (besides.is_the_machine) return "The machine could explain it.";
  const double moved = (event.is_slowdown() ? besides.slower : besides.faster).value_or(1);
  return moved > 1 + tie_margin ? "The machine's change is too little to explain it." : "";
}

/// Rows on different threads or shards go by different controls. This spans them all.
std::string machine_sentence(const std::vector<const Event*>& timed, std::string_view machine) {
  std::optional<double> slower;
  double faster = 1;
  for (const Event* event : timed) {
    if (!event->circumstances.slower) continue;
    slower = std::max(slower.value_or(1), *event->circumstances.slower);
    faster = std::max(faster, event->circumstances.faster.value_or(1));
  }
  if (!slower) return fmt::format("Without control loops, nothing is known of {}.", machine);
  const bool is_slower = *slower > 1 + tie_margin;
  const bool is_faster = faster > 1 + tie_margin;
  if (is_slower && is_faster) {
    return fmt::format("The control loops of {} moved both ways, from {} faster to {} slower.",
                       machine, format_times(faster), format_times(*slower));
  }
  if (!is_slower && !is_faster)
    return fmt::format("By its control loops, {} stayed the same.", machine);
  return fmt::format("By its control loops, {} became up to {} {}.", machine,
                     format_times(std::max(*slower, faster)), is_slower ? "slower" : "faster");
}

/// What else changed, each thing once.
void add_circumstances(Interval& interval) {
  std::vector<const Event*> timed;
  for (const EventWords& words : interval.events) {
    const Event& event = *words.event;
    if (event.is_timed()) timed.push_back(&event);
    for (const auto& [name, before, after] : event.circumstances.setup_changes) {
      const std::string sentence =
          fmt::format("The {} changed from {} to {}.", name, before, after);
      if (std::find(interval.notes.begin(), interval.notes.end(), sentence) == interval.notes.end())
        interval.notes.push_back(sentence);
    }
  }
  const auto cpu_of = [](const Event* event) { return event->sighting.context->cpu; };
  const std::vector<std::vector<const Event*>> by_cpu = group_by(timed, cpu_of);
  for (const std::vector<const Event*>& on_one : by_cpu) {
    interval.notes.push_back(machine_sentence(
        on_one, by_cpu.size() == 1 ? "the machine" : "the " + cpu_of(on_one.front())));
  }
}

/// What git takes for the commit.
std::string revision_of(const Commit& commit) {
  return commit.hash.empty() ? std::string(without_dirty(commit.name)) : short_name(commit.hash);
}

/// Whether no other commit is known to lie between the two.
bool follows_directly(const Trends& all, const Event& event) {
  const Commit& before = all.commits[event.before.value()];
  const Commit& after = all.commits[event.after];
  if (before.hash.empty() || after.hash.empty()) return event.after == *event.before + 1;
  if (after.is_dirty) return before.hash == after.hash;
  const std::vector<std::string>& parents = all.ancestry->at(after.hash).parents;
  return std::find(parents.begin(), parents.end(), before.hash) != parents.end();
}

void add_candidates(Interval& interval, const Ancestry& ancestry, const Commit& before,
                    const Commit& after) {
  const auto range = commits_between(ancestry, before.hash, after.hash);
  if (!range) {
    interval.notes.push_back(fmt::format(
        "It was measured at {}, and last at {} before that. Any commit between may be the cause.",
        after.name, before.name));
    return;
  }
  if (after.is_dirty) interval.candidates.push_back(after.name + " " + after.subject);
  const std::size_t count = range->size() + interval.candidates.size();
  interval.notes.push_back(
      fmt::format("Any of {} may be the cause:", format_count(count, "commit")));
  for (const std::string_view hash : *range) {
    if (interval.candidates.size() == most_candidates) {
      interval.candidates.push_back(
          fmt::format("and {} more", format_count(count - most_candidates)));
      break;
    }
    interval.candidates.push_back(short_name(hash) + " " + ancestry.find(hash)->second.subject);
  }
}

/// `git bisect` can search only for what makes a gate fail.
void add_command(Interval& interval, const Commit& before, const Commit& after) {
  const auto worst =
      std::find_if(interval.events.begin(), interval.events.end(), [](const EventWords& words) {
        return words.event->kind <= EventKind::picture || words.event->is_slowdown();
      });
  const bool can_bisect = worst != interval.events.end();
  const std::string gate =
      gate_command(*(can_bisect ? *worst : interval.events.front()).event, revision_of(before));
  const std::vector<std::string> start{"git", "bisect", "start", revision_of(after),
                                       revision_of(before)};
  interval.command =
      can_bisect ? shell_line(start) + " && git bisect run " + std::string(skipping_errors) + gate
                 : gate;
  interval.command_note = fmt::format(
      "To find which, run this{}. COMMAND is what builds the code{}.",
      can_bisect ? "" : " at a commit between",
      gate.find(" COMMAND FILE ") == std::string::npos ? "" : ", and FILE what it makes");
}

Interval interval_of(const Trends& all, std::vector<const Event*> events) {
  const auto rank = [](const Event* event) {
    const double ratio = event->counts ? event->counts->cost_ratio() : event->time_ratio;
    return std::tuple(!event->circumstances.blames_commit(), event->kind, -ratio);
  };
  std::stable_sort(events.begin(), events.end(),
                   [&rank](const Event* a, const Event* b) { return rank(a) < rank(b); });
  const Event& first = *events.front();
  const Commit& after = all.commits[first.after];
  Interval interval{commits_of(all, first), after.subject, day_of(after)};
  for (const Event* event : events) interval.events.push_back(words_for(*event));
  add_circumstances(interval);
  if (!first.before) {
    interval.notes.emplace_back("These have failed since they were first measured.");
  } else if (first.circumstances.is_another_branch) {
    interval.notes.push_back(fmt::format("It is held against {}, which is on another branch.",
                                         all.commits[*first.before].name));
  } else if (!follows_directly(all, first)) {
    const Commit& before = all.commits[*first.before];
    interval.subject.clear();
    add_candidates(interval, *all.ancestry, before, after);
    add_command(interval, before, after);
  }
  return interval;
}

std::string time_headline(const Trends& all, std::span<const Event> events) {
  std::size_t slowdowns = 0;
  std::size_t speedups = 0;
  std::size_t others = 0;
  for (const Event& event : events) {
    if (event.kind != EventKind::time_step) continue;
    std::size_t& of_the_code = event.is_slowdown() ? slowdowns : speedups;
    ++(event.circumstances.blames_commit() ? of_the_code : others);
  }
  const std::string commits = " in " + format_count(all.commits.size(), "commit");
  const std::string rest = format_count(others, "step") + " that the code is not blamed for";
  if (slowdowns + speedups == 0) return others == 0 ? "no steps" + commits : rest + "," + commits;
  return format_count(slowdowns, "slowdown") + " and " + format_count(speedups, "speed-up") +
         commits + (others == 0 ? "" : ", and " + rest);
}

}  // namespace

EventWords words_for(const Event& event) {
  if (event.kind == EventKind::failure)
    return {&event, "failed", "failed", failure_text(event.sighting.row->check)};
  const bool is_blamed = event.circumstances.blames_commit();
  if (event.kind == EventKind::picture) return {&event, "pixels-changed", "pixels-changed"};
  EventWords words{&event, event.is_slowdown() ? "slower" : "faster"};
  if (event.counts) {
    const bool is_trade = event.counts->finding == Finding::inconclusive;
    words.change = fmt::format("{}, cost {}", is_trade ? "a trade" : words.status,
                               format_count_ratio(event.counts->cost_ratio()));
    words.details = count_details(*event.counts);
    if (is_trade) words.status = "partial";
  } else {
    words.change =
        fmt::format("{}{} {}", event.kind == EventKind::suspect ? "perhaps " : "",
                    format_times(std::max(event.time_ratio, 1 / event.time_ratio)), words.status);
    words.details = time_details(event);
  }
  if (!is_blamed)
    words.details.insert(
        0, words.details.empty() ? "Not blamed on the code." : "Not blamed on the code. ");
  if (!is_blamed || event.kind == EventKind::suspect) words.status = "partial";
  return words;
}

std::string commits_of(const Trends& all, const Event& event) {
  const std::string& name = all.commits[event.after].name;
  if (!event.before || event.circumstances.is_another_branch || follows_directly(all, event))
    return name;
  return all.commits[*event.before].name + ".." + name;
}

std::vector<Interval> intervals_of(const Trends& all, std::span<const Event> events) {
  using Ends = std::pair<std::size_t, std::optional<std::size_t>>;
  std::map<Ends, std::vector<const Event*>, std::greater<>> by_ends;
  for (const Event& event : events) by_ends[{event.after, event.before}].push_back(&event);
  std::vector<Interval> intervals;
  intervals.reserve(by_ends.size());
  for (const auto& [ends, group] : by_ends) intervals.push_back(interval_of(all, group));
  return intervals;
}

std::string history_headline(const Trends& all, std::span<const Event> events) {
  std::size_t failing = 0;
  std::size_t count_steps = 0;
  std::set<std::size_t> redrawn;
  for (const Event& event : events) {
    if (event.kind == EventKind::failure && event.is_current) ++failing;
    if (event.kind == EventKind::count_step) ++count_steps;
    if (event.kind == EventKind::picture) redrawn.insert(event.benchmark);
  }
  std::vector<std::string> parts;
  if (failing > 0) {
    parts.push_back(fmt::format("{} {} at the newest commit", format_count(failing, "benchmark"),
                                failing == 1 ? "fails" : "fail"));
  }
  if (count_steps > 0) parts.push_back(format_count(count_steps, "step") + " in counted cost");
  parts.push_back((count_steps > 0 ? "by the clock, " : "") + time_headline(all, events));
  if (!redrawn.empty())
    parts.push_back("pixels changed in " + format_count(redrawn.size(), "benchmark"));
  if (parts.front().starts_with('n')) parts.front().front() = 'N';
  return fmt::format("{}", fmt::join(parts, "; "));
}

}  // namespace rasterbench::reports
