#pragma once

#include "harness/commands/cli/command.hpp"

// Each command is a file in this folder, a line here and a row in program.cpp.
namespace rasterbench::harness {

extern const Command run_command;
extern const Command rerun_command;
extern const Command verify_command;
extern const Command claims_command;
extern const Command tune_command;
extern const Command regret_command;
extern const Command list_command;
extern const Command draw_command;
extern const Command trace_command;
extern const Command compare_command;
extern const Command gate_command;
extern const Command probe_command;
extern const Command merge_command;
extern const Command report_command;
extern const Command history_command;
extern const Command export_command;

/// The whole program, which holds the others.
extern const Command program_command;

}  // namespace rasterbench::harness
