#pragma once

#include <string>

namespace rasterbench::harness {

/// When the commit called `name` was made, by the repository round the working directory, as in
/// "2026-01-31T09:05:00Z". Empty if there is no git, no repository or no such commit.
std::string git_commit_date(const std::string& name);

}  // namespace rasterbench::harness
