/* Threaded line kernels that draw nothing. Loading this loads OpenMP, which may bind threads. */
#include <rasterbench/plugin.h>
#include <sched.h>

/* Fails unless its team has a CPU for each thread. */
static rb_status draw_as_a_team(rb_task* task) {
  cpu_set_t team;
  CPU_ZERO(&team);
#pragma omp parallel num_threads(task->threads)
  {
    cpu_set_t own;
    sched_getaffinity(0, sizeof own, &own);
#pragma omp critical
    CPU_OR(&team, &team, &own);
  }
  task->message = "its threads share a CPU";
  return CPU_COUNT(&team) >= task->threads ? RB_OK : RB_FAILED;
}

static rb_status draw_on_one_cpu(rb_task* task) {
  cpu_set_t one;
  CPU_ZERO(&one);
  CPU_SET((size_t)sched_getcpu(), &one);
  task->message = "it could not bind itself";
  return sched_setaffinity(0, sizeof one, &one) == 0 ? RB_OK : RB_FAILED;
}

#define THREADED(kernel_name, function)                                                   \
  {                                                                                       \
    .family = "line", .name = (kernel_name), .promise = RB_OWN_RULE, .formats = RB_GRAY8, \
    .technique = RB_THREADED, .draw = (function)                                          \
  }
static const rb_kernel kernels[] = {THREADED("team", draw_as_a_team),
                                    THREADED("bound", draw_on_one_cpu)};
RB_PLUGIN(kernels)
