#include "kernels/machine/control_groups.hpp"

#include <fstream>
#include <string>

#include "kernels/machine/plain_file.hpp"

namespace rasterbench::kernels {

namespace fs = std::filesystem;

std::vector<fs::path> control_groups(std::string_view controller, const fs::path& root) {
  const std::string wanted = std::string(1, ',').append(controller).append(",");
  std::vector<fs::path> folders;
  std::ifstream groups = open_without_locale(root / "proc/self/cgroup");
  // A line is "number:controllers:path", and version 2 names no controllers.
  for (std::string number, controllers, path; std::getline(groups, number, ':') &&
                                              std::getline(groups, controllers, ':') &&
                                              std::getline(groups, path);) {
    if (!controllers.empty() && ("," + controllers + ",").find(wanted) == std::string::npos)
      continue;
    const fs::path mount = root / "sys/fs/cgroup" / (controllers.empty() ? "" : controller);
    for (fs::path group = fs::path(path).relative_path();; group = group.parent_path()) {
      folders.push_back(mount / group);
      if (group.empty()) break;
    }
  }
  return folders;
}

}  // namespace rasterbench::kernels
