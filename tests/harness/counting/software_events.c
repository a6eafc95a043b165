/* For LD_PRELOAD. It stands in for hardware counters with the system's software events, so that the
 * real perf_event_open is tried on machines that have none:
 *
 *   cycles          nanoseconds on the CPU
 *   instructions    page faults
 *   any other       not offered
 *
 * With the environment variable FORBID, every event is refused. */
#include <dlfcn.h>
#include <errno.h>
#include <linux/perf_event.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>

static long refuse(int cause) {
  errno = cause;
  return -1;
}

/* Every system call has at most six arguments, and those that it lacks are ignored. */
__attribute__((no_sanitize("address"))) long syscall(long number, ...) {
  long (*real)(long, ...) = NULL;
  void* found = dlsym(RTLD_NEXT, "syscall");
  memcpy(&real, &found, sizeof real);
  va_list list;
  va_start(list, number);
  void* first = va_arg(list, void*);
  long rest[5];
  for (int i = 0; i < 5; ++i) rest[i] = va_arg(list, long);
  va_end(list);

  struct perf_event_attr event;
  if (number == SYS_perf_event_open) {
    memcpy(&event, first, sizeof event);
    if (getenv("FORBID") != NULL) return refuse(EACCES);
    if (event.type != PERF_TYPE_HARDWARE || event.config > PERF_COUNT_HW_INSTRUCTIONS)
      return refuse(ENOENT);
    event.type = PERF_TYPE_SOFTWARE;
    event.config = event.config == PERF_COUNT_HW_CPU_CYCLES ? PERF_COUNT_SW_TASK_CLOCK
                                                            : PERF_COUNT_SW_PAGE_FAULTS;
    first = &event;
  }
  return real(number, first, rest[0], rest[1], rest[2], rest[3], rest[4]);
}
