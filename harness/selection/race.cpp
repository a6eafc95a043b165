#include "harness/selection/race.hpp"

#include "harness/implementations/custom_family.hpp"
#include "kernels/core/registry.hpp"

namespace rasterbench::harness {

void keep_cases(Races& races, const std::function<bool(const Race&, const Case&)>& is_kept) {
  for (Race& race : races) {
    std::erase_if(race.cases, [&](const Case& the_case) { return !is_kept(race, the_case); });
  }
  std::erase_if(races, [](const Race& race) { return race.cases.empty(); });
}

reports::Row blank_row(const Race& race, const Case& the_case) {
  const Recipe& recipe = race.recipe;
  const Implementation& implementation = the_case.implementation;
  return {.family = recipe.family,
          .kernel = implementation.name,
          .role = implementation.role,
          .promise = std::string(to_string(implementation.promise)),
          .description = implementation.description,
          .version = implementation.version,
          .textbook = implementation.is_textbook,
          .workload = recipe.name,
          .canvas = {recipe.canvas.width, recipe.canvas.height},
          .seed = recipe.seed,
          .params = recipe.params,
          .pixel_format = std::string(kernels::name_of(race.format)),
          .isa = std::string(to_string(the_case.isa)),
          .threads = the_case.threads,
          .ranked = !implementation.is_reference() && implementation.role != reports::Role::limit &&
                    recipe.family != custom_family_name};
}

std::vector<CaseRow> case_rows(std::span<const Race> races) {
  std::vector<CaseRow> entries;
  for (const Race& race : races) {
    for (const Case& the_case : race.cases)
      entries.push_back({&race, &the_case, blank_row(race, the_case)});
  }
  return entries;
}

std::vector<reports::Row> rows_of(std::span<const CaseRow> entries) {
  std::vector<reports::Row> rows;
  rows.reserve(entries.size());
  for (const CaseRow& entry : entries) rows.push_back(entry.row);
  return rows;
}

}  // namespace rasterbench::harness
