#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

#include "harness/commands/cli/command.hpp"

namespace rasterbench::harness {

/// Where a report goes: the file of the -o option, or else standard output.
class ReportOutput {
 public:
  /// This object must outlive the parsing.
  void declare(Arguments& arguments);

  [[nodiscard]] const std::optional<std::filesystem::path>& file() const { return file_; }

  /// Each throws Error rather than replace `source`, which the report was made from.
  void write(std::string_view report, const std::filesystem::path& source) const;
  /// Also refuses to pour a page into a terminal.
  void write_page(std::string_view html, const std::filesystem::path& source) const;

 private:
  std::optional<std::filesystem::path> file_;
};

}  // namespace rasterbench::harness
