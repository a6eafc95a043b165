#include "datasets/scene/commands.hpp"

#include <algorithm>
#include <array>

#include "datasets/scene/syntax/bezier.hpp"
#include "datasets/scene/syntax/fill.hpp"
#include "datasets/scene/syntax/line.hpp"
#include "datasets/scene/syntax/oval.hpp"
#include "datasets/scene/syntax/polygon.hpp"
#include "datasets/scene/syntax/round.hpp"
#include "datasets/scene/syntax/settings.hpp"
#include "datasets/scene/syntax/strokes.hpp"
#include "datasets/scene/syntax/text.hpp"
#include "datasets/scene/syntax/wedge.hpp"
#include "datasets/text/find_named.hpp"
#include "kernels/core/kernel.hpp"

namespace rasterbench::datasets {
namespace {

template <kernels::FamilyMember P, void (*write_values)(const P&, CommandSink&)>
void write_each(const kernels::Batch& primitives, CommandSink& sink) {
  for (const P& primitive : primitives.as<P>()) {
    sink.begin(primitives.family().name, primitive.color);
    write_values(primitive, sink);
    sink.end();
  }
}

constexpr auto commands = std::to_array<Command>({
    {"canvas", "W H", read_canvas},
    {"color", "V | color R G B [A] | color NAME", read_color},
    {"line", "X0 Y0 X1 Y1", read_line, write_each<Line, write_line>},
    {"point", "X Y", read_point},
    {"polyline", "X Y X Y ...", read_polyline},
    {"text", "X Y SIZE WORDS...", read_text},
    {"aa-line", "X0 Y0 X1 Y1", read_aa_line, write_each<AaLine, write_aa_line>},
    {"thick-line", "X0 Y0 X1 Y1 WIDTH", read_thick_line, write_each<ThickLine, write_thick_line>},
    {"circle", "CX CY R", read_round<Circle>, write_each<Circle, write_round>},
    {"disc", "CX CY R", read_round<Disc>, write_each<Disc, write_round>},
    {"ellipse", "CX CY A B", read_oval<Ellipse>, write_each<Ellipse, write_oval>},
    {"filled-ellipse", "CX CY A B", read_oval<FilledEllipse>,
     write_each<FilledEllipse, write_oval>},
    {"arc", "CX CY R START SWEEP", read_wedge<Arc>, write_each<Arc, write_wedge>},
    {"sector", "CX CY R START SWEEP", read_wedge<Sector>, write_each<Sector, write_wedge>},
    {"bezier", "X Y X Y X Y [X Y]", read_bezier, write_each<Bezier, write_bezier>},
    {"polygon", "evenodd|nonzero X Y X Y ... [/ X Y ...]", read_polygon,
     write_each<Polygon, write_polygon>},
    {"rect", "X Y W H", read_rect},
    {"flood", "X Y 4|8", read_flood, write_each<FloodFill, write_flood>},
    {"boundary", "X Y 4|8 V | boundary X Y 4|8 R G B [A]", read_boundary,
     write_each<BoundaryFill, write_boundary>},
});

}  // namespace

bool is_command(std::string_view name) {
  return std::any_of(commands.begin(), commands.end(),
                     [name](const Command& each) { return equal_ignoring_case(each.name, name); });
}

const Command& find_command(std::string_view name) { return find_named(commands, "command", name); }

void write_commands(const kernels::Batch& primitives, CommandSink& sink) {
  if (primitives.size() > 0) find_command(primitives.family().name).write(primitives, sink);
}

}  // namespace rasterbench::datasets
