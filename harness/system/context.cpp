#include "harness/system/context.hpp"

#include <fmt/format.h>
#include <sys/utsname.h>

#include <ctime>

#include "harness/system/machine.hpp"
#include "harness/system/os/os.hpp"
#include "reports/results/dates.hpp"
#include "reports/results/shell_words.hpp"

namespace rasterbench::harness {

std::string utc_now() { return reports::format_date(std::time(nullptr)); }

reports::Context current_context(std::span<const std::string> words) {
  utsname system{};
  uname(&system);
  const BuildInfo build = build_info();
  const std::string cpu = os::cpu_name();
  return {.cpu = cpu.empty() ? system.machine : cpu,
          .compiler = std::string(build.compiler),
          .build_type = std::string(build.build_type),
          .commit = std::string(build.commit),
          .date = utc_now(),
          .command = reports::shell_line(words),
          .version = std::string(build.version),
          .os = fmt::format("{} {} {}", system.sysname, system.release, system.machine),
          .cores = usable_cores(),
          .commit_date = build.commit_time.empty()
                             ? ""
                             : reports::format_date(std::stoll(std::string(build.commit_time))),
          .conditions = current_conditions(),
          .profile = std::string(reports::built_in_profile)};
}

}  // namespace rasterbench::harness
