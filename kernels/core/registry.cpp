#include "kernels/core/registry.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "kernels/core/suggest.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::kernels {
namespace {

template <class Item, class NameOf>
const Item& find_named(std::span<const Item> items, std::string_view kind, std::string_view name,
                       NameOf name_of_item) {
  for (const Item& item : items) {
    if (name_of_item(item) == name) return item;
  }
  std::vector<std::string_view> names;
  for (const Item& item : items) names.push_back(name_of_item(item));
  throw Error(unknown_name_message(kind, name, names));
}

}  // namespace

std::span<const Family* const> families() {
  static const std::array all = {
      &family_of<Line>(),          &family_of<AaLine>(),  &family_of<ThickLine>(),
      &family_of<Circle>(),        &family_of<Disc>(),    &family_of<Ellipse>(),
      &family_of<FilledEllipse>(), &family_of<Arc>(),     &family_of<Sector>(),
      &family_of<Bezier>(),        &family_of<Polygon>(), &family_of<FloodFill>(),
      &family_of<BoundaryFill>(),
  };
  return all;
}

std::size_t index_of(const Family& family) {
  const std::span<const Family* const> all = families();
  return static_cast<std::size_t>(std::find(all.begin(), all.end(), &family) - all.begin());
}

const Family& find_family(std::string_view name) {
  return *find_named(families(), "family", name, [](const Family* family) { return family->name; });
}

const Kernel& find_kernel(const Family& family, std::string_view name) {
  try {
    return find_named(family.kernels, "kernel", name, [](const Kernel& each) { return each.name; });
  } catch (const Error& error) {
    throw Error(std::string(family.name) + ": " + error.what());
  }
}

std::string_view name_of(PixelFormat format) {
  return format == PixelFormat::gray8 ? "gray8" : "rgba32";
}

PixelFormat find_pixel_format(std::string_view name) {
  return find_named<PixelFormat>(pixel_formats, "pixel format", name, name_of);
}

}  // namespace rasterbench::kernels
