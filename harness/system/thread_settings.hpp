#pragma once

#include <cfenv>
#include <clocale>
#include <locale>
#include <string>
#include <vector>

namespace rasterbench::harness {

/// What a plug-in may set that changes how other code on its thread reads, prints and rounds
/// numbers: the C and C++ locales, and the floating-point mode. A new one holds the present ones.
class ThreadSettings {
 public:
  ThreadSettings() { std::fegetenv(&float_mode_); }

  /// Puts these in force, and takes the ones that were.
  void swap_with_present();

 private:
  std::locale cpp_locale_;
  std::string c_locale_ = std::setlocale(LC_ALL, nullptr);
  locale_t thread_locale_ = uselocale(locale_t{});
  std::fenv_t float_mode_{};
};

/// While it lives, `settings` are in force. Afterwards they hold whatever was set meanwhile, and
/// the earlier ones are back. So a plug-in keeps its own settings, and no other code meets them.
///
/// The thread also gets its CPUs back, and the plug-in does not keep its choice of those. GCC's
/// OpenMP binds the thread that loads it to one CPU, if OMP_PROC_BIND or OMP_PLACES is set. Every
/// thread that was started later would inherit that, the plug-in's own too.
class SettingsScope {
 public:
  explicit SettingsScope(ThreadSettings& settings);
  SettingsScope(const SettingsScope&) = delete;
  SettingsScope& operator=(const SettingsScope&) = delete;
  ~SettingsScope();

 private:
  ThreadSettings& settings_;
  std::vector<int> cpus_;
};

}  // namespace rasterbench::harness
