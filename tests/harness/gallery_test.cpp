#include <set>

#include "harness/execution/verification/difference.hpp"
#include "tests/harness/fixtures.hpp"

namespace rasterbench::harness {
namespace {

TEST(Gallery, ShowsEveryFamilyAndDrawsAsTheReferencesDo) {
  const datasets::Scene scene =
      datasets::parse_scene(contents_of(RASTERBENCH_TEST_DATA "/../../examples/gallery.scene"));
  const auto [width, height] = scene.canvas.value();
  const Canvas drawn(width, height, PixelFormat::rgba32);
  const Canvas expected(width, height, PixelFormat::rgba32);
  std::set<const kernels::Family*> shown;
  scene.for_each_run([&](const datasets::PrimitiveList& list) {
    draw_reference(expected.view(), list.batch());
    if (compare_pixels(expected.view(), drawn.view()).pixels > 0) shown.insert(&list.family());
    kernels::find_kernel(list.family(), "auto").draw(drawn.view(), list.batch(), {});
    ASSERT_EQ(compare_pixels(expected.view(), drawn.view()).pixels, 0U) << list.family().name;
  });
  for (const kernels::Family* family : kernels::families()) {
    EXPECT_TRUE(shown.contains(family)) << family->name;
  }
}

}  // namespace
}  // namespace rasterbench::harness
