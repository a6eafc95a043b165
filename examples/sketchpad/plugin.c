/* What the gate runs of the library. */
#include <rasterbench/plugin.h>

#include "sketchpad.h"

static Pad pad_of(rb_canvas canvas) {
  return (Pad){canvas.pixels, canvas.stride, canvas.width, canvas.height};
}

/* The family "line" brings the lines. */
static rb_status draw_lines(rb_task* task) {
  const rb_line* lines = task->primitives;
  for (size_t i = 0; i < task->count; ++i) {
    const rb_line line = lines[i];
    const uint8_t color[4] = {line.color.r, line.color.g, line.color.b, line.color.a};
    pad_line(pad_of(task->canvas), line.from.x, line.from.y, line.to.x, line.to.y, color);
  }
  return RB_OK;
}

/* No family has blits, so this routine brings its own. Making the sprite is not timed. */
enum { side = 48 };
static uint8_t sprite[side * side * 4];

static rb_status make_sprite(rb_task* task) {
  (void)task;
  for (size_t i = 0; i < sizeof sprite; ++i) sprite[i] = (uint8_t)(i * 7 % 251);
  return RB_OK;
}

/* Some hang over each border, since that is where bugs live. */
static rb_status draw_sprites(rb_task* task) {
  const Pad from = {sprite, sizeof sprite / side, side, side};
  for (int y = -side / 2; y < task->canvas.height; y += 41) {
    for (int x = -side / 2; x < task->canvas.width; x += 43)
      pad_blit(pad_of(task->canvas), x, y, from);
  }
  return RB_OK;
}

static const rb_kernel kernels[] = {{.family = "line",
                                     .name = "sketchpad",
                                     .promise = RB_OWN_RULE,
                                     .formats = RB_RGBA32,
                                     .draw = draw_lines},
                                    {.family = "custom",
                                     .name = "blit",
                                     .promise = RB_OWN_RULE,
                                     .formats = RB_RGBA32,
                                     .draw = draw_sprites,
                                     .prepare = make_sprite}};
RB_PLUGIN(kernels)
