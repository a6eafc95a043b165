// A line kernel that draws nothing. The environment variable TRIAL names one thing that it does to
// the process that loads it.
#include <rasterbench/plugin.h>
#include <unistd.h>

#include <cfenv>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <locale>
#include <string>

namespace {

bool is(const std::string& trial) {
  const char* const chosen = std::getenv("TRIAL");
  return chosen != nullptr && chosen == trial;
}

/// As German has them: 1.000,5.
struct GermanNumbers : std::numpunct<char> {
  char do_decimal_point() const override { return ','; }
  char do_thousands_sep() const override { return '.'; }
  std::string do_grouping() const override { return "\3"; }
};

void misbehave(const std::string& moment) {
  if (is("exit-" + moment)) std::exit(0);
  if (is("abort-" + moment)) std::abort();
  if (is("hang-" + moment)) {
    std::ofstream("hanging") << getpid() << '\n';
    while (true) pause();
  }
  if (is("settings-" + moment)) {
    std::locale::global(std::locale(std::locale::classic(), new GermanNumbers));
    std::fesetround(FE_UPWARD);
  }
  if (is("banner")) std::printf("Welcome to %s\n", moment.c_str());
}

bool has_german_settings() {
  return std::use_facet<std::numpunct<char>>(std::locale()).decimal_point() == ',' &&
         std::fegetround() == FE_UPWARD;
}

rb_status draw_unruly(rb_task* task) {
  misbehave("draw");
  task->message = "its own settings were lost";
  return is("settings-load") && !has_german_settings() ? RB_FAILED : RB_OK;
}

rb_status draw_quietly(rb_task* task) {
  task->message = "it met another kernel's settings";
  return is("settings-draw") && has_german_settings() ? RB_FAILED : RB_OK;
}

rb_kernel kernel_named(const char* name, rb_status (*draw)(rb_task*)) {
  rb_kernel kernel{};
  kernel.family = "line";
  kernel.name = name;
  kernel.promise = RB_OWN_RULE;
  kernel.formats = RB_GRAY8;
  kernel.draw = draw;
  return kernel;
}

}  // namespace

const rb_plugin* rasterbench_plugin() {
  misbehave("load");
  if (is("banner")) std::atexit([] { std::puts("Goodbye"); });
  static const rb_kernel kernels[] = {kernel_named("unruly", draw_unruly),
                                      kernel_named("quiet", draw_quietly)};
  static const rb_plugin plugin = {RB_PLUGIN_VERSION, sizeof(rb_kernel), kernels, 2};
  return &plugin;
}
