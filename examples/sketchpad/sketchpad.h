/* A small drawing library, which stands for yours. It knows nothing of rasterbench. */
#ifndef SKETCHPAD_H
#define SKETCHPAD_H

#include <stddef.h>
#include <stdint.h>

/* Four bytes a pixel: red, green, blue and alpha. */
typedef struct {
  uint8_t* pixels;
  ptrdiff_t stride; /* In bytes. */
  int width, height;
} Pad;

void pad_line(Pad pad, int x0, int y0, int x1, int y1, const uint8_t color[4]);

/* Blends `sprite` over `pad`, with its top left corner at (left, top). */
void pad_blit(Pad pad, int left, int top, Pad sprite);

#endif
