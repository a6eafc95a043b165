// The scalar loops as a program, to be cross-compiled and run under an emulator:
//
//   emulated FAMILY/KERNEL BITS PASSES WIDTH HEIGHT FILE
//
// FILE holds the family's records, which must lie on the canvas: lines are not clipped here. BITS,
// 32 or 64, is the width of a line loop's integers. The gray8 canvas goes to standard output. With
// PASSES at 0 it does everything but draw, so the difference of two runs is the drawing alone.
//
// The library's 64-bit integers handicap a 32-bit CPU, so the article uses the counts for BITS 32.
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

#include "harness/study/standalone/loops.hpp"

namespace rasterbench::kernels {
namespace {

template <class Loop, std::signed_integral Int>
struct UnclippedLine {
  static void draw(Surface<Gray8> surface, const Line& line) {
    const Walk<Int> walk = whole_walk<Int>(line);
    const Gray8 value = encode<Gray8>(line.color);
    if constexpr (requires { typename Loop::Real; }) {
      Loop::walk(RealLine<typename Loop::Real, Int>(line, walk),
                 SurfacePlotter<Gray8, Clamping::none>{{}, surface, value});
    } else {
      Loop::walk(walk, SurfaceStepper<Gray8>(surface, walk, value));
    }
  }
};

struct Request {
  std::string kernel;
  int bits = 0;
  int passes = 0;
  int width = 0;
  int height = 0;
  const char* file = nullptr;
};

template <class Algorithm, class Primitive>
bool draw_file(const Request& request) {
  std::FILE* input = std::fopen(request.file, "rb");
  if (input == nullptr) return false;
  std::vector<Primitive> primitives;
  for (Primitive record; std::fread(&record, sizeof record, 1, input) == 1;) {
    primitives.push_back(record);
  }
  std::fclose(input);

  // One byte a pixel, as an early Arm would need a call to store four at any alignment.
  std::vector<Gray8> canvas(static_cast<std::size_t>(request.width * request.height));
  for (int pass = 0; pass < request.passes; ++pass) {
    draw_all<Algorithm, Gray8, Primitive>(canvas.data(), request.width, request.width,
                                          request.height, primitives);
  }
  return std::fwrite(canvas.data(), 1, canvas.size(), stdout) == canvas.size();
}

bool serve(const Request& request) {
  bool drawn = false;
  const auto offer_line = [&]<class Loop>(Loop) {
    if (request.kernel != "line/" + std::string(Loop::name)) return;
    drawn = request.bits == 32 ? draw_file<UnclippedLine<Loop, std::int32_t>, Line>(request)
                               : draw_file<UnclippedLine<Loop, std::int64_t>, Line>(request);
  };
  for_each_loop<FloatingLoops>(offer_line);
  for_each_loop<SteppingLoops>(offer_line);
  for_each_loop<CircleLoops>([&]<class Loop>(Loop) {
    if (request.kernel != "circle/" + std::string(Loop::name)) return;
    drawn = draw_file<MirroredOutline<Circle, Loop>, Circle>(request);
  });
  return drawn;
}

}  // namespace
}  // namespace rasterbench::kernels

int main(int count, char** words) {
  if (count == 7 &&
      rasterbench::kernels::serve({words[1], std::atoi(words[2]), std::atoi(words[3]),
                                   std::atoi(words[4]), std::atoi(words[5]), words[6]})) {
    return EXIT_SUCCESS;
  }
  std::fputs("usage: emulated FAMILY/KERNEL BITS PASSES WIDTH HEIGHT FILE\n", stderr);
  return EXIT_FAILURE;
}
