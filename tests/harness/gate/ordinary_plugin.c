/* Line kernels of the kinds that other people's libraries have. CHANGED makes the next version. */
#include <pthread.h>
#include <rasterbench/plugin.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifndef CHANGED
#define CHANGED 0
#endif

static size_t pixel_size(rb_canvas canvas) { return canvas.format == RB_GRAY8 ? 1 : 4; }

/* It truncates where the rule rounds, and draws only the rows from `top` up to `bottom`. */
static void draw_rows(const rb_task* task, rb_canvas canvas, int top, int bottom, int lost) {
  const rb_line* lines = task->primitives;
  for (size_t index = 0; index < task->count; ++index) {
    const rb_line line = lines[index];
    const int64_t dx = (int64_t)line.to.x - line.from.x;
    const int64_t dy = (int64_t)line.to.y - line.from.y;
    const int64_t n = llabs(dx) > llabs(dy) ? llabs(dx) : llabs(dy);
    for (int64_t i = 0; i <= n - lost; ++i) {
      const int64_t x = line.from.x + (n == 0 ? 0 : i * dx / n);
      const int64_t y = line.from.y + (n == 0 ? 0 : i * dy / n);
      if (x < 0 || x >= canvas.width || y < top || y >= bottom) continue;
      uint8_t* row = canvas.pixels + y * canvas.stride;
      if (canvas.format == RB_GRAY8) row[x] = rb_gray_level(line.color);
      if (canvas.format == RB_RGBA32) memcpy(row + 4 * x, &line.color, 4);
    }
  }
}

static rb_status draw_own(rb_task* task) {
  draw_rows(task, task->canvas, 0, task->canvas.height, CHANGED);
  return RB_OK;
}

/* A surface of its own. */

static rb_canvas surface_of(const rb_task* task) {
  rb_canvas surface = task->canvas;
  surface.pixels = task->state;
  surface.stride = (ptrdiff_t)pixel_size(surface) * surface.width;
  return surface;
}

static rb_status copy(rb_canvas from, rb_canvas to) {
  for (int y = 0; y < from.height; ++y) {
    memcpy(to.pixels + y * to.stride, from.pixels + y * from.stride,
           pixel_size(from) * (size_t)from.width);
  }
  return RB_OK;
}

static rb_status make_surface(rb_task* task) {
  task->state = calloc((size_t)task->canvas.height, (size_t)surface_of(task).stride);
  return task->state != NULL ? RB_OK : RB_FAILED;
}

static rb_status load(rb_task* task) { return copy(task->canvas, surface_of(task)); }
static rb_status read_back(rb_task* task) { return copy(surface_of(task), task->canvas); }
static void free_surface(rb_task* task) { free(task->state); }

static rb_status draw_on_surface(rb_task* task) {
  draw_rows(task, surface_of(task), 0, task->canvas.height, 0);
  return RB_OK;
}

/* A pool of one more thread. Whichever thread is free takes the next band. */

enum { bands = 4 };
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t news = PTHREAD_COND_INITIALIZER;
static const rb_task* shared_task;
static int taken = bands;
static int finished;

/* The lock is held before and after. */
static void take_bands(void) {
  while (taken < bands) {
    const int band = taken++;
    const rb_canvas canvas = shared_task->canvas;
    pthread_mutex_unlock(&lock);
    draw_rows(shared_task, canvas, canvas.height * band / bands, canvas.height * (band + 1) / bands,
              0);
    pthread_mutex_lock(&lock);
    ++finished;
    pthread_cond_broadcast(&news);
  }
}

static void* serve(void* nothing) {
  pthread_mutex_lock(&lock);
  for (;;) {
    take_bands();
    pthread_cond_wait(&news, &lock);
  }
  return nothing;
}

static rb_status start_pool(rb_task* task) {
  static pthread_t thread;
  static int has_started;
  (void)task;
  if (!has_started) has_started = pthread_create(&thread, NULL, serve, NULL) == 0;
  return has_started ? RB_OK : RB_FAILED;
}

static rb_status draw_in_pool(rb_task* task) {
  pthread_mutex_lock(&lock);
  shared_task = task;
  taken = finished = 0;
  pthread_cond_broadcast(&news);
  /* The other thread always gets the first band, so that it has a part in every pass. */
  while (taken == 0) pthread_cond_wait(&news, &lock);
  take_bands();
  while (finished < bands) pthread_cond_wait(&news, &lock);
  pthread_mutex_unlock(&lock);
  return RB_OK;
}

/* Its picture is another in each process, as with memory that was never set. */
static rb_status draw_by_luck(rb_task* task) {
  const pid_t luck = getpid();
  draw_rows(task, task->canvas, 0, task->canvas.height, 0);
  if (task->canvas.width >= (int)sizeof luck) memcpy(task->canvas.pixels, &luck, sizeof luck);
  return RB_OK;
}

static rb_status decline(rb_task* task) {
  (void)task;
  return RB_DECLINED;
}

/* A routine with its own work. One byte of the next version's is another. */
static rb_status draw_ramp(rb_task* task) {
  const rb_canvas canvas = task->canvas;
  if (task->primitives != NULL || task->count != 0) return RB_FAILED;
  for (int x = 0; x < canvas.width; ++x)
    canvas.pixels[pixel_size(canvas) * (size_t)x] = (uint8_t)(x % 100 + 1 + (x == 5 && CHANGED));
  return RB_OK;
}

#define LINE(title) .family = "line", .name = (title), .formats = RB_GRAY8 | RB_RGBA32
#define ON_SURFACE                                                                  \
  .promise = RB_NEAR, .bound = 1, .draw = draw_on_surface, .prepare = make_surface, \
  .read_back = read_back, .release = free_surface

static const rb_kernel kernels[] = {
    {LINE("own"), .promise = RB_OWN_RULE, .draw = draw_own},
    {LINE("surface"), ON_SURFACE, .load = load},
    {LINE("fresh-surface"), ON_SURFACE},
    {LINE("pool"), .promise = RB_OWN_RULE, .draw = draw_in_pool, .prepare = start_pool},
    {LINE("lucky"), .promise = RB_OWN_RULE, .draw = draw_by_luck},
    {LINE("turns-lucky"), .promise = RB_OWN_RULE, .draw = CHANGED ? draw_by_luck : draw_own},
    {LINE("picky"), .promise = RB_OWN_RULE, .draw = draw_own, .prepare = decline},
    {.family = "custom",
     .name = "ramp",
     .promise = RB_OWN_RULE,
     .formats = RB_GRAY8 | RB_RGBA32,
     .draw = draw_ramp}};
RB_PLUGIN(kernels)
