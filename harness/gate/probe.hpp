#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "harness/selection/selection.hpp"
#include "harness/system/output_folder.hpp"

// What a build does when a gate drives it. Gates of later releases drive this one, and the other
// way round, so protocol 1 is a contract. It may gain tasks, options and keys. Any other change
// needs a new protocol number beside this one.
//
//     rasterbench probe 1 list --suite gate
//     rasterbench probe 1 time --kernel line/simd --workload lines-64 --milliseconds 50
//
// The answer on standard output is a results file of schema 1, whose first context describes the
// build. Its rows are the selected built-in and plug-in kernels, without references. The tasks:
//
//   hello    no rows; it shows that the build runs and that its plug-ins load
//   list     only the keys that identify a row count; warnings about inputs go to standard error
//   verify   with `check` and `workload_hash`; wrong pixels are an answer, so the exit status is 0
//   draw     with `check.picture_hash`; the pixels are not checked
//   time     with `seconds`, at least one; the pixels are not checked
//   count    only rows that can be counted: verified, with `counts` and `functions`, or else
//            `uncounted` or a failed check
//
// The options are those of a selection, each also as --name=value, and these:
//
//   --plugins-only       leaves out the built-in kernels
//   --count              selects the twins too, and gives the context its `simulator`. The task
//                        `count` implies it. A build that cannot count refuses it.
//   --callgrind-out DIR  where `count` keeps its profiles
//   --milliseconds N     the budget of `time`, shared among the rows; 100 by default. A row whose
//                        passes are long overruns it, since it makes at least four.
//   --out DIR            where `verify` puts pictures of failures, and `draw` its one row's files
//                        `picture` and `scene`. Without it, no file is written.
//
// The file `picture` holds the canvas's bytes, row by row. If packed and padded rows gave different
// pictures, it holds both.
//
// Exit status 0 is an answer. 2 means that the build lacks a kernel, workload or option, and the
// last line of standard error says which. Any other status, or a signal, is a crash. A probe, and
// whatever it starts, ends with the gate, even if the gate is killed.
//
// The gate sends the user's selection only with `list`. After that it names one benchmark at a
// time, by --kernel, --workload, --pixel-format, --isa, --threads, --canvas, --seed and any --sweep
// values, beside the user's --input and --plugin files. A release can therefore change its suites
// without losing a benchmark.
namespace rasterbench::harness {

inline constexpr int probe_protocol = 1;

enum class ProbeTask : std::uint8_t { hello, list, verify, draw, time, count };

struct ProbeRequest {
  ProbeTask task = ProbeTask::hello;
  Selection selection{};
  bool plugins_only = false;
  int milliseconds = 100;                  ///< For timing, shared among the rows.
  std::optional<OutputFolder> pictures{};  ///< For those of failures, or for what is drawn.
  std::optional<std::filesystem::path> callgrind_folder{};
};

/// The rows of the selected built-in kernels and plug-ins, without references. Throws Error.
std::vector<reports::Row> answer_probe(ProbeRequest request);

}  // namespace rasterbench::harness
