/* Three line kernels that draw nothing, and note in the file "log" which process prepares them and
 * when: a line of "PROCESS KERNEL". The environment variable TRIAL names a fault for kernel b. */
#include <rasterbench/plugin.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int is(const char* trial) {
  const char* chosen = getenv("TRIAL");
  return chosen != NULL && strcmp(chosen, trial) == 0;
}

/* Whether another process has written the log before this one. */
static int is_a_later_worker(void) {
  char line[32] = "";
  FILE* log = fopen("log", "r");
  if (log == NULL) return 0;
  const int has_line = fgets(line, sizeof line, log) != NULL;
  fclose(log);
  return has_line && strtol(line, NULL, 10) != getpid();
}

static rb_status prepare(rb_task* task) {
  const char* name = task->kernel_data;
  FILE* log = fopen("log", "a");
  if (log == NULL) return RB_FAILED;
  fprintf(log, "%ld %s\n", (long)getpid(), name);
  fclose(log);
  if (strcmp(name, "b") != 0) return RB_OK;
  if (is("crash") || (is("crash-later") && is_a_later_worker())) abort();
  if (is("exit")) exit(0);
  if (is("remove-input")) remove("dot.scene");
  if (is("remove-plugin")) remove("witness.so");
  while (is("hang")) pause();
  task->message = "out of ink";
  return is("fail") || (is("fail-later") && is_a_later_worker()) ? RB_FAILED : RB_OK;
}

static rb_status draw(rb_task* task) {
  (void)task;
  return RB_OK;
}

#define WITNESS(letter)                                                              \
  {                                                                                  \
    .family = "line", .name = (letter), .promise = RB_OWN_RULE, .formats = RB_GRAY8, \
    .data = (letter), .draw = draw, .prepare = prepare                               \
  }

static const rb_kernel kernels[] = {WITNESS("a"), WITNESS("b"), WITNESS("c")};
RB_PLUGIN(kernels)
