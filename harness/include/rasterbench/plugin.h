/* The interface between rasterbench and a plug-in: a shared library that enters kernels of its own
 * into the race. It is C99, and a plug-in links nothing of rasterbench's. See docs/plugins.md.
 *
 * A plug-in keeps working with every later rasterbench, because a release only ever
 * - adds a family and its record; a released record never changes;
 * - appends to rb_task, rb_kernel or rb_plugin a field whose zero means "as before". */
#ifndef RASTERBENCH_PLUGIN_H
#define RASTERBENCH_PLUGIN_H

/* NOLINTBEGIN(modernize-*,readability-identifier-naming,performance-enum-size): this is C. */
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Rises when a field is appended. rasterbench loads its own version and every earlier one. */
#define RB_PLUGIN_VERSION 1

/* The bytes of an rgba32 pixel. Alpha is stored like any other channel; it does not blend. */
typedef struct rb_color {
  uint8_t r, g, b, a;
} rb_color;

/* What a gray8 canvas stores for `color`. */
static inline uint8_t rb_gray_level(rb_color color) {
  return (uint8_t)((299U * color.r + 587U * color.g + 114U * color.b + 500U) / 1000U);
}

typedef struct rb_point {
  int32_t x, y;
} rb_point;

/* The records, each under the families that use it. Coordinates lie within +-2^30 and radii from 0
 * to 2^19, so a primitive may lie partly or wholly off the canvas. */

/* "line", "aa-line" */
typedef struct rb_line {
  rb_point from, to;
  rb_color color;
} rb_line;

/* "thick-line" */
typedef struct rb_thick_line {
  rb_point from, to;
  int32_t width; /* From 1 to 2^20. */
  rb_color color;
} rb_thick_line;

/* "circle", "disc" */
typedef struct rb_circle {
  rb_point center;
  int32_t radius;
  rb_color color;
} rb_circle;

/* "ellipse", "filled-ellipse" */
typedef struct rb_ellipse {
  rb_point center;
  int32_t radius_x, radius_y;
  rb_color color;
} rb_ellipse;

/* "arc", "sector" */
typedef struct rb_arc {
  rb_point center;
  int32_t radius;
  double start, sweep; /* Any finite degrees, from +x toward +y. */
  rb_color color;
} rb_arc;

/* "bezier" */
typedef struct rb_bezier {
  rb_point points[4]; /* The curve runs from points[0] to points[degree]. */
  int32_t degree;     /* 2 or 3. */
  rb_color color;
} rb_bezier;

enum { RB_EVENODD = 0, RB_NONZERO = 1 };

/* "polygon" */
typedef struct rb_polygon {
  const rb_point* points;
  size_t point_count;
  rb_color color;
  uint8_t rule;               /* RB_EVENODD or RB_NONZERO. */
  const uint32_t* ring_sizes; /* How many of the points each ring takes, in order. */
  size_t ring_count;          /* 0 means that all the points are one ring. */
} rb_polygon;

/* "flood" */
typedef struct rb_flood {
  rb_point seed;
  rb_color color;
  uint8_t neighbors; /* 4 or 8. */
} rb_flood;

/* "boundary" */
typedef struct rb_boundary {
  rb_point seed;
  rb_color color;
  rb_color border;
  uint8_t neighbors; /* 4 or 8. */
} rb_boundary;

/* "custom" has no record. It is for a routine that fits no family, such as a blit, and that brings
 * its own work: `primitives` is null and `count` is 0. Every pass starts on a canvas of zeros, of
 * any size, and must do the same work. Its promise must be RB_OWN_RULE. */

/* Pixel formats. A set of them is their OR. */
enum { RB_GRAY8 = 1, RB_RGBA32 = 2 };

/* Pixel (0, 0) is top left. The bytes between one row's end and the next row are not the canvas. */
typedef struct rb_canvas {
  uint8_t* pixels;
  ptrdiff_t stride; /* In bytes. In rgba32, it and `pixels` are multiples of 4. */
  int32_t width, height;
  uint32_t format;
} rb_canvas;

/* One batch on one canvas. Every hook from `prepare` to `release` gets the same task, and several
 * tasks may be alive at once. Hooks are called from one thread. */
typedef struct rb_task {
  rb_canvas canvas;
  const void* primitives; /* `count` of the family's records. Later ones cover earlier ones. */
  size_t count;
  const char* isa;         /* "baseline", "sse4.2", "avx2", "avx512" or "neon"; this CPU runs it. */
  int32_t threads;         /* The most that the kernel may use. */
  const void* kernel_data; /* rb_kernel's `data`. */

  /* The plug-in's to set. Both start as null. */
  void* state;
  const char* message; /* Why a hook failed. It is copied as soon as the hook returns. */
} rb_task;

typedef int32_t rb_status;
enum {
  RB_OK = 0,
  RB_DECLINED = 1, /* From `prepare` only: the kernel does not offer this batch, and gets no row. */
  RB_FAILED = 2
};

/* Promises. */
enum {
  RB_EXACT = 1,   /* The reference's bytes. */
  RB_NEAR = 2,    /* Within `bound` pixels of the reference's, both ways. */
  RB_OWN_RULE = 3 /* Any pixels on the canvas. A gate holds them to the last build's. */
};

/* What a kernel heeds, and so gets a row for each value of. */
enum {
  RB_SCALAR = 0,  /* Neither `isa` nor `threads`. */
  RB_SIMD = 1,    /* `isa`. */
  RB_THREADED = 2 /* Both. */
};

typedef struct rb_kernel {
  const char* family;
  const char* name;        /* No other kernel of the family may have it. */
  const char* description; /* Optional: one line on what it calls and how its pixels differ. */
  const char* version;     /* Optional: of the code or the library that draws. */
  uint32_t promise;
  /* With RB_NEAR, at least 1: whole pixels along each axis. A Bezier kernel is held to the curve's
   * tolerance instead. */
  int32_t bound;
  uint32_t formats;
  uint32_t technique;
  const void* data; /* Optional, for hooks that serve several kernels. */

  /* The timed call: one whole pass, which keeps nothing that it computed for the next. */
  rb_status (*draw)(rb_task* task);

  /* Optional and untimed. They may change the representation, but do none of the arithmetic. */
  rb_status (*prepare)(rb_task* task);   /* First. Unless it returns RB_OK, no hook follows. */
  rb_status (*load)(rb_task* task);      /* Canvas to own surface: first, and after a restore. */
  rb_status (*read_back)(rb_task* task); /* Own surface to canvas, before pixels are checked. */
  void (*release)(rb_task* task);        /* Last. */
} rb_kernel;

typedef struct rb_plugin {
  uint32_t version;     /* RB_PLUGIN_VERSION */
  uint32_t kernel_size; /* sizeof(rb_kernel) */
  const rb_kernel* kernels;
  size_t kernel_count;
} rb_plugin;

/* The one function that a plug-in exports. What it returns must last as long as the process. */
__attribute__((visibility("default"))) const rb_plugin* rasterbench_plugin(void);

/* Defines that function from a static array of rb_kernel. */
#define RB_PLUGIN(table)                                                            \
  const rb_plugin* rasterbench_plugin(void) {                                       \
    static const rb_plugin plugin = {RB_PLUGIN_VERSION, sizeof(rb_kernel), (table), \
                                     sizeof(table) / sizeof(rb_kernel)};            \
    return &plugin;                                                                 \
  }

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*,readability-identifier-naming,performance-enum-size) */

#endif
