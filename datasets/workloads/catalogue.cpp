#include "datasets/workloads/catalogue.hpp"

#include <array>
#include <string>
#include <utility>

#include "datasets/geo/world.hpp"
#include "datasets/text/find_named.hpp"
#include "datasets/workloads/beziers.hpp"
#include "datasets/workloads/circles.hpp"
#include "datasets/workloads/counts.hpp"
#include "datasets/workloads/drawings.hpp"
#include "datasets/workloads/edge_cases.hpp"
#include "datasets/workloads/fills.hpp"
#include "datasets/workloads/lettering.hpp"
#include "datasets/workloads/lines.hpp"
#include "datasets/workloads/maps.hpp"
#include "datasets/workloads/polygons.hpp"
#include "datasets/workloads/strokes.hpp"

namespace rasterbench::datasets {
namespace {

/// `generator`, which gives a PrimitiveList or a WorkloadContent, with its last arguments fixed.
template <auto generator, auto... arguments>
constexpr Generator from{[](CanvasSize canvas, std::uint64_t seed, ExactCount /*exact*/) {
  // NOLINTNEXTLINE(modernize-avoid-c-style-cast): it takes an enumerator argument for a cast.
  return WorkloadContent{generator(canvas, seed, arguments...)};
}};

/// The same for one that takes a count.
template <auto generator, auto... arguments>
constexpr Generator any_number_from{
    [](CanvasSize canvas, std::uint64_t seed, ExactCount exact) {
      return WorkloadContent{generator(canvas, seed, arguments..., exact)};
    },
    true};

template <auto generator>
constexpr Generator from_world{[](CanvasSize canvas, std::uint64_t seed, ExactCount /*exact*/) {
  return WorkloadContent{generator(world_map(), canvas, seed)};
}};

template <Primitive P>
constexpr CatalogueEntry edge_cases_of(std::string_view name, std::string_view family) {
  return {name, family, "clipped and degenerate shapes", Tier::edge_cases, from<edge_cases<P>>};
}

constexpr Tier quick = Tier::quick;
constexpr Tier standard = Tier::standard;

// Stored results are compared by workload name, so a released row never changes what it generates.
constexpr auto entries = std::to_array<CatalogueEntry>({
    {"lines-8", "line", "random lines, 4 to 12 pixels long", standard,
     any_number_from<random_lines, 8>},
    {"lines-64", "line", "random lines, 32 to 96 pixels long", quick,
     any_number_from<random_lines, 64>},
    {"lines-512", "line", "random lines, 256 to 768 pixels long", standard,
     any_number_from<random_lines, 512>},
    {"lines-clipped", "line", "long lines that mostly lie off the canvas", standard,
     any_number_from<clipped_lines>},
    {"lines-world", "line", "the world's coasts and borders", quick, from_world<map_outlines>},
    {"lines-text", "line", "pages of words in the Hershey Simplex font", standard,
     from<text_pages>},
    {"lines-mesh", "line", "a landscape's wireframe, in one colour", standard,
     from<wireframe_mesh>},
    {"lines-plot", "line", "a dense time series, in one colour", standard, from<time_series_plot>},
    {"lines-graph", "line", "a network's edges, in one colour", standard, from<network_graph>},

    {"aa-lines-8", "aa-line", "lines-8, antialiased", standard,
     any_number_from<random_aa_lines, 8>},
    {"aa-lines-64", "aa-line", "lines-64, antialiased", quick,
     any_number_from<random_aa_lines, 64>},
    {"aa-lines-512", "aa-line", "lines-512, antialiased", standard,
     any_number_from<random_aa_lines, 512>},

    {"thick-lines-8", "thick-line", "random lines, 4 to 12 pixels long and 2 to 4 wide", standard,
     any_number_from<random_thick_lines, 8, 3, outline_pixels>},
    {"thick-lines-64", "thick-line", "random lines, 32 to 96 pixels long and 4 to 12 wide", quick,
     any_number_from<random_thick_lines, 64, 8, filled_pixels>},
    {"thick-lines-512", "thick-line", "random lines, 256 to 768 pixels long and 16 to 48 wide",
     standard, any_number_from<random_thick_lines, 512, 32, filled_pixels>},
    {"thick-lines-512-thin", "thick-line", "random lines, 256 to 768 pixels long and 2 to 4 wide",
     standard, any_number_from<random_thick_lines, 512, 3, outline_pixels>},

    {"circles-8", "circle", "random circles of radius 4 to 12", standard,
     any_number_from<random_circles, 8>},
    {"circles-64", "circle", "random circles of radius 32 to 96", quick,
     any_number_from<random_circles, 64>},
    {"circles-256", "circle", "random circles of radius 128 to 384", standard,
     any_number_from<random_circles, 256>},
    {"circles-scatter", "circle", "a scatter plot's markers, in four colours", standard,
     from<scatter_plot>},

    {"discs-8", "disc", "random discs of radius 4 to 12", standard,
     any_number_from<random_discs, 8>},
    {"discs-64", "disc", "random discs of radius 32 to 96", quick,
     any_number_from<random_discs, 64>},
    {"discs-256", "disc", "random discs of radius 128 to 384", standard,
     any_number_from<random_discs, 256>},

    {"ellipses-8", "ellipse", "random ellipses with radii of 4 to 12", standard,
     any_number_from<random_ellipses, 8>},
    {"ellipses-64", "ellipse", "random ellipses with radii of 32 to 96", quick,
     any_number_from<random_ellipses, 64>},
    {"ellipses-256", "ellipse", "random ellipses with radii of 128 to 384", standard,
     any_number_from<random_ellipses, 256>},

    {"filled-ellipses-8", "filled-ellipse", "random filled ellipses with radii of 4 to 12",
     standard, any_number_from<random_filled_ellipses, 8>},
    {"filled-ellipses-64", "filled-ellipse", "random filled ellipses with radii of 32 to 96", quick,
     any_number_from<random_filled_ellipses, 64>},
    {"filled-ellipses-256", "filled-ellipse", "random filled ellipses with radii of 128 to 384",
     standard, any_number_from<random_filled_ellipses, 256>},

    {"arcs-8", "arc", "random arcs of radius 4 to 12", standard, any_number_from<random_arcs, 8>},
    {"arcs-64", "arc", "random arcs of radius 32 to 96", quick, any_number_from<random_arcs, 64>},
    {"arcs-256", "arc", "random arcs of radius 128 to 384", standard,
     any_number_from<random_arcs, 256>},

    {"sectors-8", "sector", "random sectors of radius 4 to 12", standard,
     any_number_from<random_sectors, 8>},
    {"sectors-64", "sector", "random sectors of radius 32 to 96", quick,
     any_number_from<random_sectors, 64>},
    {"sectors-256", "sector", "random sectors of radius 128 to 384", standard,
     any_number_from<random_sectors, 256>},

    {"beziers-8", "bezier", "random curves with ends 4 to 12 pixels apart", standard,
     any_number_from<random_beziers, 8>},
    {"beziers-64", "bezier", "random curves with ends 32 to 96 pixels apart", quick,
     any_number_from<random_beziers, 64>},
    {"beziers-512", "bezier", "random curves with ends 256 to 768 pixels apart", standard,
     any_number_from<random_beziers, 512>},

    {"polygons-16", "polygon", "random triangles in 16-pixel boxes", standard,
     any_number_from<random_polygons, PolygonRecipe{100'000, 3, 16}>},
    {"polygons-128", "polygon", "random 10-gons in 128-pixel boxes, even-odd", standard,
     any_number_from<random_polygons, PolygonRecipe{2000, 10, 128}>},
    {"polygons-512", "polygon", "random 40-gons in 512-pixel boxes, even-odd", standard,
     any_number_from<random_polygons, PolygonRecipe{100, 40, 512}>},
    {"polygons-128-nonzero", "polygon", "polygons-128 under the nonzero rule", standard,
     any_number_from<random_polygons, PolygonRecipe{2000, 10, 128, FillRule::nonzero}>},
    {"polygons-world", "polygon", "the world's countries, each land mass with its holes", quick,
     from_world<map_fills>},

    {"flood-open", "flood", "an empty canvas", standard,
     from<flood_of, Terrain::open, Neighbors::four>},
    {"flood-world", "flood", "the world's oceans", quick,
     from<flood_of, Terrain::world, Neighbors::four>},
    {"flood-noise", "flood", "25% random walls", standard,
     from<flood_of, Terrain::light_noise, Neighbors::four>},
    {"flood-noise-8", "flood", "50% random walls, 8 neighbours", standard,
     from<flood_of, Terrain::dense_noise, Neighbors::eight>},
    {"flood-maze", "flood", "a maze of one-pixel corridors", standard,
     from<flood_of, Terrain::maze, Neighbors::four>},

    {"boundary-open", "boundary", "an empty canvas", standard,
     from<boundary_of, Terrain::open, Neighbors::four>},
    {"boundary-world", "boundary", "the world's oceans", quick,
     from<boundary_of, Terrain::world, Neighbors::four>},
    {"boundary-noise", "boundary", "25% random walls", standard,
     from<boundary_of, Terrain::light_noise, Neighbors::four>},
    {"boundary-noise-8", "boundary", "50% random walls, 8 neighbours", standard,
     from<boundary_of, Terrain::dense_noise, Neighbors::eight>},
    {"boundary-maze", "boundary", "a maze of one-pixel corridors", standard,
     from<boundary_of, Terrain::maze, Neighbors::four>},

    edge_cases_of<Line>("edge-case-lines", "line"),
    edge_cases_of<AaLine>("edge-case-aa-lines", "aa-line"),
    edge_cases_of<ThickLine>("edge-case-thick-lines", "thick-line"),
    edge_cases_of<Circle>("edge-case-circles", "circle"),
    edge_cases_of<Disc>("edge-case-discs", "disc"),
    edge_cases_of<Ellipse>("edge-case-ellipses", "ellipse"),
    edge_cases_of<FilledEllipse>("edge-case-filled-ellipses", "filled-ellipse"),
    edge_cases_of<Arc>("edge-case-arcs", "arc"),
    edge_cases_of<Sector>("edge-case-sectors", "sector"),
    edge_cases_of<Bezier>("edge-case-beziers", "bezier"),
    edge_cases_of<Polygon>("edge-case-polygons", "polygon"),
    edge_cases_of<FloodFill>("edge-case-floods", "flood"),
    edge_cases_of<BoundaryFill>("edge-case-boundaries", "boundary"),
});

}  // namespace

std::span<const CatalogueEntry> catalogue() { return entries; }

const CatalogueEntry& find_workload(std::string_view name) {
  return find_named(entries, "workload", name);
}

Workload make_workload(const CatalogueEntry& entry, CanvasSize canvas, std::uint64_t seed,
                       ExactCount exact) {
  require_valid(canvas);
  WorkloadContent content = entry.generator.generate(canvas, seed, exact);
  return {.name = std::string(entry.name),
          .canvas = canvas,
          .seed = seed,
          .backdrop = std::move(content.backdrop),
          .primitives = std::move(content.primitives)};
}

}  // namespace rasterbench::datasets
