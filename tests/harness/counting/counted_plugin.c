/* Line kernels whose counts are known without counting. With GROWN, `once` draws a fiftieth of its
 * batch again, in a function of its own. */
#include <rasterbench/plugin.h>
#include <stdlib.h>
#include <string.h>

/* Written out, so that no compiler has a say: 2 * 100,000 + 3 instructions, and 100,000 branches.
 */
rb_status known_loop(rb_task* task);
#if defined(__x86_64__)
#define KNOWN_LOOP "mov $100000, %ecx\n1: dec %ecx\njnz 1b\nxor %eax, %eax\nret\n"
#else
#define KNOWN_LOOP "ldr w1, =100000\n1: subs w1, w1, 1\nb.ne 1b\nmov w0, 0\nret\n.ltorg\n"
#endif
__asm__(
    ".pushsection .text\n.globl known_loop\n.type known_loop, %function\nknown_loop:\n" KNOWN_LOOP
    ".size known_loop, . - known_loop\n.popsection");

static volatile uint8_t megabyte[1 << 20];

/* Touches 16,384 cache lines in order, which is far more than a first-level cache holds. */
static rb_status sweep(rb_task* task) {
  (void)task;
  for (size_t i = 0; i < sizeof megabyte; i += 64) megabyte[i] = 1;
  return RB_OK;
}

static inline __attribute__((always_inline)) void draw_ends(const rb_task* task, size_t count) {
  const rb_line* lines = task->primitives;
  for (size_t i = 0; i < count; ++i) {
    volatile uint8_t* end =
        task->canvas.pixels + lines[i].to.y * task->canvas.stride + lines[i].to.x;
    for (int again = 0; again < 100; ++again) *end = lines[i].color.g;
  }
}

static __attribute__((noinline)) void draw_batch(const rb_task* task) {
  draw_ends(task, task->count);
}

#ifdef GROWN
static __attribute__((noinline)) void draw_again(const rb_task* task) {
  draw_ends(task, task->count / 50);
}
#endif

static rb_status once(rb_task* task) {
  draw_batch(task);
#ifdef GROWN
  draw_again(task);
#endif
  return RB_OK;
}

static rb_status twice(rb_task* task) {
  draw_batch(task);
  draw_batch(task);
  return RB_OK;
}

/* Valgrind preloads a library of its own into every program. */
static int is_under_valgrind(void) {
  const char* preloaded = getenv("LD_PRELOAD");
  return preloaded != NULL && strstr(preloaded, "vgpreload") != NULL;
}

static rb_status crash_under_valgrind(rb_task* task) {
  (void)task;
  if (is_under_valgrind()) abort();
  return RB_OK;
}

static rb_status decline_under_valgrind(rb_task* task) {
  (void)task;
  return is_under_valgrind() ? RB_DECLINED : RB_OK;
}

#define KERNEL(label, ...) \
  { .family = "line", .name = (label), .promise = RB_OWN_RULE, .formats = RB_GRAY8, __VA_ARGS__ }

static const rb_kernel kernels[] = {
    KERNEL("known", .draw = known_loop, .prepare = sweep, .load = sweep, .read_back = sweep),
    KERNEL("crashes", .draw = crash_under_valgrind),
    KERNEL("declines", .draw = once, .prepare = decline_under_valgrind),
    KERNEL("sweep", .draw = sweep),
    KERNEL("once", .draw = once),
    KERNEL("twice", .draw = twice),
};
RB_PLUGIN(kernels)
