// A program that draws before main, and from each kind of destructor that runs after the library's
// own would have. Every exact kernel must give the reference's bytes each time. GoogleTest is not
// alive then, so a failure ends the process with status 1.

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/task_arena.h>
#include <pthread.h>

#include <array>
#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <thread>
#include <vector>

#include "kernels/core/registry.hpp"
#include "rasterbench/draw.hpp"

namespace rasterbench {
namespace {

constexpr int side = 300;
constexpr int stride = side + 20;  // The rest of each row is guard bytes, as are two more rows.

[[noreturn]] void fail(const std::string& message) {
  std::fprintf(stderr, "%s\n", message.c_str());
  std::_Exit(1);
}

template <Primitive P>
std::vector<std::uint8_t> drawn(const P& primitive, const DrawOptions& options) {
  std::vector<std::uint8_t> bytes(std::size_t{stride} * (side + 2));
  const CanvasView canvas(&bytes[stride], side, side, PixelFormat::gray8, stride);
  draw(canvas, Circle{{150, 150}, 40, gray(9)}, {.kernel = "midpoint"});
  draw(canvas, std::vector(5, primitive), options);
  return bytes;
}

template <Primitive P>
void check_family(const char* moment, const P& primitive) {
  const std::vector<std::uint8_t> expected = drawn(primitive, {.kernel = "reference"});
  const kernels::Family& family = kernels::family_of<P>();
  for (const kernels::Kernel& kernel : family.kernels) {
    if (kernel.promise != kernels::Promise::exact) continue;
    for (const Isa isa : supported_isas()) {
      if (isa != Isa::baseline && !heeds_isa(kernel.technique)) continue;
      for (const int threads : {1, 3}) {
        if (threads > 1 && !heeds_threads(kernel.technique)) continue;
        if (drawn(primitive, {kernel.name, isa, threads}) == expected) continue;
        fail(std::string(family.name) + "/" + std::string(kernel.name) + " is wrong " + moment);
      }
    }
  }
}

std::atomic<int> checks_made = 0;

void check_every_family(const char* moment) {
  if (supported_isas().empty() || supported_isas().front() != Isa::baseline)
    fail(std::string("the instruction sets are lost ") + moment);
  // Too wide for the polygon kernels to draw without scratch memory.
  constexpr std::array<Point, 4> corners = {{{-9, 3}, {310, 40}, {20, 60}, {290, 110}}};
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, 3);
  tbb::task_arena(3).execute([&] {
    check_family(moment, Line{{0, 0}, {299, 171}});
    check_family(moment, AaLine{{0, 0}, {299, 171}});
    check_family(moment, ThickLine{{0, 0}, {99, 71}, 5});
    check_family(moment, Circle{{90, 80}, 70});
    check_family(moment, Disc{{90, 80}, 30});
    check_family(moment, Ellipse{{90, 80}, 70, 30});
    check_family(moment, FilledEllipse{{90, 80}, 40, 20});
    check_family(moment, Arc{{90, 80}, 70, 10, 200});
    check_family(moment, Sector{{90, 80}, 30, 10, 200});
    check_family(moment, Bezier{{{{0, 0}, {90, 10}, {20, 80}, {99, 99}}}, 3});
    check_family(moment, Polygon{corners});
    check_family(moment, FloodFill{{150, 150}, gray(5)});
    check_family(moment, BoundaryFill{{150, 150}, gray(5), gray(9)});
  });
  ++checks_made;
}

struct DrawsAtItsEnd {
  const char* moment;
  ~DrawsAtItsEnd() { check_every_family(moment); }
};

/// Made before any other static object, the library's too, and so destroyed after them all.
struct FirstAndLast {
  FirstAndLast() {
    std::atexit([] {
      check_every_family("after every static destructor");
      if (checks_made != 7) fail("a destructor did not run");
    });
    check_every_family("before every static constructor");
  }
};
[[gnu::init_priority(101)]] const FirstAndLast first_and_last;

void draw_now_and_when_the_thread_ends() {
  thread_local const DrawsAtItsEnd last = {"in a thread_local destructor"};
  check_every_family("in a running thread");
}

}  // namespace
}  // namespace rasterbench

int main() {
  using namespace rasterbench;
  // Made after the library's keys, so its destructor runs after theirs.
  pthread_key_t key{};
  pthread_key_create(&key, [](void* /*value*/) { check_every_family("in a key's destructor"); });
  std::thread([&key] {
    pthread_setspecific(key, &key);
    draw_now_and_when_the_thread_ends();
  }).join();
  draw_now_and_when_the_thread_ends();
}
