#include "sketchpad.h"

#include <stdlib.h>
#include <string.h>

/* Null off the pad. */
static uint8_t* pixel_at(Pad pad, int x, int y) {
  if (x < 0 || y < 0 || x >= pad.width || y >= pad.height) return NULL;
  return pad.pixels + y * pad.stride + 4 * (ptrdiff_t)x;
}

void pad_line(Pad pad, int x0, int y0, int x1, int y1, const uint8_t color[4]) {
  const int64_t dx = (int64_t)x1 - x0;
  const int64_t dy = (int64_t)y1 - y0;
  const int64_t steps = llabs(dx) > llabs(dy) ? llabs(dx) : llabs(dy);
  const int64_t one = 65536;
  const int64_t step_x = steps == 0 ? 0 : dx * one / steps;
  const int64_t step_y = steps == 0 ? 0 : dy * one / steps;
  for (int64_t i = 0; i <= steps; ++i) {
    uint8_t* pixel = pixel_at(pad, x0 + (int)((i * step_x + one / 2) >> 16),
                              y0 + (int)((i * step_y + one / 2) >> 16));
    if (pixel != NULL) memcpy(pixel, color, 4);
  }
}

void pad_blit(Pad pad, int left, int top, Pad sprite) {
  for (int y = 0; y < sprite.height; ++y) {
    for (int x = 0; x < sprite.width; ++x) {
      const uint8_t* over = pixel_at(sprite, x, y);
      uint8_t* under = pixel_at(pad, left + x, top + y);
      if (over == NULL || under == NULL) continue;
      for (int i = 0; i < 3; ++i)
        under[i] = (uint8_t)((over[i] * over[3] + under[i] * (255 - over[3]) + 127) / 255);
      under[3] = 255;
    }
  }
}
