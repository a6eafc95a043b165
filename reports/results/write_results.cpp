#include <fmt/format.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "reports/files/files.hpp"
#include "reports/results/counts_json.hpp"
#include "reports/results/json_names.hpp"
#include "reports/results/results_file.hpp"

namespace rasterbench::reports {
namespace {

using OrderedJson = nlohmann::ordered_json;

void set_unless_empty(OrderedJson& object, const char* key, const std::string& text) {
  if (!text.empty()) object[key] = text;
}

OrderedJson encode(const Context& context) {
  OrderedJson object;
  object["cpu"] = context.cpu;
  object["compiler"] = context.compiler;
  object["build_type"] = context.build_type;
  object["commit"] = context.commit;
  object["date"] = context.date;
  object["command"] = context.command;
  set_unless_empty(object, "version", context.version);
  set_unless_empty(object, "os", context.os);
  if (context.cores != 0) object["cores"] = context.cores;
  set_unless_empty(object, "commit_date", context.commit_date);
  set_unless_empty(object, "profile", context.profile);
  const Conditions& conditions = context.conditions;
  set_unless_empty(object, "pin", conditions.pin);
  set_unless_empty(object, "governor", conditions.governor);
  if (conditions.turbo) object["turbo"] = *conditions.turbo;
  if (conditions.load) object["load"] = *conditions.load;
  if (conditions.cpu_quota) object["cpu_quota"] = *conditions.cpu_quota;
  if (const auto& shard = context.shard) {
    object["shard"]["number"] = shard->number;
    object["shard"]["count"] = shard->count;
    object["shard"]["plan"] = shard->plan;
  }
  if (const auto& simulator = context.simulator) {
    object["simulator"] = {{"version", simulator->version},
                           {"isa", simulator->isa},
                           {"l1_cache", simulator->l1_cache},
                           {"c_library", simulator->c_library}};
  }
  set_unless_empty(object, "unmeasured", context.unmeasured);
  if (context.precision) object["precision"] = *context.precision;
  for (const auto& [name, seconds] : context.controls) object["controls"][name] = seconds;
  return object;
}

OrderedJson encode(const Check& check) {
  OrderedJson object;
  object["status"] = to_string(check.status);
  object["wrong_pixels"] = check.wrong_pixels;
  set_unless_empty(object, "message", check.message);
  set_unless_empty(object, "primitive", check.primitive);
  set_unless_empty(object, "picture", check.picture);
  if (check.loss) object["loss"] = to_string(*check.loss);
  set_unless_empty(object, "picture_hash", check.picture_hash);
  if (check.picture_varies) object["picture_varies"] = true;
  if (check.is_blank) object["blank"] = true;
  set_unless_empty(object, "explanation", check.departure.explanation);
  set_unless_empty(object, "scene", check.departure.scene);
  set_unless_empty(object, "sketch", check.departure.sketch);
  return object;
}

/// A whole number has no fraction, so that a length of 64 is not written as 64.0.
OrderedJson encode(const ParamValue& value) {
  const auto* number = std::get_if<double>(&value);
  if (number == nullptr) return std::get<std::string>(value);
  if (std::abs(*number) <= 0x1p53 && std::trunc(*number) == *number) {
    return static_cast<std::int64_t>(*number);
  }
  return *number;
}

OrderedJson encode(const Picture& picture) {
  return {{"kind", picture.kind},   {"x", picture.x},           {"y", picture.y},
          {"width", picture.width}, {"height", picture.height}, {"png", picture.png}};
}

OrderedJson encode(const FunctionCounts& function) {
  OrderedJson object{{"name", function.name}};
  object.update(counts_json(function.counts));
  return object;
}

OrderedJson encode(const Row& row) {
  OrderedJson object;
  object["family"] = row.family;
  set_name(object, "kernel", row.kernel);
  object["role"] = to_string(row.role);
  set_name(object, "workload", row.workload);
  object["workload_hash"] = row.workload_hash;
  object["canvas"] = OrderedJson::array({row.canvas.width, row.canvas.height});
  object["seed"] = row.seed;
  object["params"] = OrderedJson::object();
  for (const auto& [name, value] : row.params) object["params"][name] = encode(value);
  object["pixel_format"] = row.pixel_format;
  object["isa"] = row.isa;
  object["threads"] = row.threads;
  object["context"] = row.context;
  object["ranked"] = row.ranked;
  object["textbook"] = row.textbook;
  set_unless_empty(object, "promise", row.promise);
  set_unless_empty(object, "version", row.version);
  set_unless_empty(object, "description", row.description);
  object["primitives"] = row.primitives;
  object["pixels"] = row.pixels;
  object["check"] = encode(row.check);
  object["seconds"] = row.seconds;
  if (!row.rounds.empty()) object["rounds"] = row.rounds;
  if (row.page_faults) object["page_faults"] = *row.page_faults;
  if (row.cpus) object["cpus"] = *row.cpus;
  if (row.counts) object["counts"] = counts_json(*row.counts);
  set_unless_empty(object, "uncounted", row.uncounted);
  for (const auto& [event, total] : row.measured) object["measured"][event] = total;
  set_unless_empty(object, "callgrind_file", row.callgrind_file);
  for (const FunctionCounts& function : row.functions)
    object["functions"].push_back(encode(function));
  for (const Picture& picture : row.pictures) object["pictures"].push_back(encode(picture));
  return object;
}

/// The inside of a JSON array with a line an item, which suits grep and diff.
template <class Item>
std::string encode_lines(const std::vector<Item>& items) {
  std::string text;
  for (const Item& item : items) {
    text += text.empty() ? "\n  " : ",\n  ";
    text += encode(item).dump(-1, ' ', false, OrderedJson::error_handler_t::replace);
  }
  return text;
}

}  // namespace

std::string as_utf8(const std::string& text) {
  return OrderedJson::parse(
      OrderedJson(text).dump(-1, ' ', false, OrderedJson::error_handler_t::replace));
}

void set_name(OrderedJson& object, const std::string& key, const std::string& name) {
  object[key] = name;
  if (as_utf8(name) != name)
    object[key + "_bytes"] = std::vector<unsigned char>(name.begin(), name.end());
}

std::string to_json(const Results& results) {
  std::string text = fmt::format(
      "{{\"schema\": {}, \"partial\": {},\n \"contexts\": [{}],\n \"results\": [{}]}}\n",
      results_schema, results.partial, encode_lines(results.contexts), encode_lines(results.rows));
  // A file that will not open again must never replace one that does.
  parse_results(text, "cannot store these results");
  return text;
}

void write_results(const std::filesystem::path& file, const Results& results) {
  write_file(file, to_json(results));
}

}  // namespace rasterbench::reports
