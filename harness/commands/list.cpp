#include <fmt/format.h>

#include <memory>
#include <nlohmann/json.hpp>

#include "datasets/workloads/catalogue.hpp"
#include "harness/commands/commands.hpp"
#include "harness/commands/options.hpp"
#include "harness/execution/executor.hpp"
#include "harness/selection/selection.hpp"
#include "harness/system/console.hpp"
#include "kernels/core/registry.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

std::vector<std::string_view> format_names(const Implementation& implementation) {
  std::vector<std::string_view> names;
  names.reserve(implementation.formats.size());
  for (const PixelFormat format : implementation.formats) names.push_back(kernels::name_of(format));
  return names;
}

/// A promise, or the role of an implementation that makes none.
std::string_view kind_of(const Implementation& implementation) {
  return implementation.promise == Promise::none ? to_string(implementation.role)
                                                 : to_string(implementation.promise);
}

std::string list_as_json(std::span<const Implementation> registry) {
  using Json = nlohmann::ordered_json;
  Json list;
  for (const Implementation& implementation : registry) {
    list["kernels"].push_back({{"family", implementation.family},
                               {"kernel", implementation.name},
                               {"role", to_string(implementation.role)},
                               {"promise", to_string(implementation.promise)},
                               {"description", implementation.description},
                               {"version", implementation.version},
                               {"pixel_formats", format_names(implementation)}});
  }
  for (const datasets::CatalogueEntry& entry : datasets::catalogue()) {
    list["workloads"].push_back(
        {{"name", entry.name}, {"family", entry.family}, {"description", entry.description}});
  }
  for (const Isa isa : supported_isas()) list["isas"].push_back(to_string(isa));
  return list.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

std::string list_line(std::string_view name, std::string_view kind, std::string_view description) {
  return reports::printable(fmt::format("  {:<26} {:<14} {}", name, kind, description)) + "\n";
}

std::string list_as_text(std::span<const Implementation> registry) {
  std::string text = "Kernels\n";
  for (const Implementation& implementation : registry) {
    text +=
        list_line(implementation.full_name(), kind_of(implementation),
                  implementation.version.empty()
                      ? implementation.description
                      : fmt::format("({}) {}", implementation.version, implementation.description));
  }
  text += "\nWorkloads (* is in the quick suite)\n";
  for (const datasets::CatalogueEntry& entry : datasets::catalogue()) {
    text +=
        list_line(fmt::format("{}{}", entry.name, entry.tier == datasets::Tier::quick ? " *" : ""),
                  entry.family, entry.description);
  }
  text += "\nSuites\n";
  for (const Suite& suite : suites())
    text += fmt::format("  {:<26} {}\n", suite.name, suite.description);
  text += "\nInstruction sets here:";
  for (const Isa isa : supported_isas()) text += fmt::format(" {}", to_string(isa));
  return text + "\n";
}

Action declare_list(Arguments& arguments) {
  const auto as_json = std::make_shared<bool>(false);
  arguments.flag("--json", "Print JSON, for scripts", *as_json);
  const auto selection = std::make_shared<Selection>();
  declare_plugins(arguments, *selection);
  return [as_json, selection](std::span<const std::string> /*words*/) {
    const std::vector<Implementation> registry =
        Executor({.isolates = false}).implementations(*selection);
    print_result(*as_json ? list_as_json(registry) : list_as_text(registry));
    return Exit::success;
  };
}

}  // namespace

const Command list_command = {
    .name = "list",
    .summary = "List the kernels, workloads, suites and instruction sets",
    .examples =
        "rasterbench list\n"
        "rasterbench list --json",
    .declare = declare_list,
};

}  // namespace rasterbench::harness
