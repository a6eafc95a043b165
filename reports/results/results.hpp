#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "reports/results/counts.hpp"

namespace rasterbench::reports {

enum class Role : std::uint8_t { builtin, peer, plugin, limit };

enum class Status : std::uint8_t {
  exact,      ///< The reference's bytes.
  near,       ///< Not the reference's bytes, but within the kernel's stated bound.
  differs,    ///< Another library's own rule.
  failed,     ///< A broken promise, a crash or a hang. The row has no times.
  unchecked,  ///< A ceiling or a custom routine, which has no reference.
};

/// How a failed row ended its process, if it did.
enum class Loss : std::uint8_t { crashed, hung };

std::string_view to_string(Role role);
std::string_view to_string(Loss loss);
std::string_view to_string(Status status);

/// One of the parts into which a run was split.
struct Shard {
  int number = 1;  ///< From 1 to `count`.
  int count = 1;
  std::string plan{};  ///< A hash of what was split, which the shards of one run share.

  friend bool operator==(const Shard&, const Shard&) = default;
};

/// What the system told of how it ran the process. What it did not tell is empty.
struct Conditions {
  std::string pin{};  ///< The CPUs that --pin chose.
  std::string governor{};
  std::optional<bool> turbo{};
  std::optional<double> load{};       ///< The mean over the minute before the run.
  std::optional<double> cpu_quota{};  ///< In CPUs.

  friend bool operator==(const Conditions&, const Conditions&) = default;
};

/// Each control loop's seconds, by its name: one for each race in each round, and at least one.
using Controls = std::map<std::string, std::vector<double>>;

inline constexpr std::string_view built_in_profile = "built-in";

/// Where and how rows were measured. A merged file has several.
struct Context {
  std::string cpu{};
  std::string compiler{};
  std::string build_type{};
  std::string commit{};
  std::string date{};  ///< ISO 8601, in UTC.
  std::string command{};
  std::string version{};  ///< Of rasterbench.
  std::string os{};
  int cores = 0;  ///< Hardware threads that the process could use; 0 when unknown.
  std::optional<Shard> shard{};
  std::string commit_date{};  ///< Like `date`; empty where git did not know it.
  Conditions conditions{};
  Controls controls{};  ///< Empty where the repetitions were not spread over the run.
  /// The costs that the planner had: `built_in_profile`, or a profile's text. Empty when unknown.
  std::string profile{};
  std::optional<Simulator> simulator{};  ///< Of a run that counted.
  std::string unmeasured{};              ///< Why such a run could not read the CPU's own counters.
  std::optional<double> precision{};     ///< What --precision asked of each ratio, in percent.

  friend bool operator==(const Context&, const Context&) = default;
};

/// How a kernel's pixels depart from the reference's. Any part may be empty.
struct Departure {
  std::string explanation{};  ///< In sentences.
  std::string scene{};        ///< The smallest that was found to show it.
  std::string sketch{};       ///< That scene's pixels, in lines of text.

  friend bool operator==(const Departure&, const Departure&) = default;
};

struct Check {
  Status status = Status::unchecked;
  std::uint64_t wrong_pixels = 0;
  std::string message{};    ///< Of a failure: what went wrong, in one line.
  std::string primitive{};  ///< Of a failure: the first wrong primitive, as a scene line.
  std::string picture{};    ///< The picture of the difference, relative to the results' folder.
  std::optional<Loss> loss{};
  std::string picture_hash{};   ///< Of the bytes that the case drew. Empty in older results.
  bool picture_varies = false;  ///< It drew other bytes when it was run again.
  bool is_blank = false;        ///< It left the canvas as it was, though the reference does not.
  Departure departure{};

  friend bool operator==(const Check&, const Check&) = default;
};

struct CanvasSize {
  int width = 0;
  int height = 0;

  friend bool operator==(CanvasSize, CanvasSize) = default;
};

/// A sweep's values, by the parameter's name.
using ParamValue = std::variant<double, std::string>;
using Params = std::map<std::string, ParamValue>;

std::string to_string(const ParamValue& value);

/// A small picture of a part of the canvas. It travels with its row, so that a report can be made
/// from results alone.
struct Picture {
  /// Of the workload, "whole" and "detail"; of differing pixels, "reference", "kernel" and
  /// "difference".
  std::string kind{};
  // The part, in the canvas's pixels.
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
  std::string png{};  ///< In base64.

  friend bool operator==(const Picture&, const Picture&) = default;
};

/// One kernel on one workload. It holds all that a view needs, so views ask no registry.
struct Row {
  std::string family{};
  std::string kernel{};
  Role role = Role::builtin;
  std::string promise{};  ///< "exact", "near" or "own-rule"; empty when there is none.
  std::string description{};
  std::string version{};  ///< Of a peer or plug-in.
  bool textbook = false;  ///< The family's scalar kernel that the others are compared with.

  std::string workload{};
  std::string workload_hash{};
  CanvasSize canvas{};
  std::uint64_t seed = 1;
  Params params{};
  std::string pixel_format{};
  std::string isa = "baseline";
  int threads = 1;

  std::size_t context = 0;  ///< An index into Results::contexts.
  bool ranked = true;  ///< False for a reference, a ceiling and a peer that drew another shape.
  std::uint64_t primitives = 0;
  /// The reference's visible pixels, summed over primitives. For a custom routine, those it
  /// changed.
  std::uint64_t pixels = 0;
  Check check{};
  std::vector<double> seconds{};  ///< A wall time a repetition, for one pass; each is above zero.
  std::vector<Picture> pictures{};
  /// Each repetition's round, rising. Empty where they are 0, 1, 2 and so on.
  std::vector<int> rounds{};

  std::optional<Counts> counts{};
  std::vector<FunctionCounts> functions{};  ///< Where the counts arose, the costliest first.
  std::string callgrind_file{};             ///< The name of its profile, if that was kept.
  std::string uncounted{};  ///< Why a run that counted has no counts for this verified row.
  Measured measured{};
  /// Those that its repetitions' times include. Absent where nobody counted them.
  std::optional<std::uint64_t> page_faults{};
  /// How many CPUs its threads could run on. Present only if that is fewer than `threads`.
  std::optional<int> cpus{};

  friend bool operator==(const Row&, const Row&) = default;
};

struct Results {
  bool partial = false;  ///< The run stopped before its last row.
  std::vector<Context> contexts{};
  std::vector<Row> rows{};

  friend bool operator==(const Results&, const Results&) = default;
};

/// A total for one pass, over the row's pixels. Absent for a workload that has none.
std::optional<double> per_pixel(const Row& row, double total);

std::size_t count_status(std::span<const Row> rows, Status status);

/// Such as "line/simd".
inline std::string kernel_name(const Row& row) { return row.family + "/" + row.kernel; }

/// Such as "lines-64, rgba32, 1920x1080, seed 1", followed by any params.
std::string describe_workload(const Row& row);

/// Such as "line/simd (avx2, 1 thread) on lines-64, rgba32, 1920x1080, seed 1". It spells out
/// every field that identifies a row.
std::string describe(const Row& row);

/// The same two, with another name for the workload.
std::string describe_workload(const Row& row, std::string_view workload);
std::string describe(const Row& row, std::string_view workload);

}  // namespace rasterbench::reports
