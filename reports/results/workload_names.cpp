#include "reports/results/workload_names.hpp"

#include <algorithm>
#include <set>

namespace rasterbench::reports {
namespace {

std::string unnamed_workload(const Row& row) { return row.family + describe_workload(row, ""); }

}  // namespace

std::vector<std::string> WorkloadNames::identify(std::span<const Row> rows) {
  std::map<Key, std::string> hashes;
  for (const Row& row : rows)
    hashes.emplace(Key{unnamed_workload(row), row.workload}, row.workload_hash);

  std::map<Key, std::string> chosen;
  std::set<Key> taken;
  const auto offer = [&](const Key& workload, const std::string& name) {
    if (!chosen.contains(workload) && taken.emplace(workload.first, name).second)
      chosen.emplace(workload, name);
  };
  const auto names_with = [this](const Key& workload, const std::string& hash) {
    std::vector<std::string> names;
    for (auto [each, end] = by_content_.equal_range({workload.first, hash}); each != end; ++each)
      names.push_back(each->second);
    return names;
  };
  const auto usual_name = [this](const Key& workload) {
    const auto found = by_name_.find(workload);
    return found == by_name_.end() ? workload.second : found->second;
  };

  // The same content and name, then the same content, then the same name.
  for (const auto& [workload, hash] : hashes) {
    const std::vector<std::string> names = names_with(workload, hash);
    if (std::count(names.begin(), names.end(), usual_name(workload)) > 0)
      offer(workload, usual_name(workload));
  }
  for (const auto& [workload, hash] : hashes) {
    for (const std::string& name : names_with(workload, hash)) offer(workload, name);
  }
  for (const auto& [workload, hash] : hashes) offer(workload, usual_name(workload));
  for (const auto& [workload, hash] : hashes) {
    offer(workload, workload.second + " " + hash);
    const std::string& name = by_name_[workload] = chosen[workload];
    const std::vector<std::string> names = names_with(workload, hash);
    if (!hash.empty() && std::count(names.begin(), names.end(), name) == 0)
      by_content_.emplace(Key{workload.first, hash}, name);
  }

  std::vector<std::string> identities;
  identities.reserve(rows.size());
  for (const Row& row : rows)
    identities.push_back(describe(row, chosen.at({unnamed_workload(row), row.workload})));
  return identities;
}

}  // namespace rasterbench::reports
