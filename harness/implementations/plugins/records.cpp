// A plug-in reads a batch's own bytes, so each record must have its primitive's layout. A span is a
// pointer and then a count, which only a test can check.
#include <cstddef>

#include "rasterbench/plugin.h"
#include "rasterbench/primitives.hpp"

namespace rasterbench::harness {

#define SAME_PLACE(record, field, primitive, member) \
  static_assert(offsetof(record, field) == offsetof(primitive, member))
#define SAME_FIELD(record, primitive, field)   \
  SAME_PLACE(record, field, primitive, field); \
  static_assert(sizeof(record::field) == sizeof(primitive::field))
#define SAME_SIZE_AND_COLOR(record, primitive) \
  SAME_FIELD(record, primitive, color);        \
  static_assert(sizeof(record) == sizeof(primitive))

SAME_FIELD(rb_point, Point, x);
SAME_FIELD(rb_point, Point, y);
SAME_FIELD(rb_color, Color, r);
SAME_FIELD(rb_color, Color, g);
SAME_FIELD(rb_color, Color, b);
SAME_FIELD(rb_color, Color, a);

SAME_SIZE_AND_COLOR(rb_line, Line);
SAME_FIELD(rb_line, Line, from);
SAME_FIELD(rb_line, Line, to);
SAME_SIZE_AND_COLOR(rb_line, AaLine);
SAME_FIELD(rb_line, AaLine, to);
SAME_SIZE_AND_COLOR(rb_thick_line, ThickLine);
SAME_FIELD(rb_thick_line, ThickLine, to);
SAME_FIELD(rb_thick_line, ThickLine, width);

SAME_SIZE_AND_COLOR(rb_circle, Circle);
SAME_FIELD(rb_circle, Circle, radius);
SAME_SIZE_AND_COLOR(rb_circle, Disc);
SAME_FIELD(rb_circle, Disc, radius);

SAME_SIZE_AND_COLOR(rb_ellipse, Ellipse);
SAME_FIELD(rb_ellipse, Ellipse, radius_x);
SAME_FIELD(rb_ellipse, Ellipse, radius_y);
SAME_SIZE_AND_COLOR(rb_ellipse, FilledEllipse);
SAME_FIELD(rb_ellipse, FilledEllipse, radius_x);
SAME_FIELD(rb_ellipse, FilledEllipse, radius_y);

SAME_SIZE_AND_COLOR(rb_arc, Arc);
SAME_FIELD(rb_arc, Arc, radius);
SAME_FIELD(rb_arc, Arc, start);
SAME_FIELD(rb_arc, Arc, sweep);
SAME_SIZE_AND_COLOR(rb_arc, Sector);
SAME_FIELD(rb_arc, Sector, radius);
SAME_FIELD(rb_arc, Sector, start);
SAME_FIELD(rb_arc, Sector, sweep);

SAME_SIZE_AND_COLOR(rb_bezier, Bezier);
SAME_FIELD(rb_bezier, Bezier, points);
SAME_FIELD(rb_bezier, Bezier, degree);

SAME_SIZE_AND_COLOR(rb_polygon, Polygon);
SAME_PLACE(rb_polygon, points, Polygon, points);
SAME_FIELD(rb_polygon, Polygon, rule);
SAME_PLACE(rb_polygon, ring_sizes, Polygon, ring_sizes);
static_assert(RB_EVENODD == static_cast<int>(FillRule::evenodd));
static_assert(RB_NONZERO == static_cast<int>(FillRule::nonzero));

SAME_SIZE_AND_COLOR(rb_flood, FloodFill);
SAME_FIELD(rb_flood, FloodFill, neighbors);
SAME_SIZE_AND_COLOR(rb_boundary, BoundaryFill);
SAME_FIELD(rb_boundary, BoundaryFill, border);
SAME_FIELD(rb_boundary, BoundaryFill, neighbors);

}  // namespace rasterbench::harness
