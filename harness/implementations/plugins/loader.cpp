#include "harness/implementations/plugins/loader.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include <array>
#include <span>

#include "harness/implementations/custom_family.hpp"
#include "harness/implementations/plugins/plugin_drawing.hpp"
#include "harness/system/console.hpp"
#include "kernels/core/registry.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

/// Far past any real table, so that a wild count is refused before it is followed.
constexpr std::size_t most_kernels = 10'000;

void require_field(bool holds, const char* complaint) {
  if (!holds) throw Error(complaint);
}

std::string optional_text(const char* text) { return text ? text : ""; }

const kernels::Family& plugin_family(std::string_view name) {
  if (name == custom_family_name) return custom_work().family();
  try {
    return kernels::find_family(name);
  } catch (const Error& error) {
    throw Error(fmt::format("{} (a routine that fits no family is '{}')", error.what(),
                            custom_family_name));
  }
}

LoadedImplementation implementation_of(const rb_kernel& kernel, reports::Role role,
                                       const ThreadSettings& settings) {
  using kernels::Technique;
  constexpr std::array promises = {Promise::exact, Promise::near, Promise::own_rule};
  constexpr std::array techniques = {Technique::scalar, Technique::simd, Technique::tiles};

  require_field(kernel.family != nullptr, "it has no family");
  const kernels::Family& family = plugin_family(kernel.family);
  require_field(!optional_text(kernel.name).empty(), "it has no name");
  require_field(kernel.draw != nullptr, "it has no draw function");
  require_field(kernel.promise >= RB_EXACT && kernel.promise <= RB_OWN_RULE,
                "its promise must be RB_EXACT, RB_NEAR or RB_OWN_RULE");
  require_field(kernel.promise == RB_OWN_RULE || family.name != custom_family_name,
                "a custom routine has no reference, so its promise must be RB_OWN_RULE");
  require_field(kernel.promise != RB_NEAR || kernel.bound > 0,
                "RB_NEAR needs a bound of 1 or more");
  require_field(kernel.promise != RB_NEAR || !family.reads_canvas,
                "RB_NEAR has no meaning in a family whose pixels depend on the canvas");
  require_field(kernel.formats != 0 && kernel.formats <= (RB_GRAY8 | RB_RGBA32),
                "its formats must be RB_GRAY8, RB_RGBA32 or both");
  require_field(kernel.technique <= RB_THREADED,
                "its technique must be RB_SCALAR, RB_SIMD or RB_THREADED");

  LoadedImplementation implementation{
      {.family = std::string(family.name),
       .name = kernel.name,
       .role = role,
       .promise = promises.at(kernel.promise - RB_EXACT),
       .technique = techniques.at(kernel.technique),
       .description = optional_text(kernel.description),
       .version = optional_text(kernel.version)},
      [bound = kernel.bound](const kernels::Batch&, const kernels::Rect&) { return bound; },
      [kernel, own = std::make_shared<ThreadSettings>(settings)](const DrawCall& call) {
        return prepare_plugin_drawing(kernel, *own, call);
      },
      kernel.prepare != nullptr || kernel.load != nullptr || kernel.read_back != nullptr};
  std::erase_if(implementation.formats, [&kernel](PixelFormat format) {
    return (kernel.formats & format_bit(format)) == 0;
  });
  return implementation;
}

/// `settings` become those that the plug-in leaves.
const rb_plugin* table_in(const std::string& file, ThreadSettings& settings) {
  std::error_code error;
  if (!std::filesystem::is_regular_file(file, error)) {
    throw Error(error ? error.message() : "not a plug-in: it is not a file");
  }
  // Given a bare name, dlopen would search the system's folders instead.
  const std::string path = std::filesystem::absolute(file).string();
  const SettingsScope scope(settings);
  void* library = dlopen(path.c_str(), RTLD_NOW | RTLD_LOCAL);
  if (!library) {
    std::string cause = dlerror();
    if (cause.starts_with(path + ": ")) cause.erase(0, path.size() + 2);
    throw Error("cannot be loaded as a plug-in: " + cause);
  }
  void* entry = dlsym(library, "rasterbench_plugin");
  if (!entry) throw Error("not a plug-in: it does not export rasterbench_plugin");
  return reinterpret_cast<decltype(&rasterbench_plugin)>(entry)();
}

void require_valid_table(const rb_plugin* plugin) {
  require_field(plugin != nullptr, "malformed plug-in: rasterbench_plugin returned null");
  if (plugin->version > RB_PLUGIN_VERSION) {
    throw Error(fmt::format(
        "it needs version {} of the plug-in interface, and this rasterbench has version {}; use a "
        "later rasterbench, or rebuild it with this one's header",
        plugin->version, RB_PLUGIN_VERSION));
  }
  require_field(plugin->version > 0, "malformed plug-in: its version must be RB_PLUGIN_VERSION");
  require_field(plugin->kernel_size == sizeof(rb_kernel),
                "malformed plug-in: its kernel_size must be sizeof(rb_kernel)");
  require_field(plugin->kernels != nullptr && plugin->kernel_count > 0 &&
                    plugin->kernel_count <= most_kernels,
                "malformed plug-in: it must have from 1 to 10,000 kernels");
}

std::vector<LoadedImplementation> kernels_in(const std::string& file, reports::Role role) {
  const std::filesystem::file_time_type date = date_of(file);
  ThreadSettings settings;
  const rb_plugin* const plugin = table_in(file, settings);
  require_valid_table(plugin);
  std::vector<LoadedImplementation> loaded;
  for (const rb_kernel& kernel : std::span(plugin->kernels, plugin->kernel_count)) {
    try {
      loaded.push_back(implementation_of(kernel, role, settings));
    } catch (const Error& error) {
      throw Error(fmt::format("malformed plug-in: kernels[{}]: {}", loaded.size(), error.what()));
    }
    loaded.back().file = file;
    loaded.back().file_date = date;
  }
  return loaded;
}

}  // namespace

std::filesystem::file_time_type date_of(const std::string& file) {
  std::error_code gone;
  return std::filesystem::last_write_time(file, gone);
}

std::vector<LoadedImplementation> load_plugin(const std::string& file, reports::Role role) {
  divert_standard_output();
  try {
    return kernels_in(file, role);
  } catch (const Error& error) {
    throw Error(fmt::format("{}: {}", file, error.what()));
  }
}

}  // namespace rasterbench::harness
