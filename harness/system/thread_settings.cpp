#include "harness/system/thread_settings.hpp"

#include <system_error>

#include "harness/system/console.hpp"
#include "harness/system/os/os.hpp"

namespace rasterbench::harness {

void ThreadSettings::swap_with_present() {
  const ThreadSettings present;
  // The C++ locale comes first, because setting it may set the C locale too.
  if (cpp_locale_ != present.cpp_locale_) std::locale::global(cpp_locale_);
  if (c_locale_ != std::setlocale(LC_ALL, nullptr)) std::setlocale(LC_ALL, c_locale_.c_str());
  uselocale(thread_locale_);
  std::fesetenv(&float_mode_);
  // Traps stay off. They change no result, and our clock does arithmetic between a plug-in's
  // passes.
  std::fenv_t with_traps{};
  std::feholdexcept(&with_traps);
  *this = present;
}

SettingsScope::SettingsScope(ThreadSettings& settings)
    : settings_(settings), cpus_(os::allowed_cpus()) {
  settings_.swap_with_present();
}

SettingsScope::~SettingsScope() {
  settings_.swap_with_present();
  try {
    if (os::allowed_cpus() != cpus_) os::keep_to_cpus(cpus_);
  } catch (const std::system_error& error) {
    print_note("A plug-in has bound this process to other CPUs, for good: " +
               error.code().message());
  }
}

}  // namespace rasterbench::harness
