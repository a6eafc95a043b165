#include "harness/system/output_folder.hpp"

#include <algorithm>
#include <string>

#include "harness/system/context.hpp"
#include "reports/files/files.hpp"

namespace rasterbench::harness {
namespace {

/// Creating the folder claims its name, so runs that start together do not share one.
std::filesystem::path create_dated_folder() {
  const std::filesystem::path parent = "rasterbench-results";
  reports::ensure_writable_folder(parent);
  std::string date = utc_now();
  std::replace(date.begin(), date.end(), ':', '-');
  std::filesystem::path folder = parent / date;
  for (int attempt = 2; !std::filesystem::create_directory(folder); ++attempt) {
    folder = parent / (date + "-" + std::to_string(attempt));
  }
  return folder;
}

}  // namespace

const std::filesystem::path& OutputFolder::path() {
  if (!ready_) {
    const std::filesystem::path folder = named_ ? *named_ : create_dated_folder();
    reports::ensure_writable_folder(folder);
    ready_ = folder;
  }
  return *ready_;
}

}  // namespace rasterbench::harness
