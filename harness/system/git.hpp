#pragma once

#include <span>
#include <string>

#include "reports/history/ancestry.hpp"

// Questions for the repository round the working directory. The answer is empty if there is no git,
// no repository or no such commit.
namespace rasterbench::harness {

/// The commit called `name`.
reports::Ancestry git_commit(const std::string& name);

/// The commits with these hashes, and their ancestors back to the date of the oldest.
reports::Ancestry git_ancestry(std::span<const std::string> hashes);

}  // namespace rasterbench::harness
