#include <fmt/format.h>

#include <initializer_list>
#include <limits>
#include <nlohmann/json.hpp>
#include <optional>
#include <utility>

#include "reports/error.hpp"
#include "reports/files/files.hpp"
#include "reports/results/results_file.hpp"

namespace rasterbench::reports {
namespace {

using Json = nlohmann::json;

/// A JSON value that knows its place, such as "results[3].canvas", and converts strictly.
class Field {
 public:
  Field(const Json& value, std::string place) : value_(&value), place_(std::move(place)) {}

  [[nodiscard]] std::optional<Field> find(const std::string& key) const {
    expect(value_->is_object(), "an object");
    const auto found = value_->find(key);
    if (found == value_->end()) return std::nullopt;
    return Field(*found, place_of(key));
  }

  [[nodiscard]] Field at(const std::string& key) const {
    if (auto field = find(key)) return *field;
    throw FileError(place_of(key) + " is missing");
  }

  [[nodiscard]] std::vector<std::string> keys() const {
    expect(value_->is_object(), "an object");
    std::vector<std::string> keys;
    for (const auto& member : value_->items()) keys.push_back(member.key());
    return keys;
  }

  [[nodiscard]] std::vector<Field> items() const {
    expect(value_->is_array(), "an array");
    std::vector<Field> items;
    for (const Json& item : *value_) {
      items.emplace_back(item, fmt::format("{}[{}]", place_, items.size()));
    }
    return items;
  }

  [[nodiscard]] std::string text() const {
    expect(value_->is_string(), "a string");
    return value_->get<std::string>();
  }

  [[nodiscard]] std::string text_or_empty(const std::string& key) const {
    const auto field = find(key);
    return field ? field->text() : std::string();
  }

  /// Reads what `set_name` wrote.
  [[nodiscard]] std::string name_at(const std::string& key) const {
    const auto bytes = find(key + "_bytes");
    if (!bytes) return at(key).text();
    std::string name;
    for (const Field& byte : bytes->items()) name += static_cast<char>(byte.whole<std::uint8_t>());
    return name;
  }

  [[nodiscard]] bool is_set(const std::string& key) const {
    const auto field = find(key);
    return field && field->flag();
  }

  [[nodiscard]] bool flag() const {
    expect(value_->is_boolean(), "true or false");
    return value_->get<bool>();
  }

  template <std::integral T>
  [[nodiscard]] T whole(T least = 0) const {
    if (!value_->is_number_unsigned() || std::cmp_less(value_->get<std::uint64_t>(), least) ||
        !std::in_range<T>(value_->get<std::uint64_t>())) {
      refuse(fmt::format("a whole number from {} to {}", least, std::numeric_limits<T>::max()));
    }
    return value_->get<T>();
  }

  [[nodiscard]] double positive() const {
    expect(value_->is_number() && value_->get<double>() > 0, "a number above zero");
    return value_->get<double>();
  }

  [[nodiscard]] double not_negative() const {
    expect(value_->is_number() && value_->get<double>() >= 0, "a number of zero or more");
    return value_->get<double>();
  }

  [[nodiscard]] std::vector<double> times() const {
    std::vector<double> seconds;
    for (const Field& item : items()) seconds.push_back(item.positive());
    return seconds;
  }

  [[nodiscard]] ParamValue param() const {
    if (value_->is_number()) return value_->get<double>();
    expect(value_->is_string(), "a number or a string");
    return text();
  }

  template <class Enum>
  [[nodiscard]] Enum one_of(std::initializer_list<Enum> choices) const {
    const std::string name = text();
    std::string names;
    for (const Enum choice : choices) {
      if (to_string(choice) == name) return choice;
      names += fmt::format("{}{}", names.empty() ? "" : ", ", to_string(choice));
    }
    refuse("one of " + names);
  }

  void expect(bool holds, std::string_view wanted) const {
    if (!holds) refuse(wanted);
  }

 private:
  [[noreturn]] void refuse(std::string_view wanted) const {
    throw FileError(fmt::format("{} must be {}", place_, wanted));
  }

  [[nodiscard]] std::string place_of(const std::string& key) const {
    return place_.empty() ? key : place_ + "." + key;
  }

