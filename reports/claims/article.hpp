#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reports/claims/claim.hpp"

// What `rasterbench claims` has to tell. The page, the terminal and claims.json are views of it.
namespace rasterbench::reports {

inline constexpr std::string_view opening_question = "Is Bresenham faster than DDA?";

/// The article's first screen.
struct Opening {
  std::string answer{};
  std::string when{};  ///< Empty, like `why`, if the times are missing.
  std::string why{};
  std::optional<Exhibit> exhibit{};
};

struct TableCell {
  std::string text{};
  bool is_bold = false;
};

struct TableRow {
  std::string heading{};
  std::vector<TableCell> cells{};
};

struct Table {
  std::string caption{};
  std::vector<std::string> headings{};
  std::vector<TableRow> rows{};
};

/// A line kernel, as one small step from an earlier one.
struct LoopStep {
  std::string kernel{};
  std::string title{};
  std::string change{};
  std::vector<std::string> pseudocode{};
  std::vector<ClaimFigure> costs{};  ///< Each for one pixel.
  std::string finding{};             ///< How it fares against that earlier one.
};

/// A part of the article that has no verdict, but tells why, or where else.
struct Explanation {
  std::string id{};
  std::string question{};
  std::string answer{};
  std::string command{};  ///< Gets what this run lacks. Empty if it lacks nothing.
  std::optional<Exhibit> exhibit{};
  std::vector<LoopStep> steps{};
  std::optional<Table> table{};
  std::string note{};  ///< The method, and what the figures do not show.
  std::vector<ClaimFigure> figures{};
};

struct Article {
  Opening opening{};
  std::vector<Explanation> explanations{};
  std::vector<Claim> claims{};
};

inline constexpr int claims_schema = 1;

/// Strict JSON, without the exhibits.
std::string claims_json(const Article& article);

struct ChartFile {
  std::string name{};
  std::string svg{};
};

inline constexpr std::string_view opening_id = "answer";

/// `id` is that of the exhibit's claim or explanation.
ChartFile chart_file(std::string_view id, const Exhibit& exhibit);
std::vector<ChartFile> chart_files(const Article& article);

}  // namespace rasterbench::reports
