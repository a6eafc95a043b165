#include "harness/selection/shard.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <string>

namespace rasterbench::harness {
namespace {

std::string shard_key(const Race& race) {
  return fmt::format("{}/{}", race.recipe.family, race.recipe.name);
}

/// What a race asks of any machine, so without peers, instruction sets and thread counts.
std::string portable_description(const Race& race) {
  const Recipe& recipe = race.recipe;
  std::string text = fmt::format("{} {}x{} {};{}", shard_key(race), recipe.canvas.width,
                                 recipe.canvas.height, recipe.seed, bytes_per_pixel(race.format));
  std::string_view last;
  for (const Case& the_case : race.cases) {
    const Implementation& next = the_case.implementation;
    if (next.name != last && next.role != reports::Role::peer) text += " " + next.name;
    last = next.name;
  }
  return text;
}

/// FNV-1a of the descriptions, each taken once. A sweep of threads repeats a description, and more
/// often on a machine with more cores.
std::string races_hash(const Races& races) {
  std::set<std::string> descriptions;
  for (const Race& race : races) descriptions.insert(portable_description(race));
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const std::string& description : descriptions) {
    for (const char letter : description) {
      hash = (hash ^ static_cast<unsigned char>(letter)) * 0x100000001b3;
    }
  }
  return fmt::format("{:016x}", hash);
}

}  // namespace

void keep_shard(Races& races, reports::Shard& shard) {
  shard.plan = races_hash(races);
  std::vector<std::string> keys;
  std::map<std::string, const Recipe*> firsts;
  std::set<std::string> varied;
  for (const Race& race : races) {
    const auto [first, is_new] = firsts.emplace(shard_key(race), &race.recipe);
    if (is_new) keys.push_back(first->first);
    if (*first->second != race.recipe) varied.insert(first->first);
  }
  // Neighbouring workloads cost about the same, so dealing them out in turn balances the shards.
  // Those with sweeps cost more, and are dealt first.
  std::stable_partition(keys.begin(), keys.end(),
                        [&varied](const std::string& key) { return varied.contains(key); });
  std::set<std::string> kept;
  for (auto turn = static_cast<std::size_t>(shard.number - 1); turn < keys.size();
       turn += static_cast<std::size_t>(shard.count)) {
    kept.insert(keys[turn]);
  }
  std::erase_if(races, [&kept](const Race& race) { return !kept.contains(shard_key(race)); });
}

}  // namespace rasterbench::harness
