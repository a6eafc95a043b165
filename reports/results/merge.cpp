#include "reports/results/merge.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "reports/error.hpp"

namespace rasterbench::reports {
namespace {

std::string shard_name(int number, int count) { return fmt::format("{}/{}", number, count); }

/// Which file holds each shard.
class ShardRegister {
 public:
  void add(const Shard& shard, const std::string& file) {
    if (files_.empty()) first_ = shard;
    if (shard.count != first_.count || shard.plan != first_.plan) {
      throw FileError(fmt::format(
          "shard {} in {} and shard {} in {} are not parts of one run: give every shard the same "
          "count, selection and build",
          shard_name(first_.number, first_.count), files_.at(first_.number),
          shard_name(shard.number, shard.count), file));
    }
    if (const auto [place, is_new] = files_.emplace(shard.number, file); !is_new) {
      repeated_.push_back(fmt::format("shard {} is repeated, in {} and {}",
                                      shard_name(shard.number, shard.count), place->second, file));
    }
  }

  [[nodiscard]] const std::vector<std::string>& repeated() const { return repeated_; }

  /// Such as "shards 2/4, 3/4 are missing", or nothing.
  [[nodiscard]] std::string missing() const {
    constexpr std::size_t most_named = 20;
    if (files_.empty()) return "";
    const std::size_t count = static_cast<std::size_t>(first_.count) - files_.size();
    std::vector<std::string> names;
    for (int number = 1; names.size() < std::min(count, most_named); ++number) {
      if (!files_.contains(number)) names.push_back(shard_name(number, first_.count));
    }
    if (count <= 1) return count == 0 ? "" : fmt::format("shard {} is missing", names.front());
    return fmt::format("shards {}{} are missing", fmt::join(names, ", "),
                       count > most_named ? fmt::format(" and {} more", count - most_named) : "");
  }

 private:
  Shard first_;
  std::map<int, std::string> files_;
  std::vector<std::string> repeated_;
};

/// Returns what is missing.
std::string check_shards(std::span<const NamedResults> parts, bool allow_missing) {
  ShardRegister shards;
  for (const NamedResults& part : parts) {
    for (const Context& context : part.results.contexts) {
      if (context.shard) shards.add(*context.shard, part.name);
    }
  }
  std::vector<std::string> faults = shards.repeated();
  std::string missing = shards.missing();
  if (!missing.empty() && !allow_missing) {
    faults.push_back(missing + " (--allow-missing merges the rest)");
  }
  if (!faults.empty()) throw FileError(fmt::format("{}", fmt::join(faults, "; ")));
  return missing;
}

int first_shard_number(const NamedResults* part) {
  const std::vector<Context>& contexts = part->results.contexts;
  return contexts.empty() || !contexts.front().shard ? 0 : contexts.front().shard->number;
}

void warn_of_mixed_builds(Merged& merged) {
  std::set<std::string> builds;
  for (const Context& context : merged.results.contexts) {
    builds.insert(fmt::format("{} ({}, {})", context.commit, context.compiler, context.build_type));
  }
  if (builds.size() < 2) return;
  merged.warnings.push_back(fmt::format("the builds differ: {}", fmt::join(builds, "; ")));
}

}  // namespace

void relocate_pictures(Results& results, const std::filesystem::path& input,
                       const std::filesystem::path& output) {
  namespace fs = std::filesystem;
  const fs::path from = fs::is_directory(input) ? input : input.parent_path();
  for (Row& row : results.rows) {
    if (row.check.picture.empty()) continue;
    row.check.picture =
        fs::proximate(fs::absolute(from / row.check.picture), fs::absolute(output).parent_path());
  }
}

Merged merge_results(std::span<const NamedResults> parts, bool allow_missing) {
  Merged merged;
  if (std::string missing = check_shards(parts, allow_missing); !missing.empty()) {
    merged.results.partial = true;
    merged.warnings.push_back(std::move(missing));
  }
  std::vector<const NamedResults*> ordered;
  for (const NamedResults& part : parts) ordered.push_back(&part);
  std::stable_sort(ordered.begin(), ordered.end(), [](const auto* a, const auto* b) {
    return first_shard_number(a) < first_shard_number(b);
  });

  Results& all = merged.results;
  std::map<std::string, const NamedResults*> holders;
  for (const NamedResults* part : ordered) {
    if (part->results.partial) {
      all.partial = true;
      merged.warnings.push_back(part->name + " is partial");
    }
    for (const Row& row : part->results.rows) {
      if (const auto [place, is_new] = holders.emplace(describe(row), part); !is_new) {
        throw FileError(fmt::format("{} is repeated, in {} and {}", describe(row),
                                    place->second->name, part->name));
      }
      all.rows.push_back(row);
      all.rows.back().context += all.contexts.size();
    }
    all.contexts.insert(all.contexts.end(), part->results.contexts.begin(),
                        part->results.contexts.end());
  }
  warn_of_mixed_builds(merged);
  return merged;
}

}  // namespace rasterbench::reports