  const Json* value_;
  std::string place_;
};

Shard read_shard(const Field& field) {
  const int number = field.at("number").whole(1);
  return {number, field.at("count").whole(number), field.text_or_empty("plan")};
}

Conditions read_conditions(const Field& context) {
  Conditions conditions{context.text_or_empty("pin"), context.text_or_empty("governor")};
  if (const auto turbo = context.find("turbo")) conditions.turbo = turbo->flag();
  if (const auto load = context.find("load")) conditions.load = load->not_negative();
  if (const auto quota = context.find("cpu_quota")) conditions.cpu_quota = quota->positive();
  return conditions;
}

Controls read_controls(const Field& field) {
  Controls controls;
  for (const std::string& name : field.keys()) {
    if (std::vector<double> seconds = field.at(name).times(); !seconds.empty())
      controls[name] = std::move(seconds);
  }
  return controls;
}

Simulator read_simulator(const Field& field) {
  return {field.text_or_empty("version"), field.text_or_empty("isa"),
          field.text_or_empty("l1_cache"), field.text_or_empty("c_library")};
}

Context read_context(const Field& field) {
  const auto simulator = field.find("simulator");
  const auto cores = field.find("cores");
  const auto shard = field.find("shard");
  const auto controls = field.find("controls");
  const auto precision = field.find("precision");
  return {.cpu = field.text_or_empty("cpu"),
          .compiler = field.text_or_empty("compiler"),
          .build_type = field.text_or_empty("build_type"),
          .commit = field.text_or_empty("commit"),
          .date = field.text_or_empty("date"),
          .command = field.text_or_empty("command"),
          .version = field.text_or_empty("version"),
          .os = field.text_or_empty("os"),
          .cores = cores ? cores->whole<int>() : 0,
          .shard = shard ? std::optional(read_shard(*shard)) : std::nullopt,
          .commit_date = field.text_or_empty("commit_date"),
          .conditions = read_conditions(field),
          .controls = controls ? read_controls(*controls) : Controls{},
          .profile = field.text_or_empty("profile"),
          .simulator = simulator ? std::optional(read_simulator(*simulator)) : std::nullopt,
          .unmeasured = field.text_or_empty("unmeasured"),
          .precision = precision ? std::optional(precision->positive()) : std::nullopt};
}

Check read_check(const Field& field) {
  const auto loss = field.find("loss");
  return {.status = field.at("status").one_of(
              {Status::exact, Status::near, Status::differs, Status::failed, Status::unchecked}),
          .wrong_pixels = field.at("wrong_pixels").whole<std::uint64_t>(),
          .message = field.text_or_empty("message"),
          .primitive = field.text_or_empty("primitive"),
          .picture = field.text_or_empty("picture"),
          .loss = loss ? std::optional(loss->one_of({Loss::crashed, Loss::hung})) : std::nullopt,
          .picture_hash = field.text_or_empty("picture_hash"),
          .picture_varies = field.is_set("picture_varies"),
          .is_blank = field.is_set("blank"),
          .departure = {field.text_or_empty("explanation"), field.text_or_empty("scene"),
                        field.text_or_empty("sketch")}};
}

CanvasSize read_canvas(const Field& field) {
  const std::vector<Field> sides = field.items();
  field.expect(sides.size() == 2, "[width, height]");
  return {sides[0].whole(1), sides[1].whole(1)};
}

Params read_params(const Field& field) {
  Params params;
  for (const std::string& name : field.keys()) params[name] = field.at(name).param();
  return params;
}

std::vector<double> read_seconds(const Field& row, Status status) {
  if (status == Status::failed && !row.find("seconds")) return {};
  const Field field = row.at("seconds");
  std::vector<double> seconds = field.times();
  field.expect(status != Status::failed || seconds.empty(), "empty in a failed row");
  return seconds;
}

std::vector<int> read_rounds(const Field& field, std::size_t repetitions) {
  std::vector<int> rounds;
  for (const Field& item : field.items()) {
    rounds.push_back(item.whole<int>());
    item.expect(rounds.size() == 1 || rounds.back() > rounds[rounds.size() - 2],
                "greater than the round before it");
  }
  field.expect(rounds.size() == repetitions, "as long as the row's seconds");
  return rounds;
}

Picture read_picture(const Field& field) {
  return {.kind = field.at("kind").text(),
          .x = field.at("x").whole<int>(),
          .y = field.at("y").whole<int>(),
          .width = field.at("width").whole(1),
          .height = field.at("height").whole(1),
          .png = field.at("png").text()};
}

Counts read_counts(const Field& field) {
  Counts counts;
  for (const CountedEvent& event : counted_events)
    counts.*event.member = field.at(std::string(event.key)).whole<std::uint64_t>();
  return counts;
}

void read_counted_cost(const Field& field, Row& row) {
  if (const auto counts = field.find("counts")) {
    counts->expect(row.check.status != Status::failed, "absent from a failed row");
    row.counts = read_counts(*counts);
  }
  if (const auto functions = field.find("functions")) {
    for (const Field& item : functions->items())
      row.functions.push_back({item.at("name").text(), read_counts(item)});
  }
  row.callgrind_file = field.text_or_empty("callgrind_file");
  row.uncounted = field.text_or_empty("uncounted");
  if (const auto measured = field.find("measured")) {
    for (const std::string& event : measured->keys())
      row.measured[event] = measured->at(event).whole<std::uint64_t>();
  }
}

Row read_row(const Field& field, std::size_t context_count) {
  Row row;
  row.family = field.at("family").text();
  row.kernel = field.name_at("kernel");
  row.role = field.at("role").one_of({Role::builtin, Role::peer, Role::plugin, Role::limit});
  row.promise = field.text_or_empty("promise");
  row.description = field.text_or_empty("description");
  row.version = field.text_or_empty("version");
  row.textbook = field.is_set("textbook");
  row.workload = field.name_at("workload");
  row.workload_hash = field.at("workload_hash").text();
  row.canvas = read_canvas(field.at("canvas"));
  row.seed = field.at("seed").whole<std::uint64_t>();
  row.params = read_params(field.at("params"));
  row.pixel_format = field.at("pixel_format").text();
  row.isa = field.at("isa").text();
  row.threads = field.at("threads").whole(1);
  row.context = field.at("context").whole<std::size_t>();
  field.at("context").expect(row.context < context_count, "an index into contexts");
  row.ranked = field.at("ranked").flag();
  row.primitives = field.at("primitives").whole<std::uint64_t>();
  row.pixels = field.at("pixels").whole<std::uint64_t>();
  row.check = read_check(field.at("check"));
  row.seconds = read_seconds(field, row.check.status);
  if (const auto rounds = field.find("rounds"))
    row.rounds = read_rounds(*rounds, row.seconds.size());
  if (const auto faults = field.find("page_faults"))
    row.page_faults = faults->whole<std::uint64_t>();
  if (const auto cpus = field.find("cpus")) row.cpus = cpus->whole<int>();
  if (const auto pictures = field.find("pictures")) {
    for (const Field& item : pictures->items()) row.pictures.push_back(read_picture(item));
  }
  read_counted_cost(field, row);
  return row;
}

/// The library's message without its error code, and without the input that it quotes.
std::string cause_of(const Json::exception& error) {
  const std::string_view message = error.what();
  const std::string_view cause = message.substr(message.find(' ') + 1);
  return std::string(cause.substr(0, cause.find("; last read")));
}

Json parse_document(std::string_view text) {
  if (text.find_first_not_of(" \t\r\n") == std::string_view::npos)
    throw FileError("the file is empty");
  try {
    return Json::parse(text);
  } catch (const Json::parse_error& error) {
    if (error.byte > text.size()) throw FileError("the file is truncated: its JSON ends too early");
    throw FileError("not a rasterbench results file: JSON " + cause_of(error));
  } catch (const Json::exception& error) {
    throw FileError("not a rasterbench results file: " + cause_of(error));
  }
}

Results read_document(const Json& document) {
  if (!document.contains("schema")) {
    throw FileError("not a rasterbench results file: it has no \"schema\"");
  }
  const Field root(document, "");
  if (const auto schema = root.at("schema").whole<std::uint64_t>(1); schema > results_schema) {
    throw FileError(
        fmt::format("schema {} is from a later rasterbench; this one reads up to schema {}", schema,
                    results_schema));
  }
  if (!root.find("results"))
    throw FileError("not a rasterbench results file: it has no \"results\"");

  Results results;
  results.partial = root.is_set("partial");
  for (const Field& item : root.at("contexts").items()) {
    results.contexts.push_back(read_context(item));
  }
  for (const Field& item : root.at("results").items()) {
    results.rows.push_back(read_row(item, results.contexts.size()));
  }
  return results;
}

}  // namespace

Results parse_results(std::string_view json, std::string_view source) {
  try {
    return read_document(parse_document(json));
  } catch (const FileError& error) {
    throw FileError(fmt::format("{}: {}", source, error.what()));
  }
}

Results read_results(const std::filesystem::path& path) {
  std::error_code unreadable;  // read_file reports it.
  const auto file = std::filesystem::is_directory(path, unreadable) ? path / "results.json" : path;
  return parse_results(read_file(file), file.string());
}

}  // namespace rasterbench::reports
