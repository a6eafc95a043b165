#include "harness/selection/discovery.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "harness/system/console.hpp"
#include "harness/system/os/os.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

namespace fs = std::filesystem;

/// A build keeps its peers below the program, and an installation beside the program's folder.
std::vector<fs::path> peer_files() {
  std::error_code error;
  const fs::path home = os::program_file().parent_path();
  std::vector<fs::path> files;
  if (home.empty()) return files;
  const fs::path below = home / "lib/rasterbench";
  const fs::path folder =
      fs::is_directory(below, error) ? below : home.parent_path() / "lib/rasterbench";
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    if (entry.path().extension() == ".so") files.push_back(entry.path());
  }
  std::sort(files.begin(), files.end());
  return files;
}

/// Whether `glob` might match a kernel of the peer in `stem`.so. Those kernels' names all begin
/// with the stem, so "line/dda*" rules out opencv.so without loading it.
bool could_select(std::string_view glob, std::string_view stem) {
  const std::size_t slash = glob.find('/');
  if (slash == std::string_view::npos || glob.find('[') < slash) return true;
  const std::string_view name = glob.substr(slash + 1);
  const std::string_view spelled = name.substr(0, name.find_first_of("*?[\\"));
  return spelled.starts_with(stem) || (spelled != name && stem.starts_with(spelled));
}

void enter(std::vector<Implementation>& found, const std::vector<Implementation>& added) {
  for (const Implementation& kernel : added) {
    for (const Implementation& other : found) {
      if (other.family != kernel.family || other.name != kernel.name) continue;
      throw Error(fmt::format("{}: the name {} is taken by another kernel, whose role is {}",
                              kernel.file, kernel.full_name(), to_string(other.role)));
    }
    found.push_back(kernel);
  }
}

void enter_peer(std::vector<Implementation>& found, const fs::path& file, const LoadFile& load) {
  try {
    enter(found, load(file.string(), reports::Role::peer));
  } catch (const Error& error) {
    print_note(fmt::format("Skipping the peer {}: {}", file.stem().string(), error.what()));
  }
}

}  // namespace

void discover(std::vector<Implementation>& found, const Selection& selection,
              const LoadFile& load) {
  const std::vector<std::string>& globs = selection.kernels.wanted;
  std::vector<fs::path> unopened;
  for (const fs::path& file : selection.without_peers ? std::vector<fs::path>{} : peer_files()) {
    const auto wants = [&file](const std::string& glob) {
      return could_select(glob, file.stem().string());
    };
    if (globs.empty() || std::any_of(globs.begin(), globs.end(), wants)) {
      enter_peer(found, file, load);
    } else {
      unopened.push_back(file);
    }
  }
  for (const std::string& file : chosen_or(selection.plugins, {}))
    enter(found, load(file, reports::Role::plugin));
  // A misspelt name is about to be refused, and the near matches should include the peers'.
  if (selection.kernels.unmatched(full_names(found))) {
    for (const fs::path& file : unopened) enter_peer(found, file, load);
  }
}

}  // namespace rasterbench::harness
