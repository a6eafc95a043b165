#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "reports/claims/article.hpp"
#include "reports/results/results.hpp"

namespace rasterbench::reports {

/// The report of every race behind an article, which lies beside the article's page.
inline constexpr std::string_view races_file_name = "races.html";

/// One page that needs no other file and no script. `results` are those of the article's races.
std::string format_article_html(const Article& article, const Results& results);

/// That page, its charts, claims.json and the races' own page.
void write_article_files(const Article& article, const Results& results,
                         const std::filesystem::path& folder);

}  // namespace rasterbench::reports
