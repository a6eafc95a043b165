#pragma once

#include <gmock/gmock.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <functional>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "reports/error.hpp"
#include "reports/results/results.hpp"

namespace rasterbench::reports {

/// A row of 1,000 lines and two million pixels.
inline Row timed_row(std::string kernel, std::vector<double> seconds) {
  return {.family = "line",
          .kernel = std::move(kernel),
          .workload = "lines-64",
          .canvas = {1920, 1080},
          .pixel_format = "rgba32",
          .primitives = 1000,
          .pixels = 2'000'000,
          .check = {.status = Status::exact, .picture_hash = "1c291ca3"},
          .seconds = std::move(seconds)};
}

/// The same, counted. All its cost is in one function, `draw`.
inline Row counted_row(std::string kernel, Counts counts) {
  Row row = timed_row(std::move(kernel), {1, 1, 1, 1, 1, 1});
  row.counts = counts;
  row.functions = {{"draw", counts}};
  return row;
}

inline const Simulator test_simulator{"Valgrind 3", "avx2", "48 KB", "glibc 2"};

/// Of a machine that nothing disturbs, and that takes `slowdown` times its usual time.
inline Controls steady_controls(double slowdown = 1) {
  const std::vector<double> seconds(10, 0.001 * slowdown);
  return {{"arithmetic", seconds}, {"memory", seconds}, {"two_threads", seconds}};
}

/// The message of the FileError that `action` must throw.
inline std::string error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const FileError& error) {
    return error.what();
  }
  ADD_FAILURE() << "no FileError was thrown";
  return {};
}

inline std::string contents_of(const std::filesystem::path& file) {
  std::ostringstream bytes;
  bytes << std::ifstream(file, std::ios::binary).rdbuf();
  return bytes.str();
}

/// Gives each test an empty folder.
class FolderTest : public testing::Test {
 protected:
  void SetUp() override {
    std::string pattern = testing::TempDir() + "rasterbench test XXXXXX";
    ASSERT_NE(::mkdtemp(pattern.data()), nullptr);
    folder = pattern;
  }
  void TearDown() override { std::filesystem::remove_all(folder); }

  [[nodiscard]] std::vector<std::string> names_in_folder() const {
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
      names.push_back(entry.path().filename().string());
    }
    return names;
  }

  std::filesystem::path folder;
};

}  // namespace rasterbench::reports
